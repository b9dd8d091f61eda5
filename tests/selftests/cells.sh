# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The kselftests that depend on the format of a frame, on a display of character cells.
# rig: no-trace
check 'the display binds' plug ledmsg-hd44780

for program in ioctls fonts entry encodings styles motion zones; do
	run_tap "ledmsg-$program"
done
