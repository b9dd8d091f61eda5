# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Right-to-left text, long lines, pictures and animations through ledmsgctl, read from the pins.
# rig: file tests/models/pins.sh
# rig: file tests/guest/ctl/ctl.sh
# rig: host-packages netpbm libjpeg-turbo-progs gifsicle
# rig: prepare sh tests/pins/content/make-files "$ROOT/tmp"
# shellcheck source=tests/models/pins.sh
. ./pins.sh
# shellcheck source=tests/guest/ctl/ctl.sh
. ./ctl.sh

model sign-spi
plug ledmsg-sign-spi

# By their bytes, since an editor would put them in its own order.
shin=$(printf '\327\251') lamed=$(printf '\327\234') mem=$(printf '\327\235')
word=$shin$lamed$mem turned=$mem$lamed$shin

ctl show "$word 42"
expect 30ms 'Hebrew with a number is in reading order, at the right edge' text-at 25 0 "42 $turned"
ctl show "Hi $word"
expect 30ms 'in an English line it stays at the left' text-at 0 0 "Hi $turned"
attr scroll_speed=200 dwell_ms=100
ctl show "$word 1234 $word$shin"
expect 1s 'a long line scrolls to the right' scrolls right "$shin$turned 1234 $turned"
ctl show Open
pause 30ms
begin
ctl queue --wait "$word 7"
pause 50ms
end
verify 'the queue orders its lines too' sequence Open "7 $turned" Open

mkfifo stream
ledmsgctl show <stream 2>log &
exec 4>stream
printf %s "$shin" >&4
await "$shin" text
printf %s "$lamed$mem" >&4
await "$turned" text
expect 30ms 'a line is put in order anew as it arrives' text-at 43 0 "$turned"
printf '\n%05000d' 0 >&4
becomes 'a long line is cut' "$(printf %04096d 0)" text
printf '%05000d\nNext\n' 0 >&4
await Next text
expect 30ms '... and the stream goes on, from the left' text-at 0 0 Next
exec 4>&-
wait $!
is '... after one warning' "$? $(wc -l <log)" '0 1'
attr blank=1
printf '%05000d\nNext\n' 0 | ctl queue 2>log
is 'so does the queue' "$? $(wc -l <log) $(ctl get queued)" '0 1 2'
ctl clear
attr blank=0

for file in deep.png arrow.jpg arrow.gif arrow.bmp arrow.ppm; do
	ctl clear
	ctl image $file
	expect 30ms $file dots 27 2 '##....' '######' '#...#.'
done
ctl image thin.png 2>/dev/null
expect 30ms 'thin lines in wide margins' dots 26 0 \
	'#######' '##....#' '#.#...#' '#..#..#' '#...#.#' '#....##' '#######'
head -c 200 arrow.jpg >short.jpg
fails 1 'a damaged picture' 'damaged JPEG' image short.jpg
expect 30ms '... leaves the last one' dots 26 0 \
	'#######' '##....#' '#.#...#' '#..#..#' '#...#.#' '#....##' '#######'

ctl show Go
pause 30ms
begin
check 'image --once returns' ctl image --once bars.gif
pause 50ms
end
verify '... having played each frame' sequence Go - = T
verify '... for its time' lasts = 200ms 15%
begin
ledmsgctl image bars.gif &
pause 900ms
end
verify 'an animation goes round' sequence ... - = T - = T ...
echo Stop >$DEV
check '... until text is written' wait $!
expect 300ms '... which stays' text Stop
ledmsgctl image bars.gif &
player=$!
pause 150ms
ctl image arrow.gif
check '... or another picture' wait $player
expect 300ms '... which stays too' dots 27 2 '##....' '######' '#...#.'
