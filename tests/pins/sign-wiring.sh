# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Signs that are wired differently, on both buses, and several at once.
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

# wired NAME MODEL_OPTIONS OVERLAY_PARAMETERS [TEXT]
wired() {
	group "$panel, $1"
	# shellcheck disable=SC2086 # lists of settings
	{
		model $panel $2
		plug ledmsg-$panel $3
	}
	pause 10ms
	verify 'dark during probe' dark
	show '%s\n' "${4:-Fg 1?}"
	expect 25ms 'the text is right' text-at 0 0 "${4:-Fg 1?}"
	unplug
	observe 25ms
	verify 'dark once it is removed' dark
	unwire
}

# miswired NAME MODEL_OPTIONS OVERLAY_PARAMETERS: the two disagree, and the model notices.
miswired() {
	group "$panel, $1"
	# shellcheck disable=SC2086 # lists of settings
	{
		model $panel $2
		plug ledmsg-$panel $3 message=Wrong
	}
	pause 50ms
	end
	unplug
}

one_dot() {
	printf 'P1 60 7\n%0210d1%0209d\n' 0 0 | ledmsgctl image -
}

for panel in sign sign-spi; do
	wired 'width 30' width=30 width=30 Short
	wired 'width 61, which fills its bytes' width=61 width=61 ABCDEFGHIJ
	wired 'width 125' width=125 width=125 'Twenty-one characters'
	wired 'row codes' codes=7,1,2,3,4,5,6 \
		'row0_code=7 row1_code=1 row2_code=2 row3_code=3 row4_code=4 row5_code=5 row6_code=6'
	wired 'columns active low' columns=low data_low
	wired 'row codes active low' rows=low rows_low
	wired 'an inverter in the data line' data=10:low 'data_low rows_low'
	wired 'an inverter in the clock line' clock=11:low clock_low=1
	wired 'strobe active low' strobe=6:low 'strobe_pin=6 strobe_low=1'
	wired 'OE active low' oe=5:low 'oe_pin=5 oe_low=1'
	wired 'upside down' rotate=180 rotate=180
	wired mirrored mirror mirror

	miswired 'other row codes' codes=0,4,6,2,1,5,3 ''
	verify 'show as wrong text' not sometimes text Wrong
	miswired 'the other polarity' columns=low ''
	verify 'shows as wrong text' not sometimes text Wrong

	group "$panel, a row driver that lags by $LAG_US us"
	model $panel "lag=${LAG_US}us"
	plug ledmsg-$panel
	one_dot
	pause 50ms
	unplug
	verify 'makes a ghost with the usual dead time' violation ghost
	model $panel "lag=${LAG_US}us"
	plug ledmsg-$panel "dead_time_ns=${LAG_US}000"
	one_dot
	expect 50ms 'and none with a dead time to match' dots 30 3 '#'
	unplug
	unwire
	wired 'the usual dead time is 1 us' lag=1us ''
done

miswired 'SPI at 8 MHz' '' speed=8000000
verify 'is too fast for the chip' violation 'too fast'
unwire
wired 'SPI at 1 MHz' '' speed=1000000
panel=sign
wired 'other pins' 'data=17 clock=27 strobe=22 oe=23' \
	'data_pin=17 clock_pin=27 strobe_pin=22 oe_pin=23'

group 'three signs at once'
model sign-spi
also sign data=17 clock=27 strobe=22 oe=23
also sign data=12 clock=13 strobe=16 oe=26 width=30
plug ledmsg-sign-spi
plug ledmsg-sign node=second data_pin=17 clock_pin=27 strobe_pin=22 oe_pin=23
second=$PLUGGED
plug ledmsg-sign node=third data_pin=12 clock_pin=13 strobe_pin=16 oe_pin=26 width=30
one_core ledmsg0 ledmsg1 ledmsg2
echo 100 >/sys/class/ledmsg/ledmsg1/scroll_speed
echo First >/dev/ledmsg
echo 'Second, moving' >/dev/ledmsg1
echo Third >/dev/ledmsg2
# On slow GPIOs, the second has to find the rate that its share of the core allows.
if slow_gpios; then
	STRETCH=2
	pause 400ms
fi
pause 25ms
observe 500ms "$STRETCH"
use 0
verify 'the first has its text' text First
verify 'and its rate' frame-rate 100
use 1
verify 'the second scrolls' scrolls left Second
verify 'evenly' even-steps
use 2
verify 'the third has its text' text Third
unplug "$second"
expect 50ms 'and keeps it when the second is removed' text Third
use 1
verify 'which is dark' dark
unplug
