# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,tm1637.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: 7-segment digits on a TM1637

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  Both lines are open drain, and the module pulls them up. Its keys are not read.

allOf:
  - $ref: ledmsg,common.yaml#

properties:
  compatible:
    const: ledmsg,tm1637

  ledmsg,columns:
    description: Digits.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 6

  ledmsg,points:
    description: Each digit has a point. Otherwise there is a colon between each two pairs.
    type: boolean

  ledmsg,reverse-threes:
    description: The grids are 3, 2, 1, 6, 5, 4 from the left, as on many modules of six digits.
    type: boolean

  ledmsg,delay-us:
    description: Microseconds that a line is given to settle after each edge.
    minimum: 10
    maximum: 1000
    default: 50

  clk-gpios:
    description: CLK, with GPIO_OPEN_DRAIN.
    maxItems: 1

  dio-gpios:
    description: DIO, with GPIO_OPEN_DRAIN. With GPIO_PULL_UP too, a missing module is noticed.
    maxItems: 1

required:
  - compatible
  - ledmsg,columns
  - clk-gpios
  - dio-gpios

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: pins clk-gpios = CLK
#: pins dio-gpios = DIO
#: wire GND = ground
#: wire VCC = 3.3V: 5 V is brighter, but needs a two-way level shifter
#: warn The module pulls CLK and DIO up to VCC, so at 5 V it would put 5 V on the Pi's pins.

#: when reverse-threes
#: multipleOf columns = 3: reverse_threes is for groups of three digits
