# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# HUB75 panels of every size, wiring and kind, and HUB08 panels in red and green.
# rig: file tests/models/pins.sh
# rig: file tests/models/multiplexed.sh
# rig: file tests/models/colour.sh
# shellcheck source=tests/models/colour.sh
. ./colour.sh

# Three colours on the first line and on the last, which lie in different halves and panels.
shows_corners() {
	read -r lines <"$SYS/lines"
	read -r columns <"$SYS/columns"
	one_core ledmsg0
	{
		printf '\033[31mF\033[32m1\033[34mR\n'
		yes ' ' | head -n $((lines - 2))
		printf "%$((columns - 3))s\\033[34m2\\033[31mJ\\033[32m7\\n" ''
	} >lines
	cat lines >"$DEV"
	settle
	observe 30ms "$STRETCH"
	at=0
	for letter in F:red 1:green R:blue; do
		verify "${letter%:*} is ${letter#*:}, at the top left" \
			within "$(cat $SYS/width)x8+0+0" only "${letter#*:}" text-at $at 0 "${letter%:*}"
		at=$((at + 6))
	done
	at=$((6 * (columns - 3)))
	for letter in 2:blue J:red 7:green; do
		verify "${letter%:*} is ${letter#*:}, at the bottom right" \
			within "$(cat $SYS/width)x$((8 * lines - 8))+0+8" only "${letter#*:}" \
			text-at $at $((8 * lines - 16)) "${letter%:*}"
		at=$((at + 6))
	done
	verify 'there is no other colour' colours red green blue
}

# fits PARAMETERS [MORE_PARAMETERS [MODEL_OPTIONS]]
fits() {
	wire hub75 "$@"
	shows_corners
}

fits 'width=32 height=16'
fits 'height=64'
fits 'width=128 wiring=adafruit-hat'
fits 'height=64 wiring=adafruit-hat'
fits 'height=64 wiring=adafruit-hat-pwm'
fits 'width=32 height=32 panel_height=16'
fits 'height=64 panel_height=32 cable_at_top'
fits 'width=128 height=64 panel_height=32 layout=snake'
fits 'width=32 height=48 panel_height=16 layout=snake cable_at_top'
fits 'rotate=90 mirror'
for order in rbg grb gbr brg bgr; do
	fits "width=32 height=16 color_order=$order"
done
fits 'height=64' 'r1_pin=12 g1_pin=13 b1_pin=16 r2_pin=19 g2_pin=20 b2_pin=21 a_pin=9 b_pin=10
	c_pin=11 d_pin=17 e_pin=22 clock_pin=23 latch_pin=24 oe_pin=6' \
	'data=12,13,16,19,20,21 rows=9,10,11,17,22 clock=23 latch=24 oe=6'
for polarity in data_low rows_low clock_low latch_low oe_low=0; do
	fits "width=32 height=16 $polarity"
done

# With no resistor, the enable falls to the level that lights the panel once it is released.
wire hub75
shows Hi 'it is lit' text Hi
unplug
pull 18 down
observe 20ms
verify 'an unbound panel is dark even if nothing holds its enable' dark
verify 'though the Pi pulls its latch open too' violation 'latch pulse'

wire hub75 '' '' fm6126a
shows Hi 'FM6126A chips stay dark by themselves' dark
fits 'width=128 fm6126a'
show 'Hi\n'
tell dip
observe $((2000 + 100 * STRETCH))ms
verify 'they are dark after a dip in the supply' first not lit
verify 'and lit again within two seconds' last text Hi
wire hub75 '' fm6126a
shows Hi 'other chips do not mind the registers' text Hi

wire hub75 '' '' pulse_ns=9000
show 'Hi\n'
pause 50ms
unplug
verify 'the clock is too fast for a long cable' violation 'clock p'
wire hub75 'width=32 height=16 pulse_ns=9000'
shows Hi 'a slower clock suits it' text Hi
slow=$BITS

wire hub75 '' '' "lag=${LAG_US}us"
shows F1R2 'with slow row drivers' lit
unplug
verify 'the default dead time leaves a ghost' violation ghost
wire hub75 '' "dead_time_ns=${LAG_US}000" "lag=${LAG_US}us"
shows F1R2 'with a matching dead time' text F1R2
verify 'there is no ghost' not violation ghost
single=$BITS

wire hub75 width=256
paint --ramp ffffff
settle
expect 40ms "color_bits says $BITS, and so do the pins" ramp "$BITS"
slow_gpios || check "a long chain has $BITS bits and a slow clock $slow, fewer than $single" \
	[ $((BITS < single && slow < single)) = 1 ]

wire hub08-rg
one_core ledmsg0
is 'the panel attribute' "$(cat $SYS/panel)" hub08-rg
shows '\033[31mRed \033[32mGreen\n\033[33mAmber' 'three colours' colours red green yellow
reads_in red 0 0 Red
reads_in green 24 0 Green
reads_in yellow 0 8 Amber
verify 'all are equally bright' evenly-lit 3%
shows 'A\033[34mB\033[35mC\033[36mD' 'the colours that it lacks are not black' text ABCD
reads_in yellow 0 0 A
attr color=orange
shows Shade 'it has shades too' only "100,$HALF,0" text Shade
for parameters in 'width=128 height=32 layout=snake' data_low=0 en_low=0; do
	wire hub08-rg "$parameters"
	shows '\033[31mF1\n\033[32mR2' 'two lines' text-at 0 0 F1 R2
	reads_in red 0 0 F1
done
wire hub08-rg '' 'red_pin=12 green_pin=13 en_pin=4' 'data=12,13 en=4'
shows '\033[32mF1' 'on other pins' only green text F1
unplug
unwire

refused hub75 'ledmsg,width' width=60
refused hub75 'ledmsg,height' height=48
refused hub75 'ledmsg,panel-height' panel_height=8
refused hub75 'ledmsg,color-order' color_order=rgg
refused hub75 'ledmsg,(width|height)' width=4096
refused hub75 'enable-gpios' --delete enable-gpios
refused hub08-rg 'ledmsg,height' height=24
