# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# ledmsgctl: command lines as people type them, and what it says to those that it can't use.
# rig: no-trace
# rig: file tests/guest/ctl/ctl.sh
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

load ledmsg virtual=60x7,96x16

suggests show shwo
suggests status stat
suggests screenshot help ScreenShots
suggests --device --devise 1 show Hi
suggests --file show --fiel=x
suggests --wait queue -wait Hi
suggests --json status --jason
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
