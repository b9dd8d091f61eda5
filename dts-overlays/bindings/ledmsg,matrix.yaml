# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,matrix.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Scanned LED dot matrices

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  Zilog's moving-message sign, home-made boards of 74HC595s or TPIC6B595s, and HUB08 and HUB12
  panels. The leftmost column is shifted first.

allOf:
  - $ref: ledmsg,common.yaml#
  - $ref: ledmsg,dots.yaml#
  - $ref: ledmsg,mux.yaml#
  - $ref: ledmsg,stack.yaml#
  - if:
      properties:
        compatible:
          enum:
            - ledmsg,sign
            - ledmsg,matrix
    then:
      properties:
        ledmsg,height:
          maximum: 64
    else:
      properties:
        ledmsg,width:
          multipleOf: 8
        ledmsg,height:
          multipleOf: 16
        ledmsg,row-select:
          default: address
  - if:
      properties:
        compatible:
          enum:
            - ledmsg,sign
    then:
      properties:
        ledmsg,row-select:
          default: chain

properties:
  compatible:
    enum:
      - ledmsg,hub08
      - ledmsg,hub12
      - ledmsg,matrix
      - ledmsg,sign

required:
  - compatible
  - latch-gpios

unevaluatedProperties: false

# For ledmsgctl setup: see README.md.
#: let rows = compatible=hub12 ? 4 : compatible=hub08 ? 16 : height

#: when compatible=sign && has(row-codes)
#: maximum height = count(row-codes): each row needs a code

#: when compatible=matrix
#: maximum height = most-rows: more rows need row_select=address or row_select=chain

#: when has(data-gpios)
#: let most-bytes = 20000000 / 16 / max(pulse-ns, 100)
#: maximum width = (8 * most-bytes - spare-bits - chain-bits) * rows / height: GPIOs would take
#:   over 20 ms for a longer row; use SPI, or shorter pulses

#: when compatible=sign
#: pins data-gpios = SERIAL DATA IN
#: pins clock-gpios = CLOCK
#: pins latch-gpios = STROBE
#: pins enable-gpios = OUTPUT ENABLE
#: wire VDD = supply: a row of 60 LEDs takes up to 6 A

#: when compatible=matrix
#: pins data-gpios = SER
#: pins clock-gpios = SRCLK
#: pins latch-gpios = RCLK
#: pins enable-gpios = OE
#: wire VCC = supply
#: wire SRCLR = VCC

#: when compatible=matrix && row-select=direct
#: pins row-gpios = row #
#: warn Each row needs a transistor, and each column a resistor.

#: when compatible=hub12
#: pins data-gpios = R (pin 12)
#: pins clock-gpios = CLK (pin 8)
#: pins latch-gpios = SCLK (pin 10)
#: pins enable-gpios = OE (pin 1)

#: when compatible=hub08
#: pins data-gpios = R1 (pin 9)
#: pins clock-gpios = CLK (pin 16)
#: pins latch-gpios = STB (pin 14)
#: pins enable-gpios = EN (pin 7)
#: wire G1 (pin 10) = the panel's 5 V: if it has two colours

#: when compatible=hub08|hub12
#: pins row-gpios = A (pin 2), B (pin 4), C (pin 6), D (pin 8)
#: wire VCC = supply

#: pins row-gpios = row address #
