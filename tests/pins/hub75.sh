# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Colours on the pins of a 64x32 HUB75 panel: of text, zones, transitions and frames.
# rig: file tests/models/pins.sh
# rig: file tests/models/multiplexed.sh
# rig: file tests/models/colour.sh
# shellcheck source=tests/models/colour.sh
. ./colour.sh

wake_ups() {
	awk '/ctxt_switches/ { sum += $2 } END { print sum }' "/proc/$(pidof ledmsg0)/status"
}

wire hub75
one_core ledmsg0
is 'the panel attribute' "$(cat $SYS/panel)" hub75
shows TEST 'the text stays, with no glyph for the newline' text-at 0 0 TEST
verify 'plain text is white' colours white
if slow_gpios; then
	check "slow GPIOs leave color_bits at $BITS" [ "$BITS" -ge 1 ]
else
	check "color_bits is $BITS, four or more" [ "$BITS" -ge 4 ]
	verify 'at least 100 frames a second' frame-rate 100
fi
verify 'frame_rate is the rate on the pins' frame-rate $((RATE - 2)) $((RATE + 2))

group 'text colours'
shows '\033[31mLate\033[m 14:05' 'a word in red' colours red white
reads_in red 0 0 Late
reads_in white 30 0 14:05
is 'read() gives no colours' "$(cat $DEV)" 'Late 14:05'

# letters TENS: one in each of the seven colours from TENS1 on.
letters() {
	shows "$(printf '\\033[%sm%s' "${1}1" R "${1}2" G "${1}3" Y "${1}4" B "${1}5" M "${1}6" C \
		"${1}7" W)" "${1}1 to ${1}7 are fully on" shines 76% 84%
	at=0
	for letter in R:red G:green Y:yellow B:blue M:magenta C:cyan W:white; do
		reads_in "${letter#*:}" $at 0 "${letter%:*}"
		at=$((at + 6))
	done
}

letters 3
letters 9
shows '\033[32mA\033[30mB\033[39mC' '30 is black' text-at 0 0 'A C'
reads_in white 12 0 C
shows '\033[90mGrey' '90 is a grey' only white text Grey
verify 'of half the lightness' shines $((HALF * 8 / 10 - 4))% $((HALF * 8 / 10 + 4))%
shows '\033[38;5;46mA\033[38;5;201mB\033[38;2;255;128;0mC\033[38:2::0:128:255mD' \
	'colours by number' text-at 0 0 ABCD
reads_in green 0 0 A
reads_in magenta 6 0 B
reads_in "100,$HALF,0" 12 0 C
reads_in "0,$HALF,100" 18 0 D
shows '\033[38;2;0;0;1mDim' 'no colour becomes black' only blue text Dim

group backgrounds
shows '\033[33;44mF\033[49mF' 'yellow on blue' colours yellow blue
reads_in yellow 0 0 FF
verify 'the blue is around the first letter' within 64x7+0+0 only blue \
	dots 0 0 '.....#' '.#####' '.#####' '....##' '.#####' '.#####' '.#####'
shows '\033[101m \033[48;5;46m \033[48;2;0;255;255m \033[m.' 'bright and by number' \
	within 6x7+0+0 only red all-lit
verify 'from the 256' within 6x7+6+0 only green all-lit
verify 'from 24 bits' within 6x7+12+0 only cyan all-lit

group 'the color attribute'
show 'Hi \033[34mthere\n'
for colour in red green yellow cyan magenta; do
	attr color=$colour
	expect 25ms "$colour changes the text on show" only $colour text-at 0 0 Hi
done
reads_in blue 18 0 there
attr color=orange
settle
expect 25ms orange only "100,$HALF,0" text-at 0 0 Hi
attr 'color=#0080ff'
expect 25ms '#0080ff' only "0,$HALF,100" text-at 0 0 Hi
attr color=green styles=0
shows 'Hi \033[34mthere' 'is all that styles=0 shows' only green text 'Hi there'
attr styles=1
echo 'P1 2 2 1 1 1 0' | ledmsgctl image -
expect 25ms 'a frame of dots is drawn in it' colours green

group zones
attr color=white new_zone='a 30x8+0+8' new_zone='b 30x8+34+20'
echo red >$SYS.a/color
echo One >/dev/ledmsg0.a
printf '\033[34mTwo\n' >/dev/ledmsg0.b
shows Own 'each has its colours' colours white red blue
reads_in white 0 0 Own
reads_in red 0 8 One
reads_in blue 34 20 Two

# changes KIND RECTANGLE: from red text to green, on $DEV.
changes() {
	attr transition=none
	show '\033[31mOld\n'
	pause 25ms "$STRETCH"
	attr transition="$1" transition_ms=150
	begin
	pause 25ms "$STRETCH"
	show '\033[32mNew\n'
	pause $((170 + 40 * STRETCH))ms
	end
	verify "$1 starts from the old colour" within "$2" first only red text Old
	verify "$1 ends on the new one" within "$2" last only green text New
	verify "$1 has no other" within "$2" colours red green
	verify "$1 shows both at once" within "$2" sometimes colours red green
}

DEV=/dev/ledmsg0.a SYS=$SYS.a
changes wipe 30x8+0+8
DEV=/dev/ledmsg SYS=${SYS%.a}
attr delete_zone=a delete_zone=b
group transitions
for kind in push-left dissolve roll; do
	changes $kind 64x32+0+0
done
attr transition=none

group shades
for channels in ff0000 00ff00 0000ff ffffff; do
	paint --ramp $channels
	settle
	expect 40ms "#$channels has $BITS bits, on a perceptual curve" ramp "$BITS"
done
# Rows 0, 4, 8... need one plane, the next rows every plane, and the last none.
paint ff0000 ffb050 00ffff 000000
settle
expect 40ms 'rows of one plane and of many are equally bright' evenly-lit 3%
verify 'and as bright as they can be' shines 76% 84%
verify 'no row is missed' whole-frames
# shellcheck disable=SC2046 # a list
paint ffffff $(yes 000000 | head -n 31)
settle
expect 60ms 'so is one row alone' shines 76% 84%
verify 'at the same rate' frame-rate $((RATE - 2)) $((RATE + 2))
paint ffffff
settle
expect 40ms 'and so are all together' shines 76% 84%
verify 'every dot of them' only white all-lit

group brightness
attr color=orange
shows Hue 'full' colours "100,$HALF,0"
# The Pi Zero's timer counts whole microseconds, which lengthens the shortest pulses.
[ "$BOARD" = raspi0 ] && dimmest=7 || dimmest=6
for step in 192:38:46 128:13:20 "64:2:$dimmest"; do
	attr brightness="${step%%:*}"
	step=${step#*:}
	expect 50ms "$(cat "$SYS/brightness") keeps the hue" colours "100,$HALF,0"
	verify 'and dims' shines "${step%:*}%" "${step#*:}%"
done
attr brightness=1
expect 25ms '1 still shows the text' text Hue
attr brightness=255 color=white

group scrolling
attr mode=scroll scroll_gap=0
show '\033[31mMMMM\033[36mMMMM\n'
for speed in 7 33 61; do
	attr scroll_speed=$speed
	settle
	pause 100ms
	observe $((4000 / speed + 50 * STRETCH))ms
	verify "$speed dots a second: each step has the same frames" even-steps 1%
	verify "$speed dots a second: the speed" speed $speed 1%
done
verify 'the colours move with their letters' only cyan scrolls left

group blank
attr mode=auto
show '\n'
pause 50ms "$STRETCH"
woken=$(wake_ups)
observe 10s
verify 'a cleared panel is dark' dark
verify 'no pin moves for 10 s' quiet
is 'and its thread never wakes' "$(wake_ups)" "$woken"
unplug
