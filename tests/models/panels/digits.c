// SPDX-License-Identifier: GPL-2.0-only
/* Multiplexed digits of 7, 14 or 16 segments, and 7-segment digits behind a 7447. */
#include "chips/decoder.h"
#include "chips/multiplex.h"

#define BCD_INPUTS	4
/* In ns, through a 7447 to its outputs. Unconfirmed. */
#define BCD_DELAY	100
/* Likewise for a 74HCT574: its shortest clock pulse and data setup, and its delay. */
#define LATCH_TIME	50

struct digits {
	struct multiplex board;
	int inputs;				/* that make a character */
	int lines;				/* those, the point and the colon */
	int outputs[LINES_MAX];	/* of each, from the nearest QA or first GPIO */

	bool shares_bus;			/* and the segments are on a 74HCT574 */
	struct decoder decoder;
	struct signal data[8];
	u8 latched;
	u64 latched_at;
};

/* What a 7447 lights, with segment a in bit 0. */
static const u8 bcd_segments[] = {
	0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7c, 0x07,
	0x7f, 0x67, 0x58, 0x4c, 0x62, 0x69, 0x78, 0x00,
};

static u64 bcd_shape_of(u32 code)
{
	return code >= '0' && code <= '9' ? segments_from_7(bcd_segments[code - '0']) : 0;
}

static u64 shape_from(int inputs, u32 bits)
{
	switch (inputs) {
	case BCD_INPUTS:
		return segments_from_7(bcd_segments[bits]);
	case 7:
		return segments_from_7(bits);
	case 14:
		return segments_from_14(bits);
	default:
		/* a1 a2 b c d1 d2 e f g1 g2 h i j k l m, which is the order of a shape. */
		return bits;
	}
}

static void draw_digit(struct model *m, int digit)
{
	const struct digits *digits = m->chip;
	const struct multiplex *board = &digits->board;
	struct cell *cell = draw_cell(m, digit, 0);
	u32 bits = 0;

	for (int i = 0; i < digits->lines; i++)
		bits |= multiplex_column(board, board->columns - 1 - digits->outputs[i]) << i;
	if (digits->shares_bus) {
		bits = (board->columns_low ? ~digits->latched : digits->latched) & 0xff;
		need_time(m, "latch to light", digits->latched_at, LATCH_TIME);
	}
	cell->shape = shape_from(digits->inputs, bits & (BIT(digits->inputs) - 1));
	if (bits & BIT(digits->inputs))
		cell->marks |= MARK_POINT;
	if (bits & BIT(digits->inputs + 1))
		cell->marks |= MARK_COLON;
	if (digits->inputs == BCD_INPUTS)
		need_time(m, "the 7447's input to light",
			  bus_last_move(board->column_lines, BCD_INPUTS), BCD_DELAY);
}

static void wire_segments(struct model *m, struct digits *digits, const char *gpios)
{
	struct multiplex *board = &digits->board;

	board->columns_low = opt_int(m, "segments_low", 0);
	for (int i = 0; i < digits->lines; i++)
		digits->outputs[i] = i;
	if (!gpios)
		opt_ints(m, "outputs", "", digits->outputs, digits->lines);
	for (int i = 0; i < digits->lines; i++)
		board->columns = later(board->columns, digits->outputs[i] + 1);
	if (!gpios)
		return;

	board->direct = true;
	digits->shares_bus = decoder_init(m, &digits->decoder);
	if (digits->shares_bus) {
		opt_signals(m, "data", DECODER_DATA, digits->data, ARRAY_SIZE(digits->data));
		for (int i = 0; i < digits->lines; i++)
			board->column_lines[i].gpio = -1;
		return;
	}
	if (opt_signals(m, "lines", gpios, board->column_lines, LINES_MAX) < digits->lines)
		die("lines needs %d GPIOs", digits->lines);
	for (int i = 0; i < digits->lines; i++)
		board->column_lines[i].active_low |= board->columns_low;
}

/* With no @gpios, the segments are on shift registers. */
static void wire_up(struct model *m, int inputs, const char *gpios)
{
	struct digits *digits = m->chip;

	digits->inputs = inputs;
	digits->lines = opt_int(m, "segments", inputs + 1);
	if (digits->lines < inputs || digits->lines > inputs + 2)
		die("segments is %d to %d", inputs, inputs + 2);
	wire_segments(m, digits, gpios);

	m->rows = opt_int(m, "columns", inputs > 7 ? 8 : 4);
	m->face = (struct face){
		.kind = FACE_SEGMENTS,
		.width = m->rows,
		.height = 1,
		.segments = later(inputs, 7),
		.points = digits->lines > inputs,
		.colons = digits->lines > inputs + 1,
	};
	digits->board.enable = multiplex_signal(m, "enable", "5:low");
	digits->board.draw = draw_digit;
	multiplex_init(m, "digit");
}

static void seg7_init(struct model *m)
{
	bool shifted = opt_int(m, "spi", 0) | opt_int(m, "spi1", 0) | opt_int(m, "bitbang", 0);

	wire_up(m, 7, shifted ? NULL : "16,19,20,21,26,25,9,10,11");
}

static void bcd_init(struct model *m)
{
	struct multiplex *board = m->chip;

	wire_up(m, BCD_INPUTS, "16,19,20,21,26");
	for (int i = 0; i < BCD_INPUTS; i++)
		board->column_lines[i].active_low |= opt_int(m, "bcd_low", 0);
	board->column_lines[BCD_INPUTS].active_low |= opt_int(m, "point_low", 0);
	m->face.shape_of = bcd_shape_of;
}

static void seg14_init(struct model *m)
{
	wire_up(m, 14, NULL);
}

static void seg16_init(struct model *m)
{
	wire_up(m, 16, NULL);
}

static void digits_pins(struct model *m)
{
	struct digits *digits = m->chip;
	const struct signal *write = &digits->decoder.write;

	if (digits->shares_bus && !decoder_step(m, &digits->decoder) && went_off(write)) {
		need_pulse(m, write, LATCH_TIME, 0);
		need_time(m, "data setup", bus_last_move(digits->data, 8), LATCH_TIME);
		if (digits->board.row >= 0)
			violation(m, "the segments change while a digit is lit");
		digits->latched = bus_value(digits->data, 8);
		digits->latched_at = wire.now;
	}
	multiplex_pins(m);
}

#define DIGITS .size = sizeof(struct digits), .power_on = multiplex_power_on, .pins = digits_pins

MODEL(seg7, .name = "7seg", .init = seg7_init, DIGITS);
MODEL(bcd, .name = "7447", .init = bcd_init, DIGITS);
MODEL(seg14, .name = "14seg", .init = seg14_init, DIGITS);
MODEL(seg16, .name = "16seg", .init = seg16_init, DIGITS);
