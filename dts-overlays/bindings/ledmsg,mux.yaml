# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ledmsg,mux.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The wiring of a multiplexed LED display

maintainers:
  - Ledmsg maintainers <maintainers@users.noreply.ledmsg.example>

description:
  The columns are on a chain of shift registers. That is on SPI if the node is, with the chip
  select left idle, else on data-gpios and clock-gpios, which must be push-pull. On a display of
  digits the segments are the columns and each digit is a row. In the chain, bit 0 of a row's code
  is shifted last, except on ledmsg,sign, where it goes first.

allOf:
  - $ref: ledmsg,scan.yaml#
  - if:
      required:
        - segment-gpios
    then:
      properties:
        ledmsg,row-select:
          enum: [direct, address]

properties:
  reg:
    maxItems: 1

  spi-max-frequency:
    description: The SPI clock, in Hz.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  spi-cpol:
    description: The clock is inverted.
    type: boolean

  data-gpios:
    description: The serial input of the chain.
    maxItems: 1

  clock-gpios:
    description: Its shift clock.
    maxItems: 1

  latch-gpios:
    description: Pulsed to move the chain to its outputs.
    maxItems: 1

  enable-gpios:
    description: Lights the selected row. Optional if the rows are "direct".
    maxItems: 1

  row-gpios:
    description: A line for each row, or the address from its lowest bit.
    minItems: 1
    maxItems: 32

  ledmsg,row-select:
    description:
      How a row or digit is chosen. By a GPIO of its own (direct), a binary address on GPIOs
      (address), a binary address in the shift registers (chain), or a stage of its own there
      (chain-one-hot).
    $ref: /schemas/types.yaml#/definitions/string
    enum: [direct, address, chain, chain-one-hot]
    default: direct

  ledmsg,row-codes:
    description:
      The address, line or stage of each row or digit, from the top or the left. Give all or none,
      and no two the same. Without them they count up from 0.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 64
    items:
      maximum: 255

  ledmsg,row-bits:
    description: Stages of the chain for the row or digit. Without it, as many as the codes need.
    minimum: 0
    maximum: 32

  ledmsg,spare-bits:
    description: Unused stages between those of the row or digit and the others.
    minimum: 0
    maximum: 255
    default: 0

  ledmsg,rows-first:
    description: The stages of the row or digit are shifted first, to the far end of the chain.
    type: boolean

  ledmsg,rows-active-low:
    description: The row's stages take their code inverted.
    type: boolean

  ledmsg,data-active-low:
    description: A 0 in the chain lights a column.
    type: boolean

  ledmsg,pulse-ns:
    description: The shortest pulse on a GPIO for the clock or the latch.
    maximum: 10000
    default: 152

dependencies:
  data-gpios: [clock-gpios, latch-gpios]
  spi-max-frequency: [latch-gpios]

additionalProperties: true

# For ledmsgctl setup: see README.md.
#: let in-chain = row-select=chain|chain-one-hot
#: let binary = row-select=address|chain
#: let code-bits = binary ? bits(highest(row-codes, rows)) : highest(row-codes, rows) + 1
#: let chain-bits = in-chain ? (has(row-bits) ? row-bits : code-bits) : 0
#: let most-rows = row-select=direct ? count(row-gpios) : binary ? 64 : 32
#: takes row-codes = rows
#: takes row-gpios = in-chain ? 0 : code-bits
#: takes row-bits = in-chain
#: distinct row-codes

#: when row-select=direct
#: maximum row-codes = count(row-gpios) - 1: there are no more GPIOs for rows

#: when row-select=chain-one-hot
#: maximum row-codes = 31: a row's stage is one of the nearest 32

#: when in-chain && has(row-bits) && has(row-codes) && row-bits > 0 && row-bits < 8
#: maximum row-codes = binary ? (1 << row-bits) - 1 : row-bits - 1: the chain has too few stages

#: when in-chain
#: minimum row-bits = code-bits: the rows need that many stages

#: let needs-enable = !(row-select=direct && has(segment-gpios))
#: wire GND = ground

#: when needs-enable && low(enable-gpios)
#: warn Pull the enable up with 10k, at the Pi and at the panel. Until the driver runs,
#:   nothing else keeps a row from staying on, and that can burn its LEDs.

#: when needs-enable && !low(enable-gpios)
#: warn Pull the enable down with 10k, at the Pi and at the panel. Until the driver runs,
#:   nothing else keeps a row from staying on, and that can burn its LEDs.

#: when needs-enable && low(enable-gpios) != (pin(enable-gpios) <= 8)
#: warn At power-on the Pi pulls the enable's GPIO to the level that lights the panel. GPIO 0 to 8
#:   suit an enable that is active low, and 9 to 27 one that is active high.

#: when row-select=direct && low(row-gpios)
#: warn Give each PNP transistor a resistor that holds it off: the Pi pulls its GPIO down at first.

#: when has(spi-max-frequency)
#: warn Shift registers have no chip select, so nothing else can be on their SPI bus.

#: when has(spi-cpol)
#: warn An inverted clock is not for SPI1 of a Pi 1 to 4, which lets its clock fall between rows.

#: when has(latch-gpios)
#: warn Chips at 5 V want more than 3.3 V for a high: put a 74AHCT125 or 74AHCT245 in between.
