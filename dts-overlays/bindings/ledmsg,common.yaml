# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: What every ledmsg display has

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  A list of GPIOs or numbers may be longer than the display needs; the rest is not used. A line's
  polarity is in its GPIO flags.

properties:
  ledmsg,message:
    description: Text to show from power-up, as if it had been written to the device.
    $ref: /schemas/types.yaml#/definitions/string

additionalProperties: true

# For ledmsgctl setup: see README.md.
#: warn The Pi's pins are 3.3 V, and 5 V damages them. Wire with the power off.
