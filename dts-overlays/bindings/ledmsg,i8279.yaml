# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,i8279.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: An Intel 8279 with an AC5947 or 7-segment digits

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  RD is tied inactive, and CLK comes from an oscillator.

allOf:
  - $ref: ledmsg,common.yaml#

properties:
  compatible:
    const: ledmsg,i8279

  ledmsg,columns:
    description: Characters in a line.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 16

  ledmsg,segments:
    description:
      The outputs drive 7-segment digits, with a point if this is 8. Without it they go to an
      AC5947.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 7
    maximum: 8

  ledmsg,data-active-low:
    description: A low output lights a segment of those digits.
    type: boolean

  ledmsg,clock-hz:
    description: The frequency of the oscillator on CLK.
    minimum: 200000
    maximum: 3100000
    default: 2000000

  data-gpios:
    description: D0 to D7.
    minItems: 8
    maxItems: 8

  address-gpios:
    description: A0, active for a command.
    maxItems: 1

  select-gpios:
    description: CS.
    maxItems: 1

  write-gpios:
    description: WR.
    maxItems: 1

  reset-gpios:
    description: RESET, which is pulsed at probe.
    maxItems: 1

required:
  - compatible
  - ledmsg,columns
  - data-gpios
  - address-gpios
  - select-gpios
  - write-gpios

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: pins data-gpios = D#
#: pins address-gpios = A0
#: pins select-gpios = CS
#: pins write-gpios = WR
#: pins reset-gpios = RESET
#: wire VSS = ground
#: wire VCC = supply
#: wire RD = VCC
#: wire CLK = an oscillator of its own
#: warn RD must be tied high. While it is low, the 8279 can drive 5 V into the Pi.

#: when has(segments)
#: wire OUT B0 to B3 = the drivers of segments a to d
#: wire OUT A0 to A3 = the drivers of segments e to g, and DP
#: wire SL0 to SL3 = a decoder that picks the digit, 0 at the left
