# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034 # for the tests
# What the pin tests of panels with colours share.
# shellcheck source=tests/models/multiplexed.sh
. ./multiplexed.sh

# Waits for the scan to find its rate, and makes `expect` as slow. Sets $BITS, and $HALF
# to the percentage of full light that a value of 128 should have: near 18.6, but never 0.
settle() {
	STRETCH=1
	! slow_gpios || pause 300ms
	pause 30ms
	read -r RATE <"$SYS/frame_rate"
	[ "$RATE" -ge 100 ] || STRETCH=$((100 / (RATE + 1) + 1))
	read -r BITS <"$SYS/color_bits"
	steps=$(((1 << BITS) - 1))
	level=$(((186 * steps + 500) / 1000))
	HALF=$((100 * (level ? level : 1) / steps))
}

# reads_in COLOUR X Y LINE...: in the last window, that is all that has this colour.
reads_in() {
	colour=$1 x=$2 y=$3
	shift 3
	verify "$* is $colour" only "$colour" text-at "$x" "$y" "$@"
}

# shows FORMAT NAME CHECK...
shows() {
	show "$1\\n"
	shift
	settle
	expect 25ms "$@"
}
