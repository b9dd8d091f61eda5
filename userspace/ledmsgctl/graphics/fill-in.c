// SPDX-License-Identifier: GPL-2.0-only
/* Copies the built-in font into a table, on its baseline, as many times as large as fits. */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "display/display.h"
#include "display/glyph-lookup.h"
#include "fill-in.h"

/* The built-in font has nothing between here and its placeholder. */
#define FIRST_CJK 0x2e80

static bool has(const struct table *table, __u32 code)
{
	for (size_t i = 0; i < table->count && table->glyphs[i].code <= code; i++)
		if (table->glyphs[i].code == code)
			return true;
	return false;
}

static struct glyph enlarge(const struct ledmsg_lookup *builtin, int scale, int top)
{
	struct glyph glyph = { builtin->code, CELL_WIDTH * scale, BUILTIN_PITCH * scale, { } };

	for (int y = 0; y < BUILTIN_HEIGHT * scale; y++)
		for (int x = 0; x < glyph.width; x++)
			if (dot_is_lit(builtin->builtin, CELL_WIDTH, x / scale, y / scale))
				glyph.rows[top + y] |= 1ULL << x;
	return glyph;
}

void fill_in(struct typeface *font, int fd)
{
	static const __u8 blank[BUILTIN_HEIGHT];
	struct table *table = &font->table, merged = *table;
	int scale = table->height / BUILTIN_HEIGHT, rows = BUILTIN_HEIGHT * scale;
	int top = MIN(MAX(font->baseline, rows), (int)table->height) - rows;
	size_t next = 0;

	if (table->height <= CELL_HEIGHT || has(table, 'A') || has(table, 'a'))
		return;
	/* In order, since putting a glyph before thousands of others would move them all. */
	merged.count = 0;
	merged.capacity = 0;
	merged.glyphs = NULL;
	for (__u32 code = ' '; code < FIRST_CJK; code++) {
		struct ledmsg_lookup builtin = { .code = code };
		struct glyph glyph;

		if (next < table->count && table->glyphs[next].code == code) {
			table_put(&merged, &table->glyphs[next++]);
		} else if (look_up(fd, &builtin) &&
			   (code == ' ' || memcmp(builtin.builtin, blank, sizeof(blank)))) {
			glyph = enlarge(&builtin, scale, top);
			table_put(&merged, &glyph);
		}
	}
	while (next < table->count)
		table_put(&merged, &table->glyphs[next++]);
	merged.pitch = MAX((int)merged.pitch, BUILTIN_PITCH * scale);
	free(table->glyphs);
	*table = merged;
}
