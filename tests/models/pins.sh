# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034 # for the tests
# What a pin test says in the guest. Most of it only leaves a mark in the trace,
# for pincheck to act on. docs/models.md describes each function.

DEV=/dev/ledmsg
SYS=/sys/class/ledmsg/ledmsg0
# A change shows by the next frame, so `expect` first waits for two at 100 Hz.
SETTLE=25ms
# For a panel with a lower frame rate, `expect` takes so many times as long.
STRETCH=1
TAB=$(printf '\t')

# A Pi Zero's shortest delay and a Pi 5's GPIO write take microseconds, so some
# bit-banged panels are too slow there for 100 frames a second.
slow_gpios() {
	[ "$BOARD" = raspi0 ] || [ "$BOARD" = pi5 ]
}

# A row driver this slow outlasts the usual dead time, and the writes between two rows.
LAG_US=5
! slow_gpios || LAG_US=40

say() {
	say_ifs=$IFS
	IFS=$TAB
	say_line=$*
	IFS=$say_ifs
	mark "$say_line"
}

model() { say model "$@"; }
also() { say also "$@"; }
unwire() { say unwire; }
use() { say use "$1"; }
tell() { say tell "$@"; }
group() { say group "$1"; }
pull() { say pull "$1" "$2"; }
persist() { say persist "$1"; }
frame_order() { say order "$@"; }
begin() { say begin; }
end() { say end; }
verify() { say verify "$@"; }
finally() { say finally "$@"; }

# pause TIME [TIMES]
pause() {
	case $1 in
	*ms) msleep $((${1%ms} * ${2:-1})) ;;
	*) msleep $((${1%s}000 * ${2:-1})) ;;
	esac
}

observe() {
	begin
	pause "$@"
	end
}

expect() {
	pause "$SETTLE" "$STRETCH"
	observe "$1" "$STRETCH"
	shift
	verify "$@"
}

# scans_slower FRAMES_A_SECOND: below that, as frame_rate says, and evenly.
scans_slower() {
	pause 200ms "$STRETCH"
	observe 50ms "$STRETCH"
	read -r lowered <"$SYS/frame_rate"
	check "slow GPIOs lower frame_rate to $lowered" [ "$lowered" -lt "$1" ]
	verify 'that is the rate on the pins' frame-rate $((lowered - 2)) $((lowered + 2))
	verify 'no row is missed at that rate' whole-frames
	verify 'and all are on for the same time' equal-on 2%
}

attr() {
	for attr_setting; do
		printf '%s\n' "${attr_setting#*=}" >"$SYS/${attr_setting%%=*}" ||
			fail "setting $attr_setting"
	done
}

show() {
	# shellcheck disable=SC2059 # the caller's format
	printf "$@" >"$DEV" || fail "writing to $DEV"
}
