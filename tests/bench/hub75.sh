# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What a HUB75 panel costs, beside the plain scan of the 60x7 sign, and how long a chain can be.
# rig: qemu -plugin build/host/counter.so
# rig: no-trace
# rig: file tests/bench/guest/lib.sh
# shellcheck source=tests/bench/guest/lib.sh
. ./lib.sh

SYS=/sys/class/ledmsg/ledmsg0

# fill COLOUR...: a line of moving text in each. Bouncing, it fills the panel from the start.
fill() {
	set_all mode bounce
	for colour; do
		printf '\033[3%sm%s\n' "$colour" "$(long_text 1000)"
	done >/dev/ledmsg
}

# Noise, in which half of all lines change at each clock.
picture() {
	awk -v width="$(cat $SYS/width)" 'BEGIN {
		print "P3", width, 32, 255
		for (i = 0; i < width * 32 * 3; i++)
			print int(rand() * 256)
	}' | ledmsgctl image -
}

# measure NAME WIDTH COMMAND...
measure() {
	name=$1 width=$2
	shift 2
	check "$name binds" plug ledmsg-hub75 width="$width"
	check "$name has something to show" "$@"
	msleep 1000
	count "hub-$name"
	figure "hub-$name-rate" "$(cat $SYS/frame_rate)"
	figure "hub-$name-bits" "$(cat $SYS/color_bits)"
	unplug
}

# longest NAME COLOUR...: in panels of 64x32.
longest() {
	name=$1 good=0 bad=33
	shift
	while [ $((bad - good)) -gt 1 ]; do
		panels=$(((good + bad) / 2))
		plug ledmsg-hub75 width=$((64 * panels)) || fail "$panels panels bind"
		set_all scroll_speed 50
		fill "$@"
		msleep 500
		if [ "$(cat $SYS/frame_rate)" -ge 100 ]; then good=$panels; else bad=$panels; fi
		unplug
	done
	figure "hub-longest-$name" $good
}

load ledmsg
load plain-scan
msleep 1000
count hub-idle
check "the plain scan binds" plug plain-scan width=60
count hub-plain
unplug
check "the sign binds" plug ledmsg-sign
scroll 40
count hub-sign
unplug

measure line 64 fill 1
measure white 64 fill 7
measure four 64 fill 1 2 3 6
measure picture 64 picture
measure wide 640 fill 1

check "a blank panel binds" plug ledmsg-hub75
fill 1
msleep 100
echo >/dev/ledmsg
count_wake_ups hub-blank
unplug

longest line 1
longest four 1 2 3 6
list_symbols
