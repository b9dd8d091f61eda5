/* SPDX-License-Identifier: GPL-2.0-only */
/* Which pixels of a picture are lit, and where its margins end. */
#ifndef LEDMSGCTL_INK_H
#define LEDMSGCTL_INK_H

#include "box.h"
#include "picture.h"

/**
 * struct ink - one choice for all frames of a picture
 * @darkest: the opaque pixels from this grey...
 * @lightest: ...to this one are lit
 * @lit_ground: the drawing is the pixels that are not lit, on a ground that is
 * @drawing: all of the picture but its margins
 */
struct ink {
	unsigned int darkest;
	unsigned int lightest;
	bool lit_ground;
	struct box drawing;
};

/* The dark pixels are lit, or with @invert the bright ones. */
struct ink choose_ink(struct picture *picture, bool invert);
/* Finds the ground and the margins. Without it, a picture has none. */
void find_drawing(struct ink *ink, struct picture *picture);

static inline bool is_lit(const struct ink *ink, struct pixel pixel)
{
	return is_opaque(pixel) && pixel.grey >= ink->darkest && pixel.grey <= ink->lightest;
}

#endif
