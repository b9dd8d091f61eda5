# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,scan.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: What every scanned ledmsg display has

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  The driver lights such a display one row, or one digit, at a time.

properties:
  ledmsg,dead-time-ns:
    description:
      The dark time between selecting a row or digit and lighting it. Raise it if one ghosts into
      the next.
    maximum: 100000
    default: 1000

additionalProperties: true
