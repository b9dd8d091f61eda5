# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Runs the recipes of docs/recipes.md, and reads what they show off the pins.
# rig: file tests/models/pins.sh
# rig: file tests/guest/ctl/ctl.sh
# rig: host-packages python3-feedparser
# rig: prepare tests/guest/recipes-extract
# rig: packages python3-minimal
# rig: after "$BUILD/models/pincheck" "$TRACE"
# shellcheck source=tests/models/pins.sh
. ./pins.sh
# shellcheck source=tests/guest/ctl/ctl.sh
. ./ctl.sh

start() {
	setsid sh "$@" 2>/dev/null &
	recipe=$!
}

stop() {
	kill -- "-$recipe"
	wait "$recipe" 2>/dev/null
}

is 'every recipe is run below' "$(cd /recipes && echo *)" \
	'c clock log-tail news-ticker notification python'
model sign-spi
plug ledmsg-sign-spi
attr dwell_ms=100

date -s '2030-01-01 12:34:56' >/dev/null
start /recipes/clock
pause 200ms
expect 1200ms 'the clock ticks' sequence 12:34:56 12:34:57
stop

mkdir www
cat >www/feed <<'END'
<rss><channel><title>The feed</title>
<item>
  <title>Tea &amp; jam</title><link>a</link>
</item>
<item id="2"><title><![CDATA[“Växjö”]]></title></item>
</channel></rss>
END
httpd -p 127.0.0.1:8080 -h www
show 'News\n'
pause 30ms
begin
start /recipes/news-ticker http://127.0.0.1:8080/feed
await 2 cat "$SYS/queued"
pause 500ms
end
verify 'the ticker shows each headline' sequence News 'Tea & jam' '"Växjö"' News
stop

echo started >log
start /recipes/log-tail log
pause 100ms
expect 30ms 'the log tail shows the last line' text started
mv log log.1
printf '\033[31mrotated\033[0m\n' >log
pause 1100ms
expect 30ms 'and follows a new file' text rotated
printf '%05000d\n' 0 >>log
await "$(printf %04096d 0)" text
echo onward >>log
await onward text
expect 30ms 'and outlives a line that is too long' text onward
stop

sh /recipes/notification
expect 200ms 'a notification comes and goes' sequence 'Door bell' Open

check 'the C program succeeds' /recipes/c
expect 30ms 'and shows the size' text '10 cells'

begin
check 'the Python program succeeds' python3 /recipes/python
is 'and waited for its line' "$(cat "$SYS/queued")" 0
end
verify 'which was shown' sometimes text 'Tea time'
expect 30ms 'over its message' text-at 25 0 '21.5°C'
