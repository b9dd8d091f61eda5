# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Text on the stand-in for a Pi 5, over its SPI controller and its GPIOs.
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

for panel in sign-spi sign max7219; do
	group $panel
	model $panel
	check "$panel binds" plug ledmsg-$panel --pi5
	one_core ledmsg0
	echo Hello >/dev/ledmsg
	expect 50ms 'the text is on the pins' text Hello
	unplug
	expect 10ms 'it is dark after unbind' dark
done

survives_suspend() {
	group sign-spi
	model sign-spi
	plug ledmsg-sign-spi --pi5 message=Hello
	pause 50ms
	echo platform >/sys/power/pm_test
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	check 'the Pi suspends' sh -c 'echo freeze >/sys/power/state'
	expect 50ms 'the text is back, though the controller has forgotten the selection' text Hello
	is 'no transfer has failed' "$(cat $SYS/bus_errors)" 0
	unplug
}

if [ "$BOARD" = raspi0 ]; then
	skip suspend "the Pi Zero's kernel cannot"
else
	survives_suspend
fi
