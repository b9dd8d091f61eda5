# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Picture files, made by other people's programs, and what they become on a colour display.
. tests/host/lib/host.sh
host_packages netpbm libjpeg-turbo-progs gifsicle

# colors WIDTH HEIGHT FILE [invert]: the dots as rrggbb, on one line.
colors() {
	probe colors "$@" 2>log | xargs
}

# as_colors: the same for a picture on standard input, with no help from ledmsgctl.
as_colors() {
	# shellcheck disable=SC2046,SC2183 # a list of numbers
	printf '%02x%02x%02x\n' $(ppmtoppm | pnmtopnm -plain | sed 1,3d) | xargs
}

# initials WIDTH HEIGHT FILE [invert]: the rows, with a letter for each pure colour.
initials() {
	probe colors "$@" 2>log | sed 's/000000/./g; s/ffffff/W/g; s/ff0000/R/g; s/00ff00/G/g
		s/0000ff/B/g; s/ //g' | xargs
}

same() {
	cat >"$1"
	is "$1" "$(colors 4 2 "$1")" "$wanted"
}

echo 'P3 4 2 255  255 0 0  0 255 0  0 0 255  255 128 0  0 0 0  255 255 255  18 52 86  99 99 99' >8.ppm
wanted=$(as_colors <8.ppm)
same plain.ppm <8.ppm
pamdepth 65535 8.ppm | same deep.ppm
pamtopam <8.ppm | same colour.pam
pnmtopng 8.ppm | same palette.png
pamdepth 65535 8.ppm | pamtopng -interlace | same deep.png
pamtogif -quiet 8.ppm | same colour.gif
ppmtobmp -quiet -bpp 4 8.ppm | same palette.bmp
ppmtobmp -quiet -bpp 24 8.ppm | same colour.bmp
cjpeg -quality 100 -rgb 8.ppm >colour.jpg
is colour.jpg "$(colors 4 2 colour.jpg | cut -d ' ' -f 1-4,6-)" \
	"$(djpeg colour.jpg | as_colors | cut -d ' ' -f 1-4,6-)"
echo 'P2 3 1 255 255 128 23' >grey.pgm
is 'greys, of which the faintest are black' "$(colors 5 1 grey.pgm)" '000000 ffffff 808080 000000 000000'
is 'inverting keeps the hues' "$(colors 4 2 8.ppm invert)" \
	'ff0000 00ff00 0000ff ff8000 ffffff 000000 a9cbed 9c9c9c'

echo 'P2 3 1 255 255 128 0' >alpha.pgm
ppmmake rgb:ff/80/00 3 1 | pnmtopng -force -alpha=alpha.pgm >fading.png
is 'transparency is dark' "$(colors 3 1 fading.png)" 'ff8000 804000 000000'
is '... also when inverted' "$(colors 3 1 fading.png invert)" 'ff8000 804000 000000'
ppmmake black 3 1 | pnmtopng -force -alpha=alpha.pgm >icon.png
is 'a black icon is its shape, in dots' "$(colors 3 1 icon.png)" '##.'
echo 'P1 3 1 100' >dots.pbm
is 'so is a PBM file' "$(colors 3 1 dots.pbm)" '#..'

for ground in white black; do
	ppmmake $ground 1500 1100 | ppmdraw -script='setcolor rgb:00/ff/00; line 1020 200 1229 409;
		setcolor rgb:00/00/ff; line 900 230 900 379; line 1319 230 1319 379;
		setcolor rgb:ff/00/00; line 900 200 1019 200; line 1230 409 1319 409' >on-$ground.ppm
done
drawing='RRRRG......... B....G.......B B.....G......B B......G.....B B.......G....B B........G...B'
drawing="$drawing ..........GRRR"
is 'lines of one pixel keep their colours, and margins go' "$(initials 14 7 on-black.ppm)" "$drawing"
is '... on white too' "$(initials 14 7 on-white.ppm)" "$(echo "$drawing" | tr . W)"
like '... where there is a hint' "$(cat log)" 'add --invert'
is '... which darkens the ground' "$(initials 14 7 on-white.ppm invert)" "$drawing"
pnmtopng -transparent white on-white.ppm >glass.png
is '... and on a transparent ground' "$(initials 14 7 glass.png)" "$drawing"

ppmmake white 90 40 | pnmpad -black -bottom 20 | ppmchange black red >flag.ppm
is 'a stripe is no margin' "$(initials 3 2 flag.ppm | cut -c 1-3) $(grep -c trimmed log)" 'WWW 0'
pbmmake -gray 40 40 | pamdepth -quiet 255 | pgmtoppm red-black >dither.ppm
is 'a fine pattern becomes its mean light' "$(colors 1 1 dither.ppm)" ba0000
pamenlarge 25 8.ppm >large.ppm
is 'a picture with no ground keeps its colours' "$(colors 4 2 large.ppm)" "$wanted"

echo 'P3 2 1 255 255 0 0 0 0 0' | pamtogif -quiet -transparent black >red.gif
echo 'P3 2 1 255 0 0 0 0 0 255' | pamtogif -quiet -transparent black >blue.gif
for way in asis:RB background:.B; do
	gifsicle -d 5 -D ${way%:*} red.gif blue.gif >two.gif
	is "an animation, disposed of by ${way%:*}" "$(initials 2 1 two.gif)" "plays=1 50ms R. 50ms ${way#*:}"
done
gifsicle --scale 20 two.gif | gifsicle --logical-screen 300x200 >large.gif
is 'all frames are trimmed alike' "$(initials 2 1 large.gif)" 'plays=1 50ms R. 50ms .B'
# shellcheck disable=SC2046 # a list of names
gifsicle $(yes red.gif | head -n 129) >long.gif
refuses 'an animation that would fill the memory' 'it can have 128$' probe colors 4096 64 long.gif

# offers WORD...: bash's completion, from a tool that has the manual's settings.
offers() {
	bash -c 'tool() { awk -f userspace/ledmsgctl/display/attribute-values.awk docs/interface.md |
			sed "s/^{ .//; s/., ./ /; s/. },//"; }
		cd "$0" && . userspace/completion/ledmsgctl; COMP_WORDS=(tool "$@") COMP_CWORD=$#
		_ledmsgctl tool; echo "${COMPREPLY[@]}"' "$TOP" "$@"
}

is 'completion offers the names of the colours' "$(offers set color = '')" \
	'white red green blue yellow cyan magenta orange'
is '... and the pattern' "$(offers test col)" 'columns colors'
done_testing
