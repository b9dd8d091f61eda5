// SPDX-License-Identifier: GPL-2.0-only
/* Fits the 5x8 dots of an LCD's cell to panels that have other dots, or none. */
#include <string.h>

#include "lcd-charset.h"
#include "lcd-shape.h"

#define LAST_ROW (LCD_CELL_HEIGHT - 1)

/* The row that seven can best do without: a blank last one, or else one that repeats. */
static unsigned int spare_row(const __u8 *rows)
{
	for (unsigned int y = 0; rows[LAST_ROW] && y < LAST_ROW; y++)
		if (rows[y] == rows[y + 1])
			return y;
	return LAST_ROW;
}

/* Which of @from dots lies under the middle of dot @at of @to. */
static unsigned int sample(unsigned int at, unsigned int from, unsigned int to)
{
	return (2 * at + 1) * from / (2 * to);
}

struct glyph lcd_shape_glyph(const struct lcd_shape *shape, unsigned int width,
			     unsigned int height)
{
	unsigned int kept = height % LAST_ROW ? LCD_CELL_HEIGHT : LAST_ROW;
	unsigned int spare = kept == LAST_ROW ? spare_row(shape->rows) : LCD_CELL_HEIGHT;
	struct glyph glyph = { .width = width, .advance = width + 1 };

	for (unsigned int y = 0; y < height; y++) {
		unsigned int row = sample(y, kept, height);

		row += row >= spare;
		for (unsigned int x = 0; x < width; x++)
			if (shape->rows[row] << sample(x, LCD_CELL_WIDTH, width) & 0x10)
				glyph.rows[y] |= 1ULL << x;
	}
	return glyph;
}

__u32 lcd_shape_likeness(const struct lcd_shape *shape)
{
	unsigned int upper = 0, all = 0;

	for (unsigned int y = 0; y < LCD_CELL_HEIGHT; y++) {
		all += __builtin_popcount(shape->rows[y]);
		if (y < LCD_CELL_HEIGHT / 2)
			upper = all;
	}
	if (!all)
		return ' ';
	if (2 * all > LCD_CELL_WIDTH * LCD_CELL_HEIGHT)
		return FULL_BLOCK;
	if (!upper)
		return '_';
	return memcmp(shape->rows, shape->rows + 1, LAST_ROW) ? '*' : '|';
}
