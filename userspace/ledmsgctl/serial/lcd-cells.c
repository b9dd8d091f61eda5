// SPDX-License-Identifier: GPL-2.0-only
/* Draws an emulated LCD as a frame of cells, with its custom characters in the glyph table. */
#include <string.h>

#include "base/exit.h"
#include "display/attribute.h"
#include "display/display.h"
#include "lcd-cells.h"
#include "lcd-shape.h"

/* The custom characters' code points, which are for private use. */
#define FIRST_CUSTOM 0x10fff0

static const __u32 *code_points;
static bool has_dots, table_changed;
static struct table table;
static struct lcd_shape loaded[LCD_CUSTOM];
static void *own_table;
static size_t own_size;

bool lcd_cells_start(int fd, const __u32 characters[256])
{
	code_points = characters;
	has_dots = attribute_exists("font");
	if (has_dots) {
		own_table = display_read_glyphs(&own_size);
		table = table_get(fd);
		table.height = CELL_HEIGHT;
	}
	return has_dots;
}

static bool try_to_load(int fd, const struct lcd *lcd)
{
	for (unsigned int code = 0; code < LCD_CUSTOM; code++) {
		struct glyph glyph = lcd_shape_glyph(&lcd->custom[code], CELL_WIDTH, table.height);

		glyph.code = FIRST_CUSTOM + code;
		table_put(&table, &glyph);
	}
	return table_set(fd, &table);
}

static void load(int fd, const struct lcd *lcd)
{
	if (!memcmp(loaded, lcd->custom, sizeof(loaded)))
		return;
	table_changed = true;
	/* Only its refusal tells that a cell is lower, as a VFD's is. */
	while (!try_to_load(fd, lcd))
		if (!--table.height)
			die("the display takes no custom characters");
	memcpy(loaded, lcd->custom, sizeof(loaded));
}

void lcd_cells_draw(int fd, const struct lcd *lcd, __u32 marks, __u32 *frame)
{
	int cursor = lcd_cursor(lcd);

	for (unsigned int cell = 0; cell < lcd->columns * lcd->lines; cell++) {
		__u8 code = lcd->cells[cell];

		frame[cell] = code < LCD_CUSTOM ? lcd_shape_likeness(&lcd->custom[code]) :
						  code_points[code];
		if (code < LCD_CUSTOM && has_dots && frame[cell] != ' ') {
			load(fd, lcd);
			frame[cell] = FIRST_CUSTOM + code;
		}
	}
	if (cursor >= 0)
		frame[cursor] |= marks;
}

void lcd_cells_stop(int fd)
{
	if (table_changed)
		display_transfer(fd, LEDMSG_SET_FONT, own_table, own_size);
}
