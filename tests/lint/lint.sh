#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lint.sh [PATH...]: runs each linter on the files that it understands, under the
# given paths (relative to the top of the checkout) or in the whole checkout.
set -u

TOP=$(cd "$(dirname "$0")/../.." && pwd)
cd "$TOP" || exit
. tests/rig/debian.sh
. tests/kernels/source.sh
. tests/kernels/headers.sh
. tests/kernels/tally.sh

list_files() {
	find "$@" \( -name .git -o -path ./build \) -prune -o \
		-type f ! -name '*.mod.c' ! -name '.*.cmd' -print | sed "s|^\./||; s|^$TOP/||" | sort
}

matching() {
	echo "$files" | grep -E "$1"
}

# Scripts are known by their first lines, since not all of them end in .sh.
shell_scripts() {
	for file in $files; do
		case $file in
		*.c | *.h | *.md) ;;
		*.sh | *.bash) echo "$file" ;;
		*) ! head -n 3 "$file" | grep -qaE '^#!.*[/ ](ba)?sh\b|shellcheck shell=' ||
			echo "$file" ;;
		esac
	done
}

run_checkpatch() {
	# No option keeps it from leaving this cache where it runs. Each check is a subshell.
	trap 'rm -f .checkpatch-camelcase.*' EXIT
	printf '%s\n' "$@" |
		xargs -n 1 -P "$(nproc)" tests/lint/checkpatch.sh "$SOURCE/scripts/checkpatch.pl"
}

run_shellcheck() {
	host_packages shellcheck
	printf '%s\n' "$@" | xargs -n 8 -P "$(nproc)" shellcheck --format=gcc \
		--external-sources --source-path=SCRIPTDIR:SCRIPTDIR/..:tests:tests/rig
}

run_kernel_doc() {
	perl "$SOURCE/scripts/kernel-doc" -none -Wall -Werror "$@"
}

run_sparse() {
	host_packages sparse
	need_headers 6.12
	# shellcheck disable=SC2046 # a list of names
	compile_strictly "$TOP/build/lint/module" C=2 $(printf '%s\n' "$@" | sed 's/\.c$/.o/')
}

# lint NAME COMMAND FILES
lint() {
	# shellcheck disable=SC2086 # a list of names
	[ -z "$3" ] || check "$1" "$2" $3
}

[ $# -gt 0 ] || set -- .
for path; do
	[ -e "$path" ] || die "$path is not in $TOP"
done
files=$(list_files "$@")
host_packages perl
need_source

lint checkpatch run_checkpatch "$(matching '\.([ch]|dts[io]?)$')"
lint shellcheck run_shellcheck "$(shell_scripts)"
lint "ledmsgctl's layers" tests/lint/layers.sh "$(matching '^userspace/ledmsgctl/')"
lint kernel-doc run_kernel_doc "$(matching '^uapi/.*\.h$')"
[ ! -e Kbuild ] || lint 'sparse and W=1' run_sparse "$(matching '^driver/.*\.c$')"
total
