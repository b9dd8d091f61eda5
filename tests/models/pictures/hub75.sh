# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# rig: after tests/models/save-picture hub75 width=128
plug ledmsg-hub75 width=128
printf '\033[%b\033[m\n' '97;44m Departures    13:58 ' '33m14:02\033[m York  \033[32mOn time' \
	'33m14:05\033[m Leeds \033[31mDelayed' '33m14:20\033[m Hull  \033[38;5;208mBoarding' >lines
cat lines >/dev/ledmsg
msleep 100
