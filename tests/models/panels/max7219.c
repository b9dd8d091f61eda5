// SPDX-License-Identifier: GPL-2.0-only
/* A chain of MAX7219s, each on an 8x8 matrix or on a board of up to eight 7-segment digits. */
#include "checks/tally.h"

#define DIGITS		8
#define WORD_BITS	16

enum reg { NO_OP, DIGIT_0, DECODE = 9, INTENSITY, SCAN_LIMIT, SHUTDOWN, DISPLAY_TEST = 15, REGS };

/* All that has to be written before a chip shows only what is meant. */
#define EVERY_REGISTER	((BIT(SHUTDOWN + 1) - BIT(DIGIT_0)) | BIT(DISPLAY_TEST))

/* As the overlay numbers the ways to wire a matrix. */
#define BIT_0_FIRST	1
#define DIGIT_7_FIRST	2
#define DIGIT_IS_COLUMN	4

enum layout { LAYOUT_ROWS, LAYOUT_SNAKE_UPRIGHT, LAYOUT_SNAKE };

struct chip {
	u16 stages;
	u8 regs[REGS];
	u16 unwritten;		/* registers that still hold their junk from power-on */
	int left, row;		/* its first dot or cell, and its row among the modules */
	int digits;		/* how many are wired, from digit 0 */
	bool upside_down;
};

struct chain {
	struct signal din, clk, load;
	struct chip *chips;	/* the nearest first */
	int count;
	int wiring;
	int clocks;		/* since LOAD last rose */
	unsigned int seed;
	FILE *log;
};

static const struct serial_timing timing = {
	.setup = 25, .clock_on = 50, .clock_off = 50, .max_hz = 10000000,
};

/* The segments, or dots, that are lit on one digit line. */
static u8 digit_light(const struct chip *chip, int digit)
{
	static const u8 code_b[] = {
		0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70,
		0x7f, 0x7b, 0x01, 0x4f, 0x37, 0x0e, 0x67, 0x00,
	};
	u8 data = chip->regs[DIGIT_0 + digit];

	if (chip->regs[DISPLAY_TEST] & 1)
		return 0xff;
	if (!(chip->regs[SHUTDOWN] & 1) || digit > (chip->regs[SCAN_LIMIT] & 7))
		return 0;
	return chip->regs[DECODE] & BIT(digit) ? (data & 0x80) | code_b[data & 15] : data;
}

static u64 chip_light(const struct chip *chip)
{
	u64 light = 0;

	for (int digit = 0; digit < DIGITS; digit++)
		light = light << 8 | digit_light(chip, digit);
	return light;
}

static void draw_matrix_line(struct model *m, const struct chip *chip, int line, u8 light)
{
	const struct chain *chain = m->chip;

	for (int bit = 0; bit < 8; bit++) {
		int along = chain->wiring & BIT_0_FIRST ? bit : 7 - bit;
		int x = chain->wiring & DIGIT_IS_COLUMN ? line : along;
		int y = chain->wiring & DIGIT_IS_COLUMN ? along : line;

		if (light & BIT(bit))
			draw_dot(m, chip->left + (chip->upside_down ? 7 - x : x),
				 8 * chip->row + (chip->upside_down ? 7 - y : y));
	}
}

static void draw_digit(struct model *m, const struct chip *chip, int place, u8 light)
{
	static const enum segment segments[] = { SEG_G, SEG_F, SEG_E, SEG_D, SEG_C, SEG_B, SEG_A };
	struct cell *cell = draw_cell(m, chip->left + place, chip->row);

	for (int bit = 0; bit < ARRAY_SIZE(segments); bit++)
		if (light & BIT(bit))
			cell->shape |= segments[bit];
	cell->marks = light & 0x80 ? MARK_POINT : 0;
}

/* The intensity is -1 unless all chips agree. */
static void chain_light(struct model *m)
{
	struct chain *chain = m->chip;
	int intensity = chain->chips->regs[INTENSITY] & 15;

	for (const struct chip *chip = chain->chips; chip < chain->chips + chain->count; chip++) {
		for (int digit = 0; digit < chip->digits; digit++) {
			bool reversed = chain->wiring & DIGIT_7_FIRST;
			int place = reversed ? chip->digits - 1 - digit : digit;

			if (m->face.kind == FACE_DOTS)
				draw_matrix_line(m, chip, place, digit_light(chip, digit));
			else
				draw_digit(m, chip, place, digit_light(chip, digit));
		}
		if (intensity != (chip->regs[INTENSITY] & 15))
			intensity = -1;
	}
	draw_intensity(m, intensity);
	light_hold(m);
}

/* What a chip made of a word, to compare with another decoder. */
static void log_word(FILE *log, const struct chip *chip, int reg)
{
	if (reg >= DIGIT_0 && reg < DIGIT_0 + DIGITS)
		fprintf(log, "digit %d %02X\n", reg, chip->regs[reg]);
	else if (reg == DECODE)
		fprintf(log, "decode %d\n", chip->regs[reg]);
	else if (reg == INTENSITY)
		fprintf(log, "intensity %d\n", chip->regs[reg] & 15);
	else if (reg == SCAN_LIMIT)
		fprintf(log, "scan limit %d\n", (chip->regs[reg] & 7) + 1);
	else if (reg == SHUTDOWN)
		fprintf(log, "shutdown %s\n", chip->regs[reg] & 1 ? "off" : "on");
	else if (reg == DISPLAY_TEST)
		fprintf(log, "display test %s\n", chip->regs[reg] & 1 ? "on" : "off");
}

static void execute(struct model *m, struct chip *chip)
{
	int reg = chip->stages >> 8 & 15;
	u64 before = chip_light(chip);

	if (reg == NO_OP)
		return;
	if (!(EVERY_REGISTER & BIT(reg)))
		violation(m, "a write to no register, 0x%x", reg);
	tally(m, "words");
	chip->regs[reg] = chip->stages;
	chip->unwritten &= ~BIT(reg);
	if (reg == SCAN_LIMIT && (chip->regs[reg] & 7) < 3)
		violation(m, "a scan of three digits or fewer, which raises their current");
	if (chip->unwritten && (chip_light(chip) & ~before))
		violation(m, "a flash, for LEDs go on before every register is written");
}

static void chain_load(struct model *m)
{
	struct chain *chain = m->chip;
	const struct chip *farthest = &chain->chips[chain->count - 1];

	/* Bits for another device on the bus only fall off the far end. */
	if (chain->clocks && chain->clocks < WORD_BITS * chain->count)
		violation(m, "a short load, %d bits for %d chips", chain->clocks,
			  chain->count);
	chain->clocks = 0;
	tally(m, "loads");
	for (int i = 0; i < chain->count; i++)
		execute(m, &chain->chips[i]);
	if (chain->log)
		log_word(chain->log, farthest, farthest->stages >> 8 & 15);
	chain_light(m);
}

/* Unlike a MAX7221, the chip shifts whatever LOAD is. */
static void chain_pins(struct model *m)
{
	struct chain *chain = m->chip;

	if (serial_clocked(m, &chain->din, &chain->clk, &timing)) {
		bool bit = is_on(&chain->din);

		for (struct chip *chip = chain->chips; chip < chain->chips + chain->count; chip++) {
			bool out = chip->stages >> (WORD_BITS - 1);

			chip->stages = chip->stages << 1 | bit;
			bit = out;
		}
		chain->clocks++;
	}
	need_pulse(m, &chain->load, 50, 0);
	if (went_on(&chain->load))
		chain_load(m);
}

static void fill_with_junk(struct chain *chain, struct chip *chip)
{
	for (int reg = DIGIT_0; reg < REGS; reg++)
		chip->regs[reg] = rand_r(&chain->seed) >> 8;
}

static void power_up(struct chain *chain, struct chip *chip)
{
	fill_with_junk(chain, chip);
	chip->regs[SHUTDOWN] = 0;
	chip->regs[DISPLAY_TEST] = 0;
	chip->unwritten = EVERY_REGISTER;
}

/* "dip N": chip N, from the cable, starts again. "scramble N": it has junk, and may be lit. */
static bool chain_tell(struct model *m, int argc, char **argv)
{
	struct chain *chain = m->chip;
	long index = argc == 2 ? parse_int(argv[1]) : -1;

	if (index < 0 || index >= chain->count)
		return false;
	if (!strcmp(argv[0], "dip"))
		power_up(chain, &chain->chips[index]);
	else if (!strcmp(argv[0], "scramble"))
		fill_with_junk(chain, &chain->chips[index]);
	else
		return false;
	chain_light(m);
	return true;
}

/* Follows the cable from module to module. */
static void chain_lay(struct model *m, int down)
{
	enum layout layout = opt_choice(m, "layout", "rows|snake-upright|snake");
	bool from_left = opt_int(m, "cable_at_left", 0);
	bool from_bottom = opt_int(m, "cable_at_bottom", 0);
	struct chain *chain = m->chip;
	struct chip *chip = chain->chips;

	for (int run = 0; run < down; run++) {
		for (int rest = m->face.width; rest > 0; rest -= chip++->digits) {
			chip->digits = rest < DIGITS ? rest : DIGITS;
			chip->left = from_left ? m->face.width - rest : rest - chip->digits;
			chip->row = from_bottom ? down - 1 - run : run;
			chip->upside_down = layout == LAYOUT_SNAKE && run % 2;
		}
		from_left ^= layout != LAYOUT_ROWS;
	}
}

static void chain_init(struct model *m, int across, int down)
{
	const char *log = opt_text(m, "log", NULL);
	struct chain *chain = m->chip;

	if (across < 1 || down < 1)
		die("a chain needs at least one whole module");
	/* The chips see the same edges from either bus. */
	opt_int(m, "bitbang", 0);
	chain->din = opt_signal(m, "din", "10");
	chain->clk = opt_signal(m, "clk", "11");
	chain->load = opt_signal(m, "load", "8");
	chain->seed = opt_int(m, "seed", 1);
	chain->log = log ? fopen(log, "w") : NULL;
	if (log && !chain->log)
		die("cannot write %s", log);

	chain->count = across * down;
	chain->chips = zalloc(chain->count * sizeof(*chain->chips));
	chain_lay(m, down);
	for (int i = 0; i < chain->count; i++)
		power_up(chain, &chain->chips[i]);
}

static void matrix_init(struct model *m)
{
	static const int named[] = {
		0, BIT_0_FIRST, BIT_0_FIRST | DIGIT_7_FIRST, DIGIT_IS_COLUMN | DIGIT_7_FIRST,
	};
	int module = opt_choice(m, "module", "fc16|parola|icstation|generic|0|1|2|3|4|5|6|7");
	struct chain *chain = m->chip;

	chain->wiring = module < ARRAY_SIZE(named) ? named[module] : module - ARRAY_SIZE(named);
	m->face = (struct face){
		.kind = FACE_DOTS,
		.width = opt_int(m, "width", 32),
		.height = opt_int(m, "height", 8),
	};
	if (m->face.width % 8)
		die("a module is 8 dots wide");
	chain_init(m, m->face.width / 8, m->face.height / 8);
}

static void digits_init(struct model *m)
{
	struct chain *chain = m->chip;

	chain->wiring = opt_int(m, "reverse_digits", 0) ? 0 : DIGIT_7_FIRST;
	m->face = (struct face){
		.kind = FACE_SEGMENTS,
		.width = opt_int(m, "columns", DIGITS),
		.height = opt_int(m, "lines", 1),
		.segments = 7,
		.points = true,
	};
	chain_init(m, (m->face.width + DIGITS - 1) / DIGITS, m->face.height);
}

#define CHAIN .size = sizeof(struct chain), .power_on = chain_light, .pins = chain_pins, \
	      .tell = chain_tell

MODEL(max7219, .name = "max7219", .init = matrix_init, CHAIN);
MODEL(max7219_7seg, .name = "max7219-7seg", .init = digits_init, CHAIN);
