# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# HP's decoded- and coded-data controllers, and the Intel 8279.
# rig: file tests/models/pins.sh
# rig: file tests/models/one-line.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh
# shellcheck source=tests/models/one-line.sh
. ./one-line.sh

# writes NAME TEXT WORDS: the chip takes these words for that text, and no others.
writes() {
	pause "$SETTLE"
	begin
	show '%s\n' "$2"
	pause "$SETTLE"
	verify "$1" sent "$3"
}

wire_up hdsp-decoded
behaves underline cursor 2 block
holds

# In the second word, from bit 0: H upper left, I, J upper right, K lower right,
# L, M lower left, point, colon. A 0 is lit.
show '\n'
writes 'N has H and K' N '0=C9 1=F6'
writes 'R has K' R '0=0C 1=F7'
writes 'V has J and M' V '0=CF 1=DB'
writes 'X has both K and M' X '0=FF 1=D2'
writes 'the point is bit 6' . '1=BF'
writes 'the colon has both dots' : '1=3F'
writes 'the last character has the last two words' "$(printf ':%31s' N)" '62=C9 63=F6'

# The model has HP's table.
for text in '"$%'\''()*+,-/0123456789<=>?' '@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_'; do
	show '%s\n' "$text"
	expect 10ms "the shapes are HP's" text-at 0 0 "$text"
done
show '\n'
writes '! and ; have a dot each' '!;' '1=BD 3=5F'
show '#&\n'
expect 10ms 'the two that look misprinted are not' segments bcdg1g2il adeg1hjm
is 'no two of the 64 are alike' \
	"$(od -An -v -tx2 -j64 -N128 "$SYS/map_seg14" | xargs -n1 | sort -u | wc -l)" 64

# Linux's lower left diagonal alone, for the letter A: big-endian, at twice its code.
cat "$SYS/map_seg14" >map
printf '\010\000' | dd of=map bs=1 seek=130 conv=notrunc 2>/dev/null
show 'A\n'
pause "$SETTLE"
begin
cat map >"$SYS/map_seg14"
pause "$SETTLE"
verify "a new map is in Linux's order, and shows at once" sent '0=FF 1=DF'
expect 10ms 'which is the lower left diagonal' segments k
refuses 'a short map is refused' 'Invalid argument' sh -c "echo x >$SYS/map_seg14"
is 'the map reads back' "$(md5sum <"$SYS/map_seg14")" "$(md5sum <map)"
unplug
expect 10ms 'dark after unbind' dark

wire_up hdsp-coded
behaves underline text 'AB#'
holds
keeps_to_64_characters
lacks map_seg14
show '\n'
writes 'codes have six bits, and only changes are sent' '@ _ ?' '0=00 2=1F 4=3F'
goes_dark_when_unbound

for ram in hdsp-decoded hdsp-coded; do
	next_panel "$ram of 8 columns behind inverters"
	model $ram data=16,17,18,19,20,21,22,23:low address=24,25,26,27,12,13:low \
		write=9:high select=10:high
	plug ledmsg-$ram columns=8 data_low address_low write_pin=9 write_low=0 \
		select_pin=10 select_low=0
	fills_every_cell
	rejected ledmsg,columns $ram columns=33
	rejected address-gpios $ram --delete address-gpios
done

wire_up i8279
pause "$SETTLE"
verify 'reset, 16 characters, a divider of 20, clear to spaces, blank, unblank' \
	sent 'reset command=08 command=34 command=D8 command=A3 command=A0'
behaves underline text 'AB#'
holds
keeps_to_64_characters
show '\n'
writes 'each run of changes has one address' 'AB  C' 'command=90 41 42 command=94 43'
begin
attr blank=1
pause "$SETTLE"
attr blank=0
pause "$SETTLE"
verify 'blanking is a command, and leaves the RAM alone' sent 'command=A3 command=A0'
goes_dark_when_unbound

for hz in 200000 3100000; do
	wire_up i8279 clock_hz=$hz columns=8
	fills_every_cell
done

for low in 0 1; do
	wire_up i8279 segments=8 segments_low=$low columns=8
	expect 10ms 'dark until something is written' dark
	show '10.0.0.7 -4\n'
	expect 10ms 'digits, with their points' text-at 0 0 '10.0.0.7 -4'
	attr blank=1
	expect 10ms 'blank is dark' dark
	attr blank=0
	expect 1600ms 'healing does not show' text-at 0 0 '10.0.0.7 -4'
	tell dip
	pause 1500ms
	expect 10ms 'it heals after a power dip' text-at 0 0 '10.0.0.7 -4'
	check "$panel: has a map" test -e "$SYS/map_seg7"
	unplug
	expect 10ms 'dark after unbind' dark
done
wire_up i8279 segments=7
show '1.5\n'
expect 10ms 'with no point, that takes a digit' segments bc e acdfg

next_panel 'i8279 without a reset line'
model i8279 reset=none
plug ledmsg-i8279 --delete reset-gpios message=SET
expect 10ms 'commands alone set it up' text SET

rejected ledmsg,columns i8279 columns=17
rejected ledmsg,segments i8279 segments=9
rejected ledmsg,clock-hz i8279 clock_hz=4000000
