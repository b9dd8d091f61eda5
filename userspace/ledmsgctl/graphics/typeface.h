/* SPDX-License-Identifier: GPL-2.0-only */
/* Font files, read through FreeType. */
#ifndef LEDMSGCTL_TYPEFACE_H
#define LEDMSGCTL_TYPEFACE_H

#include "display/glyph-table.h"

/* The most dots that a glyph may have. */
struct room {
	unsigned int width;
	unsigned int height;
};

/*
 * Fills an empty @table, all but its leading, with the font at @size dots, or
 * for 0 at the largest size that fits. Exits, with the cause, on failure.
 * Returns the number of glyphs that were too large and were left out.
 */
size_t typeface_load(struct table *table, const char *path, unsigned int size, struct room room);

#endif
