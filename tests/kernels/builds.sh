#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# builds.sh [NAME...]: compiles the module against the kernels in headers.sh, and
# ledmsgctl for 32-bit ARM. Any warning fails.
set -u

TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/rig/debian.sh"
. "$TOP/tests/kernels/source.sh"
. "$TOP/tests/kernels/headers.sh"
. "$TOP/tests/kernels/tally.sh"

build_module() {
	need_headers "$1"
	say "compiling against $(headers_release) ($1)"
	compile_strictly "$TOP/build/kernels/$1" modules
	test -s "$TOP/build/kernels/$1/ledmsg.ko"
}

# Compiled but not linked, for which the host's headers of the libraries will do.
build_tool() {
	need_toolchain arm
	# shellcheck disable=SC2046 # a list of names
	host_packages libc6-dev-armel-cross pkgconf $(sed '/^#/d' "$TOP/tests/rig/libraries")
	out=$TOP/build/kernels/ledmsgctl
	cd "$TOP/userspace"
	# shellcheck disable=SC2046 # a list of names
	make -s -j"$(nproc)" O="$out" CC="${CROSS_COMPILE}gcc" CFLAGS='-O2 -march=armv6 -Werror' \
		CPPFLAGS="-idirafter /usr/include/$(gcc -print-multiarch)" \
		$(printf '%s\n' ledmsgctl/*.c ledmsgctl/*/*.c | sed "s|^ledmsgctl|$out|; s/c\$/o/")
}

unset MAKEFLAGS MFLAGS MAKELEVEL
[ $# -gt 0 ] || set -- 6.1 newest armv6 host no-buses i2c-module ledmsgctl
for build; do
	case $build in
	ledmsgctl) check "ledmsgctl on armv6" build_tool ;;
	*) check "module on $build" build_module "$build" ;;
	esac
done
total
