# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# ledmsgctl as a Matrix Orbital display: for Debian's LCDd and lcd4linux, with the unit's
# command and the manual's files, and then for plain bytes on other kinds of panel.
# rig: file tests/models/pins.sh
# rig: file tests/guest/ctl/ctl.sh
# rig: file docs/lcdproc.md
# rig: file userspace/systemd/ledmsg-lcd@.service /tmp/unit
# rig: prepare tests/rig/add-programs 'lcdproc lcd4linux' sbin/LCDd bin/lcdproc sbin/lcd4linux lib/aarch64-linux-gnu/lcdproc/MtxOrb.so
# shellcheck source=tests/models/pins.sh
. ./pins.sh
# shellcheck source=tests/guest/ctl/ctl.sh
. ./ctl.sh

# offer DISPLAY [OPTION...]: as systemd starts the unit.
offer() {
	LCD=/run/$1/lcd
	mkdir -p "/run/$1"
	command=$(sed -n "s/%i/$1/g; s/ .OPTIONS//; s/^ExecStart=//p" unit)
	shift
	: >log
	$command "$@" >log 2>&1 &
	server=$!
	await '' grep -q 'of size' log
}

stop() {
	kill "$@"
	wait "$@" 2>/dev/null
}

send() {
	# shellcheck disable=SC2059 # the caller's format
	printf "$1" >"$LCD"
}

# cells NAME COLUMN LINE COUNT CHECK...: judges so many cells of one line.
cells() {
	area=$4x1+$2+$3 name=$1
	[ "$panel" = hd44780 ] || area=$(($4 * 6 - 1))x8+$(($2 * 6))+$(($3 * 8))
	shift 4
	verify "$name" within "$area" "$@"
}

# eight NAME COLUMN LINE COUNT ROW: all rows of those cells are alike.
eight() {
	cells "$1" "$2" "$3" "$4" dots 0 0 "$5" "$5" "$5" "$5" "$5" "$5" "$5" "$5"
}

look() {
	pause "$1"
	observe 20ms
}

start_lcdd() {
	LCDd -f -c /etc/LCDd.conf >LCDd.log 2>&1 &
	lcdd=$!
	await '' sh -c 'netstat -ltn | grep -q 127.0.0.1:13666'
}

# Gives LCDd these lines of its clients' protocol, and time to show them.
request() {
	printf '%s\n' "$@" >&4
	look 400ms
}

try_lcdproc() {
	start_lcdd
	date -s '2026-03-05 17:40' >/dev/null
	lcdproc -f O 2>client.log &
	client=$!
	look 1200ms
	cells "lcdproc's clock" 0 1 14 text 'Mar 05 2026 17'
	cells '... its title' 3 0 5 text TIME:
	cells '... and its heart, a custom character' 15 0 1 \
		dots 0 0 '#####' '#.#.#' '.?.?.' '.???.' '.???.' '#.?.#' '##.##' '#####'
	stop "$client"

	kill -KILL "$lcdd"
	wait "$lcdd" 2>/dev/null
	send '\376N\1\37'
	start_lcdd
	lcdproc -f K 2>client.log &
	client=$!
	look 1200ms
	eight 'LCDd restarts in the middle of a command: a big 1' 2 0 3 '............###..'
	cells '... and a big 7' 5 0 3 dots 0 0 '......#####.###' '......#####.###' \
		'............###' '............###' '............###' '............###' \
		'............###' '............###'
	eight '... on two lines' 2 1 6 '............###...............###..'
	stop "$client"

	rm -f requests
	mkfifo requests
	nc 127.0.0.1 13666 <requests >replies &
	client=$!
	exec 4>requests
	request hello 'screen_add s' 'screen_set s -heartbeat off -priority foreground' \
		'widget_add s t string' 'widget_set s t 1 1 Volume' \
		'widget_add s h hbar' 'widget_set s h 1 2 12'
	cells 'a widget of text' 0 0 16 text Volume
	eight 'a bar across' 0 1 16 '#####.#####.##'
	request 'widget_del s h' 'widget_add s v vbar' 'widget_set s v 16 2 11'
	cells 'a bar upwards' 15 0 1 dots 0 5 '#####' '#####' '#####'
	eight '... from the line below' 15 1 1 '#####'
	request 'widget_del s v' 'screen_set s -cursor under -cursor_x 3 -cursor_y 2'
	if [ "$panel" = hd44780 ]; then
		verify 'the cursor' cursor 18 underline
	else
		cells 'the cursor' 0 1 16 dots 12 7 '#####'
	fi
	request 'screen_set s -cursor off -backlight off'
	if [ "$panel" = hd44780 ]; then
		verify 'the backlight goes off' backlight off
	else
		is "$panel: the backlight goes to OffBrightness" "$(ctl get brightness)" 51
	fi
	request 'screen_set s -backlight on'
	verify '... and the screen is whole after it' text Volume
	exec 4>&-
	stop "$lcdd" "$client"
}

try_lcd4linux() {
	lcd4linux -F -q -f "$1" >lcd4linux.log 2>&1 &
	client=$!
	look 900ms
	cells "lcd4linux's text" 0 0 16 text Linux
	[ "$1" = /etc/lcd4linux.conf ] || eight '... and its bar, after a restart' 0 1 16 '#####.#####.###'
	stop "$client"
}

awk '/^```/ { file = "" } file { print >file } /^# \/etc\// { file = $2 }' lcdproc.md
sed 's/loadavg(1)/0.66/' /etc/lcd4linux.conf >/etc/steady.conf
chmod 600 /etc/lcd4linux.conf /etc/steady.conf
printf 'root:x:0:0::/:\nnobody:x:65534:65534::/:\n' >/etc/passwd
echo '127.0.0.1 localhost' >/etc/hosts
mkdir -p /var/lock /var/run
hostname pi

SETTLE=80ms
for panel in max7219 hd44780; do
	group $panel
	if [ $panel = max7219 ]; then
		model max7219 width=96 height=16
		plug ledmsg-max7219 width=96 height=16
	else
		sed -i 's/^OffBrightness=.*/OffBrightness=0/' /etc/LCDd.conf
		model hd44780 backlight=18
		plug ledmsg-hd44780 backlight_pin=18
	fi
	echo Before >/dev/ledmsg
	offer ledmsg0
	like "$panel: the size is told" "$(cat log)" 'size 16x2$'
	expect 20ms 'the message stays until a program speaks' text Before
	try_lcdproc
	try_lcd4linux /etc/lcd4linux.conf
	try_lcd4linux /etc/steady.conf

	send '\376X\376\231\200Dim 20\337C'
	expect 20ms "the ROM's degree sign" text 'Dim 20°C'
	if [ $panel = max7219 ]; then
		is 'the brightness is set' "$(ctl get brightness)" 128
		verify '... on the pins' not intensity 15
	else
		verify 'a backlight that is dimmed stays on' backlight on
	fi
	send '\376X\376S'
	look 100ms
	observe 1600ms
	verify 'the block cursor blinks' blinks 0 block 500ms
	send '\376T\376F'
	becomes "$panel: off is brightness 0" 0 ctl get brightness
	[ $panel = hd44780 ] || expect 20ms 'off is dark' dark
	stop "$server"
	expect 20ms 'at the end the message is back' text Before
	is "$panel: so are the light and the font, and the link is gone" \
		"$(ctl get brightness) $(ctl get font) $(ls /run/ledmsg0)" '255 fixed '
	if [ $panel = hd44780 ]; then
		ctl zone add bar 4x1+8+1
		offer ledmsg0.bar
		send '\376h\376|\1\1\0\10'
		look 80ms
		eight 'a bar in a zone' 0 1 16 "$(printf %48s '' | tr ' ' .)#####.###"
		cells '... beside the message' 0 0 16 text Before
		stop "$server"
	fi
	unplug
done

group 'a zone'
model max7219 width=64
plug ledmsg-max7219 width=64
echo Hi >/dev/ledmsg
ctl zone add stats 30x8+30+0
chown 7:8 /dev/ledmsg0.stats
chmod 660 /dev/ledmsg0.stats
offer ledmsg0.stats --encoding ISO-8859-1
is "the terminal is open to the node's users" "$(stat -L -c '%u:%g %a' "$LCD")" '7:8 660'
send 'Caf\351'
expect 20ms 'it shows text, here in Latin-1' text 'Hi   Café'
send '\376F'
expect 20ms 'off darkens only the zone' text Hi
send '\376B\0\376z\376X\376\231'
pause 300ms
send Next
expect 20ms 'unknown and cut-off commands are dropped' text 'Hi   Next'
echo Other >/dev/ledmsg0.stats
send '\376H'
expect 20ms 'the screen returns after another writer' text 'Hi   Next'
send '\3767\3765'
is 'questions are answered' "$(head -c 3 "$LCD" | od -An -tx1 | xargs)" '00 00 00'
yes "$(printf '\3765')" | head -c 60000 >"$LCD"
send '\376XStill'
pause 300ms
expect 20ms 'answers that nobody reads stop nothing' text 'Hi   Still'

fails 1 'a link that is in use' 'in use' serial -p matrix-orbital --link "$LCD"
kill -KILL "$server"
wait "$server" 2>/dev/null
# This takes the number that the link still names.
terminal
offer ledmsg0.stats 3>&-
send Again
expect 20ms 'a link that was left behind is replaced' text 'Hi   Again'
ctl zone remove stats
send x
wait "$server"
like 'a removed zone ends it' "$? $(tail -n 1 log) [$(ls /run/ledmsg0.stats)]" '^1 .*is gone.*\[\]'
hang_up
echo kept >file
fails 1 'a file is not replaced' 'file exists' serial -p matrix-orbital --link file
is '... nor removed' "$(cat file)" kept
fails 1 'a missing port' '--link makes' serial -p matrix-orbital /dev/ttyNONE
fails 2 'a port and a link' 'not both' serial -p matrix-orbital --link new file
fails 1 'an encoding of several bytes' 'one byte' serial -p matrix-orbital -e UTF-8 --link new
fails 2 'an encoding for another protocol' 'is for' serial -e ISO-8859-1 --link new

group 'a port'
serve --protocol matrix-orbital >/dev/null
like 'a port runs at 19200 baud' "$(stty -F tty)" 'speed 19200'
keys '\376XPort\3767'
expect 20ms 'it shows text' text Port
is 'a port is answered' "$(od -An -tx1 screen | xargs)" 00
hang_up
wait "$server"
unplug

group vfd
model vfd columns=4
plug ledmsg-vfd columns=4
offer ledmsg0
send '\376v\376=\1\1\376=\2\7'
expect 20ms 'bars on seven rows' dots 0 1 '......#####' '......#####' '......#####' \
	'......#####' '......#####' '#####.#####'
stop "$server"
unplug

group 7seg
model 7seg
plug ledmsg-7seg
offer ledmsg0
send '4\376n\376#\2\2\376v\376=\4\2'
expect 20ms 'a big digit is plain, and a low bar a line' text '4 2_'
stop "$server"
unplug
unwire

rmmod ledmsg
load ledmsg virtual=24x16
ctl set font large
offer ledmsg0
send '\376h\376|\1\1\0\7'
becomes 'the large font has cells of 12x16' '16 ##########..####........' \
	sh -c 'ledmsgctl watch --once | uniq -c | xargs'
stop "$server"
ctl glyph A X.X.X
offer ledmsg0
send A
becomes 'a loaded font is used' '#.#.#...................' sh -c 'ledmsgctl watch --once | head -n 1'
stop "$server"
