# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The kselftests.
# rig: no-trace
# rig: file tests/debug/lib/debug.sh
# shellcheck source=tests/debug/lib/debug.sh
. ./debug.sh

load ledmsg virtual=60x7
# KASAN holds freed memory back, so its use cannot be constant here.
for program in /usr/local/bin/ledmsg-*; do
	run_tap "$program" -T constant_memory
done
rmmod ledmsg
load ledmsg virtual=64x32:color
run_tap ledmsg-colors
rmmod ledmsg

check 'the sign binds' plug ledmsg-sign-spi
for program in attributes ioctls unbind; do
	run_tap "ledmsg-$program"
done

finds_no_leak
