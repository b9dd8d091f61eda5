# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The bytes that show, queue and mqtt make of a text.
. tests/host/lib/host.sh

# gives NAME KIND TEXT WANTED: both are formats for printf.
gives() {
	# shellcheck disable=SC2059
	is "$1" "$(printf -- "$3" | probe lines "$2" 2>log | visible)" "$(printf -- "$4" | visible)"
}

visible() {
	tr '\033\r\f\n\b' '^<~|_'
}

# Prints characters by their codes, since an editor would put them in its own order.
u() {
	for code; do
		env printf "\\U$(printf %08x "0x$code")"
	done
}

repeat() {
	yes "$2" | head -n "$1" | tr -d '\n'
}

RTL='\033[2 k'
alef=$(u 5d0) bet=$(u 5d1) gimel=$(u 5d2)
word=$alef$bet$gimel turned=$gimel$bet$alef

gives 'plain text is left alone' show 'Växjö 4°C\r\n\tx\fy\rz' 'Växjö 4°C\r\n\tx\fy\rz'
gives 'what is not UTF-8 is Windows-1252' show 'caf\351 \200 \355\240\200 \342' 'café € í\302\240€ â'
gives 'Hebrew is turned, and reads from the right' show "$word\\n" "$RTL$turned\\n"
gives 'a number in it is not' show "$word 12.5 $alef" "$RTL$alef 12.5 $turned"
gives 'nor is English' show "$word Pi 5!" "$RTL!Pi 5 $turned"
gives 'an English line reads from the left' show "Say $word now" "Say $turned now"
gives '... unless it says otherwise' show "${RTL}Say $word" "$RTL$turned Say"
gives '... as a Hebrew one can' show "\\033[1 k$word Pi" "$turned Pi"
gives 'each line has its own direction' queue "$word\\nPi\\n$word" "$RTL$turned\\nPi\\n$RTL$turned"
gives 'brackets are mirrored' show "$alef ($bet)" "$RTL($bet) $alef"
gives 'points stay after their letter' show "$(u 5d1 5bc 5b8 5d0)" "$RTL$(u 5d0 5d1 5bc 5b8)"
gives 'an emoji stays whole' show "$alef$(u 1f469 1f3fd 200d 1f680)" "$RTL$(u 1f469 1f3fd 200d 1f680)$alef"
gives 'Arabic letters join' show "$(u 645 631 62d 628 627) 42" "${RTL}42 $(u fe8e fe92 fea3 feae fee3)"
gives '... lam and alef into one' show "$(u 633 644 627 645)" "$RTL$(u fee1 fefc feb3)"
gives '... across a vowel sign' show "$(u 628 64e 628)" "$RTL$(u fe90 fe91 64e)"
gives '... and Persian ones' show "$(u 67e 6cc)" "$RTL$(u fbfd fb58)"
gives 'a style stays with its letters' show "$alef\\033[4m$bet\\033[24m$gimel" \
	"$RTL\\033[0m$gimel\\033[0;4m$bet\\033[0m$alef"
gives '... and does not keep them from joining' show "$(u 628)\\033[7m$(u 628)" \
	"$RTL\\033[0;7m$(u fe90)\\033[0m$(u fe91)"
gives 'colours and effects add up' show '\033[1;38;5;4;48;2;1;2;3ma\033[5;39mb\033[91;49mc\033[md' \
	'\033[0;1;38;5;4;48;2;1;2;3ma\033[0;1;5;48;2;1;2;3mb\033[0;1;5;91mc\033[0md'
gives '... and colours stay with their letters when a line is turned' show \
	"\\033[31m$alef\\033[38:2::255:128:255;44m$bet\\033[39m$gimel" \
	"$RTL\\033[0;44m$gimel\\033[0;38:2::255:128:255;44m$bet\\033[0;31m$alef"
gives 'half a colour changes none' show '\033[32;41m\033[38;2;9m\033[48;5;256m\033[38;5m\033[38;9;4ma' \
	'\033[0;4;32;41ma'
gives 'a style lasts into the next line' queue '\033[7ma\nb' '\033[0;7ma\n\033[0;7mb'
gives 'other sequences are no letters' show "\\033]0;title\\a\\033[K$word\\033(B" "$RTL$turned"
gives 'cells get them, and the text between in order' cells "\\033[2;1H$word\\b\\033[Kx" \
	"\\033[2;1H$turned\\b\\033[Kx"
export PIECE=1
gives 'a line that is still arriving is sent again' show "$alef$bet\\n" "$RTL$alef\\r$RTL$bet$alef\\n"
gives '... only if it has to be' show '\033[4mé\033[mx' '\033[0;4mé\033[0mx'
unset PIECE

most=$(repeat 4096 ж)
gives '4,096 characters are whole' show "\\357\\273\\277\\033[K$most\\nend" "$most\\nend"
is '... and need no warning' "$(cat log)" ''
gives 'more are cut, and the stream goes on' show "${most}x\\n$most$most\\nend" "$most\\n$most\\nend"
is '... with one warning' "$(grep -c 'more than 4096 characters' log) $(wc -l <log)" '1 1'
gives '... while the styles in the rest still count' show "\\033[7m${most}xx\\033[m\\nend" \
	"\\033[0;7m$most\\n\\033[0mend"
gives 'a queue gets such a line before it ends' queue "${most}xx" "$most\\n"
gives 'Hebrew loses its end, not its start' show "$bet$(repeat 5000 "$alef")" \
	"$RTL$(repeat 4095 "$alef")$bet"
gives 'cells have no longest line' cells "$most$most" "$most$most"

gives 'a message keeps its lines' 2 'a\r\nb\n' 'a\nb'
gives '... and those too many join the last' 2 'a\rb\n\nc\nd\n' 'a\nb c d'
gives '... in reading order' 1 "\\n$alef\\n$bet" "$RTL$bet $alef"
gives 'it has styles, but no other control' 1 'a\033[2J\033[4m\b\0\033]0;x\007b\fc' '\033[0ma\033[0;4mb c'

# peak KIND START FILLER BYTES: the most memory, in KiB, for a line that long.
peak() {
	# shellcheck disable=SC2059
	{ printf "$2" && yes "$3" | tr -d '\n' | head -c "$4"; } |
		env time -f %M "$PROBE_FILE" lines "$1" 2>&1 >/dev/null | tail -n 1
}

host_packages time
for case in "show||$alef" "queue||x" "show|\\033]0;|x" "1|\\033[|1;" "2||$(printf 'x\r')" \
	"show||$(printf '\033[7m')"; do
	kind=${case%%|*} start=${case#*|} filler=${case##*|}
	growth=$(($(peak "$kind" "${start%|*}" "$filler" 4M) - $(peak "$kind" "${start%|*}" "$filler" 100K)))
	check "memory does not grow with a line that never ends: $(printf %s "$case" | visible)" \
		test $growth -lt 1500
done
done_testing
