# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,hdsp87xx.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HP's HDSP-8716, -8724, -8732 and -8740 display systems

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  The driver uses RAM entry. The control word has no default.

allOf:
  - $ref: ledmsg,common.yaml#

properties:
  compatible:
    const: ledmsg,hdsp87xx

  ledmsg,columns:
    description: Characters in a line.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  ledmsg,control-word:
    description: The word that selects RAM entry and the display's length, from HP's datasheet.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 254

  ledmsg,first-address:
    description: The address of the leftmost character.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 63
    default: 0

  data-gpios:
    description: The eight Data In lines, from the lowest.
    minItems: 8
    maxItems: 8

  address-gpios:
    description: The six Address lines, from the lowest.
    minItems: 6
    maxItems: 6

  select-gpios:
    description: Chip Select.
    maxItems: 1

  ready-gpios:
    description: Ready, an input that goes inactive when a word has been taken.
    maxItems: 1

required:
  - compatible
  - ledmsg,columns
  - data-gpios
  - address-gpios
  - select-gpios
  - ready-gpios
  - ledmsg,control-word

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: maximum first-address = 64 - columns: the last character's address is 63 at most
#: pins data-gpios = Data In #
#: pins address-gpios = Address #
#: pins select-gpios = Chip Select
#: pins ready-gpios = Ready
#: wire GND = ground
#: wire VCC = supply
#: wire Reset, Blank = their inactive level
#: warn Ready is a 5 V output. It needs a level shifter or a divider, or it can destroy the pin.
