# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # setup() sets $said
# config.txt as people have it: nothing of theirs is lost or changed in silence.

SIGN='dtoverlay=ledmsg-sign\ndtoverlay=\n'
ALL='# ledmsg: the display is there on every model\n[all]\n'
MARK='\357\273\277'

given "${MARK}[pi4]\na=1\n"
setup sign
holds 'line 1 counts behind a byte-order mark' "${MARK}[pi4]\na=1\n$ALL$SIGN"
given "${MARK}dtoverlay=ledmsg-sign,width=9\r\na=1\r\n"
setup sign
holds 'a panel there is replaced, and moves out from behind it' \
	"$MARK\r\ndtoverlay=ledmsg-sign\r\ndtoverlay=\r\na=1\r\n"
given "${MARK}dtoverlay=ledmsg-sign\na=1\n"
setup --remove
holds 'and no other line moves there' "$MARK\na=1\n"

given 'dtoverlay=ledmsg-sign\ra=1\r'
refused 'end in a bare CR' sign

given 'include extra.txt'
setup sign
holds 'after an include comes [all]' "include extra.txt\n$ALL$SIGN"
printf '[pi4]\nb=2' >"$LEDMSG_BOOT/extra.txt"
setup sign
holds 'once' "include extra.txt\n$ALL$SIGN"
setup --remove
holds 'and goes again' 'include extra.txt\n'
given "include extra.txt\n$SIGN"
setup sign
holds "a panel that an included file's section has caught is moved" "include extra.txt\n$ALL$SIGN"
printf 'include extra.txt\n#\ndtoverlay=ledmsg-hub12\n' >"$LEDMSG_BOOT/extra.txt"
given 'include extra.txt\n'
refused 'clashes with the hub12 in line 3 of .*/extra.txt' sign
refused 'hub12 is set up in line 3 of .*/extra.txt' hub12 width=64
refused 'hub12 is set up in line 3 of .*/extra.txt' --remove

given '[pi4]\ndtoverlay=ledmsg-sign,width=9\ndtparam=invert\n[all]\n'
setup sign
says 'a line that goes is named' '^Out, from line 2, under \[pi4\]: dtoverlay=ledmsg-sign,width=9$'
says 'each of them' '^Out, from line 3, under \[pi4\]: dtparam=invert$'
says 'and so is one that comes' '^In: dtoverlay=ledmsg-sign$'

given "dtoverlay=vc4-kms-v3d\n${SIGN}dtparam=audio=on\n"
setup --remove
holds "a later dtparam does not pass to somebody else's overlay" \
	'dtoverlay=vc4-kms-v3d\ndtoverlay=\ndtparam=audio=on\n'
given "dtoverlay=vc4-kms-v3d\n$SIGN"
setup --remove
holds 'without one, nothing stays' 'dtoverlay=vc4-kms-v3d\n'

DIGITS='dtoverlay=ledmsg-7seg,g_pin=4,point_pin=6'
given "$DIGITS\ndtparam=spi=on\n"
setup -n hd44780-i2c
says "a dtparam=spi=on that 7seg takes for its own is named" "line 2 .* not the Pi's"
setup 7seg g_pin=4 point_pin=6
holds 'and setup gives it back to the Pi' "$DIGITS\ndtoverlay=\ndtparam=spi=on\n"
LONG=$(printf %064d 0)
given "dtoverlay=ledmsg-7seg,message=$LONG\ndtparam=spi=on\ndtoverlay=\n"
setup --remove 7seg
holds "one that setup wrote for want of room is still the panel's" ''

DARK='# ledmsg: the panel is dark from power-on\n'
given 'gpio=26=op,dl\n'
setup hub75
holds 'a HUB75 panel is dark from power-on' \
	"gpio=26=op,dl\ndtoverlay=ledmsg-hub75\n${DARK}gpio=18=op,dh\ndtoverlay=\n"
setup hub75
says 'once' 'needs no change'
setup hub75 wiring=adafruit-hat
holds 'that line follows the wiring' \
	"gpio=26=op,dl\ndtoverlay=ledmsg-hub75,wiring=adafruit-hat\n${DARK}gpio=4=op,dh\ndtoverlay=\n"
setup hub75 oe_pin=19 oe_low=0 wiring=adafruit-hat
holds 'and a single pin, which goes behind the wiring that would undo it' \
	"gpio=26=op,dl\ndtoverlay=ledmsg-hub75,wiring=adafruit-hat,oe_pin=19,oe_low=0\n${DARK}gpio=19=op,dl\ndtoverlay=\n"
setup --remove
holds "it goes with the panel, and the user's own stays" 'gpio=26=op,dl\n'
given 'dtoverlay=ledmsg-hub75\ngpio=26=op,dh\ndtoverlay=\n'
setup --remove
holds 'even among the lines of the panel' 'gpio=26=op,dh\ndtoverlay=\n'
given ''
setup hub08-rg
holds 'a two-colour HUB08 has one too' "dtoverlay=ledmsg-hub08-rg\n${DARK}gpio=5=op,dh\ndtoverlay=\n"

given 'dtparam=audio=on\n'
setup -n hub75
is 'on-board audio is not in the way of a HUB75 panel' "$(echo "$said" | grep -c 'gives GPIO')" 0
says 'its wires go by their own parameters' '^  oe_pin +18 +12  active low$'
given 'dtparam=spi=on\ndtparam=i2s=on\ndtoverlay=w1-gpio\nenable_uart=1\n'
setup -n hub75 height=64
says 'SPI0 is' 'line 1 .* gives GPIO 11 to SPI0; remove it, or move r1_pin'
says 'and I2S' 'line 2 .* gives GPIO 18 to I2S; remove it, or move oe_pin'
says 'and 1-Wire' 'line 3 .* gives GPIO 4 to 1-Wire; remove it, or move latch_pin'
says 'and the serial port' 'line 4 .* gives GPIO 15 to the serial port; remove it, or move e_pin'
given 'dtoverlay=w1-gpio,gpiopin=26\nenable_uart=1\n'
setup -n hub75
is 'but not from other pins' "$(echo "$said" | grep -c 'gives GPIO')" 0

given '[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\n'
mkdir "$LEDMSG_BOOT/current" "$LEDMSG_BOOT/new" "$LEDMSG_BOOT/new/overlays"
check 'an os_prefix without overlays shares the usual ones' setup -n sign
mv "$LEDMSG_BOOT/overlays" "$LEDMSG_BOOT/current"
check "Ubuntu's are under its os_prefix" setup -n sign
given 'overlay_prefix=current/overlays/\n'
check 'overlay_prefix is followed too' setup -n sign
