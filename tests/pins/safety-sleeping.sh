# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Every scanned panel on a GPIO chip that sleeps. Then a panic on the scans' own core.
# rig: file tests/models/pins.sh
# rig: file tests/pins/safety/faults.sh
# rig: expect panic
# shellcheck source=tests/pins/safety/faults.sh
. ./faults.sh

warnings() {
	dmesg -c | grep -c 'GPIO chip that sleeps'
}

# The timer still darkens the panel, so no fault of the chip or the thread can hurt.
with_a_fast_enable() {
	start "$1" --sleeping "$2"
	is "$panel: no warning for sleeping $2" "$(warnings)" 0
	during $FINE_TURN pause $((22 * stretch))ms
	verify "on-times are equal with sleeping $2" equal-on 4%
	endures "a real-time hog, with sleeping $2" hog realtime 10
	resumes 'the hog'
	endures "a hang of $2" chip_hangs
	pause 200ms
	resumes 'the hang'
	unplug
}

chip_hangs() {
	pause 3ms
	fault gpio_delay_us 20000
	pause 15ms
	fault gpio_delay_us 5
}

with_a_sleeping_enable() {
	start "$1" --sleeping "$2"
	is "$panel: the probe warns of sleeping $2" "$(warnings)" 1
	during $FINE_TURN pause $((22 * stretch))ms
	verify "an idle system keeps the limit with sleeping $2" longest-on "$limit"
	verify "the picture is steady with sleeping $2" same
	endures "unbind, with sleeping $2" soon unplug
	expect 20ms "it is dark after unbind, with sleeping $2" dark
}

# Rows are lit for half a slot here, so 2% of a slot is 4% of an on-time.
fault gpio_delay_us 5
for panel in $ON_SPI sign hub75; do
	with_a_fast_enable "$panel" latch-gpios
	with_a_sleeping_enable "$panel" enable-gpios
done
for panel in 7seg 7447; do
	with_a_fast_enable "$panel" segment-gpios
	with_a_sleeping_enable "$panel" enable-gpios
done
with_a_fast_enable vfd grid-enable-gpios
with_a_sleeping_enable vfd blank-gpios
with_a_sleeping_enable hdsp-refresh write-gpios

wire_second_crowd
ends_dark panic 1 'a panic on its core'
