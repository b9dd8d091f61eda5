# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The built-in alphabets, loaded fonts and custom glyphs, as they show on the sign.
# rig: file tests/models/pins.sh
# rig: host-packages xfonts-base
# rig: file /usr/share/fonts/X11/misc/5x7.pcf.gz
# shellcheck source=tests/models/pins.sh
. ./pins.sh

model sign-spi
plug ledmsg-sign-spi

for text in Привет Καλημέρα Łódź Kapı Țară Їжак Ђорђе שלום; do
	show '%s\n' $text
	expect 25ms "$text needs no font" text $text
done
show 'и\314\206 ι\314\210\314\201 s\314\246\n'
expect 25ms 'decomposed letters compose' text 'й ΐ ș'

show 'ΓШ\n'
expect 25ms 'the built-in font has Greek and Cyrillic' dots 0 0 \
	'#####.#.#.#' \
	'#.....#.#.#' \
	'#.....#.#.#' \
	'#.....#.#.#' \
	'#.....#.#.#' \
	'#.....#.#.#' \
	'#.....#####'
ledmsgctl font 5x7.pcf.gz
expect 25ms 'a loaded font replaces both' dots 0 0 \
	'####.#.#.#' \
	'#....#.#.#' \
	'#....#.#.#' \
	'#....#.#.#' \
	'#....#.#.#' \
	'#....#####'
ledmsgctl font --reset
expect 25ms 'a reset undoes it' text ΓШ

show '♥I\n'
ledmsgctl glyph ♥ .#.#. '#####' '#####' .###. ..#.. ..... .....
expect 25ms 'a custom glyph stands beside built-in ones' dots 0 0 \
	'.#.#...###.' \
	'#####...#..' \
	'#####...#..' \
	'.###....#..' \
	'..#.....#..' \
	'........#..' \
	'.......###.'
