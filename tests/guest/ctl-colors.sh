# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# ledmsgctl on a colour display.
# rig: no-trace
# rig: file tests/guest/ctl/ctl.sh
# rig: host-packages netpbm gifsicle
# rig: prepare for color in red blue; do ppmmake $color 6 4 | pamtogif -quiet >"$ROOT/tmp/$color.gif"; done
# rig: prepare cd "$ROOT/tmp" && gifsicle -d 3 red.gif blue.gif >once.gif && gifsicle --loopcount=forever once.gif >loop.gif
# shellcheck source=tests/guest/ctl/ctl.sh
. ./ctl.sh

load ledmsg virtual=64x32:color,60x7
ESC=$(printf '\033')

# The colours on show besides black, each once, from the left.
palette() {
	ctl screenshot - | tail -c $((64 * 32 * 3)) | hexdump -v -e '3/1 "%02x" "\n"' |
		awk '{ dots[(NR - 1) % 64 * 32 + int((NR - 1) / 64)] = $0 "" }
		END { for (i = 0; i < NR; i++) if (dots[i] != "000000" && !seen[dots[i]]++) print dots[i] }' |
		xargs
}

ctl show "${ESC}[31mA${ESC}[38;2;0;128;255mB${ESC}[mC"
is 'show keeps colours, and screenshot has them' "$(palette)" 'ff0000 0080ff ffffff'
ctl show "${ESC}[31mא${ESC}[32mב${ESC}[mג"
is '... also from right to left' "$(palette)" 'ffffff 00ff00 ff0000'
ctl queue "${ESC}[34mא${ESC}[33mב"
is 'so does queue' "$(palette)" 'ffff00 0000ff'
ctl clear

# The lines take turns in two files, so the second round's "2" goes through the one that had "3".
printf '1\n2\n\033[31m3\033[m\n' >three
ctl show 2
two=$(frame)
ctl clear
ctl set dwell_ms 400
ledmsgctl queue --loop --file three &
await ff0000 palette
await "$two" frame
ctl set dwell_ms 60000
is 'a colour does not run into the next round of a loop' "$(palette) $(frame)" "ffffff $two"
kill $!
wait
ctl clear

ctl set color=orange
ctl show A
is 'set and get know color' "$(ctl get color) $(palette)" 'orange ff8000'
like '... and so does set --list' "$(ctl set --list)" '^color +white, .* or #rrggbb$'
fails 1 'a colour with no name' "cannot be 'gren'; it takes white, .*#rrggbb.*'green'" set color gren
fails 2 'one that the shell took for a comment' 'join it with =' set color
ctl set color=#123456
like 'status has it' "$(ctl status)" '^color +#123456$'
like '... also as a string in JSON' "$(ctl status --json)" '"color": "#123456",'
ctl zone add part 30x8+0+8 >/dev/null
ctl -d part set color cyan
ctl save saved >/dev/null
ctl zone remove part
ctl set color=#000000
like 'black text is pointed out' "$(ctl status)" '#000000 .plain text is dark'
like '... also by doctor' "$(ctl doctor 2>&1)" 'set color white'
ctl restore saved
is 'save and restore keep it, in zones too' "$(ctl get color) $(ctl -d part get color)" '#123456 cyan'
ctl zone remove part

ctl set color green
ctl show "${ESC}[31;44mA${ESC}[mB"
wanted=$(ctl screenshot - | md5sum)
shape=$(frame)
for file in shot.png shot.ppm shot.pbm; do
	ctl screenshot $file
done
for file in shot.png shot.ppm; do
	ctl clear
	ctl image $file
	is "screenshot and image round-trip through $file" "$(ctl screenshot - | md5sum)" "$wanted"
done
ctl test --time 0.02 >said
is 'test puts a picture in colour back' "$(ctl screenshot - | md5sum)" "$wanted"
echo | ctl edit >/dev/null
is 'so does edit' "$(ctl screenshot - | md5sum)" "$wanted"
ctl image shot.pbm
is 'a PBM file has the dots, and is shown in color' "$(palette) $(frame)" "00ff00 $shape"
ctl test --time 0.02 lamp >/dev/null
ctl set color red
is '... also after test' "$(palette)" ff0000
fails 2 'a format that it cannot write' 'with .png, .ppm or .pbm' screenshot shot.jpg
fails 2 'one colour has no PPM' 'with .png or .pbm' -d 1 screenshot shot.ppm

ctl image once.gif
is 'an animation ends with its last frame' "$(palette)" 0000ff
ledmsgctl image loop.gif &
becomes 'one that loops goes on' ff0000 palette
ctl image shot.png
wait $!
is '... until another picture comes' "$? $(ctl screenshot - | md5sum)" "0 $wanted"

like 'test says how to find color_order' "$(cat said)" 'color_order=rbg'
is '... but not on one colour' "$(ctl -d 1 test --time 0.02 | grep -c color)" 0
fails 2 '... which lacks the pattern' 'there are lamp, corner, rows and columns' -d 1 test colors
for pattern in lamp:ffffff 'colors:ff0000 00ff00 0000ff'; do
	ledmsgctl test --time 600 "${pattern%:*}" >/dev/null &
	becomes "the pattern ${pattern%:*}" "${pattern#*:}" palette
	kill $!
	wait
done

# watched VARIABLE=VALUE: the start of the first row that watch draws in a terminal.
watched() {
	ctl-pty tty env "$1" ledmsgctl watch --once </dev/null | head -n 1 | tr '\033' ^ | tr -s ' '
}

{ echo 'P3 64 32 255 255 128 0  0 0 255' && yes '0 0 0' | head -n 62 && echo '0 30 0  0 0 255' &&
	yes '0 0 0' | head -n 1982; } >corner.ppm
ctl image corner.ppm
like 'watch draws in colour' "$(watched COLORTERM=truecolor)" \
	'^.\[48;2;0;30;0m.\[38;2;255;128;0m▀.\[48;2;0;0;255m .\[48;2;0;0;0m .\[m'
like "... or in an xterm's nearest" "$(watched COLORTERM=)" \
	'^.\[48;5;22m.\[38;5;208m▀.\[48;5;21m .\[48;5;16m .\[m'
is '... and dots into a pipe' "$(dots 3 | cut -c 1-11)" '##. ##. ...'
