# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,ht16k33.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Boards of digits or dots on HT16K33s

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  Boards that stand side by side are one display. The leftmost is at reg, and each next one at the
  next address. Keys are not read.

allOf:
  - $ref: ledmsg,common.yaml#
  - if:
      properties:
        ledmsg,board:
          enum: [7seg, 14seg]
    then:
      properties:
        ledmsg,board-rotation:
          const: 0
        ledmsg,rotation:
          const: 0
  - if:
      properties:
        ledmsg,board:
          enum: [16x8, 16x8-wing]
    then:
      properties:
        ledmsg,board-rotation:
          enum: [0, 180]
  - if:
      required:
        - ledmsg,mirror
    then:
      properties:
        ledmsg,board:
          enum: [8x8, 16x8, 16x8-wing]
  - if:
      required:
        - ledmsg,invert
    then:
      properties:
        ledmsg,board:
          enum: [8x8, 16x8, 16x8-wing]

properties:
  compatible:
    const: ledmsg,ht16k33

  reg:
    maxItems: 1

  ledmsg,board:
    description:
      Which of Adafruit's boards it is wired as. 7seg and 14seg have four digits, 16x8 is the
      1.2 inch backpack, and 16x8-wing the 0.8 inch FeatherWing.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [7seg, 14seg, 8x8, 16x8, 16x8-wing]
    default: 7seg

  ledmsg,boards:
    description: Boards side by side, at rising addresses from the left.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 8
    default: 1

  ledmsg,board-rotation:
    description: Degrees that each board's part of a picture of dots is turned clockwise.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 90, 180, 270]
    default: 0

  ledmsg,rotation:
    description: Degrees that the whole picture of dots is turned clockwise.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 90, 180, 270]
    default: 0

  ledmsg,mirror:
    description: On dots, left and right are exchanged, before turning.
    type: boolean

  ledmsg,invert:
    description: On dots, text is dark on a lit ground.
    type: boolean

required:
  - compatible
  - reg

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: maximum boards = 0x78 - reg: each takes the next address, and 0x77 is the last
#: let addresses = boards
#: let usual-address = reg >= 0x70
#: wire GND = ground
#: wire VCC = 3.3V: 5 V is brighter, but needs a two-way level shifter
#: warn Most boards pull SDA and SCL up to VCC, so at 5 V they would put 5 V on the Pi's pins.

#: when boards > 1
#: warn Wire the boards in parallel, and close their jumpers so that each has the address after that
#:   of the one to its left.
