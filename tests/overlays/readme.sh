#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Prints what dts-overlays/README should hold: each panel's "ledmsgctl setup --list".
set -eu
cd "$(dirname "$0")/../.."

env -u MAKEFLAGS make -s overlays tool >&2
export LEDMSG_BOOT=build
: >build/config.txt

cat <<'END'
The overlays of ledmsg, in the form of Raspberry Pi's own overlays README.

Pins are BCM GPIO numbers; lines that the display is too small to need stay
free. A switch is 1 or 0, and its name alone is 1. Some values depend on
others, which "ledmsgctl setup --dry-run" checks.

This file is made from the overlays and bindings/, by:

    tests/overlays/readme.sh >dts-overlays/README
END
for source in dts-overlays/*-overlay.dts; do
	basename "$source" -overlay.dts
done | LC_ALL=C sort | while read -r name; do
	build/userspace/ledmsgctl setup --list "$name" | awk -v name="$name" -f tests/overlays/readme.awk
done
