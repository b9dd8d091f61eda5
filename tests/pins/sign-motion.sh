# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Moving text on the sign, on both buses: each mode, the gap, and even steps.
# At 1 ns a Pi Zero's writes would be so quick as to need its delays, of microseconds each.
# rig: instruction-ns 2 raspi0
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

for panel in sign sign-spi; do
	group $panel
	model $panel
	plug ledmsg-$panel
	one_core ledmsg0

	attr scroll_speed=200
	show 'ABCDEFGHIJ\n'
	expect 100ms 'auto: ten characters stand still' text ABCDEFGHIJ
	show '\fHello, world\n'
	expect 900ms 'auto: longer text scrolls, in from the edge and out' \
		scrolls left '        Hello, world        '
	verify 'the direction is noticed' not scrolls right
	verify 'a wrong letter is noticed' not scrolls left 'Hello, wor1d'
	verify 'the sign is dark before the text repeats' sometimes dark
	verify 'no row is missed' whole-frames

	attr mode=static
	expect 50ms 'static: the end is cut off' text-at 0 0 'Hello, world'

	show 'Hi\n'
	attr mode=scroll
	expect 400ms 'scroll: short text moves too' scrolls left ' Hi '
	attr mode=scroll-right
	expect 400ms 'scroll-right' scrolls right ' Hi '
	attr scroll_gap=12 mode=scroll-left
	expect 350ms 'a gap of two cells' scrolls left 'Hi  Hi  Hi'
	attr scroll_gap=0
	show '\fHi\n'
	expect 250ms 'no gap' scrolls left HiHiHi
	attr scroll_gap=60

	attr mode=bounce
	expect 600ms 'bounce: short text' bounces Hi
	show '\fThere and back\n'
	expect 350ms 'bounce: long text' bounces 'There and back'

	attr mode=page dwell_ms=150
	show '\fone two three seventeen\n'
	expect 520ms 'page: wrapped at words, round and round' \
		sequence 'one two' three seventeen 'one two'
	verify 'page: each stays for dwell_ms' lasts three 150ms

	attr mode=auto
	show 'The quick brown fox jumps over the lazy dog\n'
	# A Pi 5's GPIOs do not make 200 frames a second.
	top=200
	[ "$BOARD $panel" != 'pi5 sign' ] || top=150
	for speed in 7 33 35 61 "$top"; do
		attr scroll_speed="$speed"
		pause 150ms
		observe $((7000 / speed))ms
		verify "$speed dots a second: each step has the same frames" even-steps 1%
		verify "$speed dots a second: the speed" speed "$speed" 1%
		verify "$speed dots a second: the first multiple from 100 Hz" \
			frame-rate $(((99 / speed + 1) * speed)) $(((99 / speed + 1) * speed)).5
	done
	attr scroll_speed=0
	expect 100ms 'speed 0 holds the text' still
	verify 'held text is lit' lit
	unplug
done
