# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the pin tests of the MAX7219, HD44780, TM1637 and HT16K33 share.
# shellcheck source=tests/models/pins.sh
. ./pins.sh
# shellcheck source=tests/models/one-line.sh
. ./one-line.sh

# sends_only NAME TEXT CHECK...: judges what it takes to show that text.
sends_only() {
	sends_name=$1
	begin
	show '%s\n' "$2"
	pause "$SETTLE"
	shift 2
	verify "$sends_name" "$@"
}

# Digits, which every panel can show, on a single line of five to eight cells.
try_modes() {
	attr scroll_speed=150
	show '9876543210\n'
	expect 900ms 'a line that does not fit scrolls' scrolls left 9876543210
	verify 'every step takes the same time' even-steps
	verify 'at scroll_speed' speed 150
	is "$panel: the message reads back" "$(cat "$DEV")" 9876543210
	attr mode=scroll-right
	show '\f1234\n'
	expect 700ms 'mode=scroll-right' scrolls right 1234
	attr mode=bounce
	show '\f9876543210\n'
	expect 1200ms 'mode=bounce' bounces 9876543210
	attr mode=page dwell_ms=100
	show '\f1234 56789\n'
	expect 200ms 'mode=page' sequence 1234 56789 1234
	attr mode=auto
	show '42\n'
	begin
	printf '7\n8\n' >>"$DEV"
	pause 300ms
	verify 'queued lines show in turn' sequence ... 7 8 42
}

# try_entry CELLS PITCH: PITCH is what a cell counts as in the model's positions.
try_entry() {
	attr entry=left cursor_style=none
	show '\f124\b\033[@3'
	expect 20ms 'left entry inserts' text-at 0 0 1234
	like "$panel: the cells read back" "$(cat "$DEV")" "^1234 {$(($1 - 4))}\$"
	attr entry=right
	show '\f123\b4'
	expect 20ms 'right entry' text-at $((($1 - 3) * $2)) 0 124
	attr entry=block
	show "\\f%0$1d12" 0
	expect 20ms 'block entry goes round' text-at 0 0 "$(printf "12%0$(($1 - 2))d" 0)"
	attr entry=ram
	show '\f'
	printf 57 | dd of="$DEV" bs=1 seek=2 conv=notrunc 2>/dev/null
	expect 20ms 'ram entry' text-at $((2 * $2)) 0 57

	attr entry=left cursor_style=auto cursor_blink_ms=0
	show '\f12'
	expect 20ms 'left entry has a cursor' cursor 2 underline
	attr cursor_blink_ms=60
	expect 300ms 'the cursor blinks' blinks 2 underline 60ms
	attr cursor_style=block
	expect 300ms 'a block cursor blinks' blinks 2 block 60ms
	attr entry=line cursor_style=auto
}
