/* SPDX-License-Identifier: GPL-2.0-only */
/* The state of an emulated character LCD. Columns and lines count from 0. No I/O. */
#ifndef LEDMSGCTL_LCD_H
#define LEDMSGCTL_LCD_H

#include <stdbool.h>

#include <linux/types.h>

#define LCD_CELL_WIDTH	5
#define LCD_CELL_HEIGHT	8
#define LCD_FULL_ROW	0x1f
/* The codes below this are the custom characters. */
#define LCD_CUSTOM	8
#define LCD_BLOCK	0xff

/* The dots of a cell, from the top. Bit 4 is the leftmost. */
struct lcd_shape {
	__u8 rows[LCD_CELL_HEIGHT];
};

struct lcd {
	unsigned int columns, lines;
	__u8 *cells;
	struct lcd_shape custom[LCD_CUSTOM];
	/* The cursor may rest just past a line, or below the last, until more is written. */
	unsigned int x, y;
	bool off_screen;	/* it was sent where there is no cell, so text is lost */
	bool wraps, scrolls;
	bool underline, block;
	bool lit;
	__u8 brightness;
};

/* @cells has room for them all, and stays the caller's. */
void lcd_init(struct lcd *lcd, unsigned int columns, unsigned int lines, __u8 *cells);
void lcd_clear(struct lcd *lcd);
/* Writes at the cursor, which advances. */
void lcd_put(struct lcd *lcd, __u8 code);
/* Writes any cell, if there is such a one. */
void lcd_set(struct lcd *lcd, int x, int y, __u8 code);
void lcd_go(struct lcd *lcd, unsigned int x, unsigned int y);
/* Moves one cell back or forward, from line to line and round the ends. */
void lcd_step(struct lcd *lcd, bool back);
void lcd_new_line(struct lcd *lcd);
/* The cell at which a cursor shows, or -1. */
int lcd_cursor(const struct lcd *lcd);

#endif
