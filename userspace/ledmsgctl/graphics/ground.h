/* SPDX-License-Identifier: GPL-2.0-only */
/* The ground of a picture in colour, and the drawing that stands out from it. */
#ifndef LEDMSGCTL_GROUND_H
#define LEDMSGCTL_GROUND_H

#include <stdlib.h>

#include "box.h"
#include "picture.h"

/* Differences of one channel: too small to see, and more than a rough JPEG's ripples. */
#define FAINT		24
#define DISTINCT	64

/**
 * struct ground - one choice for all frames of a picture
 * @exists: more than half of the picture has one colour, unlike a photograph
 * @color: that colour
 * @drawing: all of the picture but its margins
 */
struct ground {
	bool exists;
	struct pixel color;
	struct box drawing;
};

/* Whether it is a black shape on a transparent ground, which would light nothing. */
bool is_silhouette(struct picture *picture);
struct ground find_ground(struct picture *picture);

static inline int contrast(struct pixel a, struct pixel b)
{
	int most = 0;

	for (int i = 0; i < CHANNELS; i++)
		most = MAX(most, abs(a.color[i] - b.color[i]));
	return most;
}

static inline bool stands_out(const struct ground *ground, struct pixel pixel)
{
	return ground->exists && contrast(pixel, ground->color) >= DISTINCT;
}

#endif
