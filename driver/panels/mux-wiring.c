// SPDX-License-Identifier: GPL-2.0-only
/* How a multiplexed panel is wired, from its properties. */
#include <linux/bitops.h>

#include "../property.h"
#include "mux-wiring.h"

#define MAX_ADDRESS	255
#define MAX_SPARE_BITS	255

static const char *const row_select_words[] = {
	[LEDMSG_ROWS_DIRECT] = "direct",
	[LEDMSG_ROWS_ADDRESS] = "address",
	[LEDMSG_ROWS_CHAIN] = "chain",
	[LEDMSG_ROWS_CHAIN_ONE_HOT] = "chain-one-hot",
	NULL
};

/* Returns how many lines or bits the codes need. */
static int wire_row_codes(struct device *dev, struct ledmsg_mux *mux, unsigned int phases)
{
	bool binary = mux->row_select == LEDMSG_ROWS_ADDRESS ||
		      mux->row_select == LEDMSG_ROWS_CHAIN;
	DECLARE_BITMAP(seen, MAX_ADDRESS + 1) = {};
	u32 i, highest = 0;
	int err;

	if (!binary && phases > LEDMSG_MAX_PINS)
		return dev_err_probe(dev, -EINVAL,
				     "ledmsg,row-select \"%s\" takes at most %u rows\n",
				     row_select_words[mux->row_select], LEDMSG_MAX_PINS);

	for (i = 0; i < phases; i++)
		mux->row_codes[i] = i;
	err = ledmsg_read_list(dev, "ledmsg,row-codes", binary ? MAX_ADDRESS : LEDMSG_MAX_PINS - 1,
			       mux->row_codes, phases);
	if (err)
		return err;

	/* A row that came up twice in a frame would be driven twice as hard. */
	for (i = 0; i < phases; i++) {
		if (__test_and_set_bit(mux->row_codes[i], seen))
			return dev_err_probe(dev, -EINVAL, "ledmsg,row-codes has %u twice\n",
					     mux->row_codes[i]);
		highest = max(highest, mux->row_codes[i]);
	}
	return binary ? fls(highest) : (int)highest + 1;
}

static int wire_rows(struct device *dev, struct ledmsg_mux *mux, unsigned int phases)
{
	int err, width;

	err = ledmsg_read_word(dev, "ledmsg,row-select", row_select_words, &mux->row_select);
	if (err)
		return err;

	/* The enable comes first, and inactive, so that nothing lights while the rest is taken. */
	if (mux->row_select == LEDMSG_ROWS_DIRECT)
		err = devm_ledmsg_pins_get_optional(dev, &mux->enable, "enable");
	else
		err = devm_ledmsg_pins_get(dev, &mux->enable, "enable", 1, false);
	if (err)
		return err;

	width = wire_row_codes(dev, mux, phases);
	if (width < 0)
		return width;
	if (!ledmsg_mux_rows_in_chain(mux))
		return devm_ledmsg_pins_get(dev, &mux->rows, "row", width, false);

	if (mux->direct)
		return dev_err_probe(dev, -EINVAL,
				     "ledmsg,row-select \"%s\" needs a shift register\n",
				     row_select_words[mux->row_select]);
	mux->rows_active_low = device_property_present(dev, "ledmsg,rows-active-low");
	mux->row_bits = width;
	return ledmsg_read_u32(dev, "ledmsg,row-bits", width, 32, &mux->row_bits);
}

/* A word is padding, then the row's bits and the columns in either order. */
static int wire_word(struct device *dev, struct ledmsg_mux *mux)
{
	u32 spare = 0;
	int err;

	err = ledmsg_read_u32(dev, "ledmsg,spare-bits", 0, MAX_SPARE_BITS, &spare);
	if (err)
		return err;

	mux->word_size = DIV_ROUND_UP(mux->columns + spare + mux->row_bits, 8);
	mux->padding = mux->word_size * 8 - mux->columns - spare - mux->row_bits;
	if (device_property_present(dev, "ledmsg,rows-first")) {
		mux->row_at = mux->padding;
		mux->column_at = mux->row_at + mux->row_bits + spare;
	} else {
		mux->column_at = mux->padding;
		mux->row_at = mux->column_at + mux->columns + spare;
	}
	return 0;
}

static int wire_columns(struct device *dev, struct ledmsg_mux *mux)
{
	mux->data_active_low = (!mux->direct || mux->port.decoder) &&
			       device_property_present(dev, "ledmsg,data-active-low");
	if (mux->port.decoder) {
		if (mux->columns > LEDMSG_DECODER_LINES)
			return dev_err_probe(dev, -EINVAL, "a shared bus has %u lines, not %u\n",
					     LEDMSG_DECODER_LINES, mux->columns);
		mux->word_size = 1;
		mux->column_at = LEDMSG_DECODER_LINES - mux->columns;
		mux->segments.access = LEDMSG_ACCESS_LOCKS;
		return 0;
	}
	if (mux->direct) {
		mux->word_size = sizeof(u32);
		mux->column_at = 32 - mux->columns;
		return devm_ledmsg_pins_get(dev, &mux->segments, "segment", mux->columns, false);
	}

	return wire_word(dev, mux) ?:
	       ledmsg_read_u32(dev, "ledmsg,pulse-ns", 0, LEDMSG_MAX_PULSE_NS, &mux->pulse_ns) ?:
	       devm_ledmsg_pins_get(dev, &mux->latch, "latch", 1, false) ?:
	       devm_ledmsg_shift_init(dev, &mux->shift, mux->word_size, mux->pulse_ns);
}

int devm_ledmsg_mux_wire(struct device *dev, struct ledmsg_mux *mux, unsigned int phases)
{
	return wire_rows(dev, mux, phases) ?: wire_columns(dev, mux);
}
