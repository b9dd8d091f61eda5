// SPDX-License-Identifier: GPL-2.0-only
/* Boards side by side, each an HT16K33 with four digits or a matrix, wired as Adafruit's are. */
#include "checks/sent.h"
#include "checks/tally.h"

#define BOARDS_MAX	8
#define RAM_SIZE	16
#define COMMONS		8
#define ROWS		16
#define MAX_HZ		400000

/* The high nibble of the first byte of a write. */
enum command { POINTER = 0x0, SYSTEM = 0x2, DISPLAY = 0x8, ROW_INT = 0xa, DIMMING = 0xe };

#define DISPLAY_ON	0x1
#define DISPLAY_BLINK	0x6

enum board { BOARD_7SEG, BOARD_14SEG, BOARD_8X8, BOARD_16X8, BOARD_WING };

struct chip {
	u8 ram[RAM_SIZE];
	u16 unwritten;		/* bytes that still hold their junk from power-on */
	int pointer;		/* -1 unless this write began with one */
	bool oscillating;
	bool row15_is_int;
	u8 display, dimming;
};

struct boards {
	struct chip chips[BOARDS_MAX];	/* from the left */
	int count, address;
	enum board board;
	int width;			/* of one */
	int quarter_turns;		/* anticlockwise, of each in its place */
	unsigned int seed;
};

static bool is_lit(const struct chip *chip)
{
	return chip->oscillating && (chip->display & DISPLAY_ON);
}

/* The rows that are on during one common. */
static u16 rows_of(const struct chip *chip, int common)
{
	u16 rows = chip->ram[2 * common] | chip->ram[2 * common + 1] << 8;

	return is_lit(chip) ? rows & ~(chip->row15_is_int << 15) : 0;
}

static void draw_digits(struct model *m, const struct chip *chip, int left)
{
	static const int commons_of_7seg[] = { 0, 1, 3, 4 };
	int segments = m->face.segments;

	for (int i = 0; i < 4; i++) {
		u16 rows = rows_of(chip, segments == 7 ? commons_of_7seg[i] : i);
		struct cell *cell = draw_cell(m, left + i, 0);

		cell->shape = segments == 7 ? segments_from_7(rows & 0x7f) :
					      segments_from_14(rows & 0x3fff);
		cell->marks = rows & BIT(segments) ? MARK_POINT : 0;
	}
	if (segments == 7 && (rows_of(chip, 2) & BIT(1)))
		draw_cell(m, left + 1, 0)->marks |= MARK_COLON;
}

static void draw_turned(struct model *m, int left, int x, int y)
{
	const struct boards *boards = m->chip;
	const int xs[] = { x, y, boards->width - 1 - x, 7 - y };
	const int ys[] = { y, 7 - x, 7 - y, x };

	draw_dot(m, left + xs[boards->quarter_turns], ys[boards->quarter_turns]);
}

static void draw_led(struct model *m, int left, int common, int row)
{
	const struct boards *boards = m->chip;
	int x = row, y = common;

	if (boards->board == BOARD_8X8 && row >= 8)
		return;
	if (boards->board == BOARD_8X8)
		x = row == 7 ? 0 : row + 1;
	if (boards->board == BOARD_WING) {
		x = row < 8 ? common : 8 + common;
		y = (row < 8 ? 7 : 15) - row;
	}
	draw_turned(m, left, x, y);
}

/* The intensity is -1 unless all chips agree. */
static void boards_light(struct model *m)
{
	const struct boards *boards = m->chip;
	int intensity = boards->chips->dimming;

	for (int i = 0; i < boards->count; i++) {
		const struct chip *chip = &boards->chips[i];

		if (m->face.kind == FACE_SEGMENTS)
			draw_digits(m, chip, i * boards->width);
		for (int led = 0; m->face.kind == FACE_DOTS && led < COMMONS * ROWS; led++)
			if (rows_of(chip, led / ROWS) & BIT(led % ROWS))
				draw_led(m, i * boards->width, led / ROWS, led % ROWS);
		if (chip->dimming != intensity)
			intensity = -1;
	}
	draw_intensity(m, intensity);
	light_hold(m);
}

/* In standby it takes no settings. It does take data, which Linux's own driver counts on. */
static void take_command(struct model *m, struct chip *chip, u8 byte)
{
	enum command command = byte >> 4;
	bool was_lit = is_lit(chip);
	u8 value = byte & 15;

	chip->pointer = command == POINTER ? value : -1;
	if (command == SYSTEM)
		chip->oscillating = value & 1;
	else if (command != POINTER && command != DISPLAY && command != ROW_INT &&
		 command != DIMMING)
		violation(m, "no such command, 0x%02x", byte);
	else if (command == DISPLAY && chip->oscillating)
		chip->display = value;
	else if (command == ROW_INT && chip->oscillating)
		chip->row15_is_int = value & 1;
	else if (command == DIMMING && chip->oscillating)
		chip->dimming = value;

	if (command == DISPLAY && (value & DISPLAY_BLINK))
		violation(m, "the whole board is made to blink");
	if (is_lit(chip) && !was_lit && chip->unwritten)
		violation(m, "a flash, for LEDs go on before all the memory is written");
}

static void take_data(struct model *m, struct chip *chip, u8 byte)
{
	if (chip->pointer < 0) {
		violation(m, "data after a command that takes none");
		return;
	}
	tally(m, "bytes");
	chip->ram[chip->pointer] = byte;
	chip->unwritten &= ~BIT(chip->pointer);
	chip->pointer = (chip->pointer + 1) % RAM_SIZE;
}

static void boards_i2c(struct model *m, int address, int index, u8 byte)
{
	struct boards *boards = m->chip;
	int board = address - boards->address;

	if (board < 0 || board >= boards->count)
		return;
	if (wire.i2c_hz > MAX_HZ)
		violation(m, "the I2C clock is too fast, %u Hz", wire.i2c_hz);
	if (index) {
		note_sent(m, "%02x", byte);
		take_data(m, &boards->chips[board], byte);
	} else {
		note_sent(m, "%02x:%02x", address, byte);
		take_command(m, &boards->chips[board], byte);
	}
	boards_light(m);
}

static void power_up(struct boards *boards, struct chip *chip)
{
	*chip = (struct chip){ .unwritten = 0xffff, .dimming = 15 };
	for (int i = 0; i < RAM_SIZE; i++)
		chip->ram[i] = rand_r(&boards->seed) >> 8;
}

/* "dip N": board N, from the left, starts again. "scramble N": it is lit, and all is junk. */
static bool boards_tell(struct model *m, int argc, char **argv)
{
	long index = argc == 2 ? parse_int(argv[1]) : -1;
	bool scramble = !strcmp(argv[0], "scramble");
	struct boards *boards = m->chip;
	struct chip *chip;

	if (index < 0 || index >= boards->count || (!scramble && strcmp(argv[0], "dip")))
		return false;
	chip = &boards->chips[index];
	power_up(boards, chip);
	if (scramble) {
		chip->oscillating = true;
		chip->row15_is_int = true;
		chip->display = DISPLAY_ON;
		chip->dimming = 3;
	}
	boards_light(m);
	return true;
}

static void boards_init(struct model *m)
{
	static const int widths[] = { 4, 4, 8, 16, 16 };
	struct boards *boards = m->chip;
	enum board board = opt_choice(m, "board", "7seg|14seg|8x8|16x8|16x8-wing");

	boards->board = board;
	boards->width = widths[board];
	boards->count = opt_int(m, "boards", 1);
	boards->address = opt_int(m, "addr", 0x70);
	boards->quarter_turns = opt_choice(m, "board_rotate", "0|90|180|270");
	boards->seed = opt_int(m, "seed", 1);
	if (boards->count > BOARDS_MAX)
		die("an HT16K33 has eight addresses");
	for (int i = 0; i < boards->count; i++)
		power_up(boards, &boards->chips[i]);

	m->face = (struct face){ .kind = FACE_DOTS, .height = 8 };
	if (board == BOARD_7SEG || board == BOARD_14SEG)
		m->face = (struct face){
			.kind = FACE_SEGMENTS,
			.height = 1,
			.segments = board == BOARD_7SEG ? 7 : 14,
			.points = true,
			.colons = board == BOARD_7SEG,
		};
	m->face.width = boards->count * boards->width;
}

#define BOARDS .power_on = boards_light, .i2c = boards_i2c, .tell = boards_tell

MODEL(ht16k33, .name = "ht16k33", .size = sizeof(struct boards), .init = boards_init, BOARDS);
