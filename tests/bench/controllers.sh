# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A clock on a TM1637, and scrolling on two HT16K33s.
# rig: qemu -plugin build/host/counter.so
# rig: no-trace
# rig: file tests/bench/guest/lib.sh
# shellcheck source=tests/bench/guest/lib.sh
. ./lib.sh

# tick FILE: minutes and seconds, once a second.
tick() {
	msleep 500
	for second in 7 8 9 10 11 12; do
		printf '12:%02d\n' $second >"$1"
		[ $second = 12 ] || msleep 1000
	done
}

# The window holds six new times and four healing updates.
clock() {
	tick "$2" &
	count "$1" 6000
	wait
}

# The kernel goes on tidying up after the boot for a while.
msleep 20000
count controllers-idle 3000
clock tm1637-idle /dev/null

check "ledmsg-tm1637 binds" plug ledmsg-tm1637
echo 12:06 >/dev/ledmsg
msleep 200
count tm1637-still 3000
clock tm1637 /dev/ledmsg
unplug

check "ledmsg-ht16k33 binds" plug ledmsg-ht16k33 board=16x8 boards=2
scroll 40
count ht16k33 3000
unplug

list_symbols
