# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Transitions, scroll-up and the ribbon on the pins: scanned and held, dots and cells, and zones.
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

# replace TEXT TIME [NODE]: a window from before that write until TIME after it.
replace() {
	begin
	pause 40ms
	echo "$1" >"${3:-$DEV}"
	pause "$2"
	end
}

# plays KIND OLD NEW TOLERANCE [within RECTANGLE]: judges a transition of 300 ms.
plays() {
	kind=$1 old=$2 new=$3 tolerance=$4
	shift 4
	verify "$kind starts from the old text" "$@" first text "$old"
	verify "$kind ends on the new one" "$@" last text "$new"
	verify "$kind has even steps" "$@" even-steps "$tolerance"
	verify "$kind takes transition_ms" "$@" takes 300ms 15%
}

wake_ups() {
	sed -n 's/^voluntary_ctxt_switches:\s*//p' "/proc/$(pidof ledmsg0)/status"
}

group 'scanned dots'
model sign-spi
plug ledmsg-sign-spi
one_core ledmsg0
show 'Old text\n'
pause 200ms
attr transition=push-up transition_ms=300
replace 'New words' 400ms
plays push-up 'Old text' 'New words' 2%
attr transition=push-left
replace 'Next train' 400ms
plays push-left 'New words' 'Next train' 2%

attr transition=none
show '12:59\n'
pause 40ms
attr transition=roll
replace 13:00 400ms
plays roll 12:59 13:00 2%
verify 'roll leaves the 1' within 6x7+0+0 still
verify 'and the colon' within 6x7+12+0 still

attr transition=none mode=scroll-up scroll_gap=0
begin
show 'Directed by a shell\n'
pause 700ms
verify 'scroll-up wraps at words' sequence ... Directed ... 'by a shell' ... Directed ...
observe 300ms
verify 'it has even steps' even-steps 2%
verify 'of one dot' speed 35 5%

show '\n'
attr mode=auto scroll_speed=100 scroll_gap=6
printf '%s\n' 'First headline' 'Second headline' >>$DEV
expect 1500ms 'queued lines are one ribbon' scrolls left 'headline Second'
unplug

group 'held dots'
model max7219 width=64
plug ledmsg-max7219 width=64
one_core ledmsg0
attr new_zone='a 30x8+0+0' new_zone='b 16x8+48+0'
echo Old >/dev/ledmsg0.a
echo zz >/dev/ledmsg0.b
show '     ab\n'
SYS=$SYS.a attr transition=push-down transition_ms=300
pause 100ms
replace New 400ms /dev/ledmsg0.a
plays 'push-down in a zone' Old New 10% within 30x8+0+0
verify 'the rest of the sign stands' within 34x8+30+0 still

show '\n'
pause 30ms
attr transition=push-right transition_ms=300 dwell_ms=100
replace 'under' 400ms
verify "the display's transition plays under the zones, and drags no copy of them" still
begin
pause 40ms
echo Fire >>$DEV
pause 800ms
verify 'a queued line pushes the zones out, and they come back' \
	sequence 'New     zz' ... Fire ... 'New     zz'
verify 'that takes two transitions and dwell_ms' takes 700ms
observe 50ms
verify 'and then nothing moves' still

attr delete_zone=a delete_zone=b blank=1
pause 30ms
show 'Dark\n'
attr transition=push-left blank=0
expect 50ms 'after blank, it starts from the dark' within 30x8+0+0 text ''
pause 300ms
expect 30ms 'and ends on what was written meanwhile' text Dark
unplug

group 'held cells'
model hd44780
plug ledmsg-hd44780
one_core ledmsg0
show 'ABCD\n'
attr new_zone='a 4x1+0+1'
echo abcd >/dev/ledmsg0.a
SYS=$SYS.a attr transition=wipe transition_ms=300
pause 150ms
replace 1234 400ms /dev/ledmsg0.a
verify 'a wipe goes cell by cell' within 4x1+0+1 sequence abcd 1bcd 12cd 123d 1234
plays wipe abcd 1234 10% within 4x1+0+1
before=$(wake_ups)
pause 300ms
is 'held cells: the thread sleeps again' "$(wake_ups)" "$before"

attr delete_zone=a transition_ms=100
pause 30ms
begin
pause 30ms
is 'ledmsgctl plays those that are named' "$(ledmsgctl transitions -w 50 roll push-up | xargs)" \
	'roll push-up'
pause 50ms
verify 'each with its name' sequence ABCD ____ ---- roll ... 'push up' ... ABCD
attr transition_ms=0
is 'or all that the panel has' "$(ledmsgctl transitions -w 1 | xargs)" \
	"$(cat $SYS/available_transitions)"
is 'and puts the settings back' "$(cat $SYS/transition $SYS/mode $SYS/dwell_ms | xargs)" \
	'none auto 2000'
refuses 'it names the nearest to a wrong one' "did you mean 'wipe'" ledmsgctl transitions wpie
