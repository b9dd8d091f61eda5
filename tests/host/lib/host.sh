# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For tests that need no display, and so run on the host: the guest's functions for
# results, an empty directory, and "probe", built with sanitizers unless PROBE=plain.
. tests/rig/debian.sh
. tests/rig/guest/lib.sh

tap_result() {
	printf '%s\n' "$1"
	echo >>"$OUT/count"
}

diag() {
	printf '%s\n' "$@" | sed 's/^/# /'
}

done_testing() {
	echo "1..$(wc -l <"$OUT/count")"
	rm -r "${OUT:?}/count" "$OUT/files"
}

build_probe() (
	# shellcheck disable=SC2046 # a list of names
	host_packages pkgconf $(sed '/^#/d' tests/rig/libraries)
	mkdir -p "${PROBE_FILE%/*}"
	flock "${PROBE_FILE%/*}" env -u MAKEFLAGS make -s -C userspace -f ../tests/host/lib/probe.mk \
		O="${PROBE_FILE%/*}" "$PROBE_FILE"
)

probe() {
	"$PROBE_FILE" "$@"
}

PROBE_FILE=$BUILD/probe-${PROBE:-checked}/probe
build_probe || die "cannot build the probe"
# A refusal ends the program, which frees all that it has.
export ASAN_OPTIONS=detect_leaks=0:exitcode=99 UBSAN_OPTIONS=exitcode=99 LC_ALL=C.UTF-8
# shellcheck disable=SC2034 # for the tests
TOP=$PWD
mkdir "$OUT/files" && cd "$OUT/files" || exit
