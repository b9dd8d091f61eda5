# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,hdsp-ram.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HP's decoded-data and coded-data controllers

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  Both refresh 32 characters from a RAM, of segments or of six-bit codes.

allOf:
  - $ref: ledmsg,common.yaml#
  - if:
      properties:
        compatible:
          enum:
            - ledmsg,hdsp-decoded
    then:
      properties:
        data-gpios:
          minItems: 8
        address-gpios:
          minItems: 6

properties:
  compatible:
    enum:
      - ledmsg,hdsp-coded
      - ledmsg,hdsp-decoded

  ledmsg,columns:
    description: Characters in a line.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 32

  data-gpios:
    description: From D0.
    minItems: 6
    maxItems: 8

  address-gpios:
    description: From A0.
    minItems: 5
    maxItems: 6

  select-gpios:
    description: Chip Select.
    maxItems: 1

  write-gpios:
    description: Write.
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
#: pins address-gpios = A#
#: pins select-gpios = Chip Select
#: pins write-gpios = Write
#: wire GND = ground
#: wire VCC = supply
