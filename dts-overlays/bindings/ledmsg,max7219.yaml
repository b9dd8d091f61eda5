# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,max7219.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A chain of 8x8 LED matrices on MAX7219s

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  The modules make a rectangle.

allOf:
  - $ref: ledmsg,common.yaml#
  - $ref: ledmsg,max7219-chain.yaml#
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

  ledmsg,layout:
    description:
      Each row of modules starts at the same side (rows), or every second runs back, upside down
      (snake) or the right way up (snake-upright).
    $ref: /schemas/types.yaml#/definitions/string
    enum: [rows, snake, snake-upright]
    default: rows

required:
  - compatible

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: when has(data-gpios)
#: maximum width = 128 / (height / 8) * 8: GPIOs take 128 modules at most; use SPI
