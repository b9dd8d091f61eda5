# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,74139.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A data bus that displays share through a 74139

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  Each child is a display, and its reg the output of the decoder that strobes it. That is an
  HD44780's E, through an inverter, or the clock of a latch for the segments of multiplexed digits.
  The GPIOs must not sleep.

properties:
  compatible:
    const: ledmsg,74139

  data-gpios:
    description: D0 to D7.
    minItems: 8
    maxItems: 8

  address-gpios:
    description: The decoder's A and B.
    minItems: 2
    maxItems: 2

  write-gpios:
    description: Its enable.
    maxItems: 1

  "#address-cells":
    const: 1

  "#size-cells":
    const: 0

patternProperties:
  "@[0-3]$":
    type: object
    additionalProperties: true

required:
  - compatible
  - data-gpios
  - address-gpios
  - write-gpios

additionalProperties: false

# For ledmsgctl setup: see README.md.
#: pins data-gpios = bus D#
#: pins address-gpios = 74139 1A, 74139 1B
#: pins write-gpios = 74139 1G
#: wire GND = ground: of the 74139, the inverter and the latch
#: wire VCC = 5V: likewise
#: wire bus D0 to D7 = D0 to D7 of both the LCD and a 74HCT574 latch
#: wire 74139 1Y0 = an inverter, and from there the LCD's E (pin 6)
#: wire 74139 1Y2 = the latch's clock
#: wire latch OE = ground
#: wire latch Q0 to Q7 = segments a to g and DP
#: wire 74139 2Y0 to 2Y3 = the PNP transistors of the digits, from the left
#: warn Take 74HCT or 74LS chips, for which 3.3 V is a high.
