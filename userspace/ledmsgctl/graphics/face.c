// SPDX-License-Identifier: GPL-2.0-only
/* Opens a font, and has FreeType draw its characters. */
#include "base/exit.h"

#ifdef HAVE_FREETYPE
#include <stdlib.h>
#include <string.h>

#include "face.h"
#include "font-file.h"
#include FT_BITMAP_H

#define GRID_GLYPHS 64

static _Noreturn void explain_refusal(const struct face *face, FT_Error error)
{
	static const char kinds[][2][12] = {
		{ "STAR", "BDF" }, { "\1fcp", "PCF" }, { "\0\1\0\0", "TrueType" },
		{ "ttcf", "TrueType" }, { "OTTO", "OpenType" }, { "wOFF", "WOFF" },
		{ "wOF2", "WOFF" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(kinds) && face->file.size >= 4; i++)
		if (!memcmp(face->file.data, kinds[i][0], 4))
			die("%s is damaged or cut short (%s, FreeType's error 0x%02X)",
			    face->path, kinds[i][1], error);
	die("%s is not a BDF, PCF, TrueType, OpenType or PSF font", face->path);
}

void face_open(struct face *face, const char *path)
{
	FT_Error error;

	*face = (struct face){ .path = path, .file = read_font_file(path) };
	if (FT_Init_FreeType(&face->library))
		die("out of memory");
	error = FT_New_Memory_Face(face->library, face->file.data, face->file.size, 0, &face->ft);
	if (error)
		explain_refusal(face, error);
	FT_Bitmap_Init(&face->bitmap);
	face->characters = list_characters(face->ft, &face->count);
}

void face_close(struct face *face)
{
	free(face->characters);
	FT_Bitmap_Done(face->library, &face->bitmap);
	FT_Done_FreeType(face->library);
	free(face->file.data);
}

bool face_select_size(struct face *face, unsigned int size)
{
	if (FT_IS_SCALABLE(face->ft))
		return !FT_Set_Pixel_Sizes(face->ft, 0, size);
	for (int i = 0; i < face->ft->num_fixed_sizes; i++)
		if (face->ft->available_sizes[i].height == (int)size)
			return !FT_Select_Size(face->ft, i);
	return false;
}

static long common_divisor(long a, long b)
{
	return b ? common_divisor(b, a % b) : labs(a);
}

unsigned int face_native_size(struct face *face)
{
	const FT_Outline *outline = &face->ft->glyph->outline;
	long em = face->ft->units_per_EM, grid = em;

	for (size_t i = 0; i < MIN(face->count, GRID_GLYPHS); i++) {
		if (FT_Load_Glyph(face->ft, face->characters[i].index, FT_LOAD_NO_SCALE))
			continue;
		for (int point = 0; point < outline->n_points; point++)
			grid = common_divisor(grid, outline->points[point].y);
	}
	return grid && grid < em && em / grid <= LEDMSG_GLYPH_MAX ? em / grid : 0;
}

static bool has_ink(const struct face *face, int x, int y)
{
	const FT_Bitmap *bitmap = &face->bitmap;

	x -= face->ft->glyph->bitmap_left;
	y += face->ft->glyph->bitmap_top;
	return 2 * bitmap->buffer[y * bitmap->pitch + x] >= bitmap->num_grays;
}

bool face_draw(struct face *face, size_t which, struct shape *shape)
{
	FT_GlyphSlot slot = face->ft->glyph;
	struct box ink = EMPTY_BOX;
	int right;

	if (FT_Load_Glyph(face->ft, face->characters[which].index,
			  FT_LOAD_RENDER | FT_LOAD_TARGET_MONO) ||
	    FT_Bitmap_Convert(face->library, &slot->bitmap, &face->bitmap, 1))
		return false;
	right = slot->bitmap_left + face->bitmap.width;
	for (int top = -slot->bitmap_top, y = top; y < top + (int)face->bitmap.rows; y++)
		for (int x = slot->bitmap_left; x < right; x++)
			if (has_ink(face, x, y))
				box_add_dot(&ink, x, y);

	shape->ink = ink;
	shape->advance = MAX((slot->advance.x + 32) / 64, 0);
	for (int y = ink.top; y < ink.bottom && shape_has_rows(shape); y++) {
		shape->rows[y - ink.top] = 0;
		for (int x = ink.left; x < ink.right; x++)
			shape->rows[y - ink.top] |= (__u64)has_ink(face, x, y) << (x - ink.left);
	}
	return shape->advance || box_width(ink);
}

size_t face_count_up_to(const struct face *face, unsigned int code)
{
	size_t count = 0;

	while (count < face->count && face->characters[count].code <= code)
		count++;
	return count;
}
#endif
