# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,max7219-7seg.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A chain of boards of 7-segment digits on MAX7219s

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  Each board has eight digits. The last of a line, from the cable, may have fewer, from digit 0 up.

allOf:
  - $ref: ledmsg,common.yaml#
  - $ref: ledmsg,max7219-chain.yaml#

properties:
  compatible:
    const: ledmsg,max7219-7seg

  ledmsg,columns:
    description: Characters in a line.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 512

  ledmsg,lines:
    description: Lines of boards.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 32
    default: 1

  ledmsg,reverse-digits:
    description: Digit 0 of a board is its leftmost, not its rightmost.
    type: boolean

  ledmsg,layout:
    description: Each line of boards starts at the same side (rows), or every second runs back.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [rows, snake-upright]
    default: rows

required:
  - compatible
  - ledmsg,columns

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: when has(data-gpios)
#: maximum columns = 128 / lines * 8: GPIOs take 128 boards at most; use SPI
