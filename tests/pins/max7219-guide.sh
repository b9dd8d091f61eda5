# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# ledmsgctl guide: each answer is checked against what the chip model shows at that question,
# and the line that the guide ends with must make text upright on the same model.
# rig: overlay ledmsg-max7219 cs=1 module=generic cable_at_left rotate=180 mirror invert
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

mkfifo keyboard screen

start() {
	ledmsgctl guide <keyboard >screen 2>&1 &
	guide=$!
	exec 3>keyboard 4<screen
}

# Each question ends in a bracket.
await_question() {
	# shellcheck disable=SC3045 # BusyBox has it
	read -r -d ']' question <&4
}

# answer WORD CHECK...: says it, if the model shows that.
answer() {
	word=$1
	shift
	await_question
	[ $# = 0 ] || expect 5ms "'$word' is what one sees" "$@"
	echo "$word" >&3
}

finish() {
	exec 3>&-
	said=$(cat <&4)
	wait $guide
	status=$?
	line=$(echo "$said" | sed -n 's/^ *sudo ledmsgctl setup max7219 //p')
}

ROW='########'
BLOCK="$ROW $ROW $ROW $ROW $ROW $ROW $ROW $ROW"

# sees_wiring MODULE X Y: the two questions about the first module, whose corner is there.
sees_wiring() {
	case $1 in
	0) set -- "$@" top left 0 0 ;;
	1) set -- "$@" top right 6 0 ;;
	2) set -- "$@" bottom left 0 7 ;;
	3) set -- "$@" bottom right 6 7 ;;
	4) set -- "$@" left top 0 0 ;;
	5) set -- "$@" left bottom 0 6 ;;
	6) set -- "$@" right top 7 0 ;;
	7) set -- "$@" right bottom 7 6 ;;
	esac
	if [ "$1" -lt 4 ]; then
		answer "$4" dots "$2" $(($3 + $7)) "$ROW"
		answer "$5" dots $(($2 + $6)) $(($3 + $7)) '##'
	else
		answer "$4" dots $(($2 + $6)) "$3" '#' '#' '#' '#' '#' '#' '#' '#'
		answer "$5" dots $(($2 + $6)) $(($3 + $7)) '#' '#'
	fi
}

sees_strip() {
	answer 4
	# shellcheck disable=SC2086 # a list of rows
	if [ "$2" ]; then
		answer left dots 0 0 $BLOCK
		sees_wiring "$1" 0 0
	else
		answer r dots 24 0 $BLOCK
		sees_wiring "$1" 24 0
	fi
	answer Yes dots 0 0 \
		.####....####....####....####... \
		.#.......#.......#.......#...... \
		.###.....###.....###.....###.... \
		.#.......#.......#.......#...... \
		.#.......#.......#.......#...... \
		................................ \
		................................ \
		'#.......##......###.....####....'
}

# A plugged device has no of_node in sysfs, so one is laid over it, with what these set.
plug_with_node() {
	plug ledmsg-max7219 --faulty-spi "$@"
	mkdir -p node && mount -t tmpfs none node && mkdir node/ledmsg node/of_node
	mount --bind "$PLUGGED/ledmsg" node/ledmsg
	for setting in width=32 height=8 "$@"; do
		value=${setting#*=}
		case $setting in
		module=*) name=wiring ;;
		rotate=*) name=rotation ;;
		cable_at_*) name=cable-at-${setting#cable_at_} ;;
		*) name=${setting%=*} ;;
		esac
		case $setting in
		layout=*) printf '%s\0' "$value" ;;
		*=*) printf '%b' "\0\0\0$((value >> 8))\0$((value >> 6 & 3))$((value >> 3 & 7))$((value & 7))" ;;
		esac >"node/of_node/ledmsg,$name"
	done
	mount --move node "$PLUGGED"
}

# upright TEXT: with the guide's line in place of the loaded one.
upright() {
	umount -l "$PLUGGED"
	unplug
	# shellcheck disable=SC2086 # a list of parameters
	plug ledmsg-max7219 --faulty-spi $line
	show "$1\\n"
	expect 5ms "'$line' is right" text-at 0 0 "$1"
	unplug
}

group 'from the firmware'
model max7219 load=7 module=3
mkdir -p /boot/firmware/overlays
cp /rig/overlays/ledmsg-max7219.dtbo /boot/firmware/overlays
load ledmsg
show 'Hi\n'
before=$(ledmsgctl watch --once)
start
sees_strip 3 ''
finish
is 'with no config.txt, the chip select stays' "$status $line" '0 width=32 height=8 module=3 cs=1'
is 'the message is back' "$(msleep 30; ledmsgctl watch --once)" "$before"

echo "dtoverlay=ledmsg-max7219,cs=1,module=generic,rotate=180,message=It's on" >/boot/firmware/config.txt
said=$(printf 'many\n\nup\nr\nb\nl\nno\n\nR\nb\nr\ny' | ledmsgctl guide)
like 'a wrong size is asked again' "$said" 'Type a number such as 4'
like 'so is a wrong answer' "$said" 'Type one of left/right'
like 'a second try needs no reboot, and the other parameters stay' "$said" \
	"max7219 width=32 height=8 module=3 cs=1 'message=It'...s on'\$"
eval "ledmsgctl $(echo "$said" | sed -n 's/^ *sudo ledmsgctl //p')" >/dev/null
like 'setup takes the line' "$(cat /boot/firmware/config.txt)" "module=3,cs=1,message=It's on"
echo dtoverlay=ledmsg-max7219 >>/boot/firmware/config.txt
like 'a second chain is not put at risk' "$(printf '\nr\nb\nr\ny\n' | ledmsgctl guide)" 'several chains'
rm /boot/firmware/config.txt
refuses 'the end of the input gives up' 'no answer' ledmsgctl guide
start
answer 4
await_question
kill $guide
finish
is 'after a signal too, the message is back' "$(msleep 30; ledmsgctl watch --once)" "$before"
like 'a question offers its answers' "$question" 'At which end\? \[left/right$'
# The firmware's devices hold both chip selects, so the rest uses the rig's own controller.
basename /sys/bus/platform/drivers/spi-bcm2835/*.spi >/sys/bus/platform/drivers/spi-bcm2835/unbind

# Each strip is found from another loaded wiring.
set -- '' module=1 'module=2 cable_at_left' 'module=3 invert' 'module=4 mirror' \
	'module=5 rotate=180' 'module=6 rotate=90' 'module=7 rotate=270 mirror' \
	'module=7 cable_at_left' 'module=5 width=64' 'width=16 height=16 layout=snake' \
	'module=6 width=16 height=16 layout=snake-upright cable_at_bottom' \
	'module=1 width=8 height=32 rotate=90 mirror' 'module=4 rotate=270' module=2 module=7
for end in '' cable_at_left; do
	for module in 0 1 2 3 4 5 6 7; do
		group "module=$module $end, loaded as '$1'"
		model max7219 module=$module $end
		# shellcheck disable=SC2086 # a list of parameters
		plug_with_node $1
		shift
		start
		sees_strip $module "$end"
		finish
		upright F1R2
	done
done

for layout in rows snake-upright snake; do
	group "two rows, $layout"
	model max7219 width=16 height=16 module=6 cable_at_bottom layout=$layout
	plug_with_node
	start
	answer 2x2
	# shellcheck disable=SC2086 # a list of rows
	answer right dots 8 8 $BLOCK
	answer bottom
	sees_wiring 6 8 8
	edges=$(yes .......#.......# | head -n 8)
	# shellcheck disable=SC2086 # lists of rows
	case $layout in
	rows) answer yes dots 0 0 $edges $edges && answer right dots 8 0 $BLOCK ;;
	snake-upright) answer yes dots 0 0 $edges $edges && answer left dots 0 0 $BLOCK ;;
	snake) answer no not dots 0 0 $edges $edges ;;
	esac
	answer yes
	finish
	upright 'F1\nR2'
done

unwire
plug ledmsg-max7219-7seg --faulty-spi
refuses 'another panel is refused' 'is a max7219-7seg, not a chain' ledmsgctl guide
