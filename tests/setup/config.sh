# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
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

given '[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\n'
mkdir "$LEDMSG_BOOT/current" "$LEDMSG_BOOT/new" "$LEDMSG_BOOT/new/overlays"
check 'an os_prefix without overlays shares the usual ones' setup -n sign
mv "$LEDMSG_BOOT/overlays" "$LEDMSG_BOOT/current"
check "Ubuntu's are under its os_prefix" setup -n sign
given 'overlay_prefix=current/overlays/\n'
check 'overlay_prefix is followed too' setup -n sign
