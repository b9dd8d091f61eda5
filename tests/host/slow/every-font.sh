# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Every font of Debian's packages, with no size given. Sanitizers would make it take minutes.
PROBE=plain
. tests/host/lib/host.sh
# shellcheck source=tests/host/lib/fonts.sh
. "$TOP/tests/host/lib/fonts.sh"

# sweep NAME ROWS LEAST PATTERN: each of at least so many fonts loads, and keeps all
# but a thousandth of its glyphs.
sweep() {
	find "$FONTS" -type f -path "$4" ! -name olcursor.pcf.gz ! -name olgl19.pcf.gz | while read -r file; do
		echo "${file##*/} $(probe font 64 "$2" 0 "$file" 2>&1 | tail -n 1)"
	done >results
	count=$(wc -l <results)
	[ "$count" -ge "$3" ] || echo "only $count fonts" >>results
	is "$1: $count fonts on $2 rows" "$(awk -F '[ =]' \
		'!($8 == "glyphs" && $9 > 0 && $11 * 1000 <= $9)' results)" ''
}

sweep "X11's and Unifont's bitmaps" 64 400 '*/X11/misc/*.pcf.gz'
sweep 'the console' 32 400 '*/consolefonts/*.psf*'
sweep "Unifont's outlines" 16 4 '*/unifont/*.[ot]tf'
for rows in 8 16 32; do
	sweep DejaVu $rows 6 '*/dejavu/*.ttf'
done
refuses 'a font with nothing but control codes says so' 'no glyph that can be drawn' \
	probe font 64 64 0 "$(font olcursor.pcf.gz)"
is 'a font of symbols loses only the six that are 65 dots long' \
	"$(probe font 64 64 0 "$(font olgl19.pcf.gz)" 2>&1 | grep -o 'glyphs=.* dropped=[0-9]*')" \
	'glyphs=164 dropped=6'
done_testing
