# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Has the driver send every kind of word, for sigrok and our MAX7219 and TM1637 models to read.
# rig: host-packages sigrok-cli
# rig: after tests/peers/compare-sigrok
# rig: after tests/peers/compare-sigrok-tm1637

for width in 8 32; do
	check "a chain $width dots wide binds" plug ledmsg-max7219 width=$width cs=$((width > 8))
	echo 200 >/sys/class/ledmsg/ledmsg0/scroll_speed
	echo 'Read by two decoders' >/dev/ledmsg
	for brightness in 255 200 100 1 0; do
		echo $brightness >/sys/class/ledmsg/ledmsg0/brightness
		msleep 100
	done
	unplug
done

check 'a TM1637 binds' plug ledmsg-tm1637 message=12:34
msleep 50
echo 200 >/sys/class/ledmsg/ledmsg0/scroll_speed
echo 'Read by two decoders' >/dev/ledmsg
for brightness in 255 160 1 0; do
	echo $brightness >/sys/class/ledmsg/ledmsg0/brightness
	msleep 100
done
unplug
