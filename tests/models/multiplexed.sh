# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the pin tests of all multiplexed matrices and digits share.
# shellcheck source=tests/models/pins.sh
. ./pins.sh

# idle up|down GPIO...: resistors for the next panel.
idle() {
	unplug
	unwire
	way=$1
	shift
	for gpio; do
		pull "$gpio" "$way"
	done
}

# wire PANEL [PARAMETERS [MORE_PARAMETERS [MODEL_OPTIONS]]]: the first list is the model's too.
wire() {
	unplug
	unwire
	group "$1${2:+ $2}${4:+ $4}"
	# shellcheck disable=SC2086 # lists of words
	model "$1" ${2:-} ${4:-}
	# shellcheck disable=SC2086
	plug "ledmsg-$1" ${2:-} ${3:-} || fail "$* binds" "$(dmesg | tail -n 3)"
	pause 10ms
	verify 'dark during probe' dark
}

# reads TEXT [SHOWN]
reads() {
	show '%s\n' "$1"
	expect 25ms "$1 is read from the pins" text-at 0 0 "${2:-$1}"
}

# works TEXT: it is shown, and gone when the panel is unbound.
works() {
	reads "$1"
	unplug
	observe 20ms
	verify 'dark after unbinding' dark
}

# refused PANEL PATTERN PARAMETER...
refused() {
	panel=$1 pattern=$2
	shift 2
	dmesg -c >/dev/null
	plug "ledmsg-$panel" "$@" 2>/dev/null
	like "$panel $* is refused" "$? $(dmesg | tr '\n' ' ')" "^1 .*$pattern"
	unplug
}

# ghosts PANEL TEXT [PARAMETERS]: with row drivers that take $LAG_US to turn off.
ghosts() {
	wire "$1" "${3:-}" '' "lag=${LAG_US}us"
	show '%s\n' "$2"
	pause 25ms
	unplug
	verify 'slow row drivers ghost with the default dead time' violation ghost
	wire "$1" "${3:-}" "dead_time_ns=${LAG_US}000" "lag=${LAG_US}us"
	reads "$2"
	verify 'a matching dead time leaves no ghost' not violation ghost
}

scans_evenly() {
	one_core ledmsg0
	reads 1234
	observe 60ms
	verify 'at least 100 frames a second' frame-rate 100
	verify 'no row is missed' whole-frames
	verify 'all rows are on for the same time' equal-on 3%
	is "$PANEL: read() gives the text" "$(cat $DEV)" 1234
	verify 'at full brightness it is hardly ever dark' duty 90% 100%
	attr brightness=128
	expect 40ms 'brightness 128 is a fifth of the light' duty 14% 26%
	verify 'and keeps the text' text 1234
	attr brightness=255 blank=1
	expect 25ms 'blank darkens' dark
	verify 'and stops the scan' quiet
	attr blank=0
	expect 25ms 'the text comes back' text 1234

	attr mode=scroll scroll_speed=200 scroll_gap=12
	show '0123456789\n'
	expect 450ms 'long text scrolls' scrolls left 0123456789
	verify 'in even steps' even-steps
	verify 'at the speed that was set' speed 200
	attr mode=auto
}

# The digits that follow fit every panel's character set.
enters_cells() {
	cells=$(($(cat $SYS/columns) * $(cat $SYS/lines)))
	pitch=$1
	attr entry=left cursor_style=none
	show '\f124\b\033[@3'
	expect 25ms 'left entry, with an insertion' text-at 0 0 1234
	like "$PANEL: the cells read back" "$(cat $DEV)" '^1234 *$'
	show '\f12'
	attr cursor_style=underline cursor_blink_ms=0
	expect 25ms 'an underline cursor' cursor 2 "${2:-underline}"
	attr cursor_style=block cursor_blink_ms=50
	expect 220ms 'a blinking block cursor' blinks 2 block 50ms 25%

	attr cursor_style=none entry=right
	show '\f567\b'
	expect 25ms 'right entry' \
		text-at $((($(cat $SYS/columns) - 2) * pitch)) $((($(cat $SYS/lines) - 1) * 8)) 56
	attr entry=block
	show "\\f123%$((cells - 3))s9" ''
	expect 25ms 'block entry goes round' text-at 0 0 923
	attr entry=ram
	show '\f'
	printf 75 | dd of=$DEV bs=1 seek=1 conv=notrunc 2>/dev/null
	expect 25ms 'ram entry' text-at "$pitch" 0 75
	attr entry=line
}

# exercise PANEL PITCH [UNDERLINE]: all that every panel does. A cell is PITCH units of its model.
exercise() {
	PANEL=$1
	wire "$1"
	is "$1: the panel attribute" "$(cat $SYS/panel)" "$1"
	scans_evenly
	enters_cells "$2" "${3:-}"
}
