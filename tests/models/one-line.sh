# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What every display of one line of characters must do. It follows pins.sh.

# next_panel NAME: takes the display and its model away.
next_panel() {
	unplug
	unwire
	panel=$1
	group "$panel"
}

# wire_up PANEL [SETTING...]: settings that the overlay and its model share.
wire_up() {
	next_panel "$*"
	model "$@"
	# shellcheck disable=SC2086 # a name and its settings
	plug ledmsg-$panel || fail "$panel binds"
	one_core ledmsg0
}

# rejected PROPERTY PANEL ARGUMENT...
rejected() {
	rejected_property=$1 rejected_panel=$2
	shift 2
	unplug
	unwire
	dmesg -c >/dev/null
	plug "ledmsg-$rejected_panel" "$@" 2>/dev/null
	like "$rejected_panel $*: the probe fails, and names $rejected_property" \
		"$? $(dmesg | tr '\n' ' ')" "^1 .*$rejected_property"
}

# lacks ATTRIBUTE...
lacks() {
	for lacks_name; do
		check "$panel: has no $lacks_name" test ! -e "$SYS/$lacks_name"
	done
}

# Each cell gets a character that none of the 35 to either side has.
fills_every_cell() {
	read -r columns <"$SYS/columns"
	alphabet=ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789
	full=$(printf "%.${columns}s" "$alphabet$alphabet$alphabet$alphabet")
	show '%s\n' "$full"
	expect 25ms 'every cell is in its place' text-at 0 0 "$full"
	is "$panel: the text reads back" "$(cat "$DEV")" "$full"
}

blanks() {
	show 'HELLO\n'
	attr blank=1
	expect 20ms 'blank darkens it' dark
	attr blank=0
	expect 25ms 'the text comes back' text-at 0 0 HELLO
}

scrolls() {
	attr scroll_speed=120 mode=scroll
	show '\fMOVE 12\n'
	expect 450ms 'text scrolls' scrolls left 'MOVE 12'
	# A lowered rate still takes whole frames to a step.
	verify 'a cell counts as six dots' speed 120 $((STRETCH > 1 ? 20 : 5))%
	attr mode=auto scroll_speed=35
}

# entered ENTRY COLUMN TEXT: the pins and read() agree.
entered() {
	expect 25ms "$1 entry" text-at "$2" 0 "$3"
	is "$panel: $1 entry reads back" "$(cat "$DEV")" \
		"$(printf "%$2s%-$((columns - $2))s" '' "$3")"
}

takes_entries() {
	read -r columns <"$SYS/columns"
	attr entry=left cursor_style=none
	show '\fHELXO\b\bL\r\033[@A'
	entered left 0 AHELLO
	attr entry=right
	show '\f1239\b4'
	entered right $((columns - 4)) 1234
	attr entry=block
	show "\\f%-${columns}sXY" ABCD
	entered block 0 XYCD
	attr entry=ram
	show '\f'
	printf RAM | dd of="$DEV" bs=1 seek=5 conv=notrunc 2>/dev/null
	entered ram 5 RAM
	attr entry=line cursor_style=auto
}

# has_cursor STYLE CHECK...: what an underline looks like, and a check of a block after AB.
has_cursor() {
	attr entry=left cursor_blink_ms=$((40 * STRETCH))
	show '\fAB'
	expect 170ms 'the cursor blinks' blinks 2 "$1" $((40 * STRETCH))ms 25%
	shift
	attr cursor_blink_ms=0 cursor_style=block
	expect 25ms 'the block cursor' "$@"
	attr entry=line cursor_style=auto
}

# The model of a chip with seven data lines also reports any illegal code.
keeps_to_64_characters() {
	show "Växjö ‘o’ {🎉\\n"
	expect 25ms 'lower case, accents and punctuation fold' text-at 0 0 "VAXJO 'O' (?"
	show-cells 0x61 0x7a 0xe9 0x7f 0x60 0xff 0x141 0x10041 0x10ffff 0x01000041
	expect 25ms 'so does a raw frame' text-at 0 0 "AZE?'YL??A"
	refuses "$panel: a raw control code is refused" 'Invalid argument' show-cells 0x1f
	refuses "$panel: a glyph is refused" . ledmsgctl glyph A X
}

goes_dark_when_unbound() {
	show 'LAST\n'
	expect 25ms 'it is lit before it is unbound' text LAST
	unplug
	expect 20ms 'dark after unbind' dark
}

# behaves STYLE CHECK...: as for has_cursor.
behaves() {
	expect 20ms 'dark until something is written' dark
	fills_every_cell
	blanks
	scrolls
	takes_entries
	has_cursor "$@"
}

# A panel that refreshes itself costs nothing while its text stands.
holds() {
	show 'STILL\n'
	expect 300ms 'the bus rests' quiet
	lacks brightness refresh_hz scan_order
}
