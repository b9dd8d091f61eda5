/* SPDX-License-Identifier: GPL-2.0-only */
/* The dots of one character, around its origin on the baseline, and their way into a glyph. */
#ifndef LEDMSGCTL_SHAPE_H
#define LEDMSGCTL_SHAPE_H

#include "display/glyph-table.h"
#include "box.h"

#define SHAPE_ROWS (2 * LEDMSG_GLYPH_MAX)

/* The most dots that a glyph may have. */
struct room {
	unsigned int width;
	unsigned int height;
};

struct shape {
	struct box ink;
	int advance;		/* 0 for a mark that the font draws over its neighbour */
	__u64 rows[SHAPE_ROWS];	/* from the top left of @ink; unset if that is too large */
};

static inline bool shape_has_rows(const struct shape *shape)
{
	return box_width(shape->ink) <= LEDMSG_GLYPH_MAX && box_height(shape->ink) <= SHAPE_ROWS;
}

/* Makes it shorter where it sticks out of @rows, so that it can stay on the baseline. */
void shape_squeeze(struct shape *shape, struct box rows);
/* Gives a mark the advance of the letter that it is drawn for, as the driver wants it. */
void shape_widen_mark(struct shape *shape, int letter_advance, bool from_right);
/* What sticks out is moved in. Returns false if it is too large even so. */
bool shape_place(const struct shape *shape, struct box rows, int most_width, struct glyph *glyph);

#endif
