// SPDX-License-Identifier: GPL-2.0-only
/* Bars and big digits on an emulated character LCD. */
#include <string.h>
#include <sys/param.h>

#include "lcd-figures.h"

/* The pieces of a bar across are 1 to 4 dots long: first from the left, then from the right. */
#define PART_LENGTHS	(LCD_CELL_WIDTH - 1)
#define DIGIT_COLUMNS	3

/* The code of a digit's piece has a bit for each stroke in it. */
enum { STROKE_TOP = 1, STROKE_BOTTOM = 2 };

static const char *const segments[] = {
	"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"
};

void lcd_across_pieces(struct lcd_shape pieces[LCD_CUSTOM])
{
	for (unsigned int i = 0; i < PART_LENGTHS; i++) {
		memset(pieces[i].rows, LCD_FULL_ROW & ~(LCD_FULL_ROW >> (i + 1)), LCD_CELL_HEIGHT);
		memset(pieces[PART_LENGTHS + i].rows, (2 << i) - 1, LCD_CELL_HEIGHT);
	}
}

void lcd_upward_pieces(struct lcd_shape pieces[LCD_CUSTOM], __u8 row)
{
	for (unsigned int i = 0; i < LCD_CUSTOM; i++)
		for (unsigned int y = 0; y < LCD_CELL_HEIGHT; y++)
			pieces[i].rows[y] = y + i + 1 >= LCD_CELL_HEIGHT ? row : 0;
}

void lcd_digit_pieces(struct lcd_shape pieces[LCD_CUSTOM], unsigned int stroke)
{
	memset(pieces, 0, LCD_CUSTOM * sizeof(*pieces));
	for (unsigned int i = 1; i <= (STROKE_TOP | STROKE_BOTTOM); i++) {
		if (i & STROKE_TOP)
			memset(pieces[i].rows, LCD_FULL_ROW, stroke);
		if (i & STROKE_BOTTOM)
			memset(pieces[i].rows + LCD_CELL_HEIGHT - stroke, LCD_FULL_ROW, stroke);
	}
}

void lcd_bar_across(struct lcd *lcd, int x, int y, bool leftwards, int dots)
{
	for (; x >= 0 && (leftwards || x < (int)lcd->columns); x += leftwards ? -1 : 1) {
		__u8 part = (leftwards ? PART_LENGTHS : 0) + dots - 1;

		lcd_set(lcd, x, y, dots <= 0 ? ' ' : dots < LCD_CELL_WIDTH ? part : LCD_BLOCK);
		dots -= LCD_CELL_WIDTH;
	}
}

void lcd_bar_upward(struct lcd *lcd, int x, int dots)
{
	for (int y = lcd->lines - 1; y >= 0; y--, dots -= LCD_CELL_HEIGHT)
		lcd_set(lcd, x, y, dots <= 0 ? ' ' : MIN(dots, LCD_CELL_HEIGHT) - 1);
}

/* Segment g lies at the foot of the upper half. */
static __u8 digit_piece(const char *lit, unsigned int x, unsigned int y, unsigned int lines)
{
	const char *uprights = y < lines / 2 ? "f-b" : "e-c";
	__u8 strokes = 0;

	if (strchr(lit, uprights[x]))
		return LCD_BLOCK;
	if (!y && strchr(lit, 'a'))
		strokes |= STROKE_TOP;
	if ((y + 1 == lines / 2 && strchr(lit, 'g')) || (y + 1 == lines && strchr(lit, 'd')))
		strokes |= STROKE_BOTTOM;
	return strokes ?: ' ';
}

void lcd_big_digit(struct lcd *lcd, int x, int y, unsigned int lines, unsigned int digit)
{
	if (digit > 9)
		return;
	for (unsigned int down = 0; down < lines; down++) {
		for (unsigned int across = 0; across < DIGIT_COLUMNS; across++) {
			__u8 code = across == 1 ? '0' + digit : ' ';

			if (lines > 1)
				code = digit_piece(segments[digit], across, down, lines);
			lcd_set(lcd, x + across, y + down, code);
		}
	}
}
