# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Bare digits of 14 and 16 segments on shift registers.
# rig: file tests/models/pins.sh
# rig: file tests/models/multiplexed.sh
# shellcheck source=tests/models/multiplexed.sh
. ./multiplexed.sh

for panel in 14seg 16seg; do
	exercise $panel 1
	for text in ABCDEFGH IJKLMNOP QRSTUVWX 'YZ567890' '(*+-/<>)' 1...5 .25 10.0.0.7; do
		reads "$text"
	done
	reads 'Växjö' VAXJO
	reads 'Жук Ώρα' 'ZHUK ORA'
	show 'KN/T.\n'
	expect 25ms 'the diagonals lean the right way' segments efg1jm bcefhm jk ail.

	cat $SYS/map_seg14 >seg14.map
	is "$panel: map_seg14 has two bytes for each of ASCII" "$(wc -c <seg14.map)" 256
	printf '\010\011' | dd of=seg14.map bs=1 seek=$((2 * 75)) conv=notrunc 2>/dev/null
	cat seg14.map >$SYS/map_seg14
	expect 25ms 'a new map changes the text that is shown' segments adk bcefhm jk ail.
	check "$panel: the map reads back" cmp seg14.map $SYS/map_seg14
	refuses "$panel: a short map is refused" 'Invalid argument' \
		dd if=seg14.map of=$SYS/map_seg14 bs=128 count=1

	wire $panel "bitbang segments_low segments=$((${panel%seg} + 2))"
	works 12:34.5PM
	wire $panel 'columns=16 digit_select=address'
	works 'SIXTEEN DIGITS W'
	wire $panel 'digit_select=chain-one-hot digits_low digits_first'
	works KM-X
	unwire
	refused $panel 'ledmsg,segments is 13' segments=13
done

wire 16seg
show '[]{}%%_°\n'
expect 25ms 'the top and the bottom light by halves' \
	segments a2d2il a1d1il a2d2g1il a1d1g2il a1cd2fg1g2ijkl d abfg
cat $SYS/map_seg16 >seg16.map
is 'map_seg16 has four bytes for each of ASCII' "$(wc -c <seg16.map)" 512
printf '\0\001\200\041' | dd of=seg16.map bs=1 seek=$((4 * 65)) conv=notrunc 2>/dev/null
cat seg16.map >$SYS/map_seg16
show 'A[\n'
expect 25ms "a user's map has all sixteen, and the point" segments a1d2m. a2d2il
cat $SYS/map_seg14 >halves.map
is 'map_seg14 shows a half as the whole' "$(od -An -tx1 -j130 -N2 halves.map)" ' 60 09'
cat halves.map >$SYS/map_seg14
check 'and keeps the halves when it is written back' cmp seg16.map $SYS/map_seg16
refuses 'a short map_seg16 is refused' 'Invalid argument' dd if=halves.map of=$SYS/map_seg16
ledmsgctl save saved.conf
wire 16seg
ledmsgctl restore saved.conf
check 'save and restore keep them' cmp seg16.map $SYS/map_seg16
echo "SAVED_SEGMENTS=$(od -An -v -tx1 seg14.map | tr -d ' \n')" >old.conf
ledmsgctl restore old.conf
check 'a file with a map of 14 still restores' cmp seg14.map $SYS/map_seg14

wire 14seg '' 'k_output=13 m_output=11' outputs=0,1,2,3,4,5,6,7,8,9,10,13,12,11
check '14 segments have no map of 16' test ! -e $SYS/map_seg16
works KV
wire 16seg digit_select=chain-one-hot 'a1_output=20 point_output=0' \
	outputs=20,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,0
works E.T
