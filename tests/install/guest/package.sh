# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the packages installed, under systemd: the boot, the restored display, MQTT and the LCD.
# rig: packages systemd udev findutils coreutils mosquitto mosquitto-clients
# rig: prepare tests/install/into-guest package
# rig: prepare tests/install/examples
# rig: file tests/models/pins.sh
# rig: file tests/guest/doctor-lib
# rig: file tests/install/as-user
# rig: after cat "$BUILD/install/package/tap"
# rig: after "$BUILD/models/pincheck" "$TRACE"
# rig: timeout 900
# shellcheck source=tests/models/pins.sh
. ./pins.sh
# shellcheck source=tests/install/as-user
. ./as-user

# reads NAME TEXT: within 20 seconds, the display holds that.
reads() {
	for _ in $(seq 100); do
		[ "$(cat "$DEV" 2>/dev/null)" != "$2" ] || break
		msleep 200
	done
	is "$1" "$(cat "$DEV")" "$2" ||
		diag "$(journalctl -D /run/log/journal -o cat -n 20; cat broker.log)"
}

start_broker() {
	mosquitto -c mosquitto.conf 2>>broker.log &
	broker=$!
	msleep 300
}

publish() {
	mosquitto_pub -h 127.0.0.1 -u sign -P secret -t signs/hall "$@"
}

# systemd empties /tmp when it starts.
cd /root || exit
printf 'user root\nlistener 1883 127.0.0.1\npassword_file /root/passwords\n' >mosquitto.conf
echo sign:secret >passwords
mosquitto_passwd -U passwords
echo '127.0.0.1 localhost' >/etc/hosts
chmod 600 /etc/ledmsg/ledmsg0.mqtt
echo 0123456789abcdef0123456789abcdef >/etc/machine-id

# systemd has to be process 1, so it gets a namespace in which it is.
# Else it would mount a /run of its own, and hide its journal.
mount --bind /run /run
model sign
unshare -p -f --mount-proc /lib/systemd/systemd --unit=sysinit.target >systemd.log 2>&1 &
reads 'at boot the module loads, and the message is restored' Welcome
is 'with the settings' "$(cat "$SYS/brightness" "$SYS/mode" | xargs)" '120 bounce'
is 'and the font, whose cells are 4 dots wide' "$(cat "$SYS/columns")" 15
ledmsgctl font --reset
attr brightness=255 mode=auto
try_as_user

start_broker
publish -r -m 'Door open'
reads 'the MQTT unit waits for its broker' 'Door open'
publish -m '21.5°C'
reads 'each message replaces the last' '21.5°C'
expect 50ms 'on the pins' text '21.5°C'
publish -m "$(printf %09000d 0)"
reads 'one that is too long is cut' "$(printf %04096d 0)"
publish -m "$(printf '\377\376h')"
publish -m After
reads 'one in UTF-16 does not stop the next' After
kill "$broker"
wait "$broker"
start_broker
publish -r -m Back
reads 'nor does a restart of the broker' Back
kill "$broker"

echo ledmsg-sign >/sys/bus/platform/drivers/ledmsg/unbind
msleep 500
echo ledmsg-sign >/sys/bus/platform/drivers/ledmsg/bind
reads 'a display that comes back is restored again' Welcome
ledmsgctl font --reset

under_systemd() {
	nsenter -t "$(pidof systemd)" -m -p "$@"
}
check 'the LCD unit can be enabled' under_systemd systemctl enable --now ledmsg-lcd@ledmsg0
is '... and is ready, for the group ledmsg' \
	"$(under_systemd stat -L -c '%G %a' /run/ledmsg0/lcd)" 'ledmsg 660'
under_systemd sh -c "printf '\\376XLCD' >/run/ledmsg0/lcd"
pause 100ms
expect 50ms 'what is written there is on the pins' text LCD
