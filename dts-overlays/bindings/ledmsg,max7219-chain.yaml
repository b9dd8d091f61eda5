# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,max7219-chain.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The wiring of a chain of MAX7219s

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  The chain is on SPI if the node is, else on data-gpios and clock-gpios.

properties:
  reg:
    maxItems: 1

  spi-max-frequency:
    description: The SPI clock, in Hz.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 10000000

  data-gpios:
    description: DIN.
    maxItems: 1

  clock-gpios:
    description: CLK.
    maxItems: 1

  load-gpios:
    description: LOAD, which is pulsed after the words. On SPI without it, that is the chip select.
    maxItems: 1

  ledmsg,pulse-ns:
    description: The shortest pulse of a clock on a GPIO.
    minimum: 50
    maximum: 4000
    default: 125

  ledmsg,cable-at-left:
    description: Seen from the front, the cable enters at the left, not the right.
    type: boolean

  ledmsg,cable-at-bottom:
    description: The cable enters the bottom row of modules, not the top one.
    type: boolean

anyOf:
  - required: [reg]
  - required: [data-gpios, clock-gpios, load-gpios]

additionalProperties: true

# For ledmsgctl setup: see README.md.
#: pins data-gpios = DIN
#: pins clock-gpios = CLK
#: pins cs-gpios = CS or LOAD
#: pins load-gpios = CS or LOAD
#: wire GND = ground
#: wire VCC = 5V: more than a few modules need a supply of their own
#: warn The MAX7219 wants 3.5 V for a high. Straight from the Pi it fails now and then: put a
#:   74AHCT125 in between.
