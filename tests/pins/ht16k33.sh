# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The HT16K33: each board, several as one, what is sent, and how it heals.
# rig: file tests/models/pins.sh
# rig: file tests/models/one-line.sh
# rig: file tests/models/controllers.sh
# shellcheck source=tests/models/controllers.sh
. ./controllers.sh

SETTLE=10ms

wire_up ht16k33
pause 10ms
verify 'dark during probe and after' dark
show '12:34\n'
expect 10ms 'a time, spelled out' segments bc abdeg: abcdg bcfg
sends_only 'the same text again sends nothing' 12:34 quiet
sends_only 'a new minute sends one byte' 12:35 sent '70:08 6d'
sends_only 'and so does the colon' 1235 sent '70:04 00'
show '1.2.3.4.\n'
expect 10ms 'every point' segments bc. abdeg. abcdg. bcfg.
show '1...5\n'
expect 10ms 'three points' segments bc. . . acdfg
show '9:41\n'
expect 10ms 'where there is no colon, the point stands in' text 9.41
show '████\n'
expect 10ms 'a lamp test' segments abcdefg. abcdefg.: abcdefg. abcdefg.
show '12:34\n'
for level in 255:15 192:7 128:2 1:0; do
	attr brightness=${level%:*}
	expect 10ms "brightness ${level%:*}" intensity ${level#*:}
done
attr brightness=0
expect 10ms 'brightness 0 is dark' dark
attr brightness=255
expect 10ms 'the text is back' text 12:34
lacks refresh_hz scan_order
unplug
expect 10ms 'dark after unbind' dark

wire_up ht16k33 boards=2 addr=0x76
show '12:3456:78\n'
expect 10ms 'each board has its colon' text 12:3456:78
sends_only 'a board that does not change gets nothing' 12:3456:79 sent '77:08 6f'

wire_up ht16k33 board=14seg boards=3
fills_every_cell
show 'X.T/\n'
expect 10ms 'the diagonals and the point, spelled out' segments hjkm. ail jk
scrolls
takes_entries

for wiring in 'board=8x8 boards=4' 'board=8x8 boards=3 board_rotate=90' \
	'board=8x8 boards=8 board_rotate=180' 'board=8x8 boards=3 board_rotate=270 rotate=180' \
	'board=16x8 boards=2' 'board=16x8 boards=2 board_rotate=180 mirror' \
	'board=16x8-wing boards=2'; do
	# shellcheck disable=SC2086 # a list
	wire_up ht16k33 $wiring
	show 'F1R2\n'
	expect 10ms 'upright and in order' text-at 0 0 F1R2
done
attr scroll_speed=200
show 'Side by side\n'
expect 600ms 'text scrolls from board to board' scrolls left 'Side by side'
verify 'every step takes the same time' even-steps

# With settle=0 the model misses no state, however short.
next_panel healing
model ht16k33 board=16x8 boards=2 settle=0
tell scramble 1
verify 'a board was left running with junk' last lit
plug ledmsg-ht16k33 board=16x8 boards=2 message=HEALS
pause 10ms
verify 'each is switched off before anything is sent' has-sent '70:21 70:80 71:21 71:80 70:21'
expect 1500ms 'nothing flickers as it is sent again' text HEALS
verify 'it was sent again' count bytes 32
for fault in 'dip 1' 'scramble 0'; do
	# shellcheck disable=SC2086 # two words
	tell $fault
	observe 1ms
	verify "$fault spoils the text" not text HEALS
	pause 1500ms
	expect 10ms "$fault heals within 2 s" text HEALS
	verify 'and so does the intensity' intensity 15
done
tell scramble 1
rmmod ledmsg
expect 10ms 'a scrambled chip is dark after rmmod too' dark

wire_up ht16k33 boards=2
show '12345678\n'
pause 10ms
dmesg -c >/dev/null
fault i2c_missing 0x70
tell dip 0
show '87654321\n'
expect 600ms 'one board is pulled out, and the other goes on' text-at 4 0 4321
check 'bus_errors counts each attempt' [ "$(cat $SYS/bus_errors)" -ge 3 ]
fault i2c_missing 0
pause 250ms
expect 10ms 'it is plugged in again' text 87654321
is 'that is one line in the log each way' "$(dmesg -c | grep -c ledmsg)" 2

refuses 'a second display cannot have its addresses' . plug ledmsg-ht16k33 addr=0x71
check 'but the next one' plug ledmsg-ht16k33 addr=0x72
fault i2c_missing 0x75
dmesg -c >/dev/null
refuses 'a missing board fails the probe' . plug ledmsg-ht16k33 addr=0x74 boards=3
like 'which names it' "$(dmesg | tr '\n' ' ')" 'nothing answers at 0x75, which ledmsg,boards needs'
fault i2c_missing 0

rejected 'nothing answers at 0x60' ht16k33 addr=0x60
rejected ledmsg,board ht16k33 board=16seg
rejected ledmsg,boards ht16k33 boards=9
rejected ledmsg,boards ht16k33 addr=0x77 boards=2
rejected ledmsg,board-rotation ht16k33 board_rotate=180
rejected ledmsg,board-rotation ht16k33 board=16x8 board_rotate=90
rejected ledmsg,mirror ht16k33 mirror
