# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# On a processor as slow as a Pi Zero's, scans leave half of a core, and dim steadily.
# rig: instruction-ns 8
# rig: file tests/models/pins.sh
# rig: file tests/pins/safety/faults.sh
# shellcheck source=tests/pins/safety/faults.sh
. ./faults.sh

leaves_half() {
	pause 200ms
	share=$(($(hog cpu 200) * 100 / alone))
	holds "a task on its core gets $share% $1" [ $share -ge 50 ]
}

# hurries PANEL [PARAMETER...]: at the highest rate, where interrupts are most of the cost.
hurries() {
	panel=$1
	shift
	holds binds plug "ledmsg-$panel" "$@"
	one_core ledmsg0
	attr refresh_hz=1000
	light_all
	for brightness in 255 24; do
		attr brightness=$brightness
		leaves_half "at brightness $brightness${1:+ with $*}"
	done
	unplug
}

turn_to 0
one_core
alone=$(hog cpu 200)
hurries hub08
hurries hub08 --faulty-spi
hurries hub08 --sleeping enable-gpios
hurries 7seg dead_time_ns=25000
hurries hdsp-refresh
hurries hub75

panel='three signs'
for pin in 4 16 20; do
	plug ledmsg-sign node=sign$pin data_pin=$pin clock_pin=$((pin + 1)) \
		strobe_pin=$((pin + 2)) oe_pin=$((pin + 3))
done
one_core ledmsg0 ledmsg1 ledmsg2
for number in 0 1 2; do
	turn_to $number
	attr refresh_hz=1000
	light_all
done
leaves_half 'beside all three'
unplug

# The steps are close enough for a level that the timer can't make to show as a flat or a cliff.
start sign-spi
one_core ledmsg0
attr brightness=64
expect 100ms 'brightness 64 is about a twentieth' duty 3.5% 5.5%
verify 'and is where the dimming starts' dimmer
for brightness in 56 48 40 32 24 16; do
	attr brightness=$brightness
	expect 30ms "brightness $brightness is a step dimmer" dimmer 30% 90%
done
attr brightness=1
expect 30ms 'brightness 1 is dimmer still' dimmer 5% 70%
verify 'it is a glimmer' duty 0.001% 0.6%
verify 'of every dot' all-lit
unplug
