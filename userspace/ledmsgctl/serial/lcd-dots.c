// SPDX-License-Identifier: GPL-2.0-only
/* Draws an emulated LCD as a frame of dots, in the cells of the display's font. */
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "display/attribute.h"
#include "display/display.h"
#include "display/glyph-lookup.h"
#include "lcd-charset.h"
#include "lcd-dots.h"
#include "lcd-shape.h"

static struct {
	unsigned int frame_width;
	unsigned int top, pitch, line_pitch;
	unsigned int width, height;	/* what an LCD's 5x8 dots become */
} grid;

static struct glyph glyphs[256];

static void lay_out(const struct ledmsg_info *info, const struct table *font, unsigned int scale)
{
	grid.frame_width = info->width;
	grid.pitch = scale * font->pitch;
	grid.line_pitch = scale * (font->height + font->leading);
	grid.top = (info->height - MIN(info->height, info->lines * grid.line_pitch)) / 2;
	grid.height = info->height - grid.top - (info->lines - 1) * grid.line_pitch;
	grid.height = MIN(grid.height, MIN(grid.line_pitch, LEDMSG_GLYPH_MAX));
	grid.width = MAX(grid.pitch - scale, 1);
}

static struct glyph builtin_glyph(int fd, __u32 character)
{
	struct ledmsg_lookup lookup = { .code = character };
	struct lcd_shape shape = { };
	__u8 any = 0;

	if (!look_up(fd, &lookup))
		die("the loaded module is older than this ledmsgctl; reboot to load the new one");
	for (unsigned int y = 0; y < BUILTIN_HEIGHT; y++) {
		shape.rows[y] = lookup.builtin[y] >> (8 - LCD_CELL_WIDTH);
		any |= shape.rows[y];
	}
	if (!any && lookup.shown != LEDMSG_SHOWN_ITSELF && character != PLACEHOLDER)
		return builtin_glyph(fd, PLACEHOLDER);
	return lcd_shape_glyph(&shape, grid.width, grid.height);
}

static int compare_code(const void *code, const void *glyph)
{
	return (int)*(const __u32 *)code - (int)((const struct glyph *)glyph)->code;
}

void lcd_dots_start(int fd, const struct ledmsg_info *info, const __u32 characters[256])
{
	struct table font = table_get(fd);
	struct lcd_shape block;

	lay_out(info, &font, attribute_is("font", "large") ? 2 : 1);
	for (unsigned int code = ' '; code < LCD_BLOCK; code++) {
		const struct glyph *loaded = NULL;

		if (font.count)
			loaded = bsearch(&characters[code], font.glyphs, font.count,
					 sizeof(*loaded), compare_code);
		glyphs[code] = loaded ? *loaded : builtin_glyph(fd, characters[code]);
	}
	free(font.glyphs);

	/* A font's own block would be lower than the other pieces of a bar. */
	memset(block.rows, LCD_FULL_ROW, sizeof(block.rows));
	glyphs[LCD_BLOCK] = lcd_shape_glyph(&block, grid.width, grid.height);
}

static void draw_glyph(const struct glyph *glyph, unsigned int column, unsigned int line,
		       __u8 *frame)
{
	for (unsigned int y = 0; y < grid.height; y++)
		for (unsigned int x = 0; x < MIN(grid.pitch, grid.frame_width); x++)
			if (glyph->rows[y] >> x & 1)
				light_dot(frame, grid.frame_width, column * grid.pitch + x,
					  grid.top + line * grid.line_pitch + y);
}

void lcd_dots_draw(const struct lcd *lcd, __u32 marks, __u8 *frame)
{
	int cursor = lcd_cursor(lcd);

	for (unsigned int code = 0; code < LCD_CUSTOM; code++)
		glyphs[code] = lcd_shape_glyph(&lcd->custom[code], grid.width, grid.height);
	for (int cell = 0; cell < (int)(lcd->columns * lcd->lines); cell++) {
		bool covered = cell == cursor && (marks & LEDMSG_CELL_BLOCK);
		struct glyph glyph = glyphs[covered ? LCD_BLOCK : lcd->cells[cell]];

		/* In negative, since on seven rows it crosses the character. */
		if (cell == cursor && (marks & LEDMSG_CELL_UNDERLINE) && !covered)
			glyph.rows[grid.height - 1] ^= glyphs[LCD_BLOCK].rows[0];
		draw_glyph(&glyph, cell % lcd->columns, cell / lcd->columns, frame);
	}
}
