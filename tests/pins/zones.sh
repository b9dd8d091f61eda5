# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Zones on the pins: of dots and of cells, on panels that are scanned and that hold.
# rig: file tests/models/pins.sh
# rig: prepare sed -n '/^```sh recipe/,/^```$/ { /^```/!p }' docs/zones.md >"$ROOT/recipe"
# shellcheck source=tests/models/pins.sh
. ./pins.sh

# in_zone NAME COMMAND...: show or attr, for that zone.
in_zone() {
	DEV=/dev/ledmsg0.$1 SYS=$SYS.$1
	shift
	"$@"
	DEV=/dev/ledmsg SYS=${SYS%.*}
}

# ticker NAME SPEED
ticker() {
	in_zone "$1" attr mode=scroll scroll_gap=0 scroll_speed="$2"
	in_zone "$1" show 'ABCDEFGH\n'
}

# moves RECTANGLE SPEED TOLERANCE
moves() {
	verify "$1 scrolls" within "$1" scrolls left
	verify "$1 in even steps" within "$1" even-steps "$3"
	verify "$1 at $2 dots a second" within "$1" speed "$2" 2%
}

wake_ups() {
	sed -n 's/^voluntary_ctxt_switches:\s*//p' "/proc/$(pidof ledmsg0)/status"
}

group 'scanned dots'
model sign-spi
plug ledmsg-sign-spi
one_core ledmsg0
show 'ABCDEFGHIJ\n'
attr new_zone='a 18x7+6+0' new_zone='b 24x7+30+0'
expect 30ms 'an empty zone hides what is under it' text-at 0 0 'A   E    J'
in_zone a show 'xy\n'
in_zone b attr align=right
in_zone b show 'z\n'
expect 30ms 'each has its own text and alignment' within 30x7+0+0 text-at 0 0 'Axy E'
verify 'at its right edge' within 24x7+30+0 text-at 19 0 z

attr dwell_ms=150
echo Fire >>$DEV
echo Q >>/dev/ledmsg0.a
expect 60ms "the display's queue takes the whole sign" text-at 0 0 Fire
pause 100ms
expect 30ms "and the zone's has waited for it" within 18x7+6+0 text-at 0 0 Q
ledmsgctl -d /dev/ledmsg0.a clear

# The scan runs at 105 Hz: a step of 3 frames is 35 dots a second, and one of 2 is nearest to 72.
ticker a 35
ticker b 72
pause 200ms
observe 500ms
moves 18x7+6+0 35 1%
moves 24x7+30+0 52.5 1%
verify 'the text between them stands' within 6x7+24+0 text E
verify 'the rate is still that of the display' frame-rate 105 105.5
attr delete_zone=a delete_zone=b
expect 30ms 'deleting them uncovers the message' text ABCDEFGHIJ
unplug

group 'held dots'
model max7219 width=64 settle=200us
plug ledmsg-max7219 width=64
one_core ledmsg0
attr new_zone='a 29x8+0+0' new_zone='b 35x8+29+0'
ticker a 20
ticker b 47
pause 300ms
observe 600ms
# A step may wait for the millisecond of rest after the other zone's.
moves 29x8+0+0 20 10%
moves 35x8+29+0 47 12%
unplug

group 'held cells'
model hd44780
plug ledmsg-hd44780
one_core ledmsg0
show 'A standing message that is long enough to scroll\n'
attr new_zone='clock 5x1+0+0' new_zone='heat 11x1+5+0' new_zone='news 16x1+0+1'
in_zone clock show '12:34\n'
in_zone heat attr align=right
in_zone heat show '21°C\n'
in_zone news show 'No news\n'
pause 70ms
expect 30ms 'three zones' text-at 0 0 '12:34       21°C' 'No news'
before=$(wake_ups)
pause 400ms
is 'held cells: the thread sleeps while only hidden text would move' "$(wake_ups)" "$before"

ticker news 60
ticker heat 90
pause 200ms
observe 700ms
moves 16x1+0+1 60 10%
moves 11x1+5+0 90 10%
verify 'the clock stands' within 5x1+0+0 text 12:34
unplug

group 'scanned cells'
model 14seg
plug ledmsg-14seg
one_core ledmsg0
show 'ABCD\n'
attr new_zone='a 2x1+1+0'
in_zone a show '7\n'
expect 30ms 'a zone among the digits' within 4x1+0+0 text-at 0 0 'A7 D'
unplug

group 'the recipe'
model hub08
plug ledmsg-hub08
one_core ledmsg0
date -s '2030-01-01 12:34:10' >/dev/null
echo 21437 >sensor
printf 'Rain by noon\nSun\n' >headlines
setsid sh /recipe sensor headlines &
recipe=$!
until [ -c /dev/ledmsg0.news ]; do pause 5ms; done
in_zone news attr scroll_speed=200
pause 60ms
observe 800ms
verify 'the clock' within 30x8+0+0 text 12:34
verify 'the temperature' within 34x8+30+0 text-at 11 0 '21°C'
verify 'the ticker' within 64x8+0+8 scrolls left 'Rain by noon'
kill -- "-$recipe"
