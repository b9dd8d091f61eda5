# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# ledmsgctl: finding the display, its messages, and the commands for text and settings.
# shellcheck disable=SC2119 # frame needs no arguments
# rig: no-trace
# rig: file tests/guest/ctl/ctl.sh
# rig: file userspace/man/ledmsgctl.1
# shellcheck source=tests/guest/ctl/ctl.sh
. ./ctl.sh

fails 2 'no command' 'a command is missing'
fails 2 'an unknown command' "unknown command 'shwo'" shwo
fails 2 'an unknown option' 'unknown option --fiel.*Usage' show --fiel x
fails 2 'text that looks like an option' 'put -- before' show -5C
fails 2 'an option without its value' 'needs a value' show --file
fails 2 'too many arguments' 'too many' clear now
fails 2 'too few arguments' 'is missing' image
for command in $(ctl --help | sed -n 's/^  \([a-z]*\)  .*/\1/p'); do
	ctl "$command" --help >help
	missing=$(awk 'length > 80 || NR > 23' help)
	for word in ".SS $command" $(sed -n 's/^  -., --\([a-z]*\).*/\\-\\-\1/p' help); do
		grep -qF -e "$word" ledmsgctl.1 || missing="$missing $word"
	done
	is "the help of $command fits a screen, and the manual has its options" "$missing" ''
done

fails 1 'no module' 'module is not loaded.*modprobe ledmsg' show Hi
echo Hi >/dev/ledmsg
fails 1 'a file in place of the node' 'is a plain file.*Remove it' show Hi
rm /dev/ledmsg
load ledmsg
fails 1 'no overlay' 'no overlay.*dtoverlay=.*config.txt' show Hi
rmmod ledmsg
load ledmsg virtual=60x7,96x16
fails 1 'no such display' 'ledmsg7 does not exist.*ledmsg0 .*ledmsg1' -d 7 show Hi
fails 1 'no such path' 'nowhere does not exist' -d nowhere show Hi
echo precious >file
fails 1 'a path that is no display' 'not a ledmsg display' -d file show Hi
is '... is left alone' "$(cat file)" precious
fails 1 'another device' 'not a ledmsg display' -d /dev/null show Hi
echo 'guest:x:1000:1000::/tmp:/bin/sh' >/etc/passwd
echo 'guest:x:1000:' >/etc/group
for command in 'show Hi' 'set blank 1'; do
	refuses "no permission to $command" 'adduser .* ledmsg' \
		su guest -c "/usr/local/bin/ledmsgctl $command"
done

for name in 1 ledmsg1 /dev/ledmsg1; do
	ctl --device $name show $name
	is "--device $name" "$(cat /dev/ledmsg1)" $name
done
LEDMSG_DEVICE=1 ledmsgctl show variable
is LEDMSG_DEVICE "$(cat /dev/ledmsg1)" variable
LEDMSG_DEVICE=1 ledmsgctl show option -d 0
is 'the option overrides it, also after the command' "$(text)" option

ctl show -- -5 °C
is 'show joins its arguments, and get prints them' "$(ctl get)" '-5 °C'
printf 'one\r\ntwo\r\nthree\r\n' | ctl -d 1 show
is 'show reads standard input' "$(ctl -d 1 get | xargs)" 'two three'
printf 'one\rtwo\r' >file
ctl -d 1 show --file file
is "a file's lines may end in CR" "$(ctl -d 1 get | xargs)" 'one two'
printf 'stray\0 zero\n' | ctl show
is 'a stray NUL is dropped' "$(text)" 'stray zero'
ctl show ''
is 'empty text clears' "$(text)" ''
for encoding in UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
	printf '\357\273\277Växjö €🎉\r\n' | iconv -f UTF-8 -t $encoding >file
	ctl clear
	ctl show --file file
	is "$encoding by its mark" "$(text)" 'Växjö €🎉'
done
echo Привет | iconv -f UTF-8 -t KOI8-R >koi8
ctl show -e koi8-r -f koi8
is --encoding "$(text)" Привет
like 'an unnamed code page is pointed out' "$(printf 'caf\351 \200\n' | ctl show 2>&1)" --encoding
is '... and read as Windows-1252' "$(text)" 'café €'
{ yes 'ä🎉' | head -n 20000 && echo end; } | iconv -f UTF-8 -t UTF-16 >file
ctl -d 1 show -f file
is 'characters may straddle blocks' "$(ctl -d 1 get | xargs)" 'ä🎉 end'

ctl show kept
fails 2 'text and a file' 'not both' show -f koi8 text
fails 1 'a missing file' 'cannot open none: No such' show -f none
fails 1 'a directory' 'Is a directory' show -f /tmp
fails 1 'an unknown encoding' "unknown encoding 'klingon'.*iconv -l" show -e klingon Hi
printf 'fine\nbad \377\n' >file
fails 1 'the wrong encoding' 'line 2: byte 0xFF is not valid UTF-8' show -e UTF-8 -f file
echo Hello | iconv -f UTF-8 -t UTF-16LE >file
fails 1 'UTF-16 with no mark' '--encoding UTF-16LE' show -f file
printf '\377\376x' >file
fails 1 'half a character' 'middle of a UTF-16LE character' show -f file
{ yes fine | head -n 9000 && printf 'bad \377\n'; } >file
fails 1 '... far into a file' 'line 9001: byte 0xFF' show -e UTF-8 -f file
is 'none of those changed the message' "$(text)" kept

mkfifo stream
ledmsgctl show <stream &
exec 4>stream
printf '\377' >&4
msleep 50
printf '\376A\0\n\0B' >&4
becomes 'a stream shows as it arrives, even in UTF-16' A text
printf '\0' >&4
becomes '... and before its line ends' B text
exec 4>&-
check '... until it is closed' wait $!

ctl set Scroll-Speed 50 mode=BOUNCE align center
is 'set takes pairs in either form' "$(ctl get scroll_speed mode align | xargs)" '50 bounce center'
fails 1 'a bad number' "cannot be '300'; it takes 0 to 255" set mode=page brightness=300
is '... undoes the others' "$(ctl get mode)" bounce
fails 1 'a bad mode' 'one of: auto static' set mode sideways
fails 1 'an empty value' "cannot be ''" set align=
fails 2 'no value' 'mode needs a value' set mode
fails 1 'a read-only attribute' 'width is read-only' set width 5
fails 1 'an unknown attribute' "no attribute 'colour'" get colour
fails 1 'a file that is no attribute' 'no attribute' get ../ledmsg1/mode
ctl set mode=auto align=left blank=1
ctl show "say \"hi\" \\"
like 'status has the message' "$(ctl status)" '^message +say "hi" \\$'
like '... and says why the display is dark' "$(ctl status)" '^blank +1 .*dark'
ctl status --json >json
like 'JSON escapes strings' "$(cat json)" '^  "message": "say \\"hi\\" \\\\",$'
like '... and has plain numbers' "$(cat json)" '^  "columns": 10,$'
like '... and joins lines' "$(ctl -d 1 status -j)" '"message": "ä🎉\\nend",'

ctl queue one line
printf 'a\n\nb' | ctl queue
is 'queue takes arguments as one line, and input line by line' "$(ctl get queued)" 3
ctl clear
is 'clear empties the queue and the message' "$(ctl get queued)$(text)" 0
ctl set blank=0 dwell_ms=100
printf 'a\nb\nc\n' | ctl queue --wait
is 'queue --wait returns when they were shown' "$(ctl get queued)" 0

for word in A B C S; do
	ctl show $word
	echo "s/$(frame | xargs | tr . _)/$word/" >>names
done
# Prints the letters that "watch" sees in so many milliseconds.
letters() {
	ledmsgctl watch >frames &
	msleep "$1"
	kill $!
	xargs -n 7 <frames | tr . _ | sed -f names | tr -d '\n'
}
printf 'A\n\nB' >file
ledmsgctl queue --loop --file file &
looper=$!
await 2 ctl get queued
like 'queue --loop goes round, with no standing message between' "$(letters 700)" '^B?(AB){2,}A?$'
printf 'C\nA\n' >file.new && mv file.new file
like '... and follows the file' "$(letters 900)" 'CACA'
kill $looper
like '... and leaves two lines at most' "$(ctl get queued)" '^[012]$'
await 0 ctl get queued
printf 'B\nC\n' | ledmsgctl queue --loop &
looper=$!
like '... also from a pipe' "$(letters 900)" 'BCBC'
kill $looper
fails 1 '... but not with no text' 'no text to play' queue --loop ' '

for entry in left right block ram; do
	ctl set entry $entry
	ctl show old
	ctl show AB
	is "show replaces the cells in $entry entry" "$(text | xargs)" AB
	ctl clear
	is "clear works in $entry entry" "$(text | xargs)" ''
done
fails 1 'text past the last cell' 'past the last cell' show 0123456789x
fails 1 'no queue in the entry modes' 'set entry line' queue Hi
ctl set entry line
rmmod ledmsg

plug ledmsg-sign-spi --faulty-spi
one_core ledmsg0
ctl show Hi
msleep 100
like 'a healthy scan has no remark' "$(ctl status | grep -c '(')" '^0$'
like '... and is not lowered' "$(ctl status --json)" '"frame_rate_lowered": false'
fault spi_fail 3
msleep 100
like 'status shows bus errors' "$(ctl status)" '^bus_errors +3 .*wiring'
like '... and missed slots' "$(ctl status)" '^missed_slots +[1-9].*late'
fault spi_time_percent 2000
ctl set refresh_hz 1000
msleep 2000
like '... and a lowered frame rate' "$(ctl status)" '^frame_rate +[0-9]+ \(lowered'
like '... in JSON too' "$(ctl status --json)" '"frame_rate_lowered": true'
fault spi_time_percent 100
ctl set blank 1
ledmsgctl queue --wait Hi 2>log &
await 1 ctl get queued
unplug
wait $!
like 'waiting on a dark display is pointed out' "$? $(cat log)" '^1 .*dark until: ledmsgctl set blank 0'
like 'a display that goes away' "$(cat log)" 'is gone: the display was unbound'
