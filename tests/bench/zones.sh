# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What zones that stand cost one that scrolls, and what they cost a sign that has none.
# rig: qemu -plugin build/host/counter.so
# rig: prepare tests/bench/build-before
# rig: no-trace
# rig: file tests/bench/guest/lib.sh
# shellcheck source=tests/bench/guest/lib.sh
. ./lib.sh

SYS=/sys/class/ledmsg/ledmsg0

# bind MODULE PANEL WIDTH
bind() {
	if [ "$2" = virtual ]; then
		check "$* loads" load "$1" virtual="$3x7"
	else
		load "$1"
		check "$* binds" plug "ledmsg-$2" width="$3"
	fi
	one_core ledmsg0
	# Loading a module leaves the kernel some memory to free.
	msleep 15000
}

unbind() {
	unplug
	rmmod ledmsg
}

# The kernel goes on tidying up after the boot for a while.
msleep 20000
count zones-idle 3000

for panel in virtual:60 sign-spi:60 max7219:32; do
	for module in before ledmsg; do
		[ -f /lib/modules/$module.ko ] || continue
		bind $module "${panel%:*}" "${panel#*:}"
		scroll 40
		count "$module-${panel%:*}" 3000
		unbind
	done
done

for panel in virtual sign-spi max7219; do
	bind ledmsg $panel 256
	echo 'ticker 76x7+0+0' >$SYS/new_zone
	echo 0 >$SYS.ticker/scroll_gap
	long_text 40 >/dev/ledmsg0.ticker
	msleep 2500
	count "alone-$panel" 3000

	for zone in $(seq 15); do
		echo "z$zone 12x7+$((64 + 12 * zone))+0" >$SYS/new_zone
		echo "$zone" >"/dev/ledmsg0.z$zone"
	done
	is 'there are 16 zones' "$(wc -l <$SYS/zones)" 16
	msleep 2500
	count "beside-$panel" 3000
	unbind
done

list_symbols
