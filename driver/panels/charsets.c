// SPDX-License-Identifier: GPL-2.0-only
/* Character sets that several panels have. */
#include <linux/string.h>

#include "charsets.h"

bool ledmsg_ascii64_has(const struct ledmsg_charset *charset, const struct ledmsg_font *font, u32 c)
{
	return c >= 0x20 && c <= 0x5f;
}

const struct ledmsg_charset ledmsg_ascii64 = {
	.has = ledmsg_ascii64_has,
	.placeholder = '?',
};

bool ledmsg_dot_cell_has(const struct ledmsg_charset *charset, const struct ledmsg_font *font,
			 u32 c)
{
	struct ledmsg_glyph glyph;

	return ledmsg_font_find(font, c, &glyph) || ledmsg_builtin_find(c, &glyph);
}

void ledmsg_dot_cell_rows(const struct ledmsg_frame *frame, unsigned int cell,
			  u8 rows[LEDMSG_CELL_HEIGHT])
{
	struct ledmsg_glyph glyph = { .rows = frame->glyphs[cell], .height = LEDMSG_CELL_HEIGHT };
	unsigned int y;

	memset(rows, 0, LEDMSG_CELL_HEIGHT);
	if ((frame->cells[cell] & LEDMSG_CELL_DRAWN) ||
	    ledmsg_builtin_find(frame->cells[cell] & LEDMSG_CELL_CHAR, &glyph))
		for (y = 0; y < glyph.height; y++)
			rows[y] = glyph.rows[y] >> (8 - LEDMSG_BUILTIN_WIDTH);
}
