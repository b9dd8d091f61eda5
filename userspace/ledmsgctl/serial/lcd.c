// SPDX-License-Identifier: GPL-2.0-only
/* The cells and the cursor of an emulated character LCD. */
#include <string.h>
#include <sys/param.h>

#include "lcd.h"

void lcd_init(struct lcd *lcd, unsigned int columns, unsigned int lines, __u8 *cells)
{
	*lcd = (struct lcd){
		.columns = columns,
		.lines = lines,
		.cells = cells,
		.wraps = true,
		.scrolls = true,
		.lit = true,
		.brightness = 255,
	};
	lcd_clear(lcd);
}

void lcd_clear(struct lcd *lcd)
{
	memset(lcd->cells, ' ', lcd->columns * lcd->lines);
	lcd_go(lcd, 0, 0);
}

void lcd_set(struct lcd *lcd, int x, int y, __u8 code)
{
	if (x >= 0 && x < (int)lcd->columns && y >= 0 && y < (int)lcd->lines)
		lcd->cells[y * lcd->columns + x] = code;
}

void lcd_go(struct lcd *lcd, unsigned int x, unsigned int y)
{
	lcd->off_screen = x >= lcd->columns || y >= lcd->lines;
	lcd->x = MIN(x, lcd->columns - 1);
	lcd->y = MIN(y, lcd->lines - 1);
}

/* Brings the cursor back from below the last line. */
static void make_room(struct lcd *lcd)
{
	unsigned int kept = (lcd->lines - 1) * lcd->columns;

	if (lcd->y < lcd->lines)
		return;
	lcd->y = lcd->scrolls ? lcd->lines - 1 : 0;
	if (lcd->scrolls) {
		memmove(lcd->cells, lcd->cells + lcd->columns, kept);
		memset(lcd->cells + kept, ' ', lcd->columns);
	}
}

void lcd_new_line(struct lcd *lcd)
{
	make_room(lcd);
	lcd->off_screen = false;
	lcd->x = 0;
	lcd->y++;
}

void lcd_put(struct lcd *lcd, __u8 code)
{
	if (lcd->off_screen || (lcd->x == lcd->columns && !lcd->wraps))
		return;
	if (lcd->x == lcd->columns)
		lcd_new_line(lcd);
	make_room(lcd);
	lcd_set(lcd, lcd->x++, lcd->y, code);
}

void lcd_step(struct lcd *lcd, bool back)
{
	unsigned int size = lcd->columns * lcd->lines;
	unsigned int cell = (lcd->y * lcd->columns + lcd->x + (back ? size - 1 : 1)) % size;

	lcd_go(lcd, cell % lcd->columns, cell / lcd->columns);
}

int lcd_cursor(const struct lcd *lcd)
{
	unsigned int size = lcd->columns * lcd->lines, cell = lcd->y * lcd->columns + lcd->x;

	if (lcd->off_screen || (lcd->x == lcd->columns && !lcd->wraps))
		return -1;
	if (cell < size)
		return cell;
	return lcd->scrolls ? size - 1 : 0;
}
