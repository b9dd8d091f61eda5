// SPDX-License-Identifier: GPL-2.0-only
/* The memory of a picture, bounded whatever its file claims. */
#include "base/exit.h"
#include "picture.h"

#define MOST_PIXELS (64 * 1000 * 1000)

void picture_allocate(struct picture *picture, unsigned int width, unsigned int height)
{
	if (!width || !height || width > MOST_PIXELS / height)
		die("%s has %ux%u pixels; a picture must have from 1 to 64 million", picture->name,
		    width, height);
	picture->width = width;
	picture->height = height;
	picture->pixels = allocate(width * height, sizeof(*picture->pixels));
}
