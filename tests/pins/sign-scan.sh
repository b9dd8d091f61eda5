# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The sign's scan, on both buses: brightness, blanking, rate and order.
# At 1 ns a Pi Zero's writes would be so quick as to need its delays, of microseconds each.
# rig: instruction-ns 2 raspi0
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

# The Pi Zero's kernel ticks even when it is idle.
IDLE_HZ=0
[ "$BOARD" != raspi0 ] || IDLE_HZ=250

timer_interrupts() {
	awk '/timer$/ { for (i = 2; $i ~ /^[0-9]+$/; i++) sum += $i } END { print sum }' \
		/proc/interrupts
}

# How often the display's thread has run.
wakeups() {
	awk '/ctxt_switches/ { sum += $2 } END { print sum }' "/proc/$(pidof ledmsg0)/status"
}

# count_during MILLISECONDS
count_during() {
	interrupts=$(timer_interrupts) woken=$(wakeups)
	observe "$1ms"
	interrupts=$(($(timer_interrupts) - interrupts - IDLE_HZ * $1 / 1000))
	woken=$(($(wakeups) - woken))
}

for panel in sign sign-spi; do
	group $panel
	model $panel
	plug ledmsg-$panel
	one_core ledmsg0
	show 'Scan\n'

	expect 50ms 'brightness 255 is nearly always on' duty 97% 100%
	verify 'no row is lit beyond its slot' longest-on 1430us

	# The first use patches the kernel, which holds the scan up.
	fault slow_wake_us 0
	pause 25ms
	begin
	fault slow_wake_us 100
	pause 50ms
	end
	is "$panel: a wake-up was slow" "$(cat /sys/module/rig/parameters/slow_wake_us)" 0
	verify 'a slow wake-up shortens no row' equal-on 2%

	attr brightness=192
	expect 50ms 'brightness 192 is about half the light' duty 45% 57%
	attr brightness=128
	expect 50ms 'brightness 128 is about a fifth' duty 16% 26%
	verify 'dimmed rows are equally bright' equal-on 2%
	verify 'dimming keeps the frame rate' frame-rate 100
	attr brightness=64
	expect 50ms 'brightness 64 is about a twentieth' duty 3% 7%
	attr brightness=1
	expect 50ms 'brightness 1 is a glimmer' duty 0.001% 1%
	verify 'the glimmer is still the text' text Scan
	attr brightness=0
	expect 50ms 'brightness 0 is dark' dark
	verify 'brightness 0 moves no pin' quiet
	attr brightness=255

	attr blank=1
	expect 50ms 'blank is dark' dark
	verify 'blank moves no pin' quiet
	attr blank=0
	expect 50ms 'blank keeps the text' text Scan
	verify 'a scan is not taken for quiet' not quiet

	attr refresh_hz=400
	if [ "$BOARD $panel" = 'pi5 sign' ]; then
		scans_slower 300
	else
		expect 50ms 'refresh_hz=400' frame-rate 400 435
	fi
	verify 'the text at 400 Hz' text Scan
	attr refresh_hz=30
	pause 50ms
	expect 200ms 'refresh_hz=30' frame-rate 30 36
	verify 'the text at 30 Hz' text Scan
	attr refresh_hz=100
	pause 50ms

	attr 'scan_order=6 0 5 1 4 2 3'
	frame_order 6 0 5 1 4 2 3
	expect 50ms 'scan_order' order 6 0 5 1 4 2 3
	verify 'standing text looks the same in any order' text Scan
	attr 'scan_order=0 1 2 3 4 5 6'
	frame_order 0 1 2 3 4 5 6

	count_during 500
	scanning=$interrupts
	check "$panel: the scan shows in the count of timer interrupts" [ $scanning -ge 350 ]
	check "$panel: and of its thread's wake-ups" [ $woken -gt 0 ]
	show '\n'
	pause 50ms
	count_during 10000
	verify 'a cleared sign is dark' dark
	verify 'a cleared sign moves no pin for 10 s' quiet
	is "$panel: its thread never wakes" $woken 0
	# An idle kernel has timers of its own, about 16 a second.
	check "$panel: 10 s take fewer timer interrupts than half a second's scan" \
		[ $interrupts -lt $scanning ]
	unplug
done
