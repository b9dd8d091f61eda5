# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# No width, rate or writer lets the scan starve its core. Then a panic on another core.
# rig: file tests/models/pins.sh
# rig: file tests/pins/safety/faults.sh
# rig: expect panic
# shellcheck source=tests/pins/safety/faults.sh
. ./faults.sh

# leaves_a_share CASE: to an ordinary task on the scan's core. The scan may take half.
leaves_a_share() {
	share=$(($(hog cpu $((200 * stretch))) * 100 / stretch / alone))
	holds "a task on its core gets $share% beside $1" [ $share -ge 40 ]
}

# widest PANEL PARAMETERS [PLUG_ARGUMENT...]
# shellcheck disable=SC2086 # a list of words
widest() {
	panel=$1 size="width=4096 $2"
	shift 2
	group "$panel"
	model "$panel" $size
	holds 'binds at the greatest width' plug "ledmsg-$panel" $size "$@"
	turn_to 0
	scan_on 1
	attr refresh_hz=400
	light_all
	pause $((400 * stretch))ms
	leaves_a_share 'the widest sign at 400 Hz'
	like "$panel: ledmsgctl reports the lower rate" "$(ledmsgctl status)" \
		'^frame_rate +[1-9][0-9]? \(lowered'
	pause 100ms
	observe $((150 * stretch * stretch))ms
	read_pace
	verify 'frame_rate is the rate on the pins' frame-rate $((rate - 2)) $((rate + 2))
	verify 'every dot is lit at the lower rate' all-lit
	verify 'no row is lit for twice its slot' longest-on "$limit"
	verify 'on-times are equal' equal-on 2%
	unplug
}

move_to 1 $$
alone=$(hog cpu 200)
# On slow GPIOs a frame takes up to half a second.
! slow_gpios || stretch=3
widest sign ''
widest hub75 height=16
stretch=1
widest sign-spi '' --faulty-spi speed=1000000
unwire

# Nothing is lit, so nothing is scanned, but each step is still drawn: 32 lines of
# a glyph that is blank.
panel=hub12
plug ledmsg-hub12 width=4096 height=256
scan_on 1
ledmsgctl glyph A .....
attr scroll_speed=200 mode=bounce
yes "$(printf '%01000d' 0 | tr 0 A)" | head -n 32 >"$DEV"
leaves_a_share 'the largest panel, moving in the dark'
unplug

wire_first_crowd
ends_dark panic 0 'a panic on another core'
