# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Underline, inverse and blink, on dots, cells of dots and segments.
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

# An LCD on slow pins takes a while over new glyphs.
SETTLE=60ms

start() {
	unplug
	group "$1"
	model "$@"
	panel=$1
	shift
	plug "ledmsg-$panel" "$@" || fail "$panel binds"
	pause 70ms
}

# blinks TEXT SHOWN HIDDEN
blinks() {
	show "$1\n"
	expect 1600ms "$2 blinks" one-of "$2" "$3"
	verify 'half a second on' lasts "$2" 500ms 5%
	verify 'half a second off' lasts "$3" 500ms 5%
}

wakeups() {
	awk '/^voluntary_ctxt/ { print $2 }' "/proc/$(pidof ledmsg0)/status"
}

# sleeps NAME: the display's thread does not wake.
sleeps() {
	pause 100ms
	before=$(wakeups)
	pause 3s
	is "$panel: $1" "$(wakeups)" "${before:-no thread}"
}

start max7219
show 'T\033[4mT\033[24;7mT\033[mT\n'
expect 25ms 'underline and inverse' dots 0 0 \
	'#####.######.....######' \
	'..#.....#..###.###..#' \
	'..#.....#..###.###..#' \
	'..#.....#..###.###..#' \
	'..#.....#..###.###..#' \
	'..#.....#..###.###..#' \
	'..#.....#..###.###..#' \
	'......############'
attr styles=0
expect 25ms 'styles=0 shows the text plain' text TTTT
show '12\033[5m:\033[m34\n'
expect 1100ms 'and steady' text 12:34
attr styles=1
blinks '12\033[5m:\033[m34' 12:34 '12 34'

start sign-spi
blinks '\033[5mFire' Fire ''

start hd44780
show 'T\033[4mT\033[24;7mT\033[mT\n'
expect 25ms 'underline and inverse' dots 0 0 \
	'#####.#####.......#####' \
	'..#.....#...##.##...#' \
	'..#.....#...##.##...#' \
	'..#.....#...##.##...#' \
	'..#.....#...##.##...#' \
	'..#.....#...##.##...#' \
	'..#.....#...##.##...#' \
	'......#####.#####'
show '\033[7mTL\033[màáâãèéêë\n'
expect 25ms 'they give way to letters that the ROM lacks' text 'TLàáâãèéêë'
blinks 'Door \033[5mopen\033[25m!' 'Door open!' 'Door     !'

show '\033[5mA\n'
pause 250ms
echo 'right 4x1+4+0' >$SYS/new_zone
printf '\033[5mB\n' >/dev/ledmsg0.right
expect 1600ms 'a zone blinks in step with the display' one-of 'A   B' ''
verify 'and does blink' sequence ... 'A   B' '' ...

start vfd
show '\033[4mT\033[0;7mT\n'
expect 25ms 'underline and inverse' dots 0 0 \
	'#####' '..#...##.##' '..#...##.##' '..#...##.##' '..#...##.##' '..#...##.##' '#####.##.##'

start 7seg segments=9
show '1\033[4m1\033[24;7m4.\033[m1\n'
expect 25ms 'underline and inverse' segments bc bcd ade. bc
blinks '12\033[5m:\033[m34' 12:34 1234

start max7219-7seg
blinks '1\033[5m2\033[m.3' 12.3 '1 .3'

start nsm1416
show '\033[4;7mAB\n'
expect 25ms 'a panel with a fixed font shows the text plain' text AB
sleeps 'steady styles wake nothing'
blinks 'A\033[5mB\033[mC' ABC 'A C'
attr styles=0
sleeps 'nor does a blink that is ignored'
attr styles=1 mode=static
show '%0*d\033[5m7\n' "$(cat $SYS/columns)" 0
sleeps 'or one that is cut off'
