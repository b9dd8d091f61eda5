#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Installed as PREFIX/libexec/ledmsg/activate: does what copying files under PREFIX cannot.
#
#   activate add     make the group, copy the overlays to the boot partition, tell udev,
#                    and build the module for every kernel that lacks it
#   activate remove  stop the units, and take the overlays away again
set -eu

PATH=$PATH:/usr/sbin:/sbin
OVERLAYS=$(dirname "$0")/../../share/ledmsg/overlays

BOOT=/boot
[ ! -d /boot/firmware/overlays ] && [ ! -f /boot/firmware/config.txt ] || BOOT=/boot/firmware

# The values that config.txt, or a file beside it that it may include, gives a key.
values_of() {
	cat $BOOT/*.txt 2>/dev/null | tr -d '\r' | sed -n "s/^[^#a-z]*$1=\([^ ]*\).*/\1/p"
}

# Each place where the firmware may look. Ubuntu has os_prefix=current/.
overlay_directories() {
	for system in '' $(values_of os_prefix); do
		for overlays in overlays/ $(values_of overlay_prefix); do
			[ ! -d "$BOOT/$system$overlays" ] || echo "$BOOT/$system$overlays"
		done
	done | sort -u
}

# The boot partition is FAT, where dpkg cannot make the links that it upgrades a file with.
copy_overlays() {
	for overlay in "$OVERLAYS"/*.dtbo; do
		copy=$1${overlay##*/}
		! cmp -s "$overlay" "$copy" || continue
		if ! cp "$overlay" "$copy.new" || ! sync "$copy.new"; then
			rm -f "$copy.new"
			echo "ledmsg: cannot write to $1; is it full, or read-only?" >&2
			echo "Once that is mended (sudo mount -o remount,rw $BOOT), run: sudo $0 add" >&2
			exit 1
		fi
		mv "$copy.new" "$copy"
	done
}

remove_overlays() {
	for overlay in "$OVERLAYS"/*.dtbo; do
		rm -f "$1${overlay##*/}"
	done
}

# DKMS builds only for the running kernel and those that come later. Another model of Pi starts
# another kernel from the same card.
build_for_other_kernels() {
	for source in /var/lib/dkms/ledmsg/*/source; do
		[ -d "$source" ] || continue
		module=ledmsg/$(basename "${source%/source}")
		for headers in /lib/modules/*/build/Makefile; do
			[ -f "$headers" ] || continue
			kernel=$(basename "${headers%/build/Makefile}")
			! dkms status "$module" -k "$kernel" | grep -q ': installed' || continue
			env -u MAKEFLAGS dkms install "$module" -k "$kernel" ||
				echo "ledmsg: there will be no display while kernel $kernel runs" >&2
		done
	done
}

# Neither udev nor systemd runs while an image is being built.
announce() {
	[ ! -d /run/systemd/system ] || systemctl daemon-reload || :
	[ ! -S /run/udev/control ] ||
		{ udevadm control --reload && udevadm trigger --subsystem-match=ledmsg; } || :
}

case ${1:-} in
add)
	getent group ledmsg >/dev/null || groupadd --system ledmsg
	directories=$(overlay_directories)
	for directory in $directories; do
		copy_overlays "$directory"
	done
	if [ -z "$directories" ]; then
		echo "ledmsg: found no /boot/firmware/overlays or /boot/overlays." >&2
		echo "On a Raspberry Pi, mount the boot partition and run: sudo $0 add" >&2
	fi
	announce
	build_for_other_kernels
	;;
remove)
	[ ! -d /run/systemd/system ] || systemctl stop 'ledmsg-*@*.service' || :
	# What "systemctl enable" made.
	rm -f /etc/systemd/system/*.wants/ledmsg-lcd@*.service
	rmdir /etc/systemd/system/dev-ledmsg*.device.wants 2>/dev/null || :
	for directory in $(overlay_directories); do
		remove_overlays "$directory"
	done
	;;
*) echo "usage: $0 add|remove" >&2 && exit 2 ;;
esac
