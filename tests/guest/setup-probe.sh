# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For every overlay, over seeded random parameters, ledmsgctl setup takes nothing that the probe
# refuses, and refuses nothing that it takes. Then setup's other tests run, on the host.
# rig: prepare tests/setup/verdicts "$ROOT/tmp/verdicts"
# rig: after tests/setup/run
# rig: no-trace
# rig: timeout 1800
load ledmsg

for file in /rig/overlays/ledmsg-*.dtbo; do
	overlay=${file##*/} overlay=${overlay%.dtbo}
	cases=0 differences=
	while read -r verdict settings; do
		[ "$verdict" != clash ] || continue
		# shellcheck disable=SC2086 # a list
		if plug "$overlay" $settings 2>/dev/null; then probe=takes; else probe=refuses; fi
		unplug
		cases=$((cases + 1))
		[ "$verdict" = $probe ] || differences="$differences; setup $verdict $settings"
	done <"verdicts/${overlay#ledmsg-}"
	like "$overlay: setup and the probe agree" "$cases$differences" '^[1-9][0-9]*$'
done
taken=$(cat verdicts/* | grep -c ^takes) refused=$(cat verdicts/* | grep -c ^refuses)
diag "$taken cases were taken, and $refused refused"
check 'each answer came up often' test $((4 * refused)) -gt "$taken" -a $((4 * taken)) -gt "$refused"
