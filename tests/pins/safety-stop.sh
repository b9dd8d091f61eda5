# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Every scanned panel through suspend, unbind and rmmod. Then a reboot.
# rig: file tests/models/pins.sh
# rig: file tests/pins/safety/faults.sh
# rig: expect reboot
# shellcheck source=tests/pins/safety/faults.sh
. ./faults.sh

suspend() {
	echo freeze >/sys/power/state
}

tell_driver() {
	echo "${PLUGGED##*/}" >"$driver/$1"
}

stays_dark() {
	observe 50ms
	verify "it is dark after $1" dark
}

# The rig ends the window while all devices are suspended.
sleeps_dark() {
	if [ "$BOARD" = raspi0 ]; then
		skip "$panel: suspend" "the Pi Zero's kernel cannot"
		return
	fi
	fault turn_ns $COARSE_TURN
	begin
	holds 'suspends' suspend
	fault turn_ns 0
	verify 'it is dark in suspend' last dark
	verify 'no row is lit for twice its slot on the way into suspend' longest-on "$limit"
	resumes suspend
}

# The emulated Pi has nothing to wake it, so the kernel turns back by itself.
if [ "$BOARD" != raspi0 ]; then
	echo platform >/sys/power/pm_test
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
fi
fault suspend_ms 40

for panel in $ON_SPI $ON_GPIO; do
	start "$panel"
	sleeps_dark

	driver=$(readlink -f "$PLUGGED/driver")
	endures unbind soon tell_driver unbind
	stays_dark unbind

	# Raspberry Pi's own kernels leave a released pin at its last level.
	persist on
	tell_driver bind
	light_all
	resumes 'a new bind'
	endures rmmod soon rmmod ledmsg
	stays_dark rmmod
	persist off
	unplug
done

wire_first_crowd
ends_dark restart 0 'a reboot'
