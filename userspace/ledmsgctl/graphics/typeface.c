// SPDX-License-Identifier: GPL-2.0-only
/* Renders a font file into a glyph table, at a size and on rows that fit the display. */
#include "base/exit.h"
#include "typeface.h"

#ifdef HAVE_FREETYPE
#include <limits.h>
#include <stdlib.h>

#include "charmap.h"
#include "font-file.h"
#include FT_BITMAP_H

#define LAST_ASCII	0x7e
#define LEAST_SIZE	4
#define MOST_SIZE	(4 * LEDMSG_GLYPH_MAX)

struct typeface {
	unsigned char *file;
	FT_Library library;
	FT_Face face;
	struct character *characters;
	size_t count;
	size_t essential;	/* how many, from the first, must fit */
	FT_Bitmap bitmap;	/* the glyph rendered last, a byte a dot */
};

/* Where there is ink, in dots right of and down from the origin. Ends are exclusive. */
struct box {
	int left, right, top, bottom;
};

static const struct box no_ink = { INT_MAX, INT_MIN, INT_MAX, INT_MIN };

static unsigned int box_width(struct box box)
{
	return box.left < box.right ? box.right - box.left : 0;
}

static unsigned int box_height(struct box box)
{
	return box.top < box.bottom ? box.bottom - box.top : 0;
}

static struct box box_union(struct box a, struct box b)
{
	return (struct box){ MIN(a.left, b.left), MAX(a.right, b.right),
			     MIN(a.top, b.top), MAX(a.bottom, b.bottom) };
}

static bool has_ink(const struct typeface *font, int x, int y)
{
	const FT_Bitmap *bitmap = &font->bitmap;

	x -= font->face->glyph->bitmap_left;
	y += font->face->glyph->bitmap_top;
	return 2 * bitmap->buffer[y * bitmap->pitch + x] >= bitmap->num_grays;
}

static int last_advance(const struct typeface *font)
{
	return (font->face->glyph->advance.x + 32) / 64;
}

/* Returns false for a broken glyph, and for an accent, which takes no room. */
static bool render(struct typeface *font, size_t which, struct box *ink)
{
	FT_GlyphSlot slot = font->face->glyph;

	if (FT_Load_Glyph(font->face, font->characters[which].index,
			  FT_LOAD_RENDER | FT_LOAD_TARGET_MONO) || last_advance(font) < 1 ||
	    FT_Bitmap_Convert(font->library, &slot->bitmap, &font->bitmap, 1))
		return false;
	*ink = no_ink;
	for (unsigned int row = 0; row < font->bitmap.rows; row++) {
		for (unsigned int column = 0; column < font->bitmap.width; column++) {
			int x = slot->bitmap_left + (int)column, y = (int)row - slot->bitmap_top;

			if (has_ink(font, x, y))
				*ink = box_union(*ink, (struct box){ x, x + 1, y, y + 1 });
		}
	}
	return true;
}

/* Gives the rows that the first @count characters use, and the width of the widest. */
static struct box measure(struct typeface *font, size_t count)
{
	struct box all = no_ink, ink;

	for (size_t i = 0; i < count; i++) {
		if (!render(font, i, &ink) || !box_width(ink))
			continue;
		all = box_union(all, (struct box){ 0, box_width(ink), ink.top, ink.bottom });
	}
	return all;
}

static size_t count_up_to(const struct typeface *font, unsigned int code)
{
	size_t count = 0;

	while (count < font->count && font->characters[count].code <= code)
		count++;
	return count;
}

static bool select_size(FT_Face face, unsigned int size)
{
	if (FT_IS_SCALABLE(face))
		return !FT_Set_Pixel_Sizes(face, 0, size);
	for (int i = 0; i < face->num_fixed_sizes; i++)
		if (face->available_sizes[i].height == (int)size)
			return !FT_Select_Size(face, i);
	return false;
}

/* Selects the largest size in a range that fits, and returns its essential rows. */
static struct box fit(struct typeface *font, const char *path, unsigned int least,
		      unsigned int most, struct room room)
{
	struct box box = no_ink;

	for (unsigned int size = most; size >= least; size--) {
		if (!select_size(font->face, size))
			continue;
		box = measure(font, font->essential);
		if (!box_height(box))
			die("%s has no glyph that can be drawn", path);
		if (box_height(box) <= room.height && box_width(box) <= room.width)
			return box;
	}
	if (!box_height(box))
		die("%s is a bitmap font with no such size; leave out --size", path);
	die("%s needs %ux%u dots, but this display's glyphs have at most %ux%u; use a smaller %s",
	    path, box_width(box), box_height(box), room.width, room.height,
	    FT_IS_SCALABLE(font->face) && least == most ? "--size" : "font");
}

/*
 * Adds rows for accents, then for tails, while there is room. An outline font
 * has symbols far taller than its letters, so only Latin-1 counts there.
 */
static struct box add_rows(struct typeface *font, struct box rows, struct room room)
{
	struct box all;

	if (box_height(rows) == room.height)
		return rows;
	all = measure(font, FT_IS_SCALABLE(font->face) ? count_up_to(font, 0xff) : font->count);
	rows.top = MAX(MIN(rows.top, all.top), rows.bottom - (int)room.height);
	rows.bottom = MIN(MAX(rows.bottom, all.bottom), rows.top + (int)room.height);
	return rows;
}

/* A glyph that sticks out is moved in. Returns false if it is too large even so. */
static bool place(const struct typeface *font, struct box ink, struct box rows, struct room room,
		  struct glyph *glyph)
{
	int left, top;

	glyph->advance = MIN(last_advance(font), LEDMSG_GLYPH_MAX);
	if (!box_width(ink))
		return true;
	if (box_width(ink) > room.width || box_height(ink) > box_height(rows))
		return false;
	left = MAX(MIN(0, ink.left), ink.right - (int)room.width);
	top = MAX(MIN(rows.top, ink.top), ink.bottom - (int)box_height(rows));
	glyph->width = ink.right - left;
	for (int y = ink.top; y < ink.bottom; y++)
		for (int x = ink.left; x < ink.right; x++)
			if (has_ink(font, x, y))
				glyph->rows[y - top] |= 1ULL << (x - left);
	return true;
}

static size_t fill_table(struct table *table, struct typeface *font, struct box rows,
			 struct room room)
{
	size_t left_out = 0;

	table->height = box_height(rows);
	for (size_t i = 0; i < font->count; i++) {
		struct glyph glyph = { .code = font->characters[i].code };
		struct box ink;

		if (!render(font, i, &ink))
			continue;
		if (!place(font, ink, rows, room, &glyph)) {
			left_out++;
			continue;
		}
		table_put(table, &glyph);
		if (i < font->essential)
			table->pitch = MAX(table->pitch, glyph.advance);
	}
	return left_out;
}

static void open_typeface(struct typeface *font, const char *path)
{
	size_t size;

	font->file = read_font_file(path, &size);
	if (FT_Init_FreeType(&font->library) ||
	    FT_New_Memory_Face(font->library, font->file, size, 0, &font->face))
		die("%s is not a BDF, PCF, TrueType or OpenType font, or is damaged", path);
	FT_Bitmap_Init(&font->bitmap);
	font->characters = list_characters(font->face, &font->count);
	/* ASCII decides the size. A font of another script may have no more than a space. */
	font->essential = count_up_to(font, LAST_ASCII);
	if (font->essential < 10)
		font->essential = MIN(font->count, 128);
}

size_t typeface_load(struct table *table, const char *path, unsigned int size, struct room room)
{
	unsigned int least = size, most = size;
	struct typeface font;
	struct box rows;
	size_t left_out;

	open_typeface(&font, path);
	if (!size) {
		least = FT_IS_SCALABLE(font.face) ? LEAST_SIZE : 1;
		most = FT_IS_SCALABLE(font.face) ? MAX(3 * room.height, least) : MOST_SIZE;
	}
	rows = add_rows(&font, fit(&font, path, least, most, room), room);
	left_out = fill_table(table, &font, rows, room);
	free(font.characters);
	FT_Bitmap_Done(font.library, &font.bitmap);
	FT_Done_FreeType(font.library);
	free(font.file);
	return left_out;
}
#else
#pragma GCC diagnostic ignored "-Wunused-parameter"
size_t typeface_load(struct table *table, const char *path, unsigned int size, struct room room)
{
	die_without("FreeType", "libfreetype-dev");
}
#endif
