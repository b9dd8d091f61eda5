# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the benchmarks share in the guest.

address_of() {
	sed -n "/ $1\$/{s/ .*//p;q}" /proc/kallsyms
}

TICK=$(address_of 'tick_\(nohz_handler\|sched_timer\)')
VECTORS=$(address_of vectors)
TEXT='The quick brown fox jumps over the lazy dog.'

# count NAME [MILLISECONDS [loop]]: one window of the instruction counter.
count() {
	meter "$1" "${2:-1000}" "$TICK" "$VECTORS" "${3:-sleep}"
}

wake_ups() {
	sed -n 's/^voluntary_ctxt_switches:\s*//p' "/proc/$(pidof ledmsg0)/status"
}

count_wake_ups() {
	msleep 100
	before=$(wake_ups)
	count "$1" 10000
	figure "$1-wake-ups" $(($(wake_ups) - before))
}

long_text() {
	yes "$TEXT" | tr '\n' ' ' | head -c "$1"
}

# scroll CHARACTERS: starts a text that long on every display, and lets it fill them.
scroll() {
	set_all scroll_gap 0
	set_all scroll_speed 200
	set_all mode scroll
	for device in /dev/ledmsg*; do
		long_text "$1" >"$device"
	done
	msleep $(($(cat /sys/class/ledmsg/ledmsg0/width) * 5 + 100))
	set_all scroll_speed 35
	msleep 100
}

set_all() {
	for display in /sys/class/ledmsg/*; do
		echo "$2" >"$display/$1"
	done
}

# figure NAME VALUE: for the report.
figure() {
	diag "figure $1 $2"
}

# watch_pin NAME GPIO ... end_watch: the report measures that pin's pulses.
watch_pin() {
	mark watch "$1" "$2"
}

end_watch() {
	mark end
}

# For the profile.
list_symbols() {
	sed -n 's/^[0-9a-f]* [tT] /# symbol &/p' /proc/kallsyms
}
