# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For scripts that try ledmsgctl setup on the host, from the top of the checkout: builds it with
# sanitizers, and gives it a boot partition of its own with the guest's overlays.

TOOL=$BUILD/userspace-setup
env -u MAKEFLAGS make -s -C userspace O="$TOOL" PKG_CONFIG=false \
	CFLAGS='-g -fsanitize=undefined -fno-sanitize-recover' "$TOOL/ledmsgctl" >&2 || exit
export PATH="$TOOL:$PATH" UBSAN_OPTIONS=exitcode=99

LEDMSG_BOOT=$(mktemp -d) || exit
export LEDMSG_BOOT
trap 'rm -r "$LEDMSG_BOOT"' EXIT
CONFIG=$LEDMSG_BOOT/config.txt
: >"$CONFIG"
mkdir "$LEDMSG_BOOT/overlays"
cp "$BUILD"/guest/rig/overlays/ledmsg-*.dtbo "$LEDMSG_BOOT/overlays"
