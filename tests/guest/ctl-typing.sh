# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# ledmsgctl: command lines as people type them, and what it says to those that it can't use.
# rig: no-trace
# rig: file tests/guest/ctl/ctl.sh
# rig: file tests/guest/ctl/manual.sh
# rig: file docs/interface.md
# rig: file docs/ABI/sysfs-class-ledmsg
# rig: file userspace/man/ledmsg.4
# rig: file dkms.conf
# shellcheck source=tests/guest/ctl/ctl.sh
. ./ctl.sh

# suggests NAME ARGUMENT...
suggests() {
	wanted=$1
	shift
	refuses "'$*' suggests $wanted" "did you mean '$wanted'" ctl "$@"
}

# shows TEXT ARGUMENT...
shows() {
	wanted=$1
	shift
	is "show $*" "$(ctl show "$@" 2>&1 && text)" "$wanted"
}

version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)
is '--version with no module' "$(ctl --version | xargs)" "ledmsgctl $version ledmsg module not loaded"
load ledmsg virtual=60x7,96x16
is '--version with one' "$(ctl -V | xargs)" "ledmsgctl $version ledmsg module $version"

suggests show shwo
suggests status stat
suggests screenshot help ScreenShots
suggests --device --devise 1 show Hi
suggests --file show --fiel=x
suggests --wait queue -wait Hi
suggests --json status --jason
suggests --version version
suggests brightness set brightnes=5
suggests brightness set brightnes
suggests scroll_speed get speed
suggests bounce set mode bonce
suggests center set align=centre
suggests lamp test lmap
suggests zilog serial --protocol zylog tty
suggests ledmsg1 -d ledmgs1 show Hi
suggests /dev/ledmsg -d /dev/ledmgs show Hi
is 'a word that is near nothing gets no suggestion' "$(ctl xyzzy 2>&1 | head -n 1)" \
	"ledmsgctl: unknown command 'xyzzy'"
fails 2 'a value for an option that takes none' '--wait takes no value' queue --wait=1 Hi
fails 2 'waiting for a loop' 'would never return' queue --wait --loop Hi

shows 'It is -5 outside' It is -5 outside
shows 'Low -5C -> -0.5' Low -5C '->' -0.5
shows '-5 outside' -5 outside
shows '-5°C today' '-5°C today'
shows '--- News ---' --- News ---
shows 'a -x --help' a -d 0 -- -x --help
ctl show It is -d 1 -5
is 'an option among the words is still one' "$(ctl -d 1 get)" 'It is -5'
ctl queue Down -5
is 'queue takes such words too' "$? $(ctl get queued)" '0 1'
ctl clear

ctl -d 1 show --lines 'Next train' 12:05
is '--lines makes a line of each argument' "$(ctl -d 1 get | tr '\n' /)" 'Next train/12:05/'
like '... and says if they do not fit' "$(ctl show -L a b 2>&1)" 'room for 1 of 2 lines'
ctl queue -L 'one line' another
is '... also in the queue' "$(ctl get queued)" 2
ctl clear
like 'a typed \n points to it' "$(ctl show 'C:\new' 2>&1)" 'show --lines'
is '... and stays text' "$(text)" 'C:\new'

ctl set brightness = 5 scroll_speed= 6 scroll_gap =7 'dwell_ms = 8' 'mode page'
is 'set takes spaces around the sign' \
	"$(ctl get brightness scroll_speed scroll_gap dwell_ms mode | xargs)" '5 6 7 8 page'
ctl glyph A X
fails 1 'a refusal after a change of font' 'brightness cannot' set font=narrow brightness=300
is '... brings the loaded glyphs back' "$(ctl get font)" loaded
fails 1 'a negative value' "cannot be '-5'; it takes 0 to 255 " set brightness -5
fails 2 'no value' 'align needs a value: left, center or right' set align
fails 1 'the message as an attribute' "'ledmsgctl show' sets it" set message=Hi
like 'set --list has the values' "$(ctl set --list)" '^dwell_ms +1 to 3600000$'
is '... of settings only' "$(ctl set --list | grep -c '^width')" 0
rmmod ledmsg

# shellcheck source=tests/guest/ctl/manual.sh
. ./manual.sh
