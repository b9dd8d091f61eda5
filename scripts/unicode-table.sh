#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Makes the driver's Unicode tables from Debian's unicode-data package:
#   scripts/unicode-table.sh >driver/text/unicode-table.h
set -eu

here=$(dirname "$0")
data=${UNICODE_DATA:-/usr/share/unicode}

if [ ! -r "$data/UnicodeData.txt" ]; then
	echo "error: no $data/UnicodeData.txt; install the package unicode-data" >&2
	exit 1
fi

LC_ALL=C awk -f "$here/unicode-table.awk" "$data/UnicodeData.txt" \
	"$data/DerivedCoreProperties.txt" "$data/PropList.txt" "$data/emoji/emoji-data.txt" \
	"$data/CompositionExclusions.txt" "$here/look-alikes.txt"
