// SPDX-License-Identifier: GPL-2.0-only
/* Scanned dot matrices: Zilog's sign, home-made boards, HUB08 and HUB12. */
#include <linux/bitrev.h>
#include <linux/string.h>

#include "../property.h"
#include "mux.h"
#include "panels.h"
#include "stack.h"

/* Half a period of the UCN5832's 3.3 MHz, which also suits a 74HC595 or a TPIC6B595. */
#define PULSE_NS	152
#define HUB_HEIGHT	16
#define HUB12_PHASES	4

enum matrix_variant { SIGN, MATRIX, HUB08, HUB12 };

struct matrix {
	struct ledmsg_mux mux;
	struct ledmsg_stack stack;
};

/* Puts the bytes of a tier's own row @y in every @step'th of @bits. */
static void matrix_copy_row(const struct ledmsg_stack *stack, const struct ledmsg_frame *frame,
			    unsigned int tier, unsigned int y, u8 *bits, unsigned int step)
{
	const u8 *row = ledmsg_frame_row(frame, ledmsg_stack_row(stack, tier, y));
	unsigned int x, size = frame->stride;

	if (ledmsg_stack_turned(stack, tier))
		for (x = 0; x < size; x++)
			bits[x * step] = bitrev8(row[size - 1 - x]);
	else if (step > 1)
		for (x = 0; x < size; x++)
			bits[x * step] = row[x];
	else
		memcpy(bits, row, size);
}

/*
 * A phase is one row of each tier, or on a P10 every fourth. The chain climbs
 * through those, eight columns at a time.
 */
static bool matrix_fill(struct ledmsg_mux *mux, const struct ledmsg_frame *frame,
			unsigned int phase, u8 *bits)
{
	const struct ledmsg_stack *stack = &container_of(mux, struct matrix, mux)->stack;
	unsigned int phases = mux->scan.pace.phases, rows = stack->tier_height / phases;
	unsigned int tier, i, size = 0;

	for (tier = 0; tier < stack->tiers; tier++, size += rows * frame->stride)
		for (i = 0; i < rows; i++)
			matrix_copy_row(stack, frame, tier, (rows - 1 - i) * phases + phase,
					bits + size + i, rows);
	return memchr_inv(bits, 0, size);
}

static const struct matrix_layout {
	unsigned int phases;	/* 0: one for each row */
	unsigned int width_unit;
	unsigned int height_unit;
	enum ledmsg_row_select row_select;
} layouts[] = {
	[SIGN]   = { 0, 1, 1, LEDMSG_ROWS_CHAIN },
	[MATRIX] = { 0, 1, 1, LEDMSG_ROWS_DIRECT },
	[HUB08]  = { HUB_HEIGHT, 8, HUB_HEIGHT, LEDMSG_ROWS_ADDRESS },
	[HUB12]  = { HUB12_PHASES, 8, HUB_HEIGHT, LEDMSG_ROWS_ADDRESS },
};

static int matrix_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	struct ledmsg_panel panel = { .name = kind->name, .dimming = LEDMSG_DIMMING_FULL };
	const struct matrix_layout *layout = &layouts[kind->variant];
	unsigned int max_height = layout->phases ? LEDMSG_MAX_HEIGHT : LEDMSG_MAX_PHASES;
	struct ledmsg_mux *mux;
	struct matrix *matrix;
	int err;

	err = ledmsg_require_multiple(dev, "ledmsg,width", layout->width_unit, LEDMSG_MAX_WIDTH,
				      &panel.width) ?:
	      ledmsg_require_multiple(dev, "ledmsg,height", layout->height_unit, max_height,
				      &panel.height);
	if (err)
		return err;

	matrix = devm_kzalloc(dev, sizeof(*matrix), GFP_KERNEL);
	if (!matrix)
		return -ENOMEM;

	err = ledmsg_stack_init(dev, &matrix->stack, panel.height,
				layout->phases ? HUB_HEIGHT : panel.height);
	if (err)
		return err;

	mux = &matrix->mux;
	panel.phases = layout->phases ?: panel.height;
	mux->columns = panel.width * (panel.height / panel.phases);
	mux->fill = matrix_fill;
	mux->pulse_ns = PULSE_NS;
	mux->row_select = layout->row_select;
	mux->low_bit_first = kind->variant == SIGN;
	return devm_ledmsg_mux_register(dev, mux, &panel);
}

const struct ledmsg_kind ledmsg_sign = { "sign", matrix_probe, SIGN };
const struct ledmsg_kind ledmsg_matrix = { "matrix", matrix_probe, MATRIX };
const struct ledmsg_kind ledmsg_hub08 = { "hub08", matrix_probe, HUB08 };
const struct ledmsg_kind ledmsg_hub12 = { "hub12", matrix_probe, HUB12 };
