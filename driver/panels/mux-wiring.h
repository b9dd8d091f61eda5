/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The wiring that scanned LED panels share: columns, through shift registers or
 * straight from GPIOs, and one row at a time. On a display of digits the
 * segments are the columns and each digit is a row.
 */
#ifndef LEDMSG_PANELS_MUX_WIRING_H
#define LEDMSG_PANELS_MUX_WIRING_H

#include "../bus/decoder.h"
#include "../bus/shift.h"
#include "../refresh/scan.h"

enum ledmsg_row_select {
	LEDMSG_ROWS_DIRECT,		/* a GPIO each */
	LEDMSG_ROWS_ADDRESS,		/* a binary address on GPIOs, into a decoder */
	LEDMSG_ROWS_CHAIN,		/* a binary address in the shift registers */
	LEDMSG_ROWS_CHAIN_ONE_HOT,	/* a bit each in the shift registers */
};

/**
 * struct ledmsg_mux - a multiplexed panel. Its driver sets the first seven.
 * @columns: how many there are in a phase
 * @fill: gives them for a phase in @bits, which is zeroed: 1 is lit, and the high
 *	bit of the first byte is shifted first, or is the last line of segment-gpios.
 *	Returns whether the phase has any light.
 * @direct: the columns are segment-gpios, or on @port
 * @port: a latch on a shared bus, if there is one
 * @pulse_ns: the shortest clock and latch pulse, unless the device tree says
 * @row_select: likewise a default
 * @low_bit_first: bit 0 of a row code in the chain is its farthest stage, not its nearest
 * @scan: the scan
 * @shift: the bus to the shift registers
 * @latch: their latch
 * @segments: the columns, if @direct
 * @enable: lights the selected row; optional with a GPIO for each row
 * @rows: the row lines or the address
 * @row_codes: what selects each phase: an address, or the number of a line or bit
 * @row_bits: stages of the chain that select the row
 * @row_at: the first of them, counted in bits from the start of a word
 * @column_at: likewise for the columns
 * @padding: bits at the start of a word that fall off the end of the chain
 * @data_active_low: a 0 lights a column
 * @rows_active_low: the chain takes row codes inverted
 * @rows_light: a row's own line is switched with its light, rather than ahead of it
 * @lit_row: the last row line that was made active
 * @word_size: in bytes
 * @words: what goes on the wire, a word for each phase
 * @bits: room for @fill
 */
struct ledmsg_mux {
	unsigned int columns;
	bool (*fill)(struct ledmsg_mux *mux, const struct ledmsg_frame *frame, unsigned int phase,
		     u8 *bits);
	bool direct;
	struct ledmsg_port port;
	u32 pulse_ns;
	u32 row_select;
	bool low_bit_first;

	struct ledmsg_scan scan;
	struct ledmsg_shift shift;
	struct ledmsg_pins latch;
	struct ledmsg_pins segments;
	struct ledmsg_pins enable;
	struct ledmsg_pins rows;
	u32 row_codes[LEDMSG_MAX_PHASES];
	u32 row_bits;
	unsigned int row_at;
	unsigned int column_at;
	unsigned int padding;
	bool data_active_low;
	bool rows_active_low;
	bool rows_light;
	unsigned int lit_row;
	size_t word_size;
	u8 *words;
	u8 *bits;
};

static inline bool ledmsg_mux_rows_in_chain(const struct ledmsg_mux *mux)
{
	return mux->row_select >= LEDMSG_ROWS_CHAIN;
}

/* Reads the wiring from the device's properties, and takes its lines. */
int devm_ledmsg_mux_wire(struct device *dev, struct ledmsg_mux *mux, unsigned int phases);

#endif
