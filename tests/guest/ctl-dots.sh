# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# ledmsgctl: fonts, glyphs, pictures and test patterns.
# rig: no-trace
# rig: file tests/guest/ctl/ctl.sh
# rig: file tests/guest/ctl/padded.bdf
# rig: host-packages xfonts-base ttf-bitstream-vera pcf2bdf netpbm
# rig: prepare sh tests/guest/ctl/make-files "$ROOT/tmp"
# rig: prepare env -u MAKEFLAGS make -s -C userspace O="$BUILD/userspace-bare" CC="$(tests/rig/part sysroot)/cc" PKG_CONFIG=false CFLAGS=-Werror 2>"$ROOT/tmp/make.log"
# rig: prepare cp "$BUILD/userspace-bare/ledmsgctl" "$ROOT/tmp/bare"
# shellcheck source=tests/guest/ctl/ctl.sh
. ./ctl.sh

load ledmsg virtual=60x7,6x7,96x16
ctl set mode static

# Prints how many rows have a lit dot.
lit_rows() {
	frame "$@" | grep -c '#'
}

ctl show A
builtin=$(frame)
ctl show ЖΩ
ctl font 5x7.pcf.gz
wanted=$(frame)
is 'a font sets the pitch of the cells' "$(ctl get columns)" 12
for font in 5x7.pcf 5x7.bdf; do
	ctl font --reset
	ctl font $font
	is "$font gives the same dots" "$(frame)" "$wanted"
done
for pair in KOI8-R:Жук ISO8859-7:Ωμέγα; do
	ctl show "${pair#*:}"
	ctl font 5x7.pcf
	wanted=$(frame)
	ctl font "5x7-${pair%:*}.pcf.gz"
	is "a font in ${pair%:*} is converted" "$(frame)" "$wanted"
done
like 'a glyph that does not fit is left out' "$(ctl font tall.bdf 2>&1)" 'left out 1 of 18[0-9][0-9] '
ctl show iwi
ctl font padded.bdf
is 'blank rows are cropped, and each glyph keeps its width' \
	"$(frame | grep '#' | cut -c 1-10 | xargs)" '#.#...#.#. ..#.#.#... #..#.#..#.'
wanted=$(frame)
fails 1 'a font that is too tall' 'needs [0-9]+x1[0-9] dots.*at most 64x7.*smaller font' font 9x15.pcf.gz
fails 1 'a size that is too tall' 'smaller --size' font --size 30 Vera.ttf
fails 1 'a size that a bitmap font lacks' 'no such size' font --size 5 5x7.pcf
fails 2 'a size that is no number' 'must be a number' font --size big 5x7.pcf
fails 1 'not a font' 'not a BDF, PCF, TrueType' font plain.pbm
fails 1 'half a font' 'cannot be unzipped' font short.pcf.gz
fails 1 'no font file' 'cannot open none' font none
is 'none of those changed the font' "$(frame)" "$wanted"
ctl show A
ctl font --reset
is 'font --reset' "$(frame)" "$builtin"

ctl -d 2 set mode static
ctl -d 2 show 'H|g'
ctl -d 2 font Vera.ttf 2>/dev/null
like 'TrueType fills the height' "$(lit_rows -d 2) $(ctl -d 2 get lines)" '^1[56] 1$'
ctl -d 2 font --size 8 Vera.ttf 2>/dev/null
like '--size makes it smaller' "$(lit_rows -d 2)" '^[789]$'
ctl -d 2 font 5x8.pcf.gz
is 'two lines of 8 rows fit in 16' "$(ctl -d 2 get lines)" 2
ctl -d 2 show ｴ
ctl -d 2 font 8x16rk.pcf.gz
is 'a JIS font is converted: this one has two bars' "$(frame -d 2 | grep -c '######')" 2

ctl show ♥A
ctl glyph ♥ .X.X. '#####' 01110 ..x
is 'a glyph' "$(dots 6)" '.#.#.. #####. .###.. ..#... ...... ...... ......'
is '... leaves the built-in font as it was' "$(frame | cut -c 7-12)" "$(echo "$builtin" | cut -c 1-6)"
printf '#\r\n#\r\n' | ctl glyph u+41
is 'a second one, from standard input' "$(dots 8 | cut -d ' ' -f 1-3)" '.#.#..#. #####.#. .###....'
ctl glyph U+2665 XX
is 'a glyph can be redefined' "$(dots 4 | cut -d ' ' -f 1-2)" '##.# ...#'
ctl font padded.bdf
ctl glyph x XXX
ctl show xi
is 'a glyph joins a loaded font' "$(frame | grep '#' | cut -c 1-5 | xargs)" '###.# ....#'
fails 1 'too many rows for the font' 'has 4 rows, but the font has 3' glyph x X X X X
ctl font --reset
fails 1 'too many rows for the display' 'too large for this display' glyph x X X X X X X X X
ctl -d 2 font --reset
check 'eight rows where there is room' ctl -d 2 glyph x X X X X X X X X
is '... and no line is lost' "$(ctl -d 2 get lines)" 2
fails 2 'two characters' 'not one printable character' glyph ab X
fails 2 'a code beyond Unicode' 'not one printable character' glyph U+110000 X
fails 2 'a bad row' "row 'X-X'" glyph a X-X
fails 2 'no rows' 'no rows' glyph a

export LEDMSG_DEVICE=/dev/ledmsg1
arrow='...... ...... ##.... ###### #...#. ...... ......'
for file in plain.pbm raw.pbm 1-bit.png interlaced.png 16-bit.png palette.png colour.png \
	white-icon.png grey.pgm large.png; do
	ctl clear
	ctl image $file 2>log
	is "image $file" "$(dots 6)" "$arrow"
done
like 'shrinking is pointed out' "$(cat log)" 'from 54x63 to 6x7'
ctl clear
is 'clear removes a picture' "$(lit_rows)" 0
ctl image --invert - <red-on-black.png
is 'image --invert, from standard input' "$(dots 6)" "$arrow"
head -c 8 raw.pbm >short.pbm
head -c 60 colour.png >short.png
printf 'P1 2 1 0 2' >digit.pbm
printf 'P4 99999 99999 ' >huge.pbm
printf 'P4 x' >sizeless.pbm
fails 1 'a short PBM' 'ends in row 2 of 3' image short.pbm
fails 1 'a short PNG' 'damaged PNG' image short.png
fails 1 'a bad dot' 'not 0 or 1' image digit.pbm
fails 1 'a huge picture' '99999x99999 pixels' image huge.pbm
fails 1 'no size' 'no width and height' image sizeless.pbm
fails 1 'another format' 'not a PNG, JPEG, GIF, BMP or netpbm' image 5x7.bdf
is 'none of those changed the picture' "$(dots 6)" "$arrow"
ctl test --time 0.02 >/dev/null
is 'test puts a picture back' "$(dots 6)" "$arrow"
echo | ctl edit >/dev/null
is 'so does edit' "$(dots 6)" "$arrow"
ctl set blank 1
fails 1 'a hidden picture is not put at risk' 'set blank 0.*would be lost' test
unset LEDMSG_DEVICE

for file in shot.pbm shot.png shot.PNG; do
	ctl show Round trip
	wanted=$(frame)
	ctl screenshot $file
	ctl clear
	ctl image $file
	is "screenshot and image round-trip through $file" "$(frame)" "$wanted"
done
is '... in the format that the name says' "$(head -c 2 shot.pbm)$(head -c 4 shot.PNG | tail -c 3)" P4PNG
ctl screenshot - >piped
check 'screenshot to standard output' cmp piped shot.pbm
ctl clear
msleep 30
ctl screenshot dark.png
ctl image dark.png
is 'a dark screenshot stays dark' "$(lit_rows)" 0
fails 2 'a format that it cannot write' 'end the name with .png or .pbm' screenshot shot.jpg
fails 1 'a file that it cannot write' 'cannot write none/x.png' screenshot none/x.png
fails 1 'a full disk' 'No space left' screenshot /dev/full

like 'a build without the libraries says how to get them' "$(cat make.log)" 'apt install.*libfreetype-dev'
refuses '... and so does font' 'without FreeType.*apt install' ./bare font 5x7.bdf
refuses '... and image' 'without libpng.*apt install' ./bare image shot.png
refuses '... and screenshot' 'without libpng' ./bare screenshot shot.png
check '... which leaves the old file whole' cmp shot.png shot.PNG
./bare image shot.pbm
is '... while PBM works' "$(frame)" "$wanted"

ctl show A
like 'test says what to look for' "$(ctl test -t 0.02 rows)" 'rows are swapped'
is 'test puts the text back' "$(frame)" "$builtin"
terminal ledmsgctl test --time 600 lamp
becomes 'the lamp test lights everything' 0 sh -c 'ledmsgctl watch -1 | tr -cd . | wc -c'
keys '\003'
hang_up
is 'Ctrl-C ends it, and puts the text back' "$? $(frame)" "130 $builtin"
fails 2 'an unknown pattern' "unknown pattern 'plaid'" test plaid
fails 2 'a bad time' 'takes seconds' test --time soon
ctl queue Hi
fails 1 'test behind a queue' 'queued lines would hide' test
ctl clear

ctl glyph A X. XX .X
ctl show A
terminal ledmsgctl watch
becomes 'watch draws two rows in each line of a terminal' 1 grep -c '█▄  ' screen
ctl show AA
becomes '... and draws over them' 1 grep -c '\[4A.*█▄ █▄' screen
keys '\003'
hang_up
like '... and gives the cursor back' "$(tail -c 6 screen)" '\[\?25h'
