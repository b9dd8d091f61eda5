# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What every test script can call in the guest. docs/testing.md lists it all.

# Results are counted in a file, so that those from a subshell count too.
tap_result() {
	printf '%s\n' "$1" >/dev/rig/output
	echo >>/run/tap-count
}

pass() {
	tap_result "ok - $1"
}

# fail NAME [DIAGNOSTIC...]
fail() {
	tap_result "not ok - $1"
	shift
	[ $# = 0 ] || diag "$@"
	return 1
}

# skip NAME REASON
skip() {
	tap_result "ok - $1 # SKIP $2"
}

diag() {
	printf '%s\n' "$@" | sed 's/^/# /' >/dev/rig/output
}

done_testing() {
	: >>/run/tap-count
	echo "1..$(wc -l </run/tap-count)" >/dev/rig/output
	: >/run/tap-count
}

# check NAME COMMAND...: the command succeeds.
check() {
	tap_name=$1
	shift
	if "$@"; then
		pass "$tap_name"
	else
		fail "$tap_name" "status $?: $*"
	fi
}

# refuses NAME PATTERN COMMAND...: the command fails, and says why.
refuses() {
	tap_name=$1 tap_pattern=$2
	shift 2
	if tap_output=$("$@" 2>&1); then
		fail "$tap_name" "succeeded: $*"
	else
		like "$tap_name" "$tap_output" "$tap_pattern"
	fi
}

# is NAME GOT WANTED
is() {
	if [ "$2" = "$3" ]; then
		pass "$1"
	else
		fail "$1" "got:    $2" "wanted: $3"
	fi
}

# like NAME GOT PATTERN: a line matches the extended regular expression.
like() {
	if printf '%s\n' "$2" | grep -qE -e "$3"; then
		pass "$1"
	else
		fail "$1" "got:    $2" "wanted: /$3/"
	fi
}

# run_tap COMMAND...: a program that prints its own TAP, plan included.
run_tap() {
	"$@" >/run/tap-output 2>&1
	tap_status=$?
	cat /run/tap-output
	if ! grep -q '^1\.\.[0-9]' /run/tap-output; then
		fail "$* prints a plan" "status $tap_status"
	elif [ $tap_status != 0 ] && ! grep -q '^not ok' /run/tap-output; then
		fail "$* exits cleanly" "status $tap_status"
	fi
}

mark() {
	printf '%s\n' "$*" >/dev/rig/mark
}

msleep() {
	echo "$1" >/dev/rig/sleep
}

# load MODULE [PARAMETER=VALUE...]
load() {
	load_name=$1
	shift
	insmod "/lib/modules/$load_name.ko" "$@"
}

# plug OVERLAY [ARGUMENT...]: dtapply's parameters and options. The status is 1
# if the driver refused the display, and 2 if the overlay could not be applied.
plug() {
	[ -d /sys/module/ledmsg ] || [ ! -f /lib/modules/ledmsg.ko ] || load ledmsg || return 2
	plug_overlay=/rig/overlays/$1.dtbo
	shift
	# An overlay's own pin groups are not in the live tree.
	dtapply /rig/base.dtb /dev/rig/plug "$plug_overlay" "$@" --live-pin-groups || return
	# shellcheck disable=SC2034 # for the test
	read -r PLUGGED </dev/rig/plug
}

# unplug [DEVICE]: one former $PLUGGED, or every display.
unplug() {
	set -- "${1:-}"
	echo "${1##*/}" >/dev/rig/unplug
}

# fault NAME VALUE: sets a parameter of the rig's faulty hardware.
fault() {
	echo "$2" >"/sys/module/rig/parameters/$1"
}

# The last command of a test that has "rig: expect panic".
panic() {
	done_testing
	echo c >/proc/sysrq-trigger
}

# The last command of a test that has "rig: expect reboot".
restart() {
	done_testing
	reboot -f
}

# QEMU runs one core at a time, so a script that is busy on another core holds the
# scan's timer up. On the same core the timer interrupts it, as on real hardware.
one_core() {
	for one_core_task in $$ $(pidof "$@"); do
		taskset -p 1 "$one_core_task" >/dev/null || fail "moving $one_core_task to core 0"
	done
}
