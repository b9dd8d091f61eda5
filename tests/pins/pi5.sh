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
