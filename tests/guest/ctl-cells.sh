# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# ledmsgctl on displays that show character cells.
# shellcheck disable=SC2119 # frame needs no arguments
# rig: no-trace
# rig: file tests/guest/ctl/ctl.sh
# rig: host-packages xfonts-base
# rig: file /usr/share/fonts/X11/misc/5x7.pcf.gz
# rig: file /usr/share/fonts/X11/misc/5x8.pcf.gz
# shellcheck source=tests/guest/ctl/ctl.sh
. ./ctl.sh

plug ledmsg-hd44780
printf 'Hello\nworld\n' | ctl show
page=$(printf '|%-16s|\n' Hello world)
is 'watch draws the cells' "$(frame)" "$page"
ledmsgctl test --time 600 corner >/dev/null &
becomes 'a test pattern is made of whole cells' "$(printf '|████%12s|\n|%16s|' '' '')" frame
kill $!
wait $!
is '... and then the text is back' "$(frame)" "$page"
fails 1 'no screenshot' 'not dots.*watch --once' screenshot shot.png
fails 1 'no image' 'cannot show a picture' image shot.png
fails 1 'no narrow font' 'only built-in font is fixed' font narrow
check 'an HD44780 takes a glyph of 5x8' ctl glyph ♥ XXXXX X X X X X X XXXXX
fails 1 '... but no wider' '6x8 dots is too large' glyph ♥ XXXXXX
check '... and a font of 5x8' ctl font 5x8.pcf.gz
ctl show Жук
like '... whose characters then show' "$(frame)" '^\|Жук '
unplug

plug ledmsg-vfd
fails 1 'a VFD has only 7 rows' 'needs 5x8 dots.*at most 5x7' font 5x8.pcf.gz
check '... and takes a font of 5x7' ctl font 5x7.pcf.gz
unplug

plug ledmsg-max7219-7seg
ctl show 1.5
like 'watch shows decimal points' "$(frame)" '^\|1\.5 {6}\|$'
fails 1 'segments take no font' 'has no dots' font 5x7.pcf.gz
fails 1 '... and no glyph' 'has no dots' glyph a X
unplug

plug ledmsg-max7219
fails 1 'a built-in font can be too high as well' 'large font is too high.*14 dots' font large
like '... and one that fits is named' "$(ctl font narrow && ctl font)" narrow
