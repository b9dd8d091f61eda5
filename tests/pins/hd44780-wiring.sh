# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The sizes, buses and backlights of an HD44780, and those that are refused.
# rig: file tests/models/pins.sh
# rig: file tests/models/one-line.sh
# rig: file tests/models/controllers.sh
# shellcheck source=tests/models/controllers.sh
. ./controllers.sh

SETTLE=80ms

# Fills every cell, no two lines alike.
fill() {
	for first in 1 7 13 19; do
		echo abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 |
			cut -c "$first-$((first + $1 - 1))"
	done | head -n "$2" >page
	cat page >"$DEV"
	# shellcheck disable=SC2046 # a word a line
	expect 20ms 'every cell' text $(cat page)
}

for size in 8x1 8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x1 40x2 40x4; do
	wire_up hd44780 columns=${size%x*} lines=${size#*x}
	fill ${size%x*} ${size#*x}
done
show 'àáâãèéêë\n\n\nìíîïòóôõ\n'
expect 20ms 'each half has its own eight glyphs' text 'àáâãèéêë' '' '' 'ìíîïòóôõ'
attr entry=left cursor_blink_ms=0
expect 20ms 'the cursor in the upper half' cursor 0 underline
show '\033[4;2H'
expect 20ms 'the cursor in the lower half' cursor 121 underline
verify 'and no longer in the upper' cursor 0 none

wire_up hd44780 columns=40 lines=4 bus_width=8
fill 40 4
wire_up hd44780 columns=8 lines=1 bus_width=8
fill 8 1
wire_up hd44780-i2c columns=20 lines=4
fill 20 4
for bus in hd44780 hd44780-i2c; do
	wire_up $bus lines=1 split
	fill 16 1
	attr entry=left cursor_blink_ms=0
	show '12345678'
	expect 20ms 'the cursor crosses the split' cursor 8 underline
done
unplug

group 'a clone at 70 kHz'
model hd44780 khz=70
plug ledmsg-hd44780 message=Slow
pause 100ms
unplug
verify 'is still busy after the usual waits' violation busy
for bus in hd44780 hd44780-i2c; do
	group "$bus wait_us=160"
	model $bus khz=70
	plug ledmsg-$bus wait_us=160
	pause 100ms
	fill 16 2
	unplug
done

group 'other pins'
model hd44780 data=4,5,7,8,9,10,11,12 e=24,25 rs=18 rw=2 columns=40 lines=4
plug ledmsg-hd44780 bus_width=8 columns=40 lines=4 d0_pin=4 d1_pin=5 d2_pin=7 d3_pin=8 \
	d4_pin=9 d5_pin=10 d6_pin=11 d7_pin=12 e_pin=24 e2_pin=25 rs_pin=18 rw_pin=2
fill 40 4
unplug
group 'inverting buffers'
model hd44780 data=6,13,19,26:low e=5:low rs=20:low rw=25:low
plug ledmsg-hd44780 data_low e_pin=5 e_low rs_low rw_pin=25 rw_low
fill 16 2
unplug
group 'lines that sleep'
model hd44780
plug ledmsg-hd44780 --sleeping data-gpios --sleeping enable-gpios --sleeping rs-gpios
pause 100ms
fill 16 2
unplug

try_backlight() {
	show 'Light\n'
	expect 20ms 'the backlight is on' backlight on
	attr brightness=0
	expect 20ms 'brightness 0 switches it off' backlight off
	verify 'and the text stays' text Light
	show 'Dusk\n'
	expect 20ms 'new text leaves it off' backlight off
	refuses 'it cannot be dimmed' 'Invalid argument' sh -c "echo 128 >$SYS/brightness"
	attr brightness=255 blank=1
	expect 20ms 'blank switches it off' backlight off
	verify 'and the text too' dark
	attr blank=0
	expect 20ms 'both come back' backlight on
	verify 'with the same text' text Dusk
	unplug
	expect 20ms 'it is off after unbind' backlight off
}

group backlight_pin
model hd44780 backlight=18
plug ledmsg-hd44780 backlight_pin=18
try_backlight
group backlight_low
model hd44780 backlight=5:low
plug ledmsg-hd44780 backlight_pin=5 backlight_low
try_backlight
for backpack in standard lcm1602 mjkdz mcp23008; do
	wire_up hd44780-i2c backpack=$backpack
	try_backlight
done

wire_up hd44780-i2c backpack=mcp23008 addr=0x20 columns=20 lines=4
fill 20 4
for backpack in standard mcp23008; do
	wire_up hd44780-i2c backpack=$backpack
	show 'Mended\n'
	expect 20ms 'text' text Mended
	tell dip
	tell dip-backpack
	expect 20ms 'a power dip resets the backpack and the display' dark
	pause 5s
	expect 20ms 'the text is back within 5 s' text Mended
	verify 'and the backlight' backlight on
done

rejected ledmsg,columns hd44780 columns=0
rejected ledmsg,columns hd44780 columns=41
rejected ledmsg,lines hd44780 lines=3
rejected ledmsg,lines hd44780 --delete ledmsg,lines
rejected ledmsg,split hd44780 split
rejected ledmsg,rom hd44780 rom=a01
rejected ledmsg,bus-width hd44780 bus_width=6
rejected ledmsg,wait-us hd44780 wait_us=59
rejected rs-gpios hd44780 --delete rs-gpios
rejected data-gpios hd44780 d5_pin=6
rejected ledmsg,rotation hd44780 --set ledmsg,rotation=180
rejected 'second E' hd44780-i2c columns=40 lines=4
rejected ledmsg,backpack hd44780-i2c backpack=other
rejected 'nothing answers at reg 0x3f' hd44780-i2c addr=0x3f
