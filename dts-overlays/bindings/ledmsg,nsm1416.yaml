# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,nsm1416.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NSM-1416 and DL1416 intelligent displays

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  Modules of four characters, with module 0 at the right. A DL1416T is a ledmsg,nsm1416.

allOf:
  - $ref: ledmsg,common.yaml#
  - if:
      properties:
        compatible:
          enum:
            - ledmsg,dl1416b
            - ledmsg,dl2416
            - ledmsg,nsm1416
    then:
      required:
        - select-gpios
        - cursor-gpios

properties:
  compatible:
    description: The kind of module.
    enum:
      - ledmsg,dl1414
      - ledmsg,dl1416b
      - ledmsg,dl2416
      - ledmsg,nsm1416

  ledmsg,columns:
    description: Characters in a line.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 4
    maximum: 128
    multipleOf: 4

  ledmsg,decoder:
    description: A2 and up pick the module, through a decoder that the one CE (DL1414, W) enables.
    type: boolean

  data-gpios:
    description: D0 to D6.
    minItems: 7
    maxItems: 7

  address-gpios:
    description: A0 and A1, then the decoder's inputs.
    minItems: 2
    maxItems: 7

  select-gpios:
    description: CE of each module. A DL1414 has none.
    minItems: 1
    maxItems: 32

  write-gpios:
    description: W, or on DL1414s that of each module.
    minItems: 1
    maxItems: 32

  cursor-gpios:
    description: CU. A DL1414 has none.
    maxItems: 1

required:
  - compatible
  - ledmsg,columns
  - data-gpios
  - address-gpios
  - write-gpios

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: when !decoder
#: maximum columns = 4 * count(write-gpios): more modules need the parameter decoder

#: let enables = decoder ? 1 : columns / 4
#: takes address-gpios = decoder ? bits(columns - 1) : 2
#: takes select-gpios = compatible=dl1414 ? 0 : enables
#: takes write-gpios = compatible=dl1414 ? enables : 1
#: takes cursor-gpios = !compatible=dl1414
#: pins data-gpios = D#
#: pins address-gpios = A#
#: pins cursor-gpios = CU
#: pins select-gpios = CE of module #
#: wire GND = ground
#: wire VCC = supply

#: when compatible=dl2416
#: wire CE2 = ground
#: wire CUE, BL, CLR = VCC

#: when compatible=dl1414
#: pins write-gpios = WR of module #

#: pins write-gpios = W, W of DL1414 #
