#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# layers.sh: checks, from the top of the checkout, that ledmsgctl's calls run one way. A file
# includes only from its own folder and those after it, and no two files need each other.
set -eu

LAYERS='. commands serial doctor saved boot graphics text display base'

cd userspace/ledmsgctl
edges=$(find . -name '*.[ch]' -exec awk -F '"' -v layers="$LAYERS" '
	function folder(path) { return sub(/\/[^\/]*$/, "", path) ? path : "." }
	BEGIN { for (i = split(layers, names, " "); i; i--) depth[names[i]] = i }
	/^#include "/ {
		from = substr(FILENAME, 3)
		to = $2 ~ /\// ? $2 : folder(from) "/" $2
		if (!depth[folder(from)] || depth[folder(to)] < depth[folder(from)]) {
			print from " may not include " $2 ": the order is " layers >"/dev/stderr"
			wrong = 1
		}
		print substr(from, 1, length(from) - 2), substr(to, 1, length(to) - 2)
	}
	END { exit wrong }' {} +)
echo "$edges" | tsort >/dev/null
