// SPDX-License-Identifier: GPL-2.0-only
/* Draws a font file into a glyph table. */
#include "base/exit.h"
#include "typeface.h"

#ifdef HAVE_FREETYPE
#include <stdlib.h>
#include <string.h>

#include "text/bidi.h"
#include "font-size.h"

#define SCRIPT_BLOCK	128
#define FIRST_SCRIPT	0x400	/* the marks before it are for Latin letters */

/* The median advance of the letters that a mark goes with. */
static int letter_advance(struct face *face, unsigned int mark)
{
	unsigned int first = mark < FIRST_SCRIPT ? 'a' : mark - mark % SCRIPT_BLOCK;
	unsigned int last = mark < FIRST_SCRIPT ? 'z' : first + SCRIPT_BLOCK - 1;
	int counts[LEDMSG_GLYPH_MAX + 1] = { }, count = 0, advance = 0;
	struct shape shape;

	for (size_t i = face_count_up_to(face, first - 1);
	     i < face->count && face->characters[i].code <= last; i++) {
		if (face_draw(face, i, &shape) && shape.advance) {
			counts[MIN(shape.advance, LEDMSG_GLYPH_MAX)]++;
			count++;
		}
	}
	for (int rest = (count + 1) / 2; rest > 0; rest -= counts[advance])
		advance++;
	return advance ?: MAX(face->ft->size->metrics.x_ppem / 2, 1);
}

static void fill_table(struct typeface *font, struct face *face, struct box rows, struct room room)
{
	size_t essential = count_essential(face);
	unsigned int block = UINT_MAX;
	int advance = 0;

	for (size_t i = 0; i < face->count; i++) {
		struct glyph glyph = { .code = face->characters[i].code };
		struct shape shape;

		if (!face_draw(face, i, &shape))
			continue;
		if (!shape.advance) {
			if (block != glyph.code / SCRIPT_BLOCK)
				advance = letter_advance(face, glyph.code);
			block = glyph.code / SCRIPT_BLOCK;
			shape_widen_mark(&shape, advance, bidi_matters(glyph.code));
		} else if (FT_IS_SCALABLE(face->ft) || box_height(shape.ink) <= box_height(rows)) {
			shape_squeeze(&shape, rows);
		}
		/* A vowel that reaches back over its letter is moved right, and needs that room. */
		if (glyph.code >= FIRST_SCRIPT && shape.ink.left < -1)
			shape.advance -= shape.ink.left;
		if (!shape_place(&shape, rows, room.width, &glyph)) {
			font->too_large++;
			continue;
		}
		table_put(&font->table, &glyph);
		if (i < essential)
			font->table.pitch = MAX(font->table.pitch, glyph.advance);
	}
}

static void note_origin(struct origin *origin, const struct face *face)
{
	const char *family = face->ft->family_name, *style = face->ft->style_name;
	char *path = strcmp(face->path, "-") ? realpath(face->path, NULL) : NULL;
	bool has_style = family && style && strcmp(style, "Regular") && strcmp(style, "Book");

	snprintf(origin->name, sizeof(origin->name), "%s%s%s", family ?: basename(face->path),
		 has_style ? " " : "", has_style ? style : "");
	if (path && strlen(path) < sizeof(origin->path))
		strcpy(origin->path, path);
	free(path);
}

struct typeface typeface_load(const char *path, unsigned int size, struct room room)
{
	struct typeface font = { };
	struct face face;
	struct box rows;

	face_open(&face, path);
	rows = fit_font(&face, &size, room);
	font.baseline = -rows.top;
	font.table.height = box_height(rows);
	font.table.origin.size = size;
	note_origin(&font.table.origin, &face);
	fill_table(&font, &face, rows, room);
	face_close(&face);
	return font;
}
#else
#pragma GCC diagnostic ignored "-Wunused-parameter"
struct typeface typeface_load(const char *path, unsigned int size, struct room room)
{
	die_without("FreeType", "libfreetype-dev");
}
#endif
