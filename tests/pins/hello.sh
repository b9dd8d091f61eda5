# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The guest is the board and the kernel that were asked for, and on it
# "echo Hello >/dev/ledmsg" can be read off the pins.
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

case $BOARD in
raspi0) wanted='Raspberry Pi Zero, armv6l, 1' ;;
raspi3b | pi5) wanted='Raspberry Pi 3 Model B, aarch64, 4' ;;
raspi4b) wanted='Raspberry Pi 4 Model B, aarch64, 4' ;;
esac
is "the board is $BOARD" "$(tr -d '\0' </proc/device-tree/model), $(uname -m), $(nproc)" "$wanted"

case $KERNEL in
newest) wanted='^([7-9]|[1-9][0-9])\.' ;;
debug) wanted='^6\.12\..* SMP PREEMPT ' ;;
*-rt) wanted="^${KERNEL%-rt}\\..* PREEMPT_RT " ;;
*) wanted="^$KERNEL\\." ;;
esac
like "the kernel is $KERNEL, by its version and preemption model" "$(uname -rv)" "$wanted"

for panel in sign sign-spi max7219; do
	group $panel
	model $panel
	check "$panel binds" plug ledmsg-$panel
	one_core ledmsg0
	echo Hello >/dev/ledmsg
	expect 50ms 'Hello is on the pins' text Hello
	unplug
done
