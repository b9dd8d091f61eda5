# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Each panel is probed, given random writes, ioctls and attribute values, and removed.
# rig: no-trace
# rig: file tests/debug/lib/debug.sh
# shellcheck source=tests/debug/lib/debug.sh
. ./debug.sh

seed=0

survives() {
	seed=$((seed + 1))
	check "$* binds" plug "$@" || return
	check "$* survives 150 random calls of seed $seed" abuse alone $seed 150
	check "$* is removed" unplug
}

each_display survives

for size in 1x1 60x7 200x40 37x19:color; do
	rmmod ledmsg
	load ledmsg virtual=$size
	check "a virtual $size survives 1500 random calls" abuse alone "${size%x*}" 1500
done

finds_no_leak
