# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034 # for those who source this file
# What BOARD stands for. Source it.
#
#   MACHINE, DTB         QEMU's name for it, and the kernel's device tree
#   GUEST_ARCH, TRIPLET  Debian's name for its architecture, and the compiler's
#   ARCH_SUFFIX          keeps what is built for it apart, under build/

MACHINE=${BOARD:=raspi3b} GUEST_ARCH=arm64 TRIPLET=aarch64-linux-gnu ARCH_SUFFIX=
case $BOARD in
raspi0) DTB=bcm2835-rpi-zero.dtb GUEST_ARCH=armel TRIPLET=arm-linux-gnueabi ARCH_SUFFIX=-armel ;;
raspi3b | pi5) DTB=bcm2837-rpi-3-b.dtb MACHINE=raspi3b ;;
raspi4b) DTB=bcm2711-rpi-4-b.dtb ;;
*) echo "error: BOARD is raspi0, raspi3b, raspi4b or pi5, not $BOARD" >&2 && exit 1 ;;
esac
