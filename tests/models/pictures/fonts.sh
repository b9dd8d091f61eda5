# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# rig: after tests/models/save-picture max7219 width=128 height=40
plug ledmsg-max7219 width=128 height=40
cd /sys/class/ledmsg || return

# sample FONT TOP HEIGHT TEXT
sample() {
	echo "$1 128x$3+0+$2" >ledmsg0/new_zone
	echo "$1" >"ledmsg0.$1/font"
	echo "$4" >"/dev/ledmsg0.$1"
}

sample fixed 0 8 'fixed: Łódź, Καλημέρα'
sample proportional 8 8 'proportional: Привіт!'
sample narrow 16 8 'narrow: Tuesday 12:34:56 21.5°C'
sample large 24 16 'large: Été'
msleep 200
