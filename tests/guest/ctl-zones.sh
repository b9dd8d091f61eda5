# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# ledmsgctl and zones: making them, using them in each command, and giving them away under udev.
# rig: no-trace
# rig: packages udev findutils coreutils
# rig: file userspace/udev/60-ledmsg.rules /etc/udev/rules.d/60-ledmsg.rules
# rig: file tests/guest/ctl/ctl.sh
# shellcheck source=tests/guest/ctl/ctl.sh
. ./ctl.sh

SYS=/sys/class/ledmsg/ledmsg0

# as USER COMMAND
as() {
	su "$1" -s /bin/sh -c "PATH=$PATH; $2"
}

listed() {
	ctl "$@" zone | tr -s ' ' | tr '\n' /
}

cat >>/etc/passwd <<'END'
root:x:0:0::/:/bin/sh
pi:x:1000:1000::/:/bin/sh
alice:x:1001:1001::/:/bin/sh
bob:x:1002:1002::/:/bin/sh
END
printf 'ledmsg:x:900:pi\nshop:x:901:bob\n' >>/etc/group
chmod 755 /tmp
/lib/systemd/systemd-udevd --daemon 2>/dev/null
load ledmsg virtual=60x7,24x16
udevadm settle

check 'a member of the group adds a zone, and can use it at once' as pi \
	'ledmsgctl zone add clock 30x7+0+0 && echo 12:34 >/dev/ledmsg0.clock &&
	 echo right >/sys/class/ledmsg/ledmsg0.clock/align'
ctl zone add my-news 24x7+36+0
ctl -d 1 zone add top 24X8
is 'they are listed' "$(listed)" \
	'clock 30x7+0+0 /dev/ledmsg0.clock/my-news 24x7+36+0 /dev/ledmsg0.my-news/'
is '... for each display' "$(listed -d top)" 'top 24x8+0+0 /dev/ledmsg1.top/'

fails 1 'a bad name' '1 to 15 of a-z' zone add Clock 5x7+30+0
fails 1 'a bad rectangle' 'such as 30x7' zone add a 5x7+30
fails 1 'a name in use' 'clock already' zone add clock 5x7+30+0
fails 1 'a rectangle off the panel' 'which is 60x7 dots' zone add a 5x8+30+0
fails 1 'an overlap' 'overlaps the zone my-news, at 24x7\+36\+0' zone add a 7x7+30+0
fails 1 'an unknown owner' "no user 'alise'" zone add a 5x7+30+0 alise
fails 1 'a misspelt zone' "did you mean 'clock'" zone remove my-news clok
fails 2 'a misspelt action' "did you mean 'remove'" zone remve clock
is 'none of that changed anything' "$(ctl get zones | xargs)" 'clock 30x7+0+0 my-news 24x7+36+0'
for zone in $(seq 15); do
	echo "z$zone 1x1+$zone+9" >/sys/class/ledmsg/ledmsg1/new_zone
done
fails 1 'a 17th zone' 'has 16 zones' -d 1 zone add a 1x1+0+15
seq 15 | sed 's/^/z/' | xargs ledmsgctl -d 1 zone remove top
is 'several are removed at once' "$(listed -d 1)" ''

for name in clock 0.clock ledmsg0.clock /dev/ledmsg0.clock /dev/ledmsg.clock; do
	is "--device $name" "$(ctl -d $name get)" 12:34
done
ctl -d my-news show News
ctl -d my-news set mode=static
is 'show and set take a zone' "$(cat /dev/ledmsg0.my-news $SYS.my-news/mode $SYS/mode | xargs)" \
	'News static auto'
fails 1 "a zone's brightness" 'belongs to the whole display' -d clock set brightness=5
like 'status has the zones and their texts' "$(ctl status | tr -s ' ' | tr '\n' /)" \
	'/zones clock 30x7\+0\+0 12:34/ my-news 24x7\+36\+0 News/$'
like '... also as JSON' "$(ctl status --json | tr -d ' \n')" \
	'"zones":\[\{"name":"clock","device":"/dev/ledmsg0.clock","width":30,"height":7,"x":0,"y":0,"message":"12:34"\},\{'
like '... and takes a zone' "$(ctl -d clock status)" '^align +right$'
is 'watch draws each in its place' "$(frame | cut -c 1-30,37-60)" \
	"$(frame -d clock >left && frame -d my-news | paste left - | tr -d '\t')"
like '... and not just darkness' "$(cat left)" '#'

ctl -d clock glyph 1 XXXXX
is 'a zone has a font of its own' "$(frame -d clock | grep -c '^.#####')" 1
ctl -d clock font --reset
ctl -d clock screenshot clock.pbm
ctl -d my-news image clock.pbm 2>/dev/null
check 'and pictures' test "$(frame -d my-news)" != "$(ctl -d my-news show News; frame -d my-news)"
ctl set blank=1
like 'a zone knows that its display is dark' "$(ctl -d clock save - 2>&1 >/dev/null)" 'blank 0'
ctl -d clock queue Hi
is 'queue takes a zone' "$(cat $SYS.clock/queued $SYS/queued | xargs)" '1 0'
ctl set blank=0
ctl -d clock clear
is 'clear takes one zone' "$(cat $SYS.clock/queued /dev/ledmsg0.clock /dev/ledmsg0.my-news | xargs)" \
	'0 News'

refuses 'a user outside the group may not write a zone' 'zone give clock' \
	as alice 'ledmsgctl -d clock show No'
refuses 'only root gives one away' sudo as pi 'ledmsgctl zone give clock alice'
ctl zone give clock alice
ctl zone give my-news :shop
udevadm trigger --subsystem-match=ledmsg --settle
is 'the list names the owners' "$(ctl zone | awk '{ print $4 }' | xargs)" 'alice :shop'
check 'then she can write it, and set it' as alice \
	'ledmsgctl -d clock show Mine && ledmsgctl -d clock set align=left'
check "so can a group's member" as bob 'echo Ours >/dev/ledmsg0.my-news && ledmsgctl -d my-news set mode=auto'
for path in /dev/ledmsg /dev/ledmsg0.my-news $SYS/blank $SYS/new_zone $SYS/delete_zone \
	$SYS.my-news/mode $SYS.clock/uevent; do
	refuses "but she cannot write $path" denied as alice "echo 1 >$path"
done
check 'the group ledmsg keeps both nodes' as pi \
	'echo A >/dev/ledmsg0.clock && echo B >/dev/ledmsg0.my-news'
ctl zone give clock root
refuses 'root takes a zone back' denied as alice 'echo Mine >/dev/ledmsg0.clock'
ctl zone add hers 5x7+30+0 alice
udevadm settle
check 'a zone can be given as it is added' as alice 'echo 1 >/dev/ledmsg0.hers'
like "udev starts a zone's units" "$(udevadm info /dev/ledmsg0.clock)" \
	'SYSTEMD_WANTS=.*ledmsg-mqtt@ledmsg0.clock.service'

ctl -d clock glyph 2 X.X.X
ctl -d clock set align=right
ctl -d clock show 12:22
ctl show 'Under them'
ctl zone give clock alice
state() {
	listed
	ctl -d clock status
	ctl -d my-news status
	ctl get
	frame
}
saved=$(state)
ctl save sign.conf >/dev/null
rmmod ledmsg
load ledmsg virtual=60x7
udevadm settle
check 'the group restores the zones, as at boot' as pi 'ledmsgctl restore --no-owners sign.conf'
refuses '... but not their owners' 'line [0-9]+: only root' as pi 'ledmsgctl restore -o sign.conf'
check '... which root does' ctl restore --only-owners sign.conf
is 'then all is as it was saved' "$(state)" "$saved"
like 'and saving changes nothing' "$(ctl save sign.conf)" 'up to date'

exec 3>/dev/ledmsg0.clock
ctl zone remove my-news
ctl zone add other 9x7+40+0
like 'a zone that is in the way goes' "$(ctl restore sign.conf 2>&1)" 'other at 9x7\+40\+0 makes way'
check 'one that is right keeps its writers' sh -c 'echo 12:22 >&3'
exec 3>&-
is '... and all is back' "$(ctl zone | sort | cut -d ' ' -f 1 | xargs)" 'clock hers my-news'

cat >typed.conf <<'END'
ZONE1="clock 99x7+0+0"
ZONE1_MESSAGE=Wrong
zone2 = "hers   5x7+30+0"
ZONE2_MESSAGE=7
ZONE3_MESSAGE=Lost
END
fails 1 'each bad line is named' 'line 5: not used, as no line sets ZONE3.*line 1: 99x7\+0\+0 leaves' \
	restore typed.conf
is '... and costs no zone' "$(cat /dev/ledmsg0.clock /dev/ledmsg0.hers | xargs)" '12:22 7'
ctl zone remove hers
ctl save sign.conf >/dev/null
is 'a removed zone leaves the file' "$(grep -c '^ZONE[0-9]*=' sign.conf)" 2
