# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# No call keeps its core from other tasks, or the scan from its display.
# rig: no-trace

# The watcher's own wake-up and the page allocator are in these figures too.
for call in draw marks cells read frame font queue; do
	load ledmsg virtual=4096x256
	one_core ledmsg0
	us=$(contend $call)
	check "$call: the core is held for $us us at a stretch" [ "$us" -le 600 ]
	rmmod ledmsg
done

check 'the sign binds' plug ledmsg-sign-spi width=240
one_core ledmsg0
missed=$(contend inversion)
check "a reader that has lost its core costs the scan $missed slots" [ "$missed" -le 3 ]
