# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The kernels that the module is compiled against, and the strict compile itself.
# Source it after rig/debian.sh and source.sh, with TOP set to the checkout.

# Follows a meta-package to the headers of today's kernel, and prints their package.
headers_package() {
	deb_depends "$1" "$2" "$3" | grep '^linux-headers-[0-9]' || die "$3 names no headers"
}

# Gives the two halves of Debian's headers names that hold no version.
link_headers() (
	cd "$1" || exit
	for half in usr/src/linux-headers-*; do
		case $half in
		*-common) ln -s "$half" source ;;
		*) ln -s "$half" build ;;
		esac
	done
)

# unpack_headers SUITE ARCH META-PACKAGE DIR: the headers, with the host's kbuild tools.
unpack_headers() {
	package=$(headers_package "$1" "$2" "$3")
	needs=$(deb_depends "$1" "$2" "$package")
	deb_unpack "$1" "$2" "$4" "$package" "$(echo "$needs" | grep -e '-common$')"
	deb_unpack "$1" "$HOST_ARCH" "$4" "$(echo "$needs" | grep '^linux-kbuild')"
	link_headers "$4"
}

# change_buses OPTION=n|m... DIR: a copy of the HEADERS in which SPI or I2C is
# absent or a module. Its symbols follow, so that modpost catches a stray call.
change_buses() {
	for copy; do :; done
	ln -s "$HEADERS/source" "$copy/source"
	cp -Rs "$HEADERS/build/" "$copy/build"
	while [ $# -gt 1 ]; do
		change_bus "${1%=*}" "${1#*=}" "$copy/build"
		shift
	done
}

# "sed -i" replaces each link by a file of its own, so the original is safe.
change_bus() {
	bus=$(echo "$1" | tr '[:upper:]' '[:lower:]')
	exported="\t\(\w*_\)\?${bus}_\w*\t"
	sed -i "/CONFIG_$1[_= ]/d" "$3/include/config/auto.conf" "$3/include/generated/autoconf.h"
	if [ "$2" = n ]; then
		sed -i "/$exported/d" "$3/Module.symvers"
	else
		echo "CONFIG_$1=m" >>"$3/include/config/auto.conf"
		echo "#define CONFIG_$1_MODULE 1" >>"$3/include/generated/autoconf.h"
		sed -i "/$exported/s/\tvmlinux\t/\t$bus-core\t/" "$3/Module.symvers"
	fi
}

# need_variant NAME OPTION=n|m...
need_variant() {
	need_headers 6.12
	variant=headers/$1
	shift
	cached "$variant" change_buses "$@"
	HEADERS=$CACHE/$variant
}

# need_debian NAME SUITE ARCH META-PACKAGE
need_debian() {
	cached "headers/$1" unpack_headers "$2" "$3" "$4"
	HEADERS=$CACHE/headers/$1
}

# need_headers NAME: sets HEADERS, and the environment for its compiler.
need_headers() {
	case $1 in
	6.1)
		need_toolchain arm64
		need_debian "$1" bookworm arm64 linux-headers-arm64
		;;
	6.12)
		need_toolchain arm64
		need_debian "$1" bookworm arm64 linux-headers-6.12-arm64
		;;
	armv6)
		need_toolchain arm
		host_packages qemu-user libc6-armel-cross
		HEADERS=$(BOARD=raspi0 "$TOP/tests/rig/part" kernel 6.1)/headers
		;;
	host)
		host_packages libelf1
		need_debian "$1" "$HOST_SUITE" "$HOST_ARCH" "linux-headers-$HOST_ARCH"
		;;
	newest)
		HEADERS=$(BOARD=raspi3b "$TOP/tests/rig/part" kernel newest)/headers
		PATH=${HEADERS%/*}/usr/bin:$PATH
		;;
	no-spi) need_variant "$1" SPI=n ;;
	no-i2c) need_variant "$1" I2C=n ;;
	no-buses) need_variant "$1" SPI=n I2C=n ;;
	i2c-module) need_variant "$1" I2C=m ;;
	*) die "no kernel headers are called $1" ;;
	esac
}

headers_release() {
	sed -n 's/.*UTS_RELEASE "\(.*\)"/\1/p' "$HEADERS/build/include/generated/utsrelease.h"
}

# compile_strictly DIR MAKE-ARG...: compiles the module in DIR with W=1. Not every
# tool fails on a warning (modpost, kernel-doc, sparse), so any output is a failure.
compile_strictly() (
	dir=$1
	shift
	mkdir -p "$dir"
	cp -Rsf "$TOP/Kbuild" "$TOP/driver" "$TOP/uapi" "$dir" || exit
	unset MAKEFLAGS MFLAGS MAKELEVEL
	output=$(make -s -k -j"$(nproc)" -C "$HEADERS/source" O="$HEADERS/build" M="$dir" \
		W=1 KCFLAGS='-Werror -g0' CONFIG_DEBUG_INFO_BTF_MODULES= "$@" 2>&1) &&
		[ -z "$output" ] && exit
	printf '%s\n' "$output" | sed "s|$dir/||g"
	# Otherwise the next run would find the objects up to date, and pass.
	rm -rf "$dir"
	exit 1
)
