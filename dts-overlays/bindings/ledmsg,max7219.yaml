# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,max7219.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A chain of 8x8 LED matrices on MAX7219s

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  The SPI chip select is LOAD.

allOf:
  - $ref: ledmsg,common.yaml#
  - $ref: ledmsg,dots.yaml#
  - if:
      properties:
        compatible:
          enum:
            - ledmsg,max7219
    then:
      properties:
        ledmsg,width:
          multipleOf: 8
        ledmsg,height:
          multipleOf: 8

properties:
  compatible:
    const: ledmsg,max7219

  ledmsg,wiring:
    description:
      How a module is wired. In 0 (FC16) each digit register is a row, from the top, with bit 7 at
      the left. Add 4 if it is a column, from the left, with bit 7 at the top; 1 to reverse the
      bits; 2 to reverse the registers.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 7
    default: 0

  reg:
    maxItems: 1

  spi-max-frequency:
    description: The SPI clock, in Hz.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 10000000

  ledmsg,cable-at-left:
    description: Seen from the front, the cable enters at the left, not the right.
    type: boolean

  ledmsg,cable-at-bottom:
    description: The cable enters the bottom row of modules, not the top one.
    type: boolean

  ledmsg,layout:
    description:
      Each row of modules starts at the same side (rows), or every second runs back, upside down
      (snake) or the right way up (snake-upright).
    $ref: /schemas/types.yaml#/definitions/string
    enum: [rows, snake, snake-upright]
    default: rows

required:
  - compatible
  - reg

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: pins data-gpios = DIN
#: pins clock-gpios = CLK
#: pins cs-gpios = CS or LOAD
#: wire GND = ground
#: wire VCC = 5V: more than a few modules need a supply of their own
#: warn The MAX7219 wants 3.5 V for a high. Straight from the Pi it fails now and then: put a
#:   74AHCT125 in between.
