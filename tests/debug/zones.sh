# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Zones come and go against writers, pollers, unbind, rmmod and failing allocations.
# rig: no-trace
# rig: file tests/debug/lib/debug.sh
# shellcheck source=tests/debug/lib/debug.sh
. ./debug.sh

SYS=/sys/class/ledmsg/ledmsg0

for overlay in ledmsg-sign-spi ledmsg-hd44780; do
	check "$overlay binds" plug $overlay
	fault turn_ns 50000
	check "$overlay survives its zones being deleted and unbound in use" abuse zones 1 4
	fault turn_ns 0
	unplug
done
rmmod ledmsg

while :; do
	echo 'a 9x7+0+0' >$SYS/new_zone
	echo 'b 9x7+9+0' >$SYS/new_zone
	echo a >$SYS/delete_zone
	msleep 1
done 2>/dev/null &
maker=$!
for round in 1 2 3 4; do
	load ledmsg virtual=60x7
	until [ -d $SYS.b ]; do msleep 10; done
	msleep $((7 * round))
	check 'the module unloads while zones are being made' rmmod ledmsg
done
kill $maker
is 'and leaves no node' "$(echo /dev/ledmsg*)" '/dev/ledmsg*'

load ledmsg virtual=96x16
echo 'a 60x7+3+4' >$SYS/new_zone
exec 3<>/dev/ledmsg0.a
echo a >$SYS/delete_zone
refuses 'a file on a deleted zone keeps the module' 'unload|use' rmmod ledmsg
exec 3>&-

fail_allocations
check 'making and deleting a zone survive each failure' fail-each zone

echo 'a 60x7+3+4' >$SYS/new_zone
mount -t cgroup2 cgroup /sys/fs/cgroup
echo +memory >/sys/fs/cgroup/cgroup.subtree_control
mkdir /sys/fs/cgroup/zone
check "a full zone keeps to a display's limits, and gives its memory back" \
	env LEDMSG_DEVICE=/dev/ledmsg0.a fill-up /sys/fs/cgroup/zone

finds_no_leak
