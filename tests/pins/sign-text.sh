# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Standing text on the sign, on both buses: every glyph, alignment and raw frames.
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

# characters FIRST LAST: prints those code points, from U+0020 to U+00FF, in UTF-8.
characters() {
	code=$1
	while [ "$code" -le "$2" ]; do
		if [ "$code" -ge 128 ]; then
			printf '%b' "\\030$((code / 64))\\02$((code / 8 % 8))$((code % 8))"
		else
			printf '%b' "\\0$((code / 64))$((code / 8 % 8))$((code % 8))"
		fi
		code=$((code + 1))
	done
}

shows_range() {
	first=$1
	while [ "$first" -le "$2" ]; do
		last=$((first + 9 > $2 ? $2 : first + 9))
		text=$(characters "$first" $last)
		show '%s\n' "$text"
		expect 25ms "code points $first to $last" text-at 0 0 "$text"
		first=$((last + 1))
	done
}

# PREEMPT_RT runs more threads on the other cores, and QEMU takes their time from the scan's.
case $KERNEL in *-rt) spread=5% ;; *) spread=1% ;; esac

for panel in sign sign-spi; do
	group $panel
	model $panel
	plug ledmsg-$panel
	one_core ledmsg0
	pause 50ms
	verify 'dark during probe and after' dark

	sh -c "echo TEST >$DEV"
	expect 300ms 'text stays after its writer exits, with no glyph for the newline' text TEST
	verify 'the dots, spelled out' dots 0 0 \
		'#####.#####..###..#####' \
		'..#...#.....#...#...#..' \
		'..#...#.....#.......#..' \
		'..#...####...###....#..' \
		'..#...#.........#...#..' \
		'..#...#.....#...#...#..' \
		'..#...#####..###....#..'
	verify 'one wrong letter is noticed' not text TFST
	verify 'one missing letter is noticed' not text TES
	verify 'at least 100 frames a second' frame-rate 100
	verify 'no row is missed' whole-frames
	verify 'the rows go from top to bottom' order 0 1 2 3 4 5 6
	verify 'all rows are on for the same time' equal-on $spread

	shows_range 32 126
	shows_range 161 172
	shows_range 174 255
	show '€←↑→↓\n'
	expect 25ms 'the euro sign and arrows' text '€←↑→↓'

	show 'HHHH\n'
	expect 25ms 'text starts at the left' text-at 0 0 HHHH
	attr align=right
	expect 25ms 'align=right' text-at 37 0 HHHH
	attr align=center
	expect 25ms 'align=center' text-at 18 0 HHHH
	attr align=left

	printf 'P1 60 7\n1%058d1%060d%060d%029d1%030d%060d%060d01%058d\n' 0 0 0 0 0 0 0 0 >frame.pbm
	ledmsgctl image frame.pbm
	expect 25ms 'a raw frame' dots 0 0 \
		'#..........................................................#' '' '' \
		'.............................#' '' '' '.#'
	{ echo P1 60 7 && printf '%0420d\n' 0 | tr 0 1; } >frame.pbm
	ledmsgctl image frame.pbm
	expect 25ms 'a raw frame with every dot lit' all-lit
	show 'Text\n'
	expect 25ms 'text replaces a raw frame' text Text

	attr cursor=6 cursor_blink_ms=0 cursor_style=underline
	expect 25ms 'an underline cursor' cursor 6 underline
	attr cursor_style=block
	expect 25ms 'a block cursor' cursor 6 block
	attr cursor_blink_ms=60
	expect 300ms 'the cursor blinks' blinks 6 block 60ms 20%
	attr cursor_style=none
	expect 150ms 'no cursor' text Text
	unplug
done
