// SPDX-License-Identifier: GPL-2.0-only
/* Scanning a multiplexed panel: its wire words, and the order of its signals. */
#include <linux/string.h>

#include "mux.h"

#define to_mux(s) container_of(s, struct ledmsg_mux, scan)

static u8 *mux_word(const struct ledmsg_mux *mux, unsigned int phase)
{
	return mux->words + phase * mux->word_size;
}

static void mux_put_row(const struct ledmsg_mux *mux, u8 *word, u32 code)
{
	unsigned int i;

	if (mux->rows_active_low)
		code = ~code;

	for (i = 0; i < mux->row_bits; i++) {
		unsigned int at = mux->row_at + (mux->low_bit_first ? i : mux->row_bits - 1 - i);

		word[at / 8] &= ~(0x80 >> at % 8);
		if (code & BIT(i))
			word[at / 8] |= 0x80 >> at % 8;
	}
}

/* Makes a word of @mux->bits and a row code. Stages that are neither are left unlit. */
static void mux_build_word(const struct ledmsg_mux *mux, u8 *word, u32 code)
{
	unsigned int i, shift = mux->column_at % 8, skip = mux->column_at / 8;
	u8 unlit = mux->data_active_low ? 0xff : 0;
	u16 window = 0;

	memset(word, unlit, skip);
	for (i = skip; i < mux->word_size; i++) {
		window = window << 8 | mux->bits[i - skip];
		word[i] = (window >> shift) ^ unlit;
	}
	mux_put_row(mux, word, code);
}

static bool mux_encode(struct ledmsg_scan *scan, const struct ledmsg_view *view)
{
	struct ledmsg_mux *mux = to_mux(scan);
	unsigned int phase;
	bool lit = false;

	for (phase = 0; phase < scan->pace.phases; phase++) {
		u32 code = mux->row_codes[phase];

		if (mux->row_select == LEDMSG_ROWS_CHAIN_ONE_HOT)
			code = BIT(code);

		memset(mux->bits, 0, mux->word_size);
		lit |= mux->fill(mux, &view->frame, phase, mux->bits);
		mux_build_word(mux, mux_word(mux, phase), code);
	}
	return lit;
}

static int mux_send(struct ledmsg_mux *mux, unsigned int phase, bool last)
{
	if (mux->direct)
		return 0;
	return ledmsg_shift_word(&mux->shift, mux_word(mux, phase), mux->padding, last);
}

static int mux_load(struct ledmsg_scan *scan, unsigned int phase)
{
	return mux_send(to_mux(scan), phase, false);
}

static void mux_select(struct ledmsg_scan *scan, unsigned int phase)
{
	struct ledmsg_mux *mux = to_mux(scan);

	if (mux->port.decoder)
		ledmsg_port_write(&mux->port, 0, *mux_word(mux, phase));
	else if (mux->direct)
		ledmsg_pins_write(&mux->segments, be32_to_cpup((__be32 *)mux_word(mux, phase)));
	else
		ledmsg_pins_pulse(&mux->latch, 0, mux->pulse_ns);

	if (mux->row_select == LEDMSG_ROWS_ADDRESS)
		ledmsg_pins_write(&mux->rows, mux->row_codes[phase]);
	else if (mux->row_select == LEDMSG_ROWS_DIRECT && !mux->rows_light)
		ledmsg_pins_write(&mux->rows, BIT(mux->row_codes[phase]));
}

static void mux_light(struct ledmsg_scan *scan, unsigned int phase)
{
	struct ledmsg_mux *mux = to_mux(scan);

	if (mux->rows_light) {
		WRITE_ONCE(mux->lit_row, mux->row_codes[phase]);
		ledmsg_pins_put(&mux->rows, mux->row_codes[phase], true);
	}
	ledmsg_pins_put(&mux->enable, 0, true);
}

static void mux_darken(struct ledmsg_scan *scan)
{
	struct ledmsg_mux *mux = to_mux(scan);

	ledmsg_pins_put(&mux->enable, 0, false);
	if (mux->rows_light)
		ledmsg_pins_put(&mux->rows, READ_ONCE(mux->lit_row), false);
}

/*
 * The view is empty before a scan and after it. Latching that keeps the panel
 * dark even if its enable floats once it is let go.
 */
static int mux_reset(struct ledmsg_scan *scan)
{
	int err;

	mux_encode(scan, &scan->refresh.view);
	err = mux_send(to_mux(scan), 0, true);
	if (!err)
		mux_select(scan, 0);
	return err;
}

static const struct ledmsg_scan_ops mux_ops = {
	.reset = mux_reset,
	.encode = mux_encode,
	.load = mux_load,
	.select = mux_select,
	.light = mux_light,
	.darken = mux_darken,
};

int devm_ledmsg_mux_register(struct device *dev, struct ledmsg_mux *mux,
			     const struct ledmsg_panel *panel)
{
	int err;

	err = devm_ledmsg_mux_wire(dev, mux, panel->phases);
	if (err)
		return err;

	mux->words = devm_kcalloc(dev, panel->phases, mux->word_size, GFP_KERNEL);
	mux->bits = devm_kzalloc(dev, mux->word_size, GFP_KERNEL);
	if (!mux->words || !mux->bits)
		return -ENOMEM;

	/* If row lines sleep, an enable that doesn't still lets the timer darken the panel. */
	mux->rows_light = mux->row_select == LEDMSG_ROWS_DIRECT &&
			  !(ledmsg_needs_thread(mux->rows.access) && mux->enable.count);
	mux->scan.select_access = max3(mux->latch.access, mux->segments.access, mux->rows.access);
	mux->scan.light_access = mux->enable.access;
	if (mux->rows_light)
		mux->scan.light_access = max(mux->enable.access, mux->rows.access);
	return devm_ledmsg_scan_register(dev, &mux->scan, panel, &mux_ops);
}
