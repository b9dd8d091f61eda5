/* SPDX-License-Identifier: GPL-2.0-only */
/* The Unicode characters of a font, whatever its own character set. */
#ifndef LEDMSGCTL_CHARMAP_H
#define LEDMSGCTL_CHARMAP_H

#include <ft2build.h>
#include FT_FREETYPE_H

struct character {
	unsigned int code;
	unsigned int index;	/* of its glyph in the font */
};

/* Returns the printable characters in rising order. The caller frees them. */
struct character *list_characters(FT_Face face, size_t *count);

#endif
