// SPDX-License-Identifier: GPL-2.0-only
/* Parts a picture in colour into its drawing and its ground. */
#include "base/exit.h"
#include "ground.h"
#include "picture-file.h"

/* Colours are counted by the high bits of their channels. */
#define BIN_BITS	4
#define BINS		(1 << CHANNELS * BIN_BITS)

bool is_silhouette(struct picture *picture)
{
	bool is_black = true, has_holes = false;

	do {
		for (unsigned int i = 0; is_black && i < picture->width * picture->height; i++) {
			is_black = strongest(picture->pixels[i]) < FAINT;
			has_holes |= !is_opaque(picture->pixels[i]);
		}
	} while (picture_next(picture));
	return is_black && has_holes;
}

static unsigned int bin_of(struct pixel pixel)
{
	unsigned int bin = 0;

	for (int i = 0; i < CHANNELS; i++)
		bin = bin << BIN_BITS | pixel.color[i] >> (8 - BIN_BITS);
	return bin;
}

static struct pixel commonest_color(struct picture *picture)
{
	struct mixture *bins = allocate(BINS, sizeof(*bins)), *fullest = bins;
	struct pixel color;

	do {
		for (unsigned int i = 0; i < picture->width * picture->height; i++)
			mixture_add(&bins[bin_of(picture->pixels[i])], picture->pixels[i]);
	} while (picture_next(picture));

	for (unsigned int bin = 0; bin < BINS; bin++)
		if (bins[bin].count > fullest->count)
			fullest = &bins[bin];
	color = mixture_mean(fullest);
	free(bins);
	return color;
}

struct ground find_ground(struct picture *picture)
{
	struct ground ground = { .color = commonest_color(picture), .drawing = box_of(picture) };
	struct box box = EMPTY_BOX;
	__u64 counts[] = { 0, 0 };

	do {
		for (unsigned int y = 0; y < picture->height; y++) {
			for (unsigned int x = 0; x < picture->width; x++) {
				int difference = contrast(*pixel_at(picture, x, y), ground.color);

				if (difference >= FAINT)
					box_add_dot(&box, x, y);
				counts[difference >= FAINT]++;
			}
		}
	} while (picture_next(picture));

	ground.exists = counts[false] > counts[true];
	/* A colour that does not go all round is no margin, but a stripe of a flag, or the sky. */
	if (ground.exists && counts[true] &&
	    (strongest(ground.color) < FAINT || is_inside(box, picture)))
		ground.drawing = box;
	return ground;
}
