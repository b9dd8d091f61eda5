# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Picture files, made by other people's programs, and the dots that they become.
. tests/host/lib/host.sh
host_packages netpbm libjpeg-turbo-progs gifsicle

# dots WIDTH HEIGHT FILE [invert]: the rows, on one line.
dots() {
	probe picture "$@" 2>log | xargs
}

# as_dots: the same for a PBM file on standard input, with no help from ledmsgctl.
as_dots() {
	pnmtopnm -plain | sed 1,2d | tr 01 '.#' | xargs
}

# refused NAME PATTERN FILE
refused() {
	said=$(probe picture 60 7 "$3" 2>&1)
	like "$1" "$? $said" "^1 .*$3.*$2"
}

# patched FILE OFFSET BYTES: prints the file with these bytes there.
patched() {
	# shellcheck disable=SC2059 # the caller's format
	cp "$1" patched && printf "$3" | dd of=patched bs=1 seek="$2" conv=notrunc status=none
	cat patched
}

# Random dots, in a size that leaves every pass of an interlaced file something odd.
pgmnoise -randomseed 1 19 13 | pgmtopbm -threshold >dots.pbm
wanted=$(as_dots <dots.pbm)
pamdepth -quiet 255 dots.pbm >grey.pgm
pgmtoppm navy-yellow grey.pgm >colour.ppm
pnminvert grey.pgm >mask.pgm
ppmmake white 19 13 >white.ppm

same() {
	cat >"$1"
	is "$1" "$(dots 19 13 "$1")" "$wanted"
}

for lace in '' -interlace; do
	for most in 1 3 15 255 65535; do
		pamdepth -quiet $most dots.pbm | pnmtopng -force $lace | same "grey-$most$lace.png"
	done
	for most in 255 65535; do
		pamdepth $most colour.ppm | pamtopng $lace | same "colour-$most$lace.png"
		pamstack -quiet -tupletype RGB_ALPHA white.ppm mask.pgm | pamdepth $most |
			pamtopng $lace | same "colour-alpha-$most$lace.png"
		pamstack -quiet -tupletype GRAYSCALE_ALPHA mask.pgm mask.pgm | pamdepth $most |
			pamtopng $lace | same "grey-alpha-$most$lace.png"
	done
	pnmtopng $lace colour.ppm | same "palette$lace.png"
	pnmtopng $lace -transparent black mask.pgm | same "transparent$lace.png"
	pamtogif -quiet $lace colour.ppm | same "colour$lace.gif"
done
pamtogif -quiet -transparent black mask.pgm | same transparent.gif
head -c -1 colour.gif | same no-trailer.gif
for kind in '' -progressive -arithmetic -grayscale -rgb; do
	cjpeg -quality 95 $kind colour.ppm | same "colour$kind.jpg"
done
for system in windows os2; do
	for depth in 1 4 8 24; do
		ppmtobmp -quiet -$system -bpp $depth colour.ppm | same "$system-$depth.bmp"
	done
done
for file in dots.pbm grey.pgm colour.ppm; do
	same "raw-$file" <$file
	pnmtopnm -plain $file | same "plain-$file"
	pamtopam <$file | same "$file.pam"
	pamdepth -quiet 65535 $file | same "deep-$file"
done
pamstack -quiet -tupletype RGB_ALPHA white.ppm mask.pgm | same alpha.pam
{ printf '\357\273\277%s' "$(sed '1a # from Notepad' plain-grey.pgm | sed 's/ *$/\r/')" | head -c -1; } |
	same notepad.pgm
is 'a pipe' "$(pamtopng colour.ppm | dots 19 13 -)" "$wanted"
is 'inverting' "$(dots 19 13 colour.jpg invert)" "$(pnminvert dots.pbm | as_dots)"

# rle BITS CODING RUNS: 6x3 pixels, with white as colour 0 and black as colour 1.
rle() {
	printf 'BM\0\0\0\0\0\0\0\0\76\0\0\0\50\0\0\0\6\0\0\0\3\0\0\0\1\0'
	# shellcheck disable=SC2059 # the caller's bytes
	printf "$1\\0$2\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\2\\0\\0\\0\\0\\0\\0\\0"
	# shellcheck disable=SC2059
	printf "\\377\\377\\377\\0\\0\\0\\0\\0$3\\0\\1"
}
rle '\10' '\1' '\0\5\1\0\0\0\1\0\1\0\0\0\6\1\0\0\2\1\4\0\0\0' >rle8.bmp
rle '\4' '\2' '\0\6\20\0\20\0\0\0\6\21\0\0\2\21\4\0\0\0' >rle4.bmp
for file in rle8.bmp rle4.bmp; do
	is $file "$(dots 6 3 $file)" "$(bmptopnm -quiet $file | ppmtopgm | pgmtopbm -threshold | as_dots)"
done
patched windows-24.bmp 22 '\363\377\377\377' >top-down.bmp
is top-down.bmp "$(dots 19 13 top-down.bmp)" "$(pamflip -tb dots.pbm | as_dots)"

# As a camera stores it, with the tag that says how to turn it back.
for turn in 2:-lr 3:-r180 4:-tb 5:-xy 6:-r90 7:-xform=transpose,leftright,topbottom 8:-r270; do
	{
		printf '\377\330\377\341\0\42Exif\0\0MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0%b\0\0\0\0\0\0' \
			"\\0$(printf %o "${turn%:*}")"
		pamflip "${turn#*:}" grey.pgm | cjpeg -quality 95 | tail -c +3
	} | same "orientation-${turn%:*}.jpg"
done

printf 'P1 5 3 10000 00000 00000' >corner.pbm
is 'a picture that fits keeps its margins' "$(dots 5 3 corner.pbm)$(cat log)" '#.... ..... .....'
is '... and is centred' "$(dots 7 5 corner.pbm)" '....... .#..... ....... ....... .......'

ppmmake white 1500 1100 | ppmdraw -script='setcolor black;
	line 900 200 1319 200; line 900 409 1319 409; line 900 200 900 409; line 1319 200 1319 409;
	line 1020 200 1229 409' >thin.ppm
drawing='############## #....#.......# #.....#......# #......#.....# #.......#....# #........#...#'
drawing="$drawing ##############"
is 'lines of one pixel survive, and wide margins go' "$(dots 14 7 thin.ppm)" "$drawing"
like '... which is pointed out' "$(cat log)" 'trimmed the margins of thin.ppm, which leaves 14x7'
cjpeg -quality 50 thin.ppm >thin.jpg
is '... also in a rough JPEG' "$(dots 14 7 thin.jpg)" "$drawing"
ppmtopgm thin.ppm | pnminvert >chalk.pgm
pnmtopng -transparent black chalk.pgm >glass.png
is '... in white on a transparent ground' "$(dots 14 7 glass.png)" "$drawing"
is '... and on black, inverted' "$(dots 14 7 chalk.pgm invert)" "$drawing"
is '... or not' "$(dots 14 7 chalk.pgm)" "$(echo "$drawing" | tr '.#' '#.')"
like '... for which there is a hint' "$(cat log)" 'add --invert'
pbmmake -white 40 40 | pnmpad -black -left 10 -right 10 -top 10 -bottom 10 >frame.pbm
is 'a frame is no margin' "$(dots 6 6 frame.pbm)" '###### #....# #....# #....# #....# ######'
pnmpad -white -left 200 -top 9 -bottom 90 dots.pbm >small.pbm
is 'a small drawing in a large picture is not scaled' "$(dots 19 13 small.pbm)" "$wanted"
for grey in 0.6 0.7 0.8 0.9; do
	pgmmake $grey 600 70 | pgmtopbm -fs -randomseed 1 >halftone.pbm
	check "a light halftone ($grey) is not taken for lines" \
		test "$(dots 60 7 halftone.pbm | tr -cd '#' | wc -c)" -lt 8
done
pbmmake -white 900 900 >blank.pbm
is 'a blank picture' "$(dots 3 2 blank.pbm)" '... ...'
pbmmake -black 9000 1 >hair.pbm
is 'a picture of one row' "$(dots 3 3 hair.pbm)" '... ### ...'

for frame in 1000 0100 0011; do
	echo "P1 4 1 $frame" | pamtogif -quiet >$frame.gif
	echo "P1 4 1 $frame" | pamtogif -quiet -transparent white >clear-$frame.gif
done
gifsicle --loopcount=forever -d 5 1000.gif -d 0 0100.gif -d 120 0011.gif >walk.gif
walk='50ms #... 100ms .#.. 1200ms ..##'
is 'an animation has its frames and their times' "$(dots 4 1 walk.gif)" "plays=0 $walk"
gifsicle -O3 --loopcount=2 walk.gif >patches.gif
is '... also if each is only a patch' "$(dots 4 1 patches.gif)" "plays=3 $walk"
for way in 'asis:####' 'background:..##' 'previous:#.##'; do
	gifsicle -D asis clear-1000.gif -D "${way%:*}" clear-0100.gif clear-0011.gif >disposal.gif
	is "a frame's disposal: ${way%:*}" "$(dots 4 1 disposal.gif)" \
		"plays=1 100ms #... 100ms ##.. 100ms ${way#*:}"
done
gifsicle --scale 20 walk.gif | gifsicle --logical-screen 300x200 >large.gif
is 'all frames are trimmed alike' "$(dots 4 1 large.gif)" "plays=0 $walk"

for file in colour-255.png colour.gif colour.jpg colour-progressive.jpg windows-24.bmp rle8.bmp \
	deep-colour.ppm walk.gif; do
	head -c $(($(wc -c <$file) * 9 / 10 - 4)) $file >short-$file
	refused "$file, cut short" '(cut short|Premature end|ends in row)' short-$file
done
: >empty.png
refused 'an empty file' 'is empty' empty.png
refused 'a directory' 'Is a directory' .
echo '<svg/>' >logo.png
refused 'another format is named' 'is SVG' logo.png
echo Hello >text.png
refused 'no picture at all' 'not a PNG, JPEG, GIF, BMP or netpbm' text.png
patched colour-255.png 60 'oops' >wrong.png
refused 'a PNG with wrong bytes' 'damaged PNG' wrong.png
echo 'P2 1 1 9 10' >bright.pgm
refused 'a value out of range' 'damaged netpbm.*maxval' bright.pgm

# These have no pixels to match their claim, so decoding would give another message.
pbmmake 60000 60000 | head -c 99 >huge.pbm
echo 'P6 2000000000 2000000000 255' >huge.ppm
# gzip ends with the checksum that PNG wants, in the other order of bytes.
header='IHDR\0\1\0\0\0\1\0\0\10\0\0\0\0'
# shellcheck disable=SC2059 # a format on purpose
sum=$(printf "$header" | gzip | tail -c 8 | od -An -to1 | awk '{ print "\\" $4 "\\" $3 "\\" $2 "\\" $1 }')
patched colour-255.png 12 "$header$sum" >huge.png
patched colour.gif 6 '\377\377\377\377' >huge.gif
patched windows-24.bmp 18 '\0\0\1\0\0\0\1\0' >huge.bmp
patched colour.jpg 163 '\352\140\352\140' >huge.jpg
for file in huge.*; do
	refused "$file is refused by its size" 'has [0-9]{5,}x[0-9]{5,} pixels' "$file"
done
# shellcheck disable=SC2046 # a list of names
gifsicle --logical-screen 8000x8000 $(yes 1000.gif | head -n 99) >endless.gif
refused 'so is an animation that would take too long' 'too many frames' endless.gif
done_testing
