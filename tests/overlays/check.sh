#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Checks the bindings with dt-schema, each overlay against them, and each overlay
# parameter against the cell that it names and the default that the README gives.
set -u
cd "$(dirname "$0")/../.." || exit
. tests/rig/debian.sh
. tests/kernels/tally.sh

BINDINGS=dts-overlays/bindings
OUT=$BUILD/check-overlays
# dt-schema wants them where the kernel would have them.
SCHEMAS=$OUT/devicetree/bindings

# Two values that the parameter can take, of which at least one is not its default.
values_for() {
	case $1 in
	*_pin) echo 40 ;;
	*_code | *_output) echo 31 ;;
	width | height) echo 48 ;;
	panel_height) echo 16 ;;
	color_order) echo bgr ;;
	wiring) echo adafruit-hat ;;
	columns) case $overlay in *tm1637) echo 6 ;; *) echo 16 8 ;; esac ;;
	lines | bus_width) echo 8 4 ;;
	segments) echo 4 7 14 16 ;;
	speed | clock_hz) echo 1000000 ;;
	rotate | board_rotate) echo 90 ;;
	board) echo 8x8 ;;
	delay_us | wait_us) echo 160 ;;
	digits) echo 3 ;;
	addr) echo 56 ;;
	*_select) echo address ;;
	backpack) echo mjkdz ;;
	layout) case $overlay in *max7219*) echo snake-upright ;; *) echo snake ;; esac ;;
	pulse_ns) echo 200 ;;
	module) echo generic ;;
	part) echo dl2416 ;;
	rom) echo a02 ;;
	node | *message) echo text ;;
	*) echo 0 1 ;;
	esac
}

parameters() {
	fdtget -p "$OUT/$overlay.dtbo" /__overrides__
}

# cells PARAMETER...: the node with these parameters, which is left in $OUT/applied.dtb.
cells() {
	"$BUILD/host/dtapply" "$OUT/base.dtb" "$OUT/applied.dtb" "$OUT/$overlay.dtbo" "$@"
	dtc -q -I dtb -O dts "$OUT/applied.dtb" | awk -f tests/overlays/cells.awk
}

# The ways to wire the overlay: as it is, and with each parameter that changes its bus.
variants() {
	echo message=plain
	parameters | grep -xE 'bitbang|spi' || true
}

# Prints PARAMETER PROPERTY OFFSET OLD_VALUE for each cell that a parameter changes.
changes() {
	for variant in $(variants); do
		set -- "$variant"
		[ "$variant" = message=plain ] || echo "$variant name 0 none"
		# These two add a line, whose polarity means nothing without it.
		[ "$overlay" != ledmsg-hd44780 ] || set -- backlight_pin=12 rw_pin=25
		cells "$@" >"$OUT/before"
		for parameter in $(parameters | grep -vxE 'bitbang|spi|spi1'); do
			for value in $(values_for "$parameter"); do
				cells "$@" "$parameter=$value" | awk -v name="$parameter" '
					NR == FNR { old[$1 " " $2] = $3; next }
					{ new[$1 " " $2] = $3 }
					!($1 " " $2 in old) { print name, $1, $2, "none" }
					END { for (c in old) if (old[c] != new[c]) print name, c, old[c] }
				' "$OUT/before" -
			done
		done
	done
}

parameters_land() {
	changes >"$OUT/changes"
	cp "dts-overlays/$overlay-overlay.dts" "$OUT/source"
	if grep -q spi1.dtsi "$OUT/source"; then
		cat dts-overlays/spi1.dtsi >>"$OUT/source"
		cells spi1 >/dev/null
		fdtget -l "$OUT/applied.dtb" /spi@1 | sed -n 's/^display@0$/spi1 name 0 none/p' \
			>>"$OUT/changes"
	fi
	awk -v overlay="$overlay" -f tests/overlays/parameters.awk \
		dts-overlays/README "$OUT/source" "$OUT/changes"
}

# dt-schema's tools report on their output, and hardly ever by their status.
silent() {
	output=$("$@" 2>&1) && [ -z "$output" ] && return
	echo "$output"
	return 1
}

# Each variant as it is, and with every parameter that can go together with the others.
overlay_is_valid() {
	all=$(for parameter in $(parameters | grep -vxE 'bitbang|spi|spi1|segments|node'); do
		echo "$parameter=$(values_for "$parameter" | sed 's/.* //')"
	done)
	[ "$overlay" != ledmsg-hdsp87xx ] || set -- control_word=1
	rm -f "$OUT"/variant-*.dtb
	for variant in $(variants); do
		cells "$variant" "$@" | grep -q '^compatible'
		mv "$OUT/applied.dtb" "$OUT/variant-$variant.dtb"
		# shellcheck disable=SC2086 # a list
		cells "$variant" $all >/dev/null
		mv "$OUT/applied.dtb" "$OUT/variant-$variant-all.dtb"
	done
	silent validate "$OUT"/variant-*.dtb
}

validate() {
	dt-validate -s "$OUT/schema.json" -l ledmsg "$@"
}

mistake_is_found() {
	cells --set ledmsg,colour=1 >/dev/null
	validate "$OUT/applied.dtb" 2>&1 | grep -q colour
}

compatibles_have_bindings() {
	sed -n 's/.*\.compatible = "\([^"]*\)".*/\1/p' driver/module.c | sort -u >"$OUT/driver"
	sed -n 's/^\( *const:\|      -\) \(ledmsg,[a-z0-9-]*\)$/\2/p' "$BINDINGS"/*.yaml |
		sort -u | diff "$OUT/driver" -
}

properties_have_bindings() {
	grep -rho '"ledmsg,[a-z-]*"' driver --exclude=module.c | tr -d '"' | sort -u >"$OUT/driver"
	sed -n 's/^  \(ledmsg,[a-z-]*\):$/\1/p' "$BINDINGS"/*.yaml | sort -u | diff "$OUT/driver" -
}

readme_is_current() {
	tests/overlays/readme.sh | diff dts-overlays/README -
}

host_packages dt-schema device-tree-compiler
rm -rf "$OUT"
mkdir -p "$SCHEMAS/auxdisplay"
cp "$BINDINGS"/*.yaml "$SCHEMAS/auxdisplay"
dtc -q -@ -o "$OUT/base.dtb" tests/overlays/base.dts

check "the bindings pass dt-schema" silent dt-doc-validate -u "$SCHEMAS" "$SCHEMAS"
check "the driver and the bindings have the same compatibles" compatibles_have_bindings
check "and the same properties" properties_have_bindings
check "the README is what readme.sh makes of them" readme_is_current
check "they make one schema" silent dt-mk-schema -j -o "$OUT/schema.json" "$SCHEMAS"

for source in dts-overlays/*-overlay.dts; do
	overlay=$(basename "$source" -overlay.dts)
	dtc -q -@ -o "$OUT/$overlay.dtbo" "$source"
	check "$overlay is valid" overlay_is_valid
	check "$overlay: each parameter lands where it says" parameters_land
done
check "an unknown property is not valid" mistake_is_found
total
