# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The MQTT unit's command, with a real broker on loopback.
# rig: no-trace
# rig: file tests/guest/ctl/ctl.sh
# rig: file userspace/systemd/ledmsg-mqtt@.service /tmp/unit
# rig: prepare tests/rig/add-programs 'mosquitto mosquitto-clients' sbin/mosquitto bin/mosquitto_sub bin/mosquitto_pub
# shellcheck source=tests/guest/ctl/ctl.sh
. ./ctl.sh

# subscribe DISPLAY OPTION...: as systemd starts the unit, for a file with these lines.
subscribe() {
	command=$(sed -n "s/%i/$1/; s/^ExecStart=//p" unit)
	shift
	printf '%s\n' '# The sign in the hall' '-h 127.0.0.1' '-t signs/hall' "$@" >mosquitto_sub
	XDG_CONFIG_HOME=/tmp $command 2>log &
	subscriber=$!
}

unsubscribe() {
	kill "$subscriber"
	wait "$subscriber" 2>/dev/null
}

# The broker keeps it for a subscriber that is still connecting.
publish() {
	# shellcheck disable=SC2059 # the caller's format
	printf -- "$@" >payload
	mosquitto_pub -h 127.0.0.1 -t signs/hall -r -f payload
}

lines() {
	text | tr '\n' '|'
}

load ledmsg virtual=96x16,60x7
ifconfig lo up
printf 'user root\nlistener 1883 127.0.0.1\nallow_anonymous true\n' >broker.conf
mosquitto -c broker.conf 2>broker.log &
await '' grep -q running broker.log

subscribe ledmsg0
publish 'Next train\n12:05'
becomes 'a payload of two lines' 'Next train|12:05|' lines
publish Delayed
becomes 'one of one line replaces both' 'Delayed|' lines
mosquitto_pub -h 127.0.0.1 -t signs/hall -n
becomes 'an empty one clears' '' lines
publish 'a\r\nb\r\nc\r\n'
becomes 'lines too many join the last' 'a|b c|' lines
publish '%09000d\nend' 0
becomes 'a long line is cut' "$(printf %04096d 0)|end|" lines
# shellcheck disable=SC2016 # it must not be expanded
publish '--help $(reboot) <0\0\0<\033[2J\f1\033]0;'
# shellcheck disable=SC2016
becomes 'a payload stays text' '--help $(reboot) <0<|1|' lines
publish 'אב 12'
becomes 'Hebrew is put in order' '12 בא|' lines
is 'all that gave one warning' "$(grep -c 4096 log) $(wc -l <log)" '1 1'

resident() {
	sed -n 's/^RssAnon:[^0-9]*\([0-9]*\).*/\1/p' "/proc/$subscriber/status"
}
before=$(resident)
{ yes "$(printf %0200d 0)" | head -n 300 && echo last; } | mosquitto_pub -h 127.0.0.1 -t signs/hall -l
becomes 'a burst of messages' 'last|' lines
check '... takes no more memory' test $(($(resident) - before)) -lt 64
unsubscribe
becomes 'mosquitto_sub ends with the command' '' sh -c 'pidof mosquitto_sub || :'

export LEDMSG_DEVICE=/dev/ledmsg1
publish '21\n5'
subscribe ledmsg1 -v -N
becomes '-v in the file still adds the topic' 'signs/hall 21 5|' lines
unsubscribe
subscribe ledmsg1 '-F %p°C at %t' '-C 1'
becomes '-F still gives the format' '21 5°C at signs/hall|' lines
check '-C still ends it' wait "$subscriber"
ctl set entry ram
publish 'Far too long for ten cells'
subscribe ledmsg1
await '' grep -q 'last cell' log
publish Short
becomes 'in an entry mode, a message that does not fit stops nothing' 'Short     |' lines
unsubscribe

rm mosquitto_sub
fails 1 'a broker that is away' 'refused' mqtt -- -h 127.0.0.1 -p 1884 -t signs/hall
rm /usr/bin/mosquitto_sub
fails 1 'no mosquitto_sub' 'apt install mosquitto-clients' mqtt
