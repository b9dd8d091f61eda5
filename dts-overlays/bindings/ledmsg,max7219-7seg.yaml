# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,max7219-7seg.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A chain of eight-digit boards on MAX7219s

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  The SPI chip select is LOAD.

allOf:
  - $ref: ledmsg,common.yaml#

properties:
  compatible:
    const: ledmsg,max7219-7seg

  ledmsg,columns:
    description: Characters in a line.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 8
    maximum: 512
    multipleOf: 8

  ledmsg,lines:
    description: Lines of boards.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 32
    default: 1

  ledmsg,reverse-digits:
    description: Digit 0 of a board is its leftmost, not its rightmost.
    type: boolean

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
    description: Each line of boards starts at the same side (rows), or every second runs back.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [rows, snake-upright]
    default: rows

required:
  - compatible
  - reg
  - ledmsg,columns

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: pins data-gpios = DIN
#: pins clock-gpios = CLK
#: pins cs-gpios = CS or LOAD
#: wire GND = ground
#: wire VCC = 5V: more than a few modules need a supply of their own
#: warn The MAX7219 wants 3.5 V for a high. Straight from the Pi it fails now and then: put a
#:   74AHCT125 in between.
