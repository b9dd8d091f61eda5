# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Combining marks, lines that read from the right and decimal commas, on each kind of panel.
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

RTL='\033[2 k'
# Thai's vowel below, and a tone mark.
BELOW=$(printf '\340\270\270')
TONE=$(printf '\340\271\210')

start() {
	unplug
	group "$1"
	model "$@"
	panel=$1
	shift
	plug "ledmsg-$panel" "$@" || fail "$panel binds"
	pause 70ms
}

marked() {
	pause 40ms
	expect 25ms "$1" dots 0 0 '....#' '' '#####.#####' '#...#.#...#' '#...#.#...#' '' '...##'
}

try_marks() {
	show 'o%so\n' "$BELOW$TONE"
	expect 25ms 'marks that the font lacks take no room' text-at 0 0 oo
	is "$panel: they read back" "$(cat $DEV)" "o$BELOW${TONE}o"

	ledmsgctl glyph o ..... ..... XXXXX X...X X...X ..... .....
	ledmsgctl glyph U+0E38 ..... ..... ..... ..... ..... ..... ...XX
	ledmsgctl glyph U+0E48 ....X
	marked 'those of a loaded font are drawn over their letter'
	attr entry=left cursor_style=none
	show '\fo%so' "$BELOW$TONE"
	marked 'in a cell too'
	like "$panel: the cell reads back" "$(cat $DEV)" "^o$BELOW${TONE}o +\$"
	attr entry=line
	ledmsgctl font --reset
}

# try_direction X: on a line of five to eight characters, where the last two start at X.
try_direction() {
	show "${RTL}21\n"
	expect 25ms 'a line that reads from the right stands there' text-at "$1" 0 21
	attr scroll_speed=200
	show "${RTL}987654321\n"
	expect 600ms 'a long one scrolls to the right' scrolls right 987654321
	attr mode=bounce
	show "\f${RTL}987654321\n"
	expect 500ms 'it bounces' bounces 987654321
	attr mode=page dwell_ms=100
	show "\f${RTL}8765 43210\n"
	expect 200ms 'it pages from its right end' sequence 43210 8765 43210
	attr mode=auto
	show '\n'
	# shellcheck disable=SC2059 # the escapes
	printf "${RTL}987654321\n" >>$DEV
	expect 400ms 'it scrolls that way in the queue' scrolls right 987654321
	ledmsgctl clear
}

try_comma() {
	show '21,5\n'
	expect 25ms 'a comma between figures is a point' text-at 0 0 21.5
	attr mode=scroll scroll_speed=200
	show '\f1,25\n'
	expect 400ms 'and scrolls as one' scrolls left 1.25
	attr mode=auto
}

start sign-spi width=30
try_marks
try_direction 19

start hd44780 columns=8 lines=1
try_marks
try_direction 6

show 'o\n'
echo 'right 1x1+1+0' >$SYS/new_zone
ledmsgctl -d /dev/ledmsg0.right glyph o X
echo o >/dev/ledmsg0.right
pause 40ms
expect 25ms 'one letter looks as the font of each zone has it' dots 0 0 \
	'......#' '' '.###.' '#...#' '#...#' '#...#' '.###.'

start vfd columns=8
try_marks

start 7seg columns=5
try_direction 3
try_comma
for digits in 7447 14seg 16seg max7219-7seg; do
	start $digits
	try_comma
done
