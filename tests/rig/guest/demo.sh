# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The demo, as the guest sees it.
# rig: append loglevel=3

# Plays the message through once, and leaves its start standing.
show_message() {
	ledmsgctl set mode=auto dwell_ms=1500 && ledmsgctl queue --wait --file /rig/card/message &&
		ledmsgctl set mode=static && ledmsgctl show --file /rig/card/message || return
	msleep 400
	mark freeze
}

# What setup, save and doctor expect of a Raspberry Pi.
furnish() {
	cp -R /rig/card/. /
	mkdir /boot/firmware/overlays
	cp /rig/overlays/ledmsg-*.dtbo /boot/firmware/overlays
	# The rig lists every pin in its own node, so the doctor would name it as their holder.
	mount -t tmpfs none /sys/firmware/devicetree/base/soc/rig@7e214000
	# The headers that built the module are on the host.
	mkdir -p "/lib/modules/$(uname -r)/build"
	: >"/lib/modules/$(uname -r)/build/Makefile"
	cat >/root/.shrc <<-'END'
		clear
		cat /etc/motd
		sudo() { "$@"; }
		reboot() { : >/run/reboot; exit; }
		poweroff() { exit; }
	END
}

greet() {
	cat <<-END
		This is Linux on an emulated Pi. The display above is drawn from its pins. Try:
		  echo Hello > /dev/ledmsg
		  echo 'Shown once' >> /dev/ledmsg
		  ledmsgctl set mode=bounce scroll_speed=60
		  ledmsgctl font /usr/share/fonts/X11/misc/4x6.pcf.gz
		  ledmsgctl setup --remove; ledmsgctl setup max7219 width=64; reboot
		  ledmsgctl --help
		"exit" ends the demo, and so does Ctrl-] x.
	END
}

# pinview answers a first ACK with the room below the display, and lets keys pass after a second.
give_shell() {
	stty -echo
	printf '\006'
	read -r rows columns
	stty echo rows "$rows" cols "$columns"
	greet >/etc/motd
	if [ ! -c /dev/ledmsg ]; then
		echo "The driver refused the display; 'ledmsgctl doctor' says why." >>/etc/motd
	elif [ -f /etc/ledmsg/ledmsg0.conf ]; then
		ledmsgctl restore 2>>/etc/motd
	elif [ -z "$(cat /dev/ledmsg)" ]; then
		echo 'Hello, world' >/dev/ledmsg
	fi
	ENV=/root/.shrc PS1=$(printf '\\[\006\\]pi:\\w# ') TERM=vt102 setsid -c sh -i
}

echo 4 >/proc/sys/kernel/printk
load ledmsg
if [ -f /rig/card/message ]; then
	check demo show_message || dmesg | grep ledmsg | tail -n 3
else
	furnish
	give_shell <>/dev/ttyAMA0 >&0 2>&0
	echo 0 >/proc/sys/kernel/printk
	mkdir -p /etc/ledmsg
	[ ! -f /run/reboot ] || tar -c -C / boot/firmware/config.txt etc/ledmsg | base64 | sed 's/^/card /'
fi
