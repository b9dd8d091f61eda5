# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# An I2C LCD is unplugged, and plugged in again.
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

model hd44780-i2c
plug ledmsg-hd44780-i2c
echo Before >/dev/ledmsg
pause 200ms
expect 20ms 'the text is there' text Before

dmesg -c >/dev/null
fault i2c_unplugged 1
echo After >/dev/ledmsg
pause 30s
is 'half a minute away is one line in the log' "$(dmesg -c | grep -c ledmsg)" 1
check 'bus_errors counts every attempt' [ "$(cat $SYS/bus_errors)" -gt 50 ]

fault i2c_unplugged 0
pause 1s
expect 20ms 'what was written meanwhile comes up' text After
pause 30s
log=$(dmesg -c | grep ledmsg)
is 'its return is one more line' "$(echo "$log" | wc -l)" 1
like 'which says so' "$log" 'transfers work again'
unplug
