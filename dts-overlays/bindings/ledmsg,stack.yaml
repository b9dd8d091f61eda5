# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,stack.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Rows of panels on one chain

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  Seen from the front, the cable enters at the right of an upright row of panels.

properties:
  ledmsg,layout:
    description:
      Each row of panels is upright and starts at the right (rows), or every second is upside down
      and runs back (snake).
    $ref: /schemas/types.yaml#/definitions/string
    enum: [rows, snake]
    default: rows

  ledmsg,cable-at-top:
    description: The cable enters the top row of panels, not the bottom one.
    type: boolean

additionalProperties: true
