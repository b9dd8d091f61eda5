#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# debug.sh DIR: builds the kernel of debug.config, and lays it out in DIR for the rig.
set -eu

here=$(cd "$(dirname "$0")" && pwd)
. "$here/../rig/debian.sh"
. "$here/source.sh"

build_kernel() {
	say "building the debug kernel; this takes about ten minutes, once"
	configure "$1" "$here/debug.config"
	unchecked=$(sed -n 's/^# unchecked: //p' "$here/debug.config" |
		sed 's/[^ ]\+/KASAN_SANITIZE_&.o=n UBSAN_SANITIZE_&.o=n/g')
	# shellcheck disable=SC2086 # a list of settings
	kbuild "$1" -j"$(nproc)" $unchecked Image modules \
		broadcom/bcm2837-rpi-3-b.dtb broadcom/bcm2711-rpi-4-b.dtb
}

need_source
need_toolchain arm64
# The key leaves out mere comments, which are not worth a rebuild.
key=$(grep -e ^CONFIG_ -e '^# unchecked:' "$here/debug.config" | sha256sum | cut -c1-12)
name=debug/$(source_version)-$key
cached "$name" build_kernel
objects=$CACHE/$name

mkdir "$1/dtbs" "$1/modules" "$1/build"
cp "$objects/arch/arm64/boot/Image" "$1/Image"
cp "$objects/.config" "$1/config"
cp "$objects"/arch/arm64/boot/dts/broadcom/*.dtb "$1/dtbs"
find "$objects/drivers" -name '*.ko' -exec cp -t "$1/modules" {} +
cat >"$1/build/Makefile" <<END
.PHONY: all \$(MAKECMDGOALS)
\$(filter-out all,\$(MAKECMDGOALS)): all ; @:
all: ; \$(MAKE) -C $SOURCE O=$objects ARCH=$ARCH CROSS_COMPILE=$CROSS_COMPILE \$(MAKECMDGOALS)
END
