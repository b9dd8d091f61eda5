# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The kselftests on a virtual display of one line, and those that it matters to on one of two
# and on one in colour.
# rig: no-trace
load ledmsg virtual=60x7,96x16,64x32:color
export LEDMSG_STREAM_MB=4

for program in lines encodings styles queue entry attributes motion ioctls fonts stream limits zones \
	unbind; do
	run_tap "ledmsg-$program"
done

run_tap ledmsg-colors -t a_display_of_one_colour_has_none_of_it
export LEDMSG_DEVICE=/dev/ledmsg2
ledmsgctl set color=cyan
echo 'P3 2 1 255 255 0 0 0 128 255' | ledmsgctl image -
before=$(ledmsgctl get color && ledmsgctl screenshot - | md5sum)
run_tap ledmsg-colors -T a_display_of_one_colour_has_none_of_it
for program in ioctls styles; do
	run_tap "ledmsg-$program"
done
is 'the tests put its colours back' "$(ledmsgctl get color && ledmsgctl screenshot - | md5sum)" "$before"

# A zone passes the same tests as a display.
echo 'part 60x7+19+5' >/sys/class/ledmsg/ledmsg1/new_zone
for program in lines entry fonts; do
	LEDMSG_DEVICE=/dev/ledmsg1.part run_tap "ledmsg-$program"
done
echo part >/sys/class/ledmsg/ledmsg1/delete_zone

export LEDMSG_DEVICE=/dev/ledmsg1
ledmsgctl glyph A X.X .X.
ledmsgctl set entry=left mode=page brightness=9
printf 'top\nbottom' >$LEDMSG_DEVICE
before=$(ledmsgctl status && ledmsgctl set cursor_blink_ms 0 && ledmsgctl watch --once)
ledmsgctl set cursor_blink_ms 500
for program in lines entry fonts; do
	run_tap "ledmsg-$program"
done
is 'the tests put the display back as it was' \
	"$(ledmsgctl status && ledmsgctl set cursor_blink_ms 0 && ledmsgctl watch --once)" "$before"
