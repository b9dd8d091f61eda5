# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# ledmsgctl save and restore.
# shellcheck disable=SC1003,SC2016,SC2094 # backslashes and dollars are the text under test
# rig: no-trace
# rig: host-packages libsystemd-shared xfonts-base ttf-bitstream-vera
# rig: prepare tests/guest/restore/prepare
# rig: after "$OUT/systemd-reads" "$OUT/libsystemd-shared.so"
# rig: file tests/guest/ctl/ctl.sh
# shellcheck source=tests/guest/ctl/ctl.sh
. ./ctl.sh

SYS=/sys/class/ledmsg/ledmsg0
CONF=/etc/ledmsg/ledmsg0.conf

fresh() {
	[ ! -d /sys/module/ledmsg ] || rmmod ledmsg
	load ledmsg virtual=96x16,60x7
	echo before >/dev/ledmsg
}

# Everything about both displays, by way of the driver alone.
state() {
	grep -s '' /sys/class/ledmsg/ledmsg[01]/[a-t]* /dev/ledmsg /dev/ledmsg1
}

# given FORMAT...: restores such a file.
given() {
	# shellcheck disable=SC2059 # the caller's format
	printf "$@" >file
	said=$(ctl restore file 2>&1)
	status=$?
}

# The commands of the unit in version 0.1.0, which systemd ran in the root directory.
released_unit() (
	cd /
	# shellcheck disable=SC1090 # made by the prepare step
	. "$1"
	[ -z "$FONT" ] || ledmsgctl font ${FONT_SIZE:+--size "$FONT_SIZE"} -- "$FONT"
	set -f
	# shellcheck disable=SC2086 # a list of words
	[ -z "$SETTINGS" ] || ledmsgctl set $SETTINGS
	[ -z "$MESSAGE" ] || ledmsgctl show -- "$MESSAGE"
)

for file in /tmp/released/*.conf; do
	fresh
	released_unit "$file.env" 2>/dev/null
	wanted=$(state)
	fresh
	ctl restore - <"$file" 2>/dev/null
	is "${file##*/} means what it meant" "$(state)" "$wanted"
done
is '... to the display that it names' "$(ctl restore released/cells.conf && ctl -d 1 get | xargs)" Name:
is '... unless --device names another' "$(ctl -d 0 restore released/cells.conf && text | xargs)" Name:

fresh
printf 'SETTINGS="brightness=9\n  align=right"\nMESSAGE="Växjö\\\n 5€"\n' >clean
sed 's/$/\r/' clean >crlf
tr '\n' '\r' <clean >cr
printf '\357\273\277' | cat - crlf >bom
sed 's/"$/"\t# a "note"/' clean >comments
sed 's/^[A-Z]/export  &/' clean >exported
sed 's/^MESSAGE/message/; s/^SETTINGS/Settings /' clean >lower-case
iconv -f UTF-8 -t WINDOWS-1252 crlf >latin
for encoding in UTF-16LE UTF-16BE UTF-32LE; do
	iconv -f UTF-8 -t $encoding bom >$encoding
	iconv -f UTF-8 -t $encoding crlf >$encoding-unmarked
done
for file in clean crlf cr bom comments exported lower-case latin UTF-*; do
	echo 255 >$SYS/brightness
	echo left >$SYS/align
	echo >/dev/ledmsg
	said=$(ctl restore "$file" 2>&1)
	is "a file that is $file" "$? $(cat $SYS/brightness $SYS/align /dev/ledmsg | xargs)" \
		'0 9 right Växjö 5€'
	[ "$file" != latin ] || like '... is pointed out' "$said" 'line 3: not UTF-8'
done
given 'MESSAGE=Room #4 # left\n'
is 'in an unquoted value a # is text' "$(text)" 'Room #4 # left'

given 'MESAGE=a\nSETTINGS="\n# none\nmode=bonce\nalign=center\nscroll_gap=1 blank=7"\nHello\nbrightness=5\nFONT=/none\nMESSAGE=Rest\n'
for complaint in "1: unknown key 'MESAGE'; did you mean 'MESSAGE'" "4: mode cannot be.*'bounce'" \
	'6: blank cannot be' "6: so none of this line's" '7: this is neither' '8: .*inside SETTINGS' \
	'9: .*/none'; do
	like "it names line $complaint" "$said" "^ledmsgctl: file, line $complaint"
done
is '... and applies the rest' "$status $(cat $SYS/align $SYS/scroll_gap /dev/ledmsg | xargs)" \
	'1 center 96 Rest'
like 'as standard input, the file keeps its name' "$(ctl restore - <file 2>&1)" '/tmp/file, line 1'
given 'SAVED_GLYPHS=0x\nMESSAGE=Hi'
like 'a damaged font is named' "$status $(text) $said" '^1 Hi .*line 1: the value is damaged'
fails 1 'no file' "there is no $CONF; 'sudo ledmsgctl save'" restore

# round_trip NAME: what is saved comes back on a new display, dot for dot.
round_trip() {
	wanted=$(state; frame)
	ctl save >said
	fresh
	check "$1: restore has no complaint" ctl restore
	is "$1 comes back" "$(state; frame)" "$wanted"
}

fresh
ctl font /4x6.pcf.gz
ctl glyph U+2665 .X.X XXXX .XX.
ctl set brightness=7 align=center scroll_gap=3
ctl show -L ' "♥" $5 \ #1' "it's \`"
round_trip 'a font, a glyph, settings and two lines'
is 'anybody can read the file' "$(stat -c %a $CONF)" 644
like 'saving the same again changes nothing' "$(ctl save)" 'is up to date'
ctl font --reset
ctl set align=left
printf '\033[2 k12 םולש\n' >/dev/ledmsg
round_trip 'text that reads from the right'
is '... and the old font has left the file' "$(grep -c GLYPHS $CONF)" 0
ctl clear
round_trip 'an empty display'
for entry in left right block ram; do
	ctl set entry=$entry cursor_blink_ms=0
	ctl show 'sixteen cells... and on'
	ctl set cursor=3
	round_trip "$entry entry"
done

fresh
printf '# Hall\r\nexport MESSAGE="Old"  # greeting\r\nFONT=/4x6.pcf.gz\r\nOWNER=Zo\353\\' >mine
chmod 640 mine
cp mine original
ln -s mine link
said=$(ctl save link 2>&1)
is "the user's lines stay" "$(head -n 4 mine)" \
	"$(printf '# Hall\nMESSAGE="before"  # greeting\n# FONT=/4x6.pcf.gz\nOWNER=Zoë\134')"
like '... each change is named' "$(echo "$said" | xargs)" \
	'line 2: MESSAGE has a new value line 3: FONT is now a comment .*link.ledmsg-backup'
check '... the old file is kept' cmp original link.ledmsg-backup
is '... as are the link and the mode' "$(readlink link) $(stat -c %a mine)" 'mine 640'
ctl set mode=page
echo FONT=/4x6.pcf.gz >>mine
ctl restore mine 2>/dev/null
is 'what was added is read, and so is a FONT added later' "$(ctl get mode columns | xargs)" 'auto 24'
echo 'Dear all' >letter
fails 1 'another kind of file is refused' 'not a restore file' save letter
is '... and left alone' "$(cat letter)" 'Dear all'
fails 1 'a missing directory' 'cannot write none/file: No such' save none/file
ctl save - | ctl -d 1 restore -
is 'a pipe copies one display to another' "$(ctl -d 1 get)" before
printf 'P1 1 1 1\n' | ctl image -
like 'a picture is pointed out' "$(ctl save - 2>&1 >/dev/null)" 'picture is not saved'
rmmod ledmsg

plug ledmsg-7seg
cat $SYS/map_seg7 >map
printf '\111' | dd of=map bs=1 seek=65 conv=notrunc 2>/dev/null
cat map >$SYS/map_seg7
ctl set scan_order 3,1,2,0
ctl save digits >said
unplug
plug ledmsg-7seg
check "a scanned panel's file is restored" ctl restore digits
is '... with its scan order' "$(cat $SYS/scan_order)" '3 1 2 0'
check '... and its segments' cmp map $SYS/map_seg7
