# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Multiplexed 7-segment digits: each wiring, points and colons, the map, and the 7447.
# rig: file tests/models/pins.sh
# rig: file tests/models/multiplexed.sh
# shellcheck source=tests/models/multiplexed.sh
. ./multiplexed.sh

DIGITS='22 23 27 17'

keeps_points() {
	attr mode=static
	for text in 1...5 .25 10.0.0.7; do
		reads $text
	done
	attr mode=scroll scroll_speed=200
	for text in 1...5 .25 10.0.0.7; do
		show '\f%s\n' $text
		expect 360ms "$text scrolls with every point" scrolls left $text
	done
	attr mode=auto
}

# looks TEXT DIGIT...
looks() {
	text=$1
	shift
	show '%s\n' "$text"
	expect 25ms "the segments of $text" segments "$@"
}

exercise 7seg 1
looks 1...5 bc. . . acdfg
looks 12:34 bc abdeg. abcdg bcfg
looks -4°C g bcfg abfg adef
looks BRDG cdefg eg bcdeg acdef
looks Yg49 bcdfg acdef bcfg abcdfg
figures=$(od -An -v -tx1 -j48 -N10 $SYS/map_seg7) alike='' code=65
for pattern in $(od -An -v -tx1 -j65 -N58 $SYS/map_seg7); do
	case $figures in *$pattern*) alike="$alike $code" ;; esac
	code=$((code + 1))
done
is 'only O, S, Z, s and z are figures' "$alike" ' 79 83 90 115 122'
looks 'É☃' adefg adg
wire 7seg columns=5
keeps_points

cat $SYS/map_seg7 >seg7.map
is 'map_seg7 has a byte for each of ASCII' "$(wc -c <seg7.map)" 128
show '77\n'
printf '\247' | dd of=seg7.map bs=1 seek=55 conv=notrunc 2>/dev/null
cat seg7.map >$SYS/map_seg7
expect 25ms 'a new map changes the text that is shown' segments abcf. abcf.
check 'and reads back' cmp seg7.map $SYS/map_seg7
refuses 'a short map is refused' 'Invalid argument' dd if=seg7.map of=$SYS/map_seg7 bs=127 count=1
check 'and changes nothing' cmp seg7.map $SYS/map_seg7
check 'there is no map_seg14' test ! -e $SYS/map_seg14
echo 'P1 1 1 1' >dot.pbm
refuses 'digits show no picture' . ledmsgctl image dot.pbm

wire 7seg segments=9
looks 12:3.4 bc abdeg: abcdg. bcfg
looks :5 : acdfg
wire 7seg segments=7 '' enable=none
looks 1.5 bc e acdfg
wire 7seg columns=8
works 1234.5678

for bus in '' spi bitbang; do
	wire 7seg "$bus digit_select=address"
	works 12.34
	# shellcheck disable=SC2086 # a list
	idle up $DIGITS
	wire 7seg "$bus digits_low"
	works 12.34
	wire 7seg "$bus digits_low segments_low"
	works 12.34
	# shellcheck disable=SC2086
	idle down $DIGITS
done
idle down 5
wire 7seg 'digit_select=address enable_low=0'
works 12.34
idle up 5
wire 7seg '' 'a_pin=6 point_pin=12 digit3_pin=13' 'lines=6,19,20,21,26,25,9,12 digits=22,23,27,13'
works 12.34
wire 7seg spi 'a_output=7 b_output=0 point_output=1' outputs=7,0,2,3,4,5,6,1
works 12.34
wire 7seg 'spi columns=8 segments_low digit_select=chain-one-hot digits_first'
works 1234.5678
ghosts 7seg 1234
ghosts 7seg 1234 digit_select=address

# A 7447 has no underline, so that cursor is a block too.
exercise 7447 1 block
looks 6.9 cdefg. abcfg
looks '-5 0' adfg acdfg '' abcdef
check 'a 7447 has no map' test ! -e $SYS/map_seg7
wire 7447 columns=5
keeps_points
wire 7447 'digit_select=address bcd_low point_low'
works 12.34
wire 7447 segments=4
looks 1.5 bc adfg acdfg
wire 7447 '' dead_time_ns=0
works 1234
unwire

refused 7seg 'ledmsg,columns is 0' columns=0
refused 7seg 'row-gpios has 8 lines, but needs 9' columns=9
refused 7seg 'ledmsg,segments is 10' segments=10
refused 7seg 'ledmsg,segment-outputs has an output twice' spi a_output=1
refused 7seg 'needs a shift register' digit_select=chain
refused 7seg 'enable-gpios' digit_select=address --delete enable-gpios
refused 7seg 'ledmsg,rotation' --set ledmsg,rotation=180
refused 7447 'ledmsg,segments is 6' segments=6
