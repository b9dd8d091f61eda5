# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Every panel on SPI while the bus fails, stalls and slows down. Then a reboot.
# rig: file tests/models/pins.sh
# rig: file tests/pins/safety/faults.sh
# rig: expect reboot
# shellcheck source=tests/pins/safety/faults.sh
. ./faults.sh

# with FAULT VALUE TIME: the bus is healthy for a moment first, so that a row is lit.
with() {
	pause 3ms
	fault "$1" "$2"
	pause "$3"
}

fails() {
	endures 'one failed transfer' with spi_fail 1 20ms
	is "$panel: bus_errors counts one failed transfer" "$(cat "$SYS/bus_errors")" 1
	resumes 'one failed transfer'

	endures 'a failing bus' with spi_fail -1 50ms
	verify 'it is dark while the bus fails' last dark
	fault spi_fail 0
	counts bus_errors 'a failing bus' 2
	pause 100ms
	resumes 'a failing bus'
}

stalls() {
	read -r missed <"$SYS/missed_slots"
	endures 'a stall' with spi_stall 1 50ms
	verify 'it is dark while the bus stalls' last dark
	fault spi_stall 0
	resumes 'a stall'
	counts missed_slots 'each slot of a stall' $((missed + rate * phases * 40 / 1000))
}

slows() {
	during $FINE_TURN with spi_time_percent 160 30ms
	verify 'on-times stay equal as the bus gets 1.6 times slower' equal-on 2%
	verify 'and so does the picture' same
	fault spi_time_percent 100
}

for panel in $ON_SPI; do
	start "$panel" --faulty-spi
	slows
	stalls
	fails
	unplug
done

# The SPI core prints a line for a failed transfer, and so do we, with interrupts off.
start sign-spi --faulty-spi
attr blank=1
pause 20ms
one_core ledmsg0
attr blank=0
fault console_baud 115200
fault console_always 1
endures 'the messages about a failed transfer' with spi_fail 1 50ms
fault console_always 0
fault console_baud 0
unplug

# A row takes 1.2 ms of its slot of 1.36, so the slower bus cannot keep the rate.
start sign-spi --faulty-spi speed=56000
full_rate=$rate
endures 'the slowdown of a bus that was nearly full' with spi_time_percent 160 100ms
read_pace
holds 'a bus that is too slow lowers frame_rate' [ "$rate" -lt 100 ]
expect 60ms 'on-times are equal at the lower rate' equal-on 2%
verify 'frame_rate is the rate on the pins' frame-rate $((rate - 2)) $((rate + 2))
fault spi_time_percent 100
pause 100ms
read_pace
holds 'the rate comes back with the bus' [ "$rate" -ge $((full_rate * 9 / 10)) ]

# Unbinding has to wait for the bus, but darkening does not.
fault spi_stall 1
unplug &
expect 50ms 'it is dark while unbinding waits for a stalled bus' dark
fault spi_stall 0
wait
expect 20ms 'and afterwards' dark

wire_second_crowd
ends_dark restart 0 'a reboot'
