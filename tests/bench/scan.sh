# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the scan costs, beside the plain scan and a scanner in userspace.
# rig: qemu -plugin build/host/counter.so
# rig: overlay spidev1
# rig: modules spidev
# rig: no-trace
# rig: file tests/bench/guest/lib.sh
# shellcheck source=tests/bench/guest/lib.sh
. ./lib.sh

# sign NAME CHARACTERS OVERLAY [PARAMETER...]
sign() {
	name=$1 characters=$2
	shift 2
	check "$name binds" plug "$@"
	scroll "$characters"
	count "$name"
	figure "$name-rate" "$(cat /sys/class/ledmsg/ledmsg0/frame_rate)"
	unplug
}

load ledmsg
load plain-scan
msleep 1000
count idle

user-scan &
msleep 100
count user
kill $!
wait

for width in 60 600; do
	# On a slow core, the wider one would never leave its interrupt.
	[ $((width * INSTRUCTION_NS)) -le 1200 ] || continue
	check "the plain scan binds" plug plain-scan width=$width
	count plain-$width
	unplug
done

sign gpio-60 40 ledmsg-sign
sign gpio-600 400 ledmsg-sign width=600
sign spi-60 40 ledmsg-sign-spi
sign spi-600 400 ledmsg-sign-spi width=600
sign spi-60-long 400 ledmsg-sign-spi

# The header has no forty pins to spare, so these go on into the second bank.
for pin in 2 10 16 20 24 28 32 36 40 44; do
	check "a sign binds on GPIO $pin" plug ledmsg-sign node=sign$pin data_pin=$pin \
		clock_pin=$((pin + 1)) strobe_pin=$((pin + 2)) oe_pin=$((pin + 3))
done
scroll 40
count gpio-60-ten
unplug

check "a blank sign binds" plug ledmsg-sign-spi
scroll 40
echo >/dev/ledmsg
count_wake_ups blank
unplug

list_symbols
