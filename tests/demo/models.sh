# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The model that the demo builds from an overlay's parameters reads what the driver sends.
# rig: file tests/models/pins.sh
# rig: prepare tests/demo/list-models >"$ROOT/tmp/cases"
# rig: after "$BUILD/models/pincheck" "$TRACE"
# rig: after tests/demo/session
# shellcheck source=tests/models/pins.sh
. ./pins.sh

set -f
# shellcheck disable=SC2086 # lists of parameters and of options
while IFS='|' read -r panel parameters options; do
	group "$panel $parameters"
	[ "$panel" != hdsp87xx ] || fault ready_delay_us 300
	model "$panel" $options
	plug "ledmsg-$panel" $parameters
	one_core ledmsg0
	# An LCD takes that long to start.
	pause 150ms
	show '1234\n'
	expect 25ms 'the text reads' text 1234
	unplug
	unwire
done <cases
