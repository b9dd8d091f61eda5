# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character LCDs

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  On GPIOs, below a ledmsg,74139, or on I2C behind a PCF8574 or MCP23008 backpack. The display is never read.

allOf:
  - $ref: ledmsg,common.yaml#
  - if:
      properties:
        compatible:
          enum:
            - ledmsg,hd44780
    then:
      properties:
        ledmsg,backpack: false
      required:
        - rs-gpios
      oneOf:
        - required: [data-gpios, enable-gpios]
        - required: [reg]
    else:
      required:
        - reg

properties:
  compatible:
    enum:
      - ledmsg,hd44780
      - ledmsg,hd44780-i2c

  reg:
    maxItems: 1

  ledmsg,columns:
    description: Characters in a line.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  ledmsg,lines:
    description: Lines of characters.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 4]

  ledmsg,split:
    description: The right half of a single line is addressed as a second, as on most 16x1.
    type: boolean

  ledmsg,rom:
    description: The character ROM, Japanese (a00, the usual one) or European (a02).
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02]
    default: a00

  ledmsg,wait-us:
    description:
      The wait after each byte. The longer waits grow with it. Try 160 for a slow clone that
      drops characters.
    minimum: 60
    maximum: 1000
    default: 60

  ledmsg,backpack:
    description: How its PCF8574 is wired, or mcp23008 for Adafruit's.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [standard, lcm1602, mjkdz, mcp23008]
    default: standard

  ledmsg,bus-width:
    description: Data lines in use.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 8]
    default: 4

  data-gpios:
    description: D4 to D7, then D0 to D3.
    minItems: 4
    maxItems: 8

  enable-gpios:
    description: E, and a second for the lower half of a display of more than 80 cells.
    minItems: 1
    maxItems: 2

  rs-gpios:
    description: RS, active for data.
    maxItems: 1

  rw-gpios:
    description: R/W, which is held inactive.
    maxItems: 1

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

required:
  - compatible
  - ledmsg,columns
  - ledmsg,lines

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: when split
#: minimum lines = 1
#: maximum lines = 1: split is for a display of one line
#: multipleOf columns = 2: split makes two equal halves

#: when compatible=hd44780-i2c
#: maximum columns = 80 / lines: a backpack has no second E, which more than 80 characters need
#: let usual-address = (reg >= 0x20 && reg <= 0x27) || (reg >= 0x38 && reg <= 0x3f)
#: wire GND = ground
#: wire VCC = 5V
#: warn Most backpacks pull SDA and SCL up to 5 V. Remove those two resistors, or use a two-way
#:   level shifter.
#: warn If there is no text, turn the contrast trimmer on the backpack.

#: when backpack=mcp23008 && reg == 0x27
#: warn Adafruit's backpack is at addr=0x20, unless its address jumpers are closed.

#: when compatible=hd44780
#: takes data-gpios = bus-width
#: takes enable-gpios = columns * lines > 80 ? 2 : 1
#: pins data-gpios = D4 (pin 11), D5 (pin 12), D6 (pin 13), D7 (pin 14), D0 (pin 7), D1 (pin 8),
#:   D2 (pin 9), D3 (pin 10)
#: pins enable-gpios = E (pin 6), E2
#: pins rs-gpios = RS (pin 4)
#: pins rw-gpios = R/W (pin 5)
#: pins backlight-gpios = backlight
#: wire VSS (pin 1) = ground
#: wire VDD (pin 2) = 5V
#: wire V0 (pin 3) = contrast: the wiper of a 10k trimmer between VDD and VSS
#: wire A (pin 15) = 5V: backlight; through a resistor, if the board has none

#: when compatible=hd44780 && !has(backlight-gpios)
#: wire K (pin 16) = ground: backlight

#: when has(backlight-gpios)
#: wire K (pin 16) = a transistor to ground, which the backlight's GPIO switches

#: when compatible=hd44780 && !has(rw-gpios)
#: wire R/W (pin 5) = ground
#: warn R/W must go to ground. Left open, it makes the display drive 5 V into the Pi.

#: when has(rw-gpios)
#: warn Pull R/W down with 10k. While it is high, the display can drive 5 V into the Pi.

#: when columns * lines > 80
#: warn A 40x4 has its pins in another order: go by their names, not their numbers.
