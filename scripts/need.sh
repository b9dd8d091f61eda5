#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# need.sh THING...: fails, naming the cure, if a build or an installation lacks one of them.
# The Makefile sets KVER, KDIR and CC.
set -u

PATH=$PATH:/usr/sbin:/sbin
packages=

stop() {
	printf '%s\n' "error: $1" >&2
	shift
	printf '  %s\n' "$@" >&2
	exit 1
}

lacks() {
	echo "error: $1" >&2
	packages="$packages $2"
}

kernel_is_wider_than_system() {
	case $(uname -m) in
	aarch64 | armv8l) [ "$(getconf LONG_BIT)" = 32 ] ;;
	*) false ;;
	esac
}

need_headers() {
	[ ! -f "$KDIR/Makefile" ] || return 0
	[ "$KDIR" = "/lib/modules/$KVER/build" ] || stop "KDIR=$KDIR holds no kernel headers" \
		"Leave KDIR out to build for the running kernel."
	! kernel_is_wider_than_system ||
		stop "the kernel is 64-bit and the system 32-bit, which has no headers for it" \
			"Add the line arm_64bit=0 to config.txt and reboot, or use the 64-bit" \
			"Raspberry Pi OS. A Pi 5, and a Pi 4 since Trixie, have no 32-bit kernel."
	[ -d "/lib/modules/$KVER/kernel" ] || [ -z "$(ls /lib/modules 2>/dev/null)" ] ||
		stop "the running kernel, $KVER, is no longer installed" \
			"Start the new one with: sudo reboot"
	case $KVER in
	# Raspberry Pi OS before Bookworm ended with 6.1.21-v8+. Later ones come from rpi-update.
	*+)
		printf '%s\n' "$KVER" 6.1.22 | sort -CV ||
			stop "kernel $KVER comes from rpi-update, and no package has its headers" \
				"Go back to the packaged kernel, and reboot:" \
				"  sudo apt install --reinstall raspi-firmware" \
				"(before Bookworm: raspberrypi-bootloader raspberrypi-kernel)." \
				"Or fetch this kernel's source with rpi-source."
		lacks "the headers of kernel $KVER are missing" raspberrypi-kernel-headers
		;;
	# The second package keeps the headers in step with later kernels.
	*-rpi-*) lacks "the headers of kernel $KVER are missing" \
		"linux-headers-$KVER linux-headers-rpi-${KVER##*-rpi-}" ;;
	*) lacks "the headers of kernel $KVER are missing" "linux-headers-$KVER" ;;
	esac
}

need_libfdt() {
	# shellcheck disable=SC2086 # CC may be several words
	if ! command -v ${CC%% *} >/dev/null; then
		lacks "the compiler $CC is missing" "build-essential libfdt-dev"
	elif ! echo '#include <libfdt.h>' | $CC -E - >/dev/null 2>&1; then
		lacks "libfdt is missing" libfdt-dev
	fi
}

need_no_package() {
	# shellcheck disable=SC2016 # dpkg-query expands it
	! dpkg-query -W -f '${db:Status-Status}\n' ledmsg ledmsg-dkms 2>/dev/null |
		grep -qvxE 'not-installed|config-files' ||
		stop "ledmsg is installed as a Debian package" \
			"Remove that with: sudo apt purge ledmsg ledmsg-dkms"
}

for thing; do
	case $thing in
	root) [ "$(id -u)" = 0 ] || stop "this needs root" "Run it again with sudo." ;;
	no-package) need_no_package ;;
	headers) need_headers ;;
	libfdt) need_libfdt ;;
	dtc) command -v dtc >/dev/null || lacks "dtc is missing" device-tree-compiler ;;
	dkms) command -v dkms >/dev/null || lacks "DKMS is missing" dkms ;;
	esac
done
[ -n "$packages" ] || exit 0
echo "  Install what is missing with: sudo apt install$packages" >&2
exit 1
