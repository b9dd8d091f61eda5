// SPDX-License-Identifier: GPL-2.0-only
/* Parts a picture into lit and dark, and into its drawing and its ground. */
#include "ink.h"
#include "picture-file.h"

/* Divides the picture's own range in two, so that red on black works like black on white. */
struct ink choose_ink(struct picture *picture, bool invert)
{
	struct ink ink = { BLACK, WHITE, false, box_of(picture) };
	unsigned int darkest = WHITE, lightest = BLACK, middle;
	bool has_holes = false;

	do {
		for (unsigned int i = 0; i < picture->width * picture->height; i++) {
			if (is_opaque(picture->pixels[i])) {
				darkest = MIN(darkest, picture->pixels[i].grey);
				lightest = MAX(lightest, picture->pixels[i].grey);
			} else {
				has_holes = true;
			}
		}
	} while (picture_next(picture));

	middle = (darkest + lightest) / 2;
	if (lightest < darkest + WHITE / 16) {
		/* An icon of one colour is its shape. */
		if (has_holes)
			return ink;
		middle = WHITE / 2;
	}
	if (invert)
		ink.darkest = middle + 1;
	else
		ink.lightest = middle;
	return ink;
}

void find_drawing(struct ink *ink, struct picture *picture)
{
	struct box boxes[] = { EMPTY_BOX, EMPTY_BOX };
	__u64 counts[] = { 0, 0 };

	do {
		for (unsigned int y = 0; y < picture->height; y++) {
			for (unsigned int x = 0; x < picture->width; x++) {
				bool lit = is_lit(ink, *pixel_at(picture, x, y));

				box_add_dot(&boxes[lit], x, y);
				counts[lit]++;
			}
		}
	} while (picture_next(picture));

	/* A bold shape that reaches the edges is no ground, even if it has a hole. */
	ink->lit_ground = counts[true] > 3 * counts[false] && is_inside(boxes[false], picture);
	if (counts[!ink->lit_ground])
		ink->drawing = boxes[!ink->lit_ground];
}
