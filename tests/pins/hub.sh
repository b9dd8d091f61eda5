# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# HUB12 and HUB08 panels: chains, stacks, a large font, mounting and polarities.
# rig: file tests/models/pins.sh
# rig: file tests/models/multiplexed.sh
# shellcheck source=tests/models/multiplexed.sh
. ./multiplexed.sh

# A font of one glyph, an L of 12x16 dots.
large_font() {
	printf '%s\n' 'STARTFONT 2.1' 'FONT large' 'SIZE 16 72 72' 'FONTBOUNDINGBOX 12 16 0 0' \
		'STARTPROPERTIES 5' 'PIXEL_SIZE 16' 'FONT_ASCENT 16' 'FONT_DESCENT 0' \
		'CHARSET_REGISTRY "ISO10646"' 'CHARSET_ENCODING "1"' ENDPROPERTIES 'CHARS 1' \
		'STARTCHAR L' 'ENCODING 76' 'SWIDTH 875 0' 'DWIDTH 14 0' 'BBX 12 16 0 0' BITMAP
	yes C000 | head -n 14
	printf '%s\n' FFF0 FFF0 ENDCHAR ENDFONT
}

shows_large_font() {
	large_font >large.bdf
	check "$PANEL: a font of 16 rows loads" ledmsgctl font large.bdf
	is "$PANEL: it leaves one line" "$(cat $SYS/lines)" 1
	show 'LL\n'
	# shellcheck disable=SC2046 # a word a row
	expect 25ms 'one line in a large font' dots 0 0 $(yes '##............##' | head -n 14) \
		'############..############' '############..############'
	ledmsgctl font --reset
}

exercise hub12 6
show 'Top\nLow\n'
expect 25ms 'two lines' text-at 0 0 Top Low
verify 'four phases in turn' order 0 1 2 3
verify 'SPI runs at 4 MHz at most' spi-hz 3000000 4000000
shows_large_font

exercise hub08 6
show 'Upper line\nLower line\n'
expect 25ms 'two lines' text-at 0 0 'Upper line' 'Lower line'
shows_large_font

# The rig's own controller takes the time that the wire does.
wire hub12 'width=256 height=32' --faulty-spi
one_core ledmsg0
one='The quick brown fox jumps over a lazy dog.'
two='abcdefghijklmnopqrstuvwxyz 0123456789 #$%&'
show '%s\n' "$one" "$two" "$two" 'The last of four lines'
expect 50ms '8x2 panels show four lines' text-at 0 0 "$one" "$two" "$two" 'The last of four lines'
verify 'at 100 frames a second' frame-rate 100
verify 'with every row as bright' equal-on 3%

wire hub08 'width=128 height=32'
show '%s\n' 'Two panels across' 'and' 'two' 'down, in one chain.'
expect 25ms '2x2 panels show four lines' \
	text-at 0 0 'Two panels across' 'and' 'two' 'down, in one chain.'

wire hub12 'width=64 height=48 layout=snake'
show '%s\n' 'F1R2 top' b c d e 'the bottom'
expect 25ms 'three rows of panels' text-at 0 0 'F1R2 top' b c d e 'the bottom'
for panel in hub12 hub08; do
	wire $panel 'width=64 height=32 layout=snake cable_at_top'
	show '%s\n' 'F1R2 top' b c 'the bottom'
	expect 25ms 'two rows of panels' text-at 0 0 'F1R2 top' b c 'the bottom'
done
wire hub12 height=32 layout=snake
show 'F\n'
expect 25ms 'the second row from the cable is sent upside down' \
	dots 27 9 '....#' '....#' '....#' '.####' '....#' '....#' '#####'

for panel in hub12 hub08; do
	wire $panel bitbang
	works F1R2
	for polarity in data_low=0 rows_low latch_low; do
		wire $panel $polarity
		works F1R2
	done
	ghosts $panel F1R2
done

idle up 24
wire hub12 oe_low
works F1R2
idle down 24 5
wire hub08 en_low=0
works F1R2
idle up 5

wire hub12 '' 'oe_pin=12 latch_pin=6 a_pin=20 b_pin=21' 'oe=12 latch=6 rows=20,21'
works F1R2
wire hub08 bitbang 'data_pin=12 clock_pin=13 en_pin=4 c_pin=20 d_pin=21' \
	'data=12 clock=13 en=4 rows=22,23,20,21'
works F1R2

# The model turns its picture back, so these spell the dots out.
# mounted PARAMETERS WIDTH X Y ROW...: where an F in the first cell lands.
mounted() {
	wire hub12 '' "$1"
	group "hub12 $1"
	is "hub12 $1: the width" "$(cat $SYS/width)" "$2"
	shift 2
	show 'F\n'
	expect 25ms 'the dots of an F' dots "$@"
}

mounted rotate=90 16 25 0 '#######' '...#..#' '...#..#' '...#..#' '......#'
mounted rotate=180 32 27 9 '....#' '....#' '....#' '.####' '....#' '....#' '#####'
mounted rotate=270 16 0 11 '#......' '#..#...' '#..#...' '#..#...' '#######'
mounted mirror 32 27 0 '#####' '....#' '....#' '.####' '....#' '....#' '....#'

wire hub08 'rotate=90 mirror'
show 'F1\nR2\n'
expect 25ms 'turned and mirrored' text-at 0 0 F1 R2
unplug
model hub12 invert
group 'hub12 invert'
plug ledmsg-hub12 invert message=Boot
expect 25ms 'the power-up message, in negative' text-at 0 0 Boot
attr blank=1
expect 25ms 'blank darkens an inverted panel too' dark
unplug
unwire

refused hub12 'ledmsg,width must be a multiple of 8' width=30
refused hub12 'ledmsg,height must be a multiple of 16' height=24
refused hub12 'ledmsg,rotation' rotate=45
refused hub12 'ledmsg,layout must be one of: rows snake' layout=zigzag
refused hub12 'enable-gpios' --delete enable-gpios
refused hub08 'ledmsg,width is 0' width=0
refused hub08 'latch-gpios' --delete latch-gpios
