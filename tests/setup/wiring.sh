# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The wiring that setup prints, and who else may be on the display's bus.

given ''
setup -n hd44780
says "an LCD's R/W goes to ground" '^  R/W \(pin 5\) +14  ground$'
says 'with a warning' '^! R/W must go to ground'
says 'it has power' '^  VDD \(pin 2\) +2  5 V$'
says 'and contrast' '^  V0 \(pin 3\) +contrast'
says 'a line has its name on the board' '^  D6 \(pin 13\) +35  GPIO 19$'
says 'and is drawn on the header' '^ +D7 \(pin 14\) +GPIO26 37 \|# #\| 38 GPIO20 +RS \(pin 4\)$'
is 'which has 40 pins, 11 of them wired' "$(echo "$said" | grep -o '|. .|' | tr -cd '.#' | wc -c) $(
	echo "$said" | grep -o '|. .|' | tr -cd '#' | wc -c)" '40 11'
setup -n hd44780 rw_pin=4
is 'R/W on a GPIO is not also grounded' "$(echo "$said" | grep '^  R/W' | xargs)" 'R/W (pin 5) 7 GPIO 4'
setup -n max7219 cs=1
says 'the lines of a bus have their names too' '^  CS or LOAD +26  GPIO 7, SPI0 CE1$'
says 'and its other pins are marked' 'GPIO11 23 \|# x\| 24 GPIO8$'
setup -n hub12
says 'an enable is pulled to dark' '^! Pull the enable down'
is 'as the Pi pulls it at power-on' "$(echo "$said" | grep -c 'At power-on')" 0
setup -n hub12 oe_low
says 'whichever that is' '^! Pull the enable up'
says 'and a pin with the other pull is pointed out' '^! At power-on'
setup -n 74139
says 'a shared bus has its own lines' '^  74139 1G +7  GPIO 4$'
says "and its displays' lines" '^  74139 2G +29  GPIO 5$'
says 'and their warnings' '^! R/W must go to ground'
refused 'GPIO 4 is both write_pin and rs_pin' 74139 rs_pin=4
refused 'digits takes a whole number from 1 to 4' 74139 digits=5

for panel in $(ledmsgctl setup --list); do
	# shellcheck disable=SC2046 # one word or none
	setup -n "$panel" $([ "$panel" != hdsp87xx ] || echo control_word=1)
	echo "$said" | grep -qE '^  (GND|VSS).* 6  ground(:|$)' || echo "$panel has no ground"
	echo "$said" | grep -qE '^  V(CC|DD).* 5 V' || echo "$panel has no power"
done >"$LEDMSG_BOOT/unwired"
is 'every panel has ground, and all but bare digits power' "$(cat "$LEDMSG_BOOT/unwired")" \
	'7seg has no power'

# overlay NAME SOURCE: installs one that the tool was not built with.
overlay() {
	echo "/dts-v1/; /plugin/; $2" | dtc -q -@ -o "$LEDMSG_BOOT/overlays/$1.dtbo"
}

overlay ledmsg-new '&{/} { new: new { compatible = "ledmsg,new"; dio-gpios = <&gpio 24 0>; }; };
	/ { __overrides__ { dio_pin = <&new>, "dio-gpios:4"; columns = <&new>, "ledmsg,columns:0"; }; };'
setup -n new dio_pin=4
says 'a panel with no binding is wired by its parameters' '^  DIO +7  GPIO 4$'
says 'and has ground' '^  GND +6  ground$'

cat >"$LEDMSG_BOOT/ledmsg,new.yaml" <<'END'
allOf:
  - $ref: ledmsg,common.yaml#
properties:
  compatible:
    const: ledmsg,new
  ledmsg,columns:
    enum: [4, 6]
  dio-gpios:
    maxItems: 1

#: pins dio-gpios = Data
#: wire VIN = 3.3V
END
awk -f scripts/panel-facts.awk dts-overlays/bindings/*.yaml "$LEDMSG_BOOT/ledmsg,new.yaml" \
	>"$LEDMSG_BOOT/panel-facts.inc"
# shellcheck disable=SC2046 # a list
cc -fsanitize=undefined -D_GNU_SOURCE -I"$LEDMSG_BOOT" -Iuserspace/ledmsgctl -o "$LEDMSG_BOOT/tool" \
	userspace/ledmsgctl/boot/binding.c $(cd userspace/ledmsgctl && find . -name '*.c' ! -name binding.c |
	sed "s|^\.|$TOOL|; s/c\$/o/") -lfdt -lm
said=$("$LEDMSG_BOOT/tool" setup -n new)
says 'with a binding, and no edit of the tool, it has names' '^  Data +18  GPIO 24$'
says 'and power' '^  VIN +1  3.3 V$'
refuses 'and limits' 'columns takes 4.6, not 5' "$LEDMSG_BOOT/tool" setup -n new columns=5
rm "$LEDMSG_BOOT/overlays/ledmsg-new.dtbo"

given 'dtoverlay=ledmsg-max7219,cs=1\n'
refused 'clashes with the max7219 .* need SPI0 to themselves' hub12
given 'dtoverlay=ledmsg-ht16k33,addr=0x72,boards=2\n'
refused 'both are device 0x73 on I2C1' --add ht16k33 addr=0x73
refused 'both are device 0x72 on I2C1' --add ht16k33 boards=3
check 'boards that end before those of another display fit' setup -n --add ht16k33 boards=2
given 'dtoverlay=ledmsg-sign-spi\n'
refused 'clashes with the sign-spi .* need SPI0 to themselves' max7219 cs=1

given ''
setup -n max7219 spi1
says 'SPI1 has its own pins' '^  DIN +38  GPIO 20, SPI1 MOSI$'
says 'and its own chip select' '^  CS or LOAD +12  GPIO 18, SPI1 CE0$'
setup -n 7seg spi1
says 'a chain is on it too' '^  SRCLK +40  GPIO 21, SPI1 SCLK$'
says 'and leaves its chip select open' 'GPIO19 35 \|x x\| 36 GPIO16$'
refused 'GPIO 19 is both SPI1 MISO and oe_pin' hub12 spi1 oe_pin=19
setup -n hub12 spi1 bitbang
says 'GPIOs have no use for it' 'spi1 has no effect'
setup -n hub12 spi1 clock_low
says 'SPI1 cannot invert its clock' '^! An inverted clock is not for SPI1'
setup -n max7219 cs_pin=25
is 'LOAD on a GPIO replaces the chip select' "$(echo "$said" | grep '^  CS or' | xargs)" \
	'CS or LOAD 22 GPIO 25'
setup -n max7219-7seg bitbang cs_pin=4 columns=4
says 'and is one of three' '^  CS or LOAD +7  GPIO 4$'
refused 'GPIOs take 128 modules' max7219 bitbang width=1032
given 'dtoverlay=ledmsg-sign-spi\n'
check 'a display on SPI1 stands beside a chain on SPI0' setup -n max7219 spi1
given 'dtoverlay=ledmsg-hub12,spi1\n'
refused 'need SPI1 to themselves' max7219 spi1 cs=1
refused 'GPIO 19 is both d6_pin and SPI1 MISO' hd44780
given 'dtparam=i2s=on\n'
setup -n max7219 spi1
says 'I2S has the pins of SPI1' 'gives GPIO 20 to I2S'
overlay spi1-1cs '&spi1 { spidev@0 { compatible = "spidev"; reg = <0>; }; };'
given 'dtoverlay=spi1-1cs\n'
refused 'has a device on SPI1, and this panel needs the same chip select' max7219 spi1
check 'a device on SPI1 leaves SPI0 free' setup -n max7219

overlay can '&spi0 { can: can@1 { compatible = "microchip,mcp2515"; reg = <1>; }; };
	/ { __overrides__ { cs = <&can>, "reg:0"; on = <&can>, "status"; }; };'
given 'dtoverlay=can\n'
refused 'dtoverlay=can, line 1 .* needs that bus to itself' matrix
refused 'needs the same chip select' max7219 cs=1
check 'a panel with a chip select of its own shares the bus' setup -n max7219
check 'and one on GPIOs is not in the way' setup -n matrix bitbang data_pin=20 clock_pin=21
given 'dtoverlay=can\ndtparam=on=off\n'
check 'nor is a device that is switched off' setup -n matrix
echo junk >"$LEDMSG_BOOT/overlays/can.dtbo"
check "somebody else's damaged overlay stops nothing" setup -n matrix

# spidev1 OVERLAY PARAMETER...: its status once that is applied.
spidev1() {
	name=$1
	shift
	dtc -q -@ -o "$LEDMSG_BOOT/base" tests/overlays/base.dts
	"$BUILD/host/dtapply" "$LEDMSG_BOOT/base" "$LEDMSG_BOOT/tree" \
		"$LEDMSG_BOOT/overlays/ledmsg-$name.dtbo" "$@"
	fdtget -d okay "$LEDMSG_BOOT/tree" /spi@0/spidev@1 status
}

is 'each chain on SPI0 switches spidev0.1 off' "$({
	for panel in sign-spi matrix hub08 hub12 14seg 16seg; do spidev1 $panel; done
	spidev1 7seg spi
} | sort -u)" disabled
is 'and no other wiring does' "$({
	for panel in matrix hub08 hub12 14seg 16seg 7seg; do spidev1 $panel bitbang; done
	spidev1 7seg
	spidev1 max7219
	for panel in sign-spi matrix hub08 hub12 14seg 16seg 7seg; do spidev1 $panel spi1; done
	spidev1 7seg spi1 spi
	spidev1 max7219 spi1 cs=1
} | sort -u)" okay
