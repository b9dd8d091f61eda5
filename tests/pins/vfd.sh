# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# National's vacuum fluorescent display.
# rig: file tests/models/pins.sh
# rig: file tests/models/one-line.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh
# shellcheck source=tests/models/one-line.sh
. ./one-line.sh

! slow_gpios || STRETCH=3
wire_up vfd
verify 'dark during the probe' dark
behaves underline cursor 2 block
lacks scan_order

show 'Växjö 4°C, jg\n'
expect 40ms 'the whole built-in font is there' text-at 0 0 'Växjö 4°C, jg'
if [ "$BOARD" = raspi0 ]; then
	scans_slower 105
elif slow_gpios; then
	scans_slower 100
else
	verify 'the scan is above 90 Hz' frame-rate 100 110
fi
verify 'the 1 walks past every grid' whole-frames
verify 'all grids are as bright' equal-on 2%
verify 'it is blanked only for each change' duty $((STRETCH > 1 ? 94 : 97))% 100%
attr brightness=128
expect 40ms 'blanking dims it' duty 16% 20%
verify 'the dim text is the same' text-at 0 0 'Växjö 4°C, jg'
attr brightness=255

ledmsgctl glyph A ..X.. .X.X. X...X XXXXX X...X X...X X...X
show ' A\n'
expect 25ms "National's own A is on the wire" has-sent '0=1000000000 1=13EA24283E 2=1000000000'
ledmsgctl glyph U+2665 XX... ..X.. ..... ..... ..... ...X. X...X
show '♥\n'
expect 25ms 'a custom glyph' dots 0 0 '##...' '..#..' ..... ..... ..... '...#.' '#...#'
refuses 'a glyph of eight rows is refused' 'too large' ledmsgctl glyph B X X X X X X X X
ledmsgctl font --reset
show '\n'
expect 50ms 'no scan while it is empty' quiet
goes_dark_when_unbound

for grids in 33 40 64; do
	wire_up vfd columns=$grids
	! slow_gpios || STRETCH=$((grids / 10))
	fills_every_cell
	if slow_gpios; then
		scans_slower 91
	else
		expect 50ms 'cascaded drivers stay above 90 Hz' frame-rate 91
	fi
	verify 'the 1 walks through both' whole-frames
done
! slow_gpios || STRETCH=3

wire_up vfd first_grid_at_right
fills_every_cell

next_panel 'vfd after half a word'
model vfd dots_taken=3
plug ledmsg-vfd message=AGAIN
expect 25ms 'the dots are in step again' text AGAIN

next_panel 'vfd behind inverters, on other pins'
model vfd dot_data=16:low dot_clock=2:low grid_data=18:low grid_clock=3:low \
	grid_enable=4:low blank=19:low lag=20us
plug ledmsg-vfd dot_data_pin=16 dot_clock_pin=2 grid_data_pin=18 grid_clock_pin=3 \
	grid_enable_pin=4 blank_pin=19 dot_data_low dot_clock_low grid_data_low grid_clock_low \
	grid_enable_low blank_low dead_time_ns=20000
verify 'dark during the probe' dark
fills_every_cell

next_panel 'vfd with its dots on an expander'
model vfd columns=4
plug ledmsg-vfd columns=4 message=SLOW --sleeping dot-data-gpios
expect 100ms 'it shows the text' text SLOW

rejected ledmsg,columns vfd columns=65
rejected blank-gpios vfd --delete blank-gpios
rejected ledmsg,rotation vfd --set ledmsg,rotation=180
