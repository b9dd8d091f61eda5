# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,vfd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: National's 5x7 vacuum fluorescent display

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  An MM58348 drives the dots, and one or two MM58341s the grids.

allOf:
  - $ref: ledmsg,common.yaml#
  - $ref: ledmsg,scan.yaml#

properties:
  compatible:
    const: ledmsg,vfd

  ledmsg,columns:
    description: Characters in a line.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  ledmsg,first-grid-at-right:
    description: The first grid output is the rightmost character.
    type: boolean

  dot-data-gpios:
    description: DATA of the MM58348.
    maxItems: 1

  dot-clock-gpios:
    description: Its CLOCK.
    maxItems: 1

  grid-data-gpios:
    description: DATA of the first MM58341.
    maxItems: 1

  grid-clock-gpios:
    description: CLOCK of the MM58341s.
    maxItems: 1

  grid-enable-gpios:
    description: Their ENABLE.
    maxItems: 1

  blank-gpios:
    description: Their BLANK, active for dark.
    maxItems: 1

required:
  - compatible
  - ledmsg,columns
  - dot-data-gpios
  - dot-clock-gpios
  - grid-data-gpios
  - grid-clock-gpios
  - grid-enable-gpios
  - blank-gpios

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: pins dot-data-gpios = MM58348 DATA IN
#: pins dot-clock-gpios = MM58348 CLOCK
#: pins grid-data-gpios = MM58341 DATA IN
#: pins grid-clock-gpios = MM58341 CLOCK
#: pins grid-enable-gpios = MM58341 ENABLE
#: pins blank-gpios = MM58341 BLANK
#: wire VSS = ground
#: wire VDD = 5V
#: wire VDIS, filament = supplies of their own
#: warn Keep the display's high voltage and its filament supply well away from the Pi's header.
#: warn BLANK must keep the display dark until the driver runs: give it a pull resistor of 10k.
