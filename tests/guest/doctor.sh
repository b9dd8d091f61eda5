# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# ledmsgctl doctor, from a system with nothing installed to a lit display.
# rig: overlay spidev
# rig: overlay ledmsg-sign-spi
# rig: modules spidev
# rig: file tests/guest/doctor-lib
# rig: prepare "$(tests/rig/part sysroot)/cc" -shared -fPIC -o "$ROOT/tmp/rpi-update.so" tests/setup/rpi-update.c
# rig: no-trace
# shellcheck source=tests/guest/doctor-lib
. ./doctor-lib

RELEASE=$(uname -r)
MODULES=/lib/modules/$RELEASE
DKMS=/var/lib/dkms/ledmsg/1.2
CONFIG=/boot/firmware/config.txt
SYS=/sys/class/ledmsg/ledmsg0

add_headers() {
	mkdir -p "$1/build/include/generated"
	: >"$1/build/Makefile"
	echo "#define UTS_RELEASE \"$2\"" >"$1/build/include/generated/utsrelease.h"
}

examine
finds 'a kernel that was upgraded away' 'headers .* missing.*no longer installed' 'sudo reboot'
finds 'no module' 'the module is not installed' 'make install'
mkdir -p "$MODULES/kernel" $DKMS
add_headers /lib/modules/6.1.0-rpi7-rpi-v8 6.1.0-rpi7-rpi-v8
examine
finds 'headers of another kernel only' 'missing.*6.1.0-rpi7-rpi-v8 are installed, but do not match' \
	'sudo apt install linux-headers-[0-9]'
mkdir -p /lib/modules/6.12.34-v8+/kernel
export LD_PRELOAD=/tmp/rpi-update.so
examine
unset LD_PRELOAD
finds 'a kernel from rpi-update' 'comes from rpi-update' 'reinstall raspi-firmware'
mv /usr/bin/env env
printf '\177ELF\1' >/usr/bin/env
examine
if [ "$BOARD" = raspi0 ]; then
	is 'a 32-bit kernel suits a 32-bit system' "$(echo "$said" | grep -c arm_64bit)" 0
else
	finds 'a 64-bit kernel under a 32-bit system' 'the system 32-bit' arm_64bit=0
fi
mv env /usr/bin/env
add_headers "$MODULES" "$RELEASE-other"
examine
finds 'headers that do not match' 'the headers of another kernel' 'install --reinstall'
add_headers "$MODULES" "$RELEASE"
examine
finds 'a module that was never built' 'DKMS has not built' 'dkms install ledmsg/1.2'
mkdir $DKMS/build
printf '  CC [M] a.o\ntimer.c:9:2: error: no such function\n' >$DKMS/build/make.log
examine
finds 'a failed build' 'DKMS failed.*timer.c:9:2: error' 'dkms install ledmsg/1.2'
echo 'updates/dkms/ledmsg.ko.xz:' >"$MODULES/modules.dep"
examine
finds 'a module that is not loaded' 'not loaded' 'sudo modprobe ledmsg'
echo '<4>ledmsg: disagrees about version of symbol module_layout' >/dev/kmsg
examine
finds 'one that was built for other headers' 'not loaded.*disagrees' 'dkms remove ledmsg/1.2'

mount -t tmpfs none /sys/firmware/devicetree/base
examine
like 'a machine that is no Pi' "$said" 'modprobe ledmsg virtual='
mkdir -p /boot/firmware/overlays
echo dtparam=audio=on >$CONFIG
echo dtoverlay=ledmsg-sign >/boot/config.txt
examine
finds 'no overlay' 'has no ledmsg overlay' 'ledmsgctl setup'
finds 'one in the placeholder' 'in /boot/config.txt, which the firmware does not read' setup
cp /boot/config.txt $CONFIG
examine
finds 'one that is not installed' 'has no such overlay' 'make install'
cp /rig/overlays/ledmsg-sign*.dtbo /boot/firmware/overlays
examine
finds 'one that waits for a reboot' 'this boot did not load it' 'sudo reboot'
printf '[pi5]\ndtoverlay=ledmsg-sign,widht=1,message=%061d\n' 0 >$CONFIG
examine
finds 'one for another model' 'stands under \[pi5\]' 'setup sign'
finds 'a line that is cut' 'only 98 characters of line 2' 'setup sign'
finds 'a misspelt parameter' "no parameter for 'widht=1'" 'setup sign'
printf '\357\273\277dtoverlay=ledmsg-sign,height=9\n' >$CONFIG
examine
finds 'one behind a byte-order mark' 'follows a byte-order mark' 'setup sign'
finds 'a value that the probe refuses' 'line 1 of .*height takes .* 1 to 8' 'setup sign'
cp /rig/overlays/ledmsg-7seg.dtbo /rig/overlays/ledmsg-hub75.dtbo /boot/firmware/overlays
printf 'dtoverlay=ledmsg-hub75,wiring=adafruit-hat\ngpio=18=op,dh\n' >$CONFIG
examine
like 'a HUB75 panel that nothing keeps dark' "$said" "lacks 'gpio=4=op,dh'"
ledmsgctl setup hub75 wiring=adafruit-hat >/dev/null
examine
is 'setup mends that' "$(echo "$said" | grep -c lacks..gpio)" 0
echo 'include more.txt' >$CONFIG
printf 'dtoverlay=ledmsg-7seg\ndtparam=spi=on\n' >/boot/firmware/more.txt
examine
finds 'dtparam=spi=on in the scope of 7seg' "line 2 of .*more.txt .* not the Pi's" 'dtoverlay='
umount /sys/firmware/devicetree/base

printf 'dtparam=spi=on\ndtoverlay=ledmsg-sign-spi\n' >$CONFIG
load ledmsg
check 'the SPI overlay loads beside dtparam=spi=on' test -c /dev/ledmsg
check 'and has the bus to itself' test ! -e /dev/spidev0.1
examine
finds 'no message' 'nothing to show' 'echo Hello > /dev/ledmsg'
echo Hello >/dev/ledmsg
examine
is_content 'a lit display has no problem'
rm -r "$MODULES/build"
examine
is_content 'nor are missing headers one now'
like 'though they are noted' "$said" '^note +the headers'

cp -r /sys/firmware/devicetree/base tree
mkdir tree/soc/spi@7e204000/can@1
mount --bind tree /sys/firmware/devicetree/base
examine
finds "a device on the bus of shift registers" 'needs its SPI bus to itself, but can@1' overlay
umount /sys/firmware/devicetree/base

for setting in 'brightness 0' 'blank 1'; do
	# shellcheck disable=SC2086 # a name and a value
	ledmsgctl set $setting
	examine
	finds "$setting" "${setting% *} is ${setting#* }" "set ${setting% *}"
	eval "$(echo "$said" | sed -n 's/^ *fix: *ledmsgctl/ledmsgctl/p')"
	examine
	is_content 'which its cure mends'
done

echo 'pi:x:1000:1000::/:/bin/sh' >/etc/passwd
echo 'ledmsg:x:900:' >/etc/group
chmod 666 /etc/group
chgrp ledmsg /dev/ledmsg
chmod 660 /dev/ledmsg
examine pi
finds 'attributes that udev has not opened' 'udev has not opened' 'make install'
chgrp ledmsg $SYS/mode
chmod g+w $SYS/mode
examine pi
finds 'a user outside the group' 'pi is not in the group' 'sudo adduser pi ledmsg'
like 'is also noted under sudo' "$(SUDO_USER=pi ledmsgctl doctor)" '^note +pi is not in the group'
examine pi 'echo ledmsg:x:900:pi >/etc/group'
finds 'one who has just joined' 'after this login' 'log in again'
examine pi
is_content 'a member has no problem'

basename /sys/bus/platform/drivers/spi-bcm2835/*.spi >/sys/bus/platform/drivers/spi-bcm2835/unbind
plug ledmsg-sign-spi --faulty-spi
fault spi_fail 3
echo Hello >/dev/ledmsg
msleep 50
examine
finds 'a bus that fails' '3 transfers .* failed' wires
