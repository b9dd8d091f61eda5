# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Every scanned panel while all cores are busy. Then a panic on the scans' own core.
# rig: file tests/models/pins.sh
# rig: file tests/pins/safety/faults.sh
# rig: expect panic
# shellcheck source=tests/pins/safety/faults.sh
. ./faults.sh

# An interrupt that comes late lengthens one row, at the cost of those after. The kernel's
# own delay of up to 15 us is more than 2% of the shortest slots. If the load has changed the
# rate, that has changed the on-time of whole frames.
was_even() {
	read -r now <"$SYS/frame_rate"
	[ "$now" = "$rate" ] && scope= || scope=by-frame
	percent=$((30 * ${2:-1} * 100 * rate * phases / 1000000 + 1))
	verify "on-times are equal under $1" equal-on $((percent > 2 ? percent : 2))% ${scope:+"$scope"}
	verify "no row is left out under $1" whole-frames
}

starve() {
	taskset f hog realtime 30 && pause 3ms
}

# Four busy cores make each of a Pi 5's accesses four times as slow, and the scan adapts to that.
[ "$BOARD" = pi5 ] && slowed=4 || slowed=1
# Rows are lit until the hog has started, which takes longer on a Pi Zero.
[ "$BOARD" = raspi0 ] && lit_share=40% || lit_share=30%

taskset -p 1 $$ >/dev/null
for panel in $ON_SPI $ON_GPIO; do
	start "$panel"
	fault turn_ns $FINE_TURN
	taskset f hog cpu $((40 * stretch * slowed)) >/dev/null &
	pause $((12 * stretch * slowed))ms
	observe $((22 * stretch * slowed))ms
	holds 'the hogs run' wait $!
	fault turn_ns 0
	was_even 'CPU load on every core' "$slowed"

	# Four busy cores would share one core's speed, and so stretch fourfold the
	# time for which the kernel's own I/O keeps interrupts off.
	attr blank=1
	pause 20ms
	scan_on 0
	attr blank=0
	pause 20ms
	find_pace
	during $FINE_TURN hog io $((40 * stretch))
	was_even 'I/O load on its core'

	read -r missed <"$SYS/missed_slots"
	endures 'a real-time hog on every core' starve
	verify 'it is dark while its thread cannot run' duty 0% "$lit_share"
	resumes 'the hog'
	counts missed_slots 'the hog' $((missed + rate * phases * 20 / 1000))
	unplug
done

wire_first_crowd
ends_dark panic 1 'a panic on its core'
