# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The Matrix Orbital protocol, from bytes to an LCD's state, under sanitizers.
. tests/host/lib/host.sh

tool=$TOP/userspace/ledmsgctl
cc -O1 -Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all -I"$tool" \
	-o orbital "$TOP/tests/host/lib/orbital.c" "$tool/serial/orbital.c" "$tool/serial/lcd.c" \
	"$tool/serial/lcd-figures.c" || die 'cannot build the protocol'

# gives NAME BYTES WANTED: ~ in the bytes is the prefix of a command.
gives() {
	# shellcheck disable=SC2059,SC2086 # the caller's format; a size and a view
	is "$1" "$(printf "$2" | LC_ALL=C tr '~' '\376' | ./orbital $view)" "$3"
}
SILENCE='\037' MINUTE='\036'

view='4 2 cells'
gives 'text wraps' abcdef 'abcd|ef  |'
gives 'the last cell does not scroll' abcdefgh 'abcd|efgh|'
gives 'the next character does' abcdefghi 'efgh|i   |'
gives '... or goes to the top' '~Rabcdefghi' 'ibcd|efgh|'
gives 'without wrap, the rest is lost' '~Dabcdef~G\1\2g~Chijk' 'ghij|k   |'
gives 'go to, and home' '~G\3\2a~Hb~G\0\2c' 'b   |c a |'
gives 'text that is sent off the screen is lost' '~G\5\1ab~G\1\3cd~G\2\1e' ' e  |    |'
gives 'back and forward erase nothing, and go round' 'ab~L~Lc~Md~H~Le' 'cbd |   e|'
gives 'clear, both ways' 'abcde~Xf\fg' 'g   |    |'
gives 'BS, CR and LF' 'abc\b\rd\ne\n' 'db  |e   |'
gives 'a full line and its LF are one line' 'abcd\r\nefgh\ni' 'efgh|i   |'
gives 'other control codes take no room' 'a\t\033b' 'ab  |    |'
gives 'an output has a number, or none' '~V\1a~Wb~V~W\6c' 'abc |    |'
gives 'the start screen is not shown' '~@12345678a' 'a   |    |'
gives 'settings are passed over' '~Pxa~Uxb~:xxc~4xxd~\221xe~\244xxf~Eg~Ah' 'abcd|efgh|'
gives 'an unknown command loses only itself' 'a~zb~\377c~~~\0d' 'abcd|    |'
gives 'a cut-off command gives way to the next' 'x~N\0\1\2~Xa~G\2~G\1\2b~@12~Mc' 'a   |b c |'
gives '... and to text, after a silence' "~${SILENCE}X~\\231${SILENCE}a~G\\1${SILENCE}b" 'Xab |    |'
gives 'a digit above 9 is not drawn' '~m~o\1\1\12' '    |    |'

view='3 1 dots'
gives 'a custom character changes where it stands' '\7a~N\7\1\2\3\4\5\6\7\377' '010203040506071f,a, |'
gives 'there are only eight' '~N\10xxxxxxxx\0' '0000000000000000, , |'
gives 'a bank' '~\301\0\2\1\1\1\1\1\1\1\1\2~\300\0~\300\5' '0101010101010101, , |'
gives 'a bar to the right' '~h~|\1\1\0\7' '#,1818181818181818, |'
gives 'a bar to the left' '~h~|\3\1\1\10' ' ,0707070707070707,#|'
gives 'a bar shrinks' '~h~|\1\1\0~~|\2\1\0\1' '#,1010101010101010, |'
gives 'on one line a big digit is plain' 'xxx~n~#\1\7' ' ,7, |'
view='1 2 dots'
gives 'a bar upwards' '~v~=\1\13' '00000000001f1f1f|1f1f1f1f1f1f1f1f|'
gives 'a narrow one, which shrinks' '~s~=\1~~=\1\1' ' |000000000000000c|'
view='3 2 dots'
TOP_STROKE=1f1f000000000000 LOW_STROKE=0000000000001f1f BOTH=1f1f000000001f1f
gives 'a medium digit' '~m~o\1\1\2' "$BOTH,$BOTH,#|#,$LOW_STROKE,$LOW_STROKE|"
gives 'on two lines a large one is medium' '~n~#\1\7' "$TOP_STROKE,$TOP_STROKE,#| , ,#|"
# Here 1 is a stroke at the top of its cell, and 2 one at the foot.
view='40 4 cells'
gives 'the ten large digits' \
	'~n~#\1\0~#\5\1~#\11\2~#\15\3~#\21\4~#\25\5~#\31\6~#\35\7~#\41\10~#\45\11' "$(printf '%s|' \
		'#1#   # 11# 11# # # #11 #11 11# #1# #1# ' \
		'# #   # 22# 22# #2# #22 #22   # #2# #2# ' \
		'# #   # #     #   #   # # #   # # #   # ' \
		'#2#   # #22 22#   # 22# #2#   # #2# 22# ')"

view='4 2 state'
gives 'cursors' 'abcd~J~S' 'cursor 4 underline block, light 255, answered 0'
gives '... go off' '~J~S~K~T~G\11\1' 'cursor -1, light 255, answered 0'
gives 'a brightness may be the prefix' '~\231~a' 'cursor 1, light 254, answered 0'
gives 'the backlight keeps it' "~\\230\\100~F~B\\0$MINUTE" 'cursor 0, light 64, answered 0'
gives 'a VFD has four steps' '~Y\1' 'cursor 0, light 127, answered 0'
gives 'the backlight stays for its minutes' "~B\\2$MINUTE" 'cursor 0, light 255, answered 0'
gives '... and no longer' "~B\\2$MINUTE$MINUTE" 'cursor 0, light 0, answered 0'
gives 'questions are answered' '~7~6~5~&' 'cursor 0, light 255, answered 5'

check 'after any noise a program can start afresh' ./orbital noise 50000
done_testing
