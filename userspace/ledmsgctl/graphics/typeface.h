/* SPDX-License-Identifier: GPL-2.0-only */
/* Font files, read through FreeType. */
#ifndef LEDMSGCTL_TYPEFACE_H
#define LEDMSGCTL_TYPEFACE_H

#include "display/glyph-table.h"
#include "shape.h"

struct typeface {
	struct table table;	/* all but its leading */
	int baseline;		/* how many of its rows are above that */
	size_t too_large;	/* how many glyphs were left out */
};

/* Draws the font at @size dots, or for 0 at the best size. Exits, with the cause, on failure. */
struct typeface typeface_load(const char *path, unsigned int size, struct room room);

#endif
