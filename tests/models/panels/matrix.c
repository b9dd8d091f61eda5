// SPDX-License-Identifier: GPL-2.0-only
/* Matrices on 74HC595s: home-made boards, and panels with a HUB08 or HUB12 connector. */
#include "chips/multiplex.h"

#define PANEL_HEIGHT	16
#define P10_PHASES	4

struct matrix {
	struct multiplex board;
	int width, height;
	bool snake, from_top;
};

/* Draws a dot where it hangs. (@x, @y) is its place with all panels upright, the cable below. */
static void hang_dot(struct model *m, int x, int y)
{
	const struct matrix *matrix = m->chip;
	int last = matrix->height / PANEL_HEIGHT - 1, run = last - y / PANEL_HEIGHT;

	if (matrix->from_top)
		y = run * PANEL_HEIGHT + y % PANEL_HEIGHT;
	if (matrix->snake && run % 2)
		draw_dot(m, matrix->width - 1 - x, y ^ (PANEL_HEIGHT - 1));
	else
		draw_dot(m, x, y);
}

/* A row's leftmost column is sent first, and the top panel's row before those below. */
static void draw_rows(struct model *m, int row)
{
	const struct matrix *matrix = m->chip;

	for (int i = 0; i < matrix->board.columns; i++)
		if (multiplex_column(&matrix->board, i))
			hang_dot(m, i % matrix->width, row + i / matrix->width * PANEL_HEIGHT);
}

/* Within a row of panels, dot (x, y) is in byte 4 * (x / 8) + 3 - y / 4 of phase y % 4. */
static void draw_p10(struct model *m, int phase)
{
	const struct matrix *matrix = m->chip;

	for (int y = phase; y < matrix->height; y += P10_PHASES) {
		int above = y / PANEL_HEIGHT * matrix->width * P10_PHASES;

		for (int x = 0; x < matrix->width; x++) {
			int byte = 4 * (x / 8) + 3 - y % PANEL_HEIGHT / 4;

			if (multiplex_column(&matrix->board, above + 8 * byte + x % 8))
				hang_dot(m, x, y);
		}
	}
}

/* With no @phases, each row is one. */
static void wire_up(struct model *m, int phases)
{
	struct matrix *matrix = m->chip;

	matrix->width = opt_int(m, "width", 32);
	matrix->height = opt_int(m, "height", phases ? PANEL_HEIGHT : 8);
	if (matrix->width < 1 || matrix->height < 1 || (phases && matrix->height % PANEL_HEIGHT))
		die("there is no such panel of %dx%d dots", matrix->width, matrix->height);
	if (phases) {
		matrix->snake = opt_choice(m, "layout", "rows|snake");
		matrix->from_top = opt_int(m, "cable_at_top", 0);
	}
	m->rows = phases ?: matrix->height;
	m->face.kind = FACE_DOTS;
	m->face.width = matrix->width;
	m->face.height = matrix->height;

	matrix->board.columns = matrix->width * matrix->height / m->rows;
	matrix->board.columns_low = opt_int(m, "data_low", 0);
	matrix->board.draw = phases == P10_PHASES ? draw_p10 : draw_rows;
	multiplex_init(m, "row");
}

static void matrix_init(struct model *m)
{
	struct multiplex *board = m->chip;

	board->enable = multiplex_signal(m, "oe", "5:low");
	wire_up(m, 0);
}

static void hub08_init(struct model *m)
{
	struct multiplex *board = m->chip;

	board->enable = multiplex_signal(m, "en", "5:low");
	wire_up(m, PANEL_HEIGHT);
}

static void hub12_init(struct model *m)
{
	struct multiplex *board = m->chip;

	board->enable = multiplex_signal(m, "oe", "24:high");
	wire_up(m, P10_PHASES);
}

#define MATRIX .size = sizeof(struct matrix), .power_on = multiplex_power_on, .pins = multiplex_pins
#define HUB "data_low row_select=address"

MODEL(matrix, .name = "matrix", .init = matrix_init, MATRIX);
MODEL(hub08, .name = "hub08", .init = hub08_init, MATRIX, .defaults = HUB " width=64");
MODEL(hub12, .name = "hub12", .init = hub12_init, MATRIX, .defaults = HUB);
