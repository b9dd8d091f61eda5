# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,digits.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Multiplexed LED digits

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  Digits of 7, 14 or 16 segments, or of 7 behind a 7447 decoder. Segments are in the order of
  Linux's segment maps (16 segments as A1 A2 B C D1 D2 E F and so on, a 7447 as its inputs A to
  D), followed by the point and the colon. Below a ledmsg,74139 they are on a latch, from D0.

allOf:
  - $ref: ledmsg,common.yaml#
  - $ref: ledmsg,mux.yaml#
  - if:
      properties:
        compatible:
          enum:
            - ledmsg,7447
    then:
      properties:
        ledmsg,segments:
          minimum: 4
          maximum: 5
  - if:
      properties:
        compatible:
          enum:
            - ledmsg,7seg
    then:
      properties:
        ledmsg,segments:
          minimum: 7
          maximum: 9
  - if:
      properties:
        compatible:
          enum:
            - ledmsg,14seg
    then:
      properties:
        ledmsg,segments:
          minimum: 14
          maximum: 16
  - if:
      properties:
        compatible:
          enum:
            - ledmsg,16seg
    then:
      properties:
        ledmsg,segments:
          minimum: 16
          maximum: 18

properties:
  compatible:
    enum:
      - ledmsg,14seg
      - ledmsg,16seg
      - ledmsg,7447
      - ledmsg,7seg

  ledmsg,columns:
    description: Characters in a line.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  ledmsg,segments:
    description:
      Lines to a digit. One more than its segments adds a point, as is the default, and two more a
      colon.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 4
    maximum: 18

  ledmsg,pulse-ns:
    default: 100

  segment-gpios:
    description: The segments, if there is no shift register.
    minItems: 4
    maxItems: 32

  ledmsg,segment-outputs:
    description:
      The output that each segment is on, counted from QA of the nearest register, or the line of
      segment-gpios. Without them they count up from 0.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 18
    items:
      maximum: 31

required:
  - compatible
  - ledmsg,columns

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: let rows = columns
#: let segments = count(segment-gpios)
#: maximum columns = most-rows: more digits need digit_select=address
#: takes segment-outputs = segments
#: takes segment-gpios = highest(segment-outputs, segments) + 1
#: distinct segment-outputs
#: pins data-gpios = SER
#: pins clock-gpios = SRCLK
#: pins latch-gpios = RCLK
#: warn Each digit needs a transistor, and each segment a resistor.

#: when compatible=7447
#: pins segment-gpios = A (pin 7), B (pin 1), C (pin 2), D (pin 6), DP
#: wire VCC = 5V
#: wire LT, BI/RBO, RBI = VCC
#: warn The 7447 has no output for the point: drive DP through an NPN transistor.

#: when row-select=address && count(row-gpios) < 6
#: maximum columns = 1 << count(row-gpios): the address has no more lines

#: when has(reg) && !has(latch-gpios)
#: pins row-gpios = 74139 2A, 74139 2B
#: pins enable-gpios = 74139 2G

#: when has(latch-gpios)
#: pins enable-gpios = OE
#: wire VCC = supply
#: wire SRCLR = VCC

#: when !needs-enable
#: warn With a GPIO for each digit, the enable can stay unconnected.

#: when row-select=direct
#: pins row-gpios = digit #

#: pins row-gpios = digit address #
#: pins segment-gpios = segment a, segment b, segment c, segment d, segment e, segment f,
#:   segment g, DP, colon
#: pins enable-gpios = enable
