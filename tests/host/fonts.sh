# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Font files, and the glyph tables that they become.
. tests/host/lib/host.sh
# shellcheck source=tests/host/lib/fonts.sh
. "$TOP/tests/host/lib/fonts.sh"
host_packages pcf2bdf

# figures ROWS FILE: on a display with so many rows.
figures() {
	probe font 64 "$1" 0 "$2" 2>&1
}

# drawn ROWS FILE TEXT
drawn() {
	probe font 64 "$1" 0 "$2" "$3" | sed 1d
}

# inked ROWS FILE TEXT: the first and the last row with a lit dot.
inked() {
	drawn "$@" | grep -n '#' | sed -n 's/:.*//; 1p; $p' | xargs
}

refused() {
	said=$(figures 16 "$3")
	like "$1" "$? $said" "^1 .*$3.*$2"
}

unifont=$(font unifont.otf)
sixteen=$(probe font 64 16 0 "$unifont" ิ)
like 'Unifont gets its own size, and keeps every glyph' "$sixteen" \
	'^size=16 rows=16 .* glyphs=5[0-9]{4} dropped=0 name=Unifont'
is '... also where twice that would fit the display, but not the driver' \
	"$(probe font 64 32 0 "$unifont" ิ)" "$sixteen"
like '... and a mark of it is as wide as a letter' "$sixteen" '^\.\.####\.\.$'

dejavu=$(font DejaVuSans.ttf)
for rows in 7 8 16 32; do
	probe font 64 $rows 0 "$dejavu" ÄÅÉЙ >capitals
	is "on $rows rows, accented capitals stand on the baseline" \
		"$(sed 1d capitals | grep -n '#' | sed '$!d; s/:.*//')" \
		"$(sed -n 's/.*baseline=\([0-9]*\).*/\1/p' capitals)"
done
like '... and keep their dots, and the gap below' \
	"$(drawn 16 "$(font DejaVuSansMono.ttf)" Ä | xargs)" '^(\.+ )?\.+#+\.+#+\.+ (\.+#+\.+#+\.+ )?\.+ .*###'

# above FILE MARK LETTER: the mark has rows of its own.
above() {
	mark=$(inked 16 "$1" "$2") letter=$(inked 16 "$1" "$3")
	[ "${mark#* }" -le "${letter% *}" ]
}
thai=$(font Loma.ttf) hindi=$(font Lohit-Devanagari.ttf)
check 'a Thai vowel sign is above its letter' above "$thai" ิ ก
check '... or below' above "$thai" ก ุ
check 'a Devanagari one too' above "$hindi" े क
like 'a vowel that reaches back does not run into the next letter' \
	"$(drawn 16 "$thai" ำ | sed 's/.*\(.\)$/\1/' | tr -d '\n')" '^\.+$'
like 'a Hebrew point at the origin is at the left of its letter' \
	"$(drawn 16 "$dejavu" ֹ | grep '#')" '^\.{0,2}#'

psf=$(font Lat15-Fixed16.psf.gz)
zcat "$psf" >fixed.psf
letter_a=$(od -An -v -tu1 -w1 -j $((4 + 65 * 16)) -N 16 fixed.psf |
	awk '$1 { for (bit = 128; bit >= 1; bit /= 2) printf "%s", int($1 / bit) % 2 ? "#" : "."; print "" }')
is 'a console font, PSF 1' "$(drawn 16 "$psf" A | grep '#')" "$letter_a"
is '... not zipped' "$(drawn 16 fixed.psf 'Aé€')" "$(drawn 16 "$psf" 'Aé€')"
{ printf '\66\4\0\20' && tail -c +5 fixed.psf | head -c 4096; } >bare.psf
is '... with no list of its characters' "$(drawn 16 bare.psf A | grep '#')" "$letter_a"
psf2=$(font Uni2-Terminus12x6.psf.gz)
like 'PSF 2' "$(figures 16 "$psf2")" '^size=12 rows=12 .* glyphs=[5-9][0-9][0-9] dropped=0'
is '... has a glyph under each of its codes' "$(drawn 16 "$psf2" АВЕ)" "$(drawn 16 "$psf2" ABE)"
like '... also wider than a byte' "$(drawn 32 "$(font Uni2-Terminus32x16.psf.gz)" T | xargs)" \
	' (\.\.#{12}\.\. ){2}(\.{7}##\.{7} ){18}'

zcat "$(font 5x7.pcf.gz)" >5x7.pcf
pcf2bdf 5x7.pcf >5x7.bdf
wanted=$(drawn 7 5x7.pcf 'Agж')
while read -r name edit; do
	sed "$edit" 5x7.bdf >"$name.bdf"
	is "a BDF file: $name" "$(drawn 7 "$name.bdf" 'Agж' 2>&1)" "$wanted"
done <<'END'
no-count /^CHARS /d
low-count s/^CHARS .*/CHARS 3/
high-count s/^CHARS .*/CHARS 9999/
wrong-property-count s/^STARTPROPERTIES .*/STARTPROPERTIES 2/
no-header /^\(FONT\|SIZE\|FONTBOUNDINGBOX\) /d
no-end /^ENDFONT/d
no-scalable-width /^SWIDTH/d
byte-order-mark 1s/^/\xef\xbb\xbf/
comment-first 1i COMMENT mine
crlf s/$/\r/
indented s/^/  /
END

like 'a font with only kanji' "$(figures 16 "$(font jiskan16.pcf.gz)")" \
	'^size=16 rows=16 .* glyphs=6[0-9]{3} dropped=0'

head -c 9000 5x7.bdf >short.bdf
head -c 2000 fixed.psf >short.psf
head -c 4200 fixed.psf >short-list.psf
head -c 200 "$dejavu" >short.ttf
for file in short*; do
	refused "$file" 'cut short' "$file"
done
: >empty.bdf
refused 'an empty file' 'is empty' empty.bdf
iconv -t UTF-16 5x7.bdf >wide.bdf
refused 'UTF-16' 'is UTF-16' wide.bdf
refused 'a directory' 'Is a directory' .
{ printf '\162\265\112\206\0\0\0\0\40\0\0\0\0\0\0\0' && head -c 99 /dev/zero | tr '\0' '\377'; } >huge.psf
refused 'absurd glyphs' 'no sensible size' huge.psf
done_testing
