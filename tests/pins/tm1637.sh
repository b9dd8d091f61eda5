# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The TM1637: colons and points, what is sent and how, its acknowledge, and how it heals.
# rig: file tests/models/pins.sh
# rig: file tests/models/one-line.sh
# rig: file tests/models/controllers.sh
# shellcheck source=tests/models/controllers.sh
. ./controllers.sh

SETTLE=50ms
fault tm1637_answers 1

wire_up tm1637
pause "$SETTLE"
verify 'dark during probe and after' dark
show '12:34\n'
expect 10ms 'a time, spelled out' segments bc abdeg: abcdg bcfg
sends_only 'the same text again sends nothing' 12:34 quiet
sends_only 'a new minute sends one digit' 12:35 sent '40 c3 6d'
sends_only 'and so does the colon' 1235 sent '40 c1 5b'
show '3.14\n'
expect 10ms 'with no points, a point takes a digit' text-at 0 0 3.14
show '████\n'
expect 10ms 'a lamp test lights the colon' segments abcdefg abcdefg: abcdefg abcdefg
show '12\033[5m:\033[m34\n'
expect 1100ms 'the colon blinks alone' one-of 12:34 1234
verify 'off' sometimes text 1234
verify 'and on' sometimes text 12:34
show '12:34\n'
for level in 255:7 224:3 160:2 112:1 1:0; do
	attr brightness=${level%:*}
	expect 10ms "brightness ${level%:*}" intensity ${level#*:}
done
attr brightness=0
expect 10ms 'brightness 0 is dark' dark
attr brightness=255
expect 10ms 'the text is back' text 12:34
is 'every byte was acknowledged' "$(cat $SYS/bus_errors)" 0
lacks refresh_hz scan_order

group 'no acknowledge'
dmesg -c >/dev/null
fault tm1637_answers 0
show '56:78\n'
expect 10ms 'the text is sent all the same' text 56:78
observe 1500ms
verify 'and not over and over' count digits 6 12
like 'each update counts in bus_errors' "$(cat $SYS/bus_errors)" '^[23]$'
like 'doctor reports it' "$(ledmsgctl doctor 2>&1 | tr '\n' ' ')" 'transfers to the panel have failed'
attr scroll_speed=60
show '9876543210\n'
expect 1500ms 'text scrolls' sometimes text 3210
is 'the log has one line about it' "$(dmesg | grep -c 'no acknowledge')" 1
fault tm1637_answers 1
show '1\n'
pause "$SETTLE"
errors=$(cat $SYS/bus_errors)
show '2\n'
pause "$SETTLE"
is 'the count stops when it answers again' "$(cat $SYS/bus_errors)" "$errors"
unplug
expect 10ms 'dark after unbind' dark

wire_up tm1637 points
show '1.2.3.4.\n'
expect 10ms 'every point' segments bc. abdeg. abcdg. bcfg.
show '1...5\n'
expect 10ms 'three points' segments bc. . . acdfg
show '.25\n'
expect 10ms 'a leading point' segments . abdeg acdfg
show '12:34\n'
expect 10ms 'a colon shows as the point' text 12.34

wire_up tm1637 columns=6
show '12:34:56\n'
expect 10ms 'two colons' text 12:34:56

# An update takes a few milliseconds, which the eye does not see.
next_panel 'six digits in threes'
model tm1637 columns=6 points reverse_threes settle=12ms
plug ledmsg-tm1637 columns=6 points reverse_threes
show '123.456\n'
expect 20ms 'each digit is in its place' text-at 0 0 123.456
attr mode=scroll scroll_speed=100
show '\f10.0.0.7\n'
expect 800ms 'points scroll with their digits' scrolls left 10.0.0.7

next_panel 'slow edges'
model tm1637 clk=5 dio=6 edge=500us
plug ledmsg-tm1637 clk_pin=5 dio_pin=6 delay_us=500 message=8888
pause 150ms
expect 10ms 'on other pins, with a longer delay' text 8888
read -r busy _ <"/proc/$(pidof ledmsg0)/schedstat"
check "200 edges of 500 us take $((busy / 1000)) us of a core" \
	[ "$busy" -gt 0 -a "$busy" -lt $((5000000 * INSTRUCTION_NS)) ]

next_panel 'lines that sleep'
model tm1637
plug ledmsg-tm1637 --sleeping clk-gpios --sleeping dio-gpios message=42
pause "$SETTLE"
expect 10ms 'text' text 42
is 'and the acknowledge is read' "$(cat $SYS/bus_errors)" 0

# With settle=0 the model misses no state, however short.
next_panel healing
model tm1637 settle=0
tell scramble
verify 'a chip was left running with junk' last lit
plug ledmsg-tm1637 message=1234
pause "$SETTLE"
verify 'it is switched off before anything else' has-sent '80 40 c0 06 5b 4f 66 00 00 8f'
expect 1500ms 'nothing flickers as it is sent again' text 1234
verify 'it was sent again' count digits 6
for fault in dip scramble; do
	tell $fault
	observe 1ms
	verify "a $fault spoils the text" not text 1234
	pause 1500ms
	expect 10ms "a $fault heals within 2 s" text 1234
	verify 'and so does the intensity' intensity 7
done
tell scramble
rmmod ledmsg
expect 10ms 'a scrambled chip is dark after rmmod too' dark

rejected ledmsg,columns tm1637 columns=7
rejected ledmsg,columns tm1637 reverse_threes
rejected ledmsg,delay-us tm1637 delay_us=0
rejected dio-gpios tm1637 dio_pin=23
rejected clk-gpios tm1637 --delete clk-gpios
