# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The sign of the recipe for zones, with a clock that turns the hour.
# rig: after tests/models/save-picture --gif hub08
plug ledmsg-hub08
one_core ledmsg0
cd /sys/class/ledmsg || return
# A step of four frames is 40 ms, which a GIF can say exactly.
echo 25 >ledmsg0/scroll_speed
for zone in 'clock 30x8+0+0' 'heat 34x8+30+0' 'news 64x8+0+8'; do
	echo "$zone" >ledmsg0/new_zone
done
ledmsgctl -d /dev/ledmsg0.heat set align=right
ledmsgctl -d /dev/ledmsg0.news set mode=scroll scroll_speed=25 scroll_gap=12

echo 12:59 >/dev/ledmsg0.clock
echo 21°C >/dev/ledmsg0.heat
printf '%s\n' 'Hello, Pi!' 'No daemon' >>/dev/ledmsg0.news
msleep 2400
echo roll >ledmsg0.clock/transition
echo 13:00 >/dev/ledmsg0.clock
msleep 2400
echo wipe-cursor >ledmsg0.heat/transition
echo 22°C >/dev/ledmsg0.heat
msleep 3000
