# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Each allocation fails in turn. Memory is charged to the caller, and has its limits.
# rig: no-trace
# rig: file tests/debug/lib/debug.sh
# shellcheck source=tests/debug/lib/debug.sh
. ./debug.sh

fail_allocations
for size in 96x16 64x32:color; do
	load ledmsg virtual=$size
	check "a virtual $size survives each failure in its file operations" fail-each calls
	check 'and each in its own part of the probe' fail-each probe 16
	rmmod ledmsg
done

mount -t cgroup2 cgroup /sys/fs/cgroup
echo +memory >/sys/fs/cgroup/cgroup.subtree_control
for size in 60x7 600x256; do
	load ledmsg virtual=$size
	mkdir /sys/fs/cgroup/$size
	check "memory for a $size display is charged, limited and given back" \
		fill-up /sys/fs/cgroup/$size
	rmmod ledmsg
done

check 'the sign binds' plug ledmsg-sign-spi message=Hello
check 'the sign survives each failure in its probe' fail-each probe
unplug

# A panel's own allocations come first. The rest is taking GPIOs and registering
# the display, which is the same code as the sign's.
probes() {
	[ "${2:-}" != bitbang ] || return 0
	check "$* binds" plug "$@" || return
	check "$* survives each failure in its own part of the probe" fail-each probe 24
	unplug
}

each_display probes

finds_no_leak
