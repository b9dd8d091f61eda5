# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The built-in fonts, on the commonest panel and on one that is twice as high.
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

model max7219
plug ledmsg-max7219
show '12:34:56\n'
expect 100ms 'the fixed font has to scroll the time' not still
attr font=narrow
expect 200ms 'the narrow one holds it on 32x8' dots 0 0 \
	'.#..###...###.#.#...###.###' \
	'##....#.....#.#.#...#...#..' \
	'.#....#.#...#.#.#.#.#...#..' \
	'.#..###...###.###...###.###' \
	'.#..#...#...#...#.#...#.#.#' \
	'.#..#.......#...#.....#.#.#' \
	'###.###...###...#...###.###'
show '11 11:11\n'
expect 20ms 'no figure moves, with a space for a colon either' dots 0 0 \
	'.#...#.....#...#.....#...#.' \
	'##..##....##..##....##..##.' \
	'.#...#.....#...#..#..#...#.' \
	'.#...#.....#...#.....#...#.' \
	'.#...#.....#...#..#..#...#.' \
	'.#...#.....#...#.....#...#.' \
	'###.###...###.###...###.###'

refuses 'the large font needs more rows' 'out of range' sh -c "echo large >$SYS/font"
attr font=proportional
show 'Ліс!\n'
expect 20ms 'the proportional font' dots 0 0 \
	'..###..#........#' \
	'.#..#...........#' \
	'.#..#.##...####.#' \
	'.#..#..#..#.....#' \
	'.#..#..#..#.....#' \
	'.#..#..#..#......' \
	'#...#.###..####.#'
attr font=fixed
expect 20ms 'and the fixed one again' text 'Ліс!'

unplug
model max7219 height=16
plug ledmsg-max7219 height=16
attr font=large
show 'Γ7\n'
expect 30ms 'the large font, in the middle of 16 rows' dots 0 1 \
	'##########..##########' \
	'##########..##########' \
	'##..................##' \
	'##.................###' \
	'##................###.' \
	'##...............###..' \
	'##..............###...' \
	'##..............##....' \
	'##..............##....' \
	'##..............##....' \
	'##..............##....' \
	'##..............##....' \
	'##..............##....' \
	'##..............##....'

echo 'clock 32x8+0+8' >$SYS/new_zone
is 'a zone starts with a font of its own' "$(cat $SYS.clock/font)" fixed
echo narrow >$SYS.clock/font
is 'and keeps it to itself' "$(cat $SYS/font $SYS.clock/font | xargs)" 'large narrow'
refuses 'it has to fit the zone' 'out of range' sh -c "echo large >$SYS.clock/font"
show '\n'
echo 7 >/dev/ledmsg0.clock
expect 30ms "the zone's font shows" dots 0 8 '###' ..# ..# ..# .#. .#. .#.
