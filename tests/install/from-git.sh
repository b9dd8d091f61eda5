# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2153 # root.sh sets ROOT
# The route by "git clone", "make" and "make install", with the boot partition at /boot.

BOOT=/boot
OTHER=$(release_of "$OTHER_KERNEL_DIR")
MAKE='make -C ledmsg -j 2 CC=aarch64-linux-gnu-gcc PKG_CONFIG=aarch64-linux-gnu-pkg-config'

with_32_bit_system() {
	printf '#!/bin/sh\necho 32\n' >"$ROOT/usr/local/bin/getconf"
	chmod +x "$ROOT/usr/local/bin/getconf"
	fails_with arm_64bit=0 pi "$MAKE"
	rm "$ROOT/usr/local/bin/getconf"
}

on_raspberry_pi_os() {
	mkdir -p "$ROOT/lib/modules/$1/kernel"
	fails_with "apt install $2 " pi "$MAKE KVER=$1"
	rm -r "${ROOT:?}/lib/modules/$1"
}

from_rpi_update() {
	mkdir -p "$ROOT/lib/modules/6.12.34-v8+/kernel"
	fails_with 'reinstall raspi-firmware' pi "$MAKE KVER=6.12.34-v8+"
	rm -r "${ROOT:?}/lib/modules/6.12.34-v8+"
}

# An older kernel with its headers, and overlays under an os_prefix, as Ubuntu has them.
add_other_system() {
	mkdir -p "$ROOT$BOOT/current/overlays" "$ROOT/lib/modules/$OTHER/kernel"
	printf '[all]\r\nos_prefix=current/\r\n' >"$ROOT$BOOT/other.txt"
	ln -s "/usr/src/linux-headers-$OTHER" "$ROOT/lib/modules/$OTHER/build"
	touch "$ROOT/lib/modules/$OTHER/modules.order" "$ROOT/lib/modules/$OTHER/modules.builtin"
}

# follow_advice USER TARGET PATTERN: installs what the refusal names.
follow_advice() {
	fails_with "$3" "$1" "$MAKE $2"
	as root "apt-get -y install $(sed -n 's/-dev\b/&:arm64/g; s/.*sudo apt install//p' "$WORK/said")"
}

open_root "$WORK/user"
add_boot_partition $BOOT
step 'the repository clones' clone_checkout
step 'missing headers are named' fails_with "apt install linux-headers-6" pi "$MAKE"
step 'also on Raspberry Pi OS' on_raspberry_pi_os 6.18.34+rpt-rpi-v8 '[^ ]* linux-headers-rpi-v8'
step 'and on its old releases' on_raspberry_pi_os 6.1.21-v7+ raspberrypi-kernel-headers
step 'a kernel from rpi-update has none to install' from_rpi_update
step 'a kernel that was upgraded away is explained' fails_with 'sudo reboot' pi "$MAKE KVER=6.0.0"
step 'so is a 64-bit kernel under a 32-bit system' with_32_bit_system
add_headers "$RELEASE"
step 'missing dtc and libfdt are named' follow_advice pi '' 'install device-tree-compiler libfdt-dev$'
step 'make then builds' as pi "$MAKE"
step 'make install asks for sudo' fails_with 'with sudo' pi "$MAKE install"
step 'and names DKMS' follow_advice root install 'install dkms$'
add_other_system
step 'make install then installs' as root "CROSS_COMPILE=aarch64-linux-gnu- $MAKE install"
step 'for every kernel that has headers' as root "modinfo -k $OTHER -F vermagic ledmsg | grep '^$OTHER '"
step 'and under every os_prefix' test -f "$ROOT$BOOT/current/overlays/ledmsg-sign.dtbo"
step 'everything is in its place' is_installed /usr/local $BOOT
step 'ledmsgctl sets a display up on each bus' set_up /usr/local sign-spi hd44780-i2c hdsp-refresh
step 'the guest gets what was installed' keep_for_guest /usr/local $BOOT
step 'make uninstall succeeds' as root "$MAKE uninstall"
step 'and leaves nothing behind' is_gone $BOOT
