# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The rules for writing lines, and text in any encoding, as they show on the sign.
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

# shows NAME TEXT FORMAT: written at once, and then a byte at a time.
shows() {
	show "$3"
	expect 25ms "$1" text-at 0 0 "$2"
	show '\f'
	# shellcheck disable=SC2059 # the caller's format
	printf "$3" | dd bs=1 of="$DEV" 2>/dev/null
	expect 25ms "$1, a byte at a time" text-at 0 0 "$2"
}

model sign-spi
plug ledmsg-sign-spi

shows 'a line with no end' Open Open
shows 'the last line shows' three 'one\ntwo\nthree\n'
shows 'CRLF ends a line' two 'one\r\ntwo\r\n'
shows 'a lone CR replaces the line' new 'older\rnew'
shows 'a CR at the end keeps the line' kept 'kept\r'
shows 'a form feed clears' new 'older\fnew\n'
shows 'a form feed at the end leaves nothing' '' 'gone\n\f'
shows 'blank lines at the end do not count' last 'last\n\n  \n\t\r\n'
shows 'an empty line alone clears' '' '\n'

shows 'a byte-order mark takes no room' BOM '\357\273\277BOM\n'
shows 'invisible characters take no room' abcd 'a\342\200\213b\302\255c\342\200\215d\n'
shows 'colours take no room' 'red ok' '\033[1;31mred\033[0m \033[38;5;46mok\033(B\033[m\n'
shows 'a title and a link take no room' link \
	'\033]0;title\007\033]8;;file:///x\033\\link\033]8;;\033\\\n'
shows 'a tab and odd spaces are spaces' 'a b c d' 'a\tb\302\240c\342\200\211d\n'
shows 'look-alikes' 'Lodz "o"' '\341\270\266od\341\272\221 \342\200\234\306\241\342\200\235\n'
shows 'Windows-1252' '"5€"' '\2235\200\224\n'
shows 'bytes that are not UTF-8' 'À€ÿ' '\300\200\377\n'
shows 'one placeholder for an emoji' 'a�b' 'a\360\237\216\211b\n'
verify 'the placeholder is visible' not text 'a b'

shows 'accents in UTF-8' 'Växjö 4°C' 'V\303\244xj\303\266 4\302\260C\n'
verify 'those dots stand still' remember
shows 'decomposed accents' 'Växjö 4°C' 'Va\314\210xjo\314\210 4\302\260C\n'
verify 'decomposed accents have the same dots' same
shows 'accents in Latin-1' 'Växjö 4°C' 'V\344xj\366 4\260C\n'
verify 'Latin-1 has the same dots' same

exec 3>"$DEV"
printf 'caf\303' >&3
expect 25ms 'half a character shows nothing yet' text caf
printf '\251' >&3
expect 25ms 'its other half completes it' text café
printf '\nnext\n' >&3
expect 25ms 'an open file shows each line as it comes' text next
exec 4>"$DEV"
printf 'mine' >&3
printf 'yours' >&4
expect 25ms 'each open file has its own text' text yours
printf '!' >&3
expect 25ms 'and goes on with it' text 'mine!'
exec 3>&- 4>&-

printf '\377\376H\0i\0\n\0' >utf16
refuses 'UTF-16 is refused' 'multibyte|byte sequence' dd if=utf16 of="$DEV"
expect 25ms 'a refused write changes nothing' text 'mine!'
ledmsgctl show --file utf16
expect 25ms 'ledmsgctl converts UTF-16' text Hi

attr scroll_speed=200
show '\f\342\200\230Yes\342\200\231 \342\200\224 she said\342\200\246 \360\237\216\211\n'
expect 900ms 'a headline is legible' scrolls left " 'Yes' - she said... � "
