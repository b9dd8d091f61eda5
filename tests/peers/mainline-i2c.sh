# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The kernel's own drivers drive our models of the HT16K33 and of the MCP23008 backpack.
# rig: prepare tests/peers/build-mainline-hd44780
# rig: prepare tests/peers/build-mainline ht16k33 auxdisplay/ht16k33.c auxdisplay/line-display.c auxdisplay/line-display.h
# rig: prepare tests/peers/build-mainline mcp23008 pinctrl/pinctrl-mcp23s08.c pinctrl/pinctrl-mcp23s08.h pinctrl/pinctrl-mcp23s08_i2c.c
# rig: modules matrix-keymap regmap-i2c
# rig: overlay mainline-i2c
# rig: after "$BUILD/models/pincheck" "$TRACE"
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

model ht16k33
also ht16k33 board=14seg addr=0x71
also hd44780-i2c backpack=mcp23008 addr=0x20 khz=270
pause 40ms
for module in line-display ht16k33 pinctrl-mcp23s08 pinctrl-mcp23s08_i2c charlcd hd44780_common \
	hd44780; do
	check "$module loads" load $module
done

group 'HT16K33, 7 segments'
use 0
DEV=$(echo /sys/bus/i2c/devices/*-0070/linedisp.*/message)
show 1234
expect 20ms 'four digits' segments bc abdeg abcdg bcfg
verify 'the fifth level of brightness' intensity 4

group 'HT16K33, 14 segments'
use 1
DEV=$(echo /sys/bus/i2c/devices/*-0071/linedisp.*/message)
show 'XT/5'
expect 20ms 'four characters' text-at 0 0 'XT/5'
verify 'the highest level' intensity 15

group MCP23008
use 2
DEV=/dev/lcd
show '\fThrough the\nbackpack'
expect 20ms 'two lines' text-at 0 0 'Through the' backpack
verify 'the backlight starts off' backlight off
show '\033[L+'
expect 20ms 'and goes on' backlight on
