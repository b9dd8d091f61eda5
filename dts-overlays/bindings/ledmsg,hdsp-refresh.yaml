# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,hdsp-refresh.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HP's refresh controller for 18-segment displays

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  An AC5947 decoder and a digit latch share one bus.

allOf:
  - $ref: ledmsg,common.yaml#
  - $ref: ledmsg,scan.yaml#

properties:
  compatible:
    const: ledmsg,hdsp-refresh

  ledmsg,columns:
    description: Characters in a line.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 24

  ledmsg,dead-time-ns:
    default: 12000

  data-gpios:
    description: D0 to D5.
    minItems: 6
    maxItems: 6

  write-gpios:
    description: The strobes of the AC5947 and of the latch, which store at the end of a pulse.
    minItems: 2
    maxItems: 2

required:
  - compatible
  - ledmsg,columns
  - data-gpios
  - write-gpios

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: pins data-gpios = D#
#: pins write-gpios = AC5947 strobe, 74LS174 clock
#: wire GND = ground
#: wire VCC = supply
#: warn The 74LS174 can wake up with a digit on. Keep the LEDs' supply off until the driver has
#:   loaded, or limit their current to the continuous rating.
