# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The ways to wire, chain and mount MAX7219 modules, and those that are refused.
# rig: file tests/models/pins.sh
# rig: file tests/models/one-line.sh
# rig: file tests/models/controllers.sh
# shellcheck source=tests/models/controllers.sh
. ./controllers.sh

# reads TEXT PANEL [PARAMETER...]
reads() {
	text=$1
	shift
	wire_up "$@"
	show "$text\\n"
	expect 10ms 'upright and in order' text-at 0 0 "$text"
}

for module in fc16 parola icstation generic; do
	reads F1R2 max7219 module=$module
done
for module in 0 1 2 3 4 5 6 7; do
	reads F1R2 max7219 module=$module
	reads F1R2 max7219 module=$module cable_at_left
done

three='F1R2 first\nsecond row\nand third.'
reads "$three" max7219 width=64 height=24
reads "$three" max7219 width=64 height=24 layout=snake
reads "$three" max7219 width=64 height=24 layout=snake-upright
reads "$three" max7219 width=64 height=24 layout=snake module=generic cable_at_left
reads 'F1R2\nbelow' max7219 height=16 layout=snake cable_at_bottom
reads 'Thirty-two modules in a row show 42 cells.' max7219 width=256
reads "$three\\nof 64 modules" max7219 width=128 height=32 cable_at_bottom

reads F1R2 max7219 rotate=180
reads F1R2 max7219 mirror
reads F1R2 max7219 width=8 height=32 rotate=90
reads 'F1\nR2' max7219 width=32 height=16 rotate=270 mirror
reads F1R2 max7219 invert
attr blank=1
expect 10ms 'blank is dark, not the negative of dark' dark

reads 12345678 max7219-7seg reverse_digits
reads 0123456789.012345 max7219-7seg columns=16
reads 0123456789.012345 max7219-7seg columns=16 cable_at_left
reads '0123456789\n9876543210' max7219-7seg columns=16 lines=2
reads '0123456789\n9876543210' max7219-7seg columns=16 lines=2 layout=snake-upright cable_at_bottom
reads 1234 max7219-7seg columns=4
reads 12.3456 max7219-7seg columns=6 reverse_digits
reads 0123456789.01 max7219-7seg columns=12
reads 0123456789.01 max7219-7seg columns=12 cable_at_left
reads '0123456789\n9876543210' max7219-7seg columns=11 lines=2 layout=snake-upright
reads 1 max7219-7seg columns=1

# on_pins PANEL MODEL_OPTIONS ARGUMENT...: it starts without a flash, heals, and ends dark.
on_pins() {
	on=$1 options=$2
	shift 2
	unplug
	group "$on $*"
	# shellcheck disable=SC2086 # a list
	model "$on" $options
	plug "ledmsg-$on" "$@" message=1234 || fail "$on $* binds"
	expect 10ms 'reads' text 1234
	tell dip 0
	pause 1600ms
	expect 10ms 'heals after a power dip' text 1234
	unplug
	expect 10ms 'is dark after unbinding' dark
}

on_pins max7219 '' bitbang
on_pins max7219 'din=5 clk=6 load=13' bitbang data_pin=5 clock_pin=6 cs_pin=13
on_pins max7219-7seg 'load=4 columns=4' cs_pin=4 bitbang columns=4 --sleeping data-gpios
on_pins max7219 load=25 cs_pin=25
on_pins max7219-7seg load=4 cs=1 cs_pin=4 --faulty-spi

group 'two chains with a LOAD each, on one bus'
model max7219 load=25
also max7219-7seg load=24
plug ledmsg-max7219 cs_pin=25 speed=200000 --faulty-spi
plug ledmsg-max7219-7seg cs=1 cs_pin=24 speed=200000 --faulty-spi
echo 1111 >"$DEV"
echo 3333 >/dev/ledmsg1
pause 50ms
begin
for _ in 1 2 3; do
	for text in 2222 1111; do
		echo $text >"$DEV"
		echo $((text + 2222)) >/dev/ledmsg1
		pause 40ms
	done
done
end
verify "neither takes the other's words" one-of 3333 4444
use 0
verify 'nor the other way round' last text 1111
unplug

group 'the wrong wiring'
model max7219 module=parola
plug ledmsg-max7219 message=F1R2
expect 10ms 'is noticed' not text F1R2
unplug

group 'two chains'
model max7219
plug ledmsg-max7219 message=CE0 speed=10000000
expect 10ms 'the fastest clock' spi-hz 9000000 10000000
also max7219-7seg load=7
plug ledmsg-max7219-7seg cs=1 message=1234
expect 10ms 'one on CE1' text 1234
use 0
verify 'leaves the one on CE0 alone' text CE0

rejected ledmsg,width max7219 width=0
rejected ledmsg,width max7219 width=30
rejected ledmsg,height max7219 height=7
rejected ledmsg,height max7219 --delete ledmsg,height
rejected ledmsg,wiring max7219 --set ledmsg,wiring=8
rejected ledmsg,layout max7219 layout=zigzag
rejected ledmsg,rotation max7219 rotate=45
rejected spi-max-frequency max7219 speed=16000000
rejected ledmsg,columns max7219-7seg columns=0
rejected load-gpios max7219 bitbang --delete load-gpios
rejected ledmsg,pulse-ns max7219 bitbang pulse_ns=49
rejected 'too many for GPIOs' max7219 bitbang width=1032
rejected ledmsg,lines max7219-7seg lines=0
rejected ledmsg,layout max7219-7seg layout=snake
rejected ledmsg,mirror max7219-7seg --set ledmsg,mirror
refuses 'an unknown module' 'not one of' plug ledmsg-max7219 module=fc17
