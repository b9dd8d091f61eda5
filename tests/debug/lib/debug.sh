# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the tests on the debug kernel share. The rig itself fails a test for any kernel report.

DEBUG=/sys/kernel/debug
mount -t debugfs debug $DEBUG
# Grace periods would otherwise be most of each unbind.
echo 1 >/sys/kernel/rcu_expedited

# each_display COMMAND: runs COMMAND OVERLAY [ARGUMENT...] for every overlay, on each of
# its buses, and for the chips that share an overlay.
each_display() {
	for file in /rig/overlays/ledmsg-*.dtbo; do
		overlay=${file##*/}
		overlay=${overlay%.dtbo}
		case $overlay in
		ledmsg-hdsp87xx) "$1" "$overlay" control_word=0 ;;
		*) "$1" "$overlay" ;;
		esac
		! grep -q bitbang "$file" || "$1" "$overlay" bitbang
	done
	"$1" ledmsg-7seg spi
	"$1" ledmsg-hub75 width=24 panel_height=16 layout=snake fm6126a
	for part in dl1414 dl1416b dl2416; do
		"$1" ledmsg-nsm1416 part=$part columns=4
	done
}

# Lets fail-each reach every allocation, and in silence.
fail_allocations() {
	for kind in failslab fail_page_alloc; do
		echo N >$DEBUG/$kind/ignore-gfp-wait
	done
	echo 0 >$DEBUG/fail_page_alloc/min-order
	for kind in failslab fail_page_alloc fail_usercopy; do
		echo 0 >$DEBUG/$kind/verbose
	done
}

# kmemleak reports an object once it is five seconds old and has been seen twice.
finds_no_leak() {
	unplug
	check 'the module unloads' rmmod ledmsg
	msleep 6000
	echo scan >$DEBUG/kmemleak
	echo scan >$DEBUG/kmemleak
	is 'kmemleak finds nothing' "$(cat $DEBUG/kmemleak || echo unreadable)" ''
	like 'lockdep is still watching' "$(cat /proc/lockdep_stats)" 'debug_locks: +1'
}
