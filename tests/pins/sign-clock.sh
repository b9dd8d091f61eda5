# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A bit-banged clock keeps its pulses when writes get quicker than they were at probe.
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

# speeds_up NAME WIDTH: writes are slow for as long as another display has a Pi 5's GPIOs.
speeds_up() {
	group "$1"
	plug ledmsg-vfd --pi5 dot_data_pin=26 dot_clock_pin=27 grid_data_pin=28 \
		grid_clock_pin=29 grid_enable_pin=30 blank_pin=4
	brake=$PLUGGED
	model sign width="$2" pulse=200ns
	plug ledmsg-sign width="$2" pulse_ns=200
	one_core ledmsg1
	echo Hi >/dev/ledmsg1
	pause 50ms
	expect 50ms 'the text is there while writes are slow' text Hi
	unplug "$brake"
	expect 50ms 'and when they are quick' text Hi
	unplug
}

speeds_up 'a short chain' 12

# The model reports a pulse that is too short by itself.
check "cpufreq reports a slow clock" fault clock_divider 16
speeds_up 'a long chain, on a processor that can go 16 times as fast' 60
