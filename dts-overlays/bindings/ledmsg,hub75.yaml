# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,hub75.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Scanned LED panels with colours

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  Each colour has a chain of shift registers, and all share one clock. A HUB75 panel has red, green
  and blue for each of its halves, and lights a row of both at a time. A two-colour HUB08 panel has
  red and green, for 16 rows. The leftmost column is shifted first.

allOf:
  - $ref: ledmsg,common.yaml#
  - $ref: ledmsg,dots.yaml#
  - $ref: ledmsg,scan.yaml#
  - $ref: ledmsg,stack.yaml#
  - if:
      properties:
        compatible:
          enum:
            - ledmsg,hub08-rg
            - ledmsg,hub75
    then:
      properties:
        ledmsg,width:
          multipleOf: 8
        ledmsg,height:
          multipleOf: 16
  - if:
      properties:
        compatible:
          enum:
            - ledmsg,hub75
    then:
      properties:
        data-gpios:
          minItems: 6
    else:
      properties:
        row-gpios:
          minItems: 4
        ledmsg,panel-height: false
        ledmsg,color-order: false
        ledmsg,fm6126a: false

properties:
  compatible:
    enum:
      - ledmsg,hub08-rg
      - ledmsg,hub75

  data-gpios:
    description: R1, G1, B1, R2, G2 and B2, or on HUB08 red and green.
    minItems: 2
    maxItems: 6

  row-gpios:
    description: The address of a row, from its lowest bit.
    minItems: 3
    maxItems: 5

  clock-gpios:
    description: The shift clock.
    maxItems: 1

  latch-gpios:
    description: Pulsed to move the chains to their outputs.
    maxItems: 1

  enable-gpios:
    description: Lights the selected row.
    maxItems: 1

  ledmsg,panel-height:
    description:
      The rows of one panel, for a stack. Without it, a height of 16 or 64 is a single panel's.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [16, 32, 64]

  ledmsg,color-order:
    description: The colours that the lines R, G and B really light.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [rgb, rbg, grb, gbr, brg, bgr]
    default: rgb

  ledmsg,fm6126a:
    description: The panel has FM6126A chips, which stay dark until their registers are written.
    type: boolean

  ledmsg,pulse-ns:
    description: The least high and low time of the clock. Raise it if a fast Pi makes stray dots.
    maximum: 10000
    default: 0

required:
  - compatible
  - data-gpios
  - row-gpios
  - clock-gpios
  - latch-gpios
  - enable-gpios

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: let panel-height = compatible=hub08-rg ? 16 : height == 16 || height == 64 ? height : 32
#: multipleOf height = panel-height: that is the height of one panel
#: maximum width = 65536 / height: a display in colour has at most 65,536 dots
#: takes row-gpios = compatible=hub75 ? bits(panel-height / 2 - 1) : 4
#: let idle-gpio = pin(enable-gpios)
#: let idle-high = low(enable-gpios)
#: wire GND = ground
#: wire VCC = supply

#: when compatible=hub75
#: pins data-gpios = R1 (pin 1), G1 (pin 2), B1 (pin 3), R2 (pin 5), G2 (pin 6), B2 (pin 7)
#: pins row-gpios = A (pin 9), B (pin 10), C (pin 11), D (pin 12), E (pin 8)
#: pins clock-gpios = CLK (pin 13)
#: pins latch-gpios = LAT (pin 14)
#: pins enable-gpios = OE (pin 15)

#: pins data-gpios = R1 (pin 9), G1 (pin 10)
#: pins row-gpios = A (pin 2), B (pin 4), C (pin 6), D (pin 8)
#: pins clock-gpios = CLK (pin 16)
#: pins latch-gpios = STB (pin 14)
#: pins enable-gpios = EN (pin 7)

#: when low(enable-gpios)
#: warn Pull the enable up with 10k. The gpio line in config.txt keeps the panel dark only once
#:   the firmware has read it, and a row that stays on can burn its LEDs.

#: when !low(enable-gpios)
#: warn Pull the enable down with 10k. The gpio line in config.txt keeps the panel dark only once
#:   the firmware has read it, and a row that stays on can burn its LEDs.

#: warn Chips at 5 V want more than 3.3 V for a high: use a HAT, or put 74AHCT245s in between.
