# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# An LCD and multiplexed digits on one data bus, from boot and in other sizes.
# rig: overlay ledmsg-74139 message=Booted digits_message=12.34
# rig: file tests/models/pins.sh
# rig: file tests/guest/doctor-lib
# shellcheck source=tests/models/pins.sh
. ./pins.sh
# shellcheck source=tests/guest/doctor-lib
. ./doctor-lib

DIGITS='decoder=2 digit_select=address digits=24,25'

# both LCD_TEXT DIGITS_TEXT
both() {
	use 0
	expect 25ms 'the LCD reads' text-at 0 0 "$1"
	use 1
	verify 'the digits read' text-at 0 0 "$2"
}

model 74139
# shellcheck disable=SC2086 # a list
also 7seg $DIGITS segments_low
load ledmsg
one_core ledmsg0 ledmsg1
pause 150ms
both Booted 12.34
is 'the LCD is the first display' "$(cat /sys/class/ledmsg/ledmsg[01]/panel | xargs)" 'hd44780 7seg'
examine
is 'the doctor finds both and their bus, and no fault' \
	"$(echo "$said" | grep -cE '^ok.*(lcd@0|digits@2|74139)') $(echo "$said" | grep -c 'PROBLEM.*74139')" '3 0'

group 'while the LCD scrolls'
attr scroll_speed=200
show 'A line that is far too long for the LCD\n'
expect 1s 'the digits stand' text 12.34
verify 'and miss no turn' whole-frames
verify 'at 100 frames a second' frame-rate 100
verify 'all as bright' equal-on 3%
use 0
verify 'it moves a cell a step' scrolls left

group 'while the digits change'
show '\fSteady\n'
echo 40 >/sys/class/ledmsg/ledmsg1/brightness
pause 30ms
begin
for number in 1111 2222 3333 4444 5678; do
	echo $number >/dev/ledmsg1
	pause 10ms
done
verify 'the LCD stands' text Steady
both Steady 5678

group 'one display is unbound'
lcd=$(readlink -f $SYS/device)
echo "${lcd##*/}" >/sys/bus/platform/drivers/ledmsg/unbind
echo 42 >/dev/ledmsg1
both '' 42

group 'the bus is unbound'
echo ledmsg-74139 >/sys/bus/platform/drivers/ledmsg-74139/unbind
is 'no display is left' "$(ls /sys/class/ledmsg)" ''
expect 25ms 'the digits are dark' dark

group 'a 40x4 and three common cathodes'
model 74139 columns=40 lines=4
# shellcheck disable=SC2086
also 7seg $DIGITS columns=3
check 'they bind' plug ledmsg-74139 columns=40 lines=4 digits=3 segments_low=0
show 'a\nb\nc\nthe second controller\n'
echo 9.87 >/dev/ledmsg1
pause 200ms
both 'a\nb\nc\nthe second controller' 9.87
unplug
unwire

dmesg -c >/dev/null
refuses 'a fifth digit' 'no driver' plug ledmsg-74139 digits=5
refuses 'a ninth segment' 'no driver' plug ledmsg-74139 --set ledmsg,segments=9
refuses 'a fifth output' 'no driver' plug ledmsg-74139 --set reg=4
like 'the log says why' "$(dmesg | tr '\n' ' ')" 'row-gpios has 2.*bus has 8 lines.*reg is 4'
check 'the module unloads' rmmod ledmsg
