# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# ledmsgctl font: what it says of a font, and fonts of other scripts in the driver.
# shellcheck disable=SC2119 # frame needs no arguments
# rig: no-trace
# rig: file tests/guest/ctl/ctl.sh
# rig: prepare sh tests/guest/ctl/copy-fonts "$ROOT/tmp"
# shellcheck source=tests/guest/ctl/ctl.sh
. ./ctl.sh

lacking() {
	ctl font --text "$1" | sed '1d; s/^lacks //' | tr '\n' '|'
}

# Prints the first and the last column that has a lit dot, in these rows of the first letter.
columns() {
	frame | cut -c 1-11 | sed -n "$1p" | awk '/#/ {
		if (!first || index($0, "#") < first) first = index($0, "#")
		sub(/\.*$/, ""); if (length > last) last = length
	} END { print first, last }'
}

load ledmsg virtual=96x16
ctl set mode static
is 'font names the built-in one' "$(ctl font)" "the built-in font 'fixed'"
is '... or chooses another' "$(ctl font narrow) $(ctl get font)" "the built-in font 'narrow' narrow"
ctl font --reset
is 'what it lacks, once each' "$(lacking '漢 Жơ漢')" 'U+6F22 漢|U+01A1 ơ (shows a look-alike)|'
is '... which is not an accent that composes, nor a style' \
	"$(lacking "$(printf '\033[4me\314\201\t\342\200\213!')")" 'has every character of the text|'
like '... but is a mark that does not' "$(lacking "$(printf 'x\314\201')")" '^U\+0301 [^|]*\|$'
like '... and the joined form of an Arabic letter' "$(lacking بب)" '^U\+FE91 .*\|U\+FE90 '

loaded=$(ctl font Lat15-Fixed16.psf.gz)
like 'loading a console font says what it is' "$loaded" '^Lat15-Fixed16.psf.gz at size 16: [0-9]{3} glyphs of 1[56] rows$'
is '... and so does font, later' "$(ctl font)" "$loaded"
is '... which knows what that lacks' "$(lacking 'é漢')" 'U+6F22 漢|'
ctl glyph 漢 X
like '... and a glyph more' "$(ctl font -t 漢 | xargs)" '^Lat15-Fixed16.* has every'
ctl font --reset
ctl glyph 漢 X
is 'a table that came from no file' "$(ctl font)" 'a table of your own: 1 glyph of 7 rows'
fails 2 'a size with no font' 'is missing' font --size 9

ctl font --reset
ctl show 'Hi 5'
wanted=$(frame | grep '#' | cut -c 1-48 | sed 's/./&&/g; p')
ctl font jiskan16.pcf.gz >/dev/null
is 'the built-in font fills in for a font of kanji, twice as large' "$(frame | grep '#')" "$wanted"
is '... which keeps its own' "$(lacking '漢 é°')" 'has every character of the text|'

for case in Loma.ttf:ก:ิ Lohit-Devanagari.ttf:क:े; do
	letter=${case#*:}
	ctl font "${case%%:*}" >/dev/null
	ctl show "${letter%:*}1"
	top=$(frame | cut -c 1-6 | grep -n '#' | sed 's/:.*//; q') alone=$(frame | tail -n 6)
	ctl show "${letter%:*}${letter#*:}1"
	is "in ${case%%:*} a vowel sign takes no room" "$(frame | tail -n 6)" "$alone"
	like '... and is drawn over its letter' "$(columns "1,$((top - 1))")" '^[1-5] ([4-9]|10)$'
done
rmmod ledmsg

plug ledmsg-14seg
is 'a panel of segments has no font' "$(ctl font)" "the panel's own characters"
like '... but says what it lacks' "$(lacking 'AЖ')" '^U\+0416 Ж \(shows a look-alike\)\|$'
ctl show 'של'
like '... and its Hebrew, spelt in Latin letters, reads from the left' "$(frame)" '^\|shl '
