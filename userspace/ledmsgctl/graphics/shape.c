// SPDX-License-Identifier: GPL-2.0-only
/* Fits one character's dots into the rows of a glyph table. */
#include <string.h>

#include "shape.h"

#define LEAST_ASCENT 3

/* How much is lost if a row and the next become one. */
static int merging_cost(const __u64 *row)
{
	int cost = __builtin_popcountll(row[0] ^ row[1]);

	/* Without the gap, an accent would run into its letter. */
	if (!row[0] != !row[1])
		return 2 * cost + 5;
	/* A slope has a step in each row anyway, but a bar should stay where it is. */
	return 2 * cost + (__builtin_popcountll(row[0]) != __builtin_popcountll(row[1]));
}

/* Makes one row of the two most alike from @first to @last; the lowest, to spare an accent. */
static void merge_rows(struct shape *shape, int first, int last)
{
	__u64 *best = shape->rows + first;

	for (__u64 *row = best; row < shape->rows + last; row++)
		if (merging_cost(row) <= merging_cost(best))
			best = row;
	best[1] |= best[0];
	memmove(best, best + 1, (shape->rows + SHAPE_ROWS - 1 - best) * sizeof(*best));
}

/* What loses more than a third is better moved, or left out. */
void shape_squeeze(struct shape *shape, struct box rows)
{
	struct box *ink = &shape->ink;

	if (!shape_has_rows(shape) || ink->top >= 0 || ink->bottom < 0 ||
	    2 * box_height(*ink) > 3 * box_height(rows))
		return;
	for (; ink->top < rows.top && rows.top <= -LEAST_ASCENT; ink->top++)
		merge_rows(shape, 0, -ink->top - 1);
	for (; ink->bottom > rows.bottom && rows.bottom > 0; ink->bottom--)
		merge_rows(shape, -ink->top, box_height(*ink) - 1);
}

void shape_widen_mark(struct shape *shape, int letter_advance, bool from_right)
{
	struct box *ink = &shape->ink;
	/*
	 * Most fonts have the letter left of the origin. In a script that runs from the
	 * right some have it on the right, and a mark may then just cross the origin.
	 */
	int shift = ink->left + ink->right < (from_right ? -letter_advance / 2 : 0) ?
		    letter_advance : 0;
	int overhang = MAX(-(ink->left + shift), 0);

	ink->left += shift + overhang;
	ink->right += shift + overhang;
	shape->advance = letter_advance + 2 * overhang;
}

bool shape_place(const struct shape *shape, struct box rows, int most_width, struct glyph *glyph)
{
	struct box ink = shape->ink;
	int left, top;

	glyph->advance = MIN(shape->advance, LEDMSG_GLYPH_MAX);
	if (!box_width(ink))
		return true;
	if (box_width(ink) > most_width || box_height(ink) > box_height(rows))
		return false;
	left = MAX(MIN(0, ink.left), ink.right - most_width);
	top = MAX(MIN(rows.top, ink.top), ink.bottom - box_height(rows));
	glyph->width = ink.right - left;
	for (int y = ink.top; y < ink.bottom; y++)
		glyph->rows[y - top] = shape->rows[y - ink.top] << (ink.left - left);
	return true;
}
