# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Every SPI panel on SPI1, for which the rig stands in.
# rig: file tests/models/pins.sh
# rig: file tests/models/multiplexed.sh
# shellcheck source=tests/models/multiplexed.sh
. ./multiplexed.sh

for panel in sign-spi matrix hub08 hub12 14seg 16seg; do
	wire $panel '' spi1 'data=20 clock=21'
	works 1234
done
wire 7seg spi spi1 'data=20 clock=21'
works 1234

wire hub12 'width=256 height=32' spi1 'data=20 clock=21'
one_core ledmsg0
reads 'A row of 256 bytes, with no DMA'
verify 'at 100 frames a second' frame-rate 100
verify 'with every row as bright' equal-on 3%
fault spi_fail -1
expect 25ms 'dark while the bus fails' dark
fault spi_fail 0
pause 300ms
reads Back

# What the documentation warns of. The Pi 5's controller keeps its clock.
wire hub12 clock_low spi1 'data=20 clock=21'
show 'F\n'
if [ "$BOARD" = pi5 ]; then
	expect 25ms 'an inverted clock works' text-at 0 0 F
else
	expect 25ms 'an inverted clock shifts once too often' not text-at 0 0 F
fi
unplug

group 'three chains of MAX7219s'
model max7219 din=20 clk=21 load=18
also max7219-7seg din=20 clk=21 load=17
also max7219
plug ledmsg-max7219 spi1 message=CE0
plug ledmsg-max7219-7seg cs=1 spi1 message=1234
plug ledmsg-max7219 message=SPI0
expect 10ms 'one on SPI0' text SPI0
use 1
verify "one on SPI1's CE1" text 1234
use 0
verify 'one on its CE0' text CE0
unplug

group 'max7219 spi1 cs_pin=25'
model max7219 din=20 clk=21 load=25
plug ledmsg-max7219 spi1 cs_pin=25 message=F1R2
expect 10ms 'reads' text F1R2
verify 'at the clock that SPI1 can divide to' spi-hz 3900000 4000000
