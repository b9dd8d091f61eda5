// SPDX-License-Identifier: GPL-2.0-only
/*
 * Zilog's moving-message sign. A chain of UCN5832s sinks the columns, and its
 * nearest three stages address a 74HC237, which switches one row's anodes on.
 */
#include "chips/shift.h"

#define CODE_BITS	3
#define CODES		(1 << CODE_BITS)

struct sign {
	struct shift_chip chip;
	struct shift chain;
	struct signal oe;
	int width;
	int codes[CODES];	/* of each row, from the top */
	bool columns_low;	/* a board with inverters after these stages */
	bool codes_low;
	bool ever_loaded;
};

static void sign_init(struct model *m)
{
	struct sign *sign = m->chip;

	sign->width = opt_int(m, "width", 60);
	sign->columns_low = opt_choice(m, "columns", "high|low");
	sign->codes_low = opt_choice(m, "rows", "high|low");
	sign->oe = opt_signal(m, "oe", "24");
	/* A board with long wires needs longer clock pulses than its chips do. */
	sign->chip = chip_ucn5832;
	sign->chip.serial.clock_on = later(sign->chip.serial.clock_on, opt_time(m, "pulse", "1ns"));
	sign->chain = (struct shift){
		.chip = &sign->chip,
		.data = opt_signal(m, "data", "10"),
		.clock = opt_signal(m, "clock", "11"),
		.latch = opt_signal(m, "strobe", "25"),
		.length = sign->width + CODE_BITS,
	};
	shift_init(&sign->chain);

	m->rows = opt_ints(m, "codes", "0,4,6,2,1,3,5", sign->codes, CODES);
	m->face = (struct face){ .kind = FACE_DOTS, .width = sign->width, .height = m->rows };
}

/* Returns the row that the decoder selects, or -1 for an output that goes nowhere. */
static int selected_row(const struct model *m)
{
	const struct sign *sign = m->chip;
	int code = 0;

	for (int bit = 0; bit < CODE_BITS; bit++)
		code |= (shift_output(&sign->chain, sign->width + bit) != sign->codes_low) << bit;
	for (int row = 0; row < m->rows; row++)
		if (sign->codes[row] == code)
			return row;
	return -1;
}

static void sign_light(struct model *m)
{
	struct sign *sign = m->chip;
	int row = selected_row(m);

	if (!is_on(&sign->oe) || row < 0) {
		light_off(m);
		return;
	}
	for (int x = 0; x < sign->width; x++)
		if (shift_output(&sign->chain, x) != sign->columns_low)
			draw_dot(m, x, row);
	light_row(m, row);
}

static void sign_pins(struct model *m)
{
	struct sign *sign = m->chip;
	bool loaded = shift_step(m, &sign->chain);

	if (loaded) {
		sign->ever_loaded = true;
		if (is_on(&sign->oe))
			violation(m, "the latches change while a row is lit");
	}
	if (went_on(&sign->oe) && !sign->ever_loaded)
		violation(m, "OE is on before the latches were loaded");
	if (loaded || moved(&sign->oe))
		sign_light(m);
}

#define SIGN .size = sizeof(struct sign), .init = sign_init, .power_on = sign_light, \
	     .pins = sign_pins

MODEL(sign, .name = "sign", SIGN);
MODEL(sign_spi, .name = "sign-spi", SIGN);
