// SPDX-License-Identifier: GPL-2.0-only
/* What the formats share: pixels in grey, in memory that is bounded whatever a file claims. */
#include <math.h>

#include "base/exit.h"
#include "picture.h"

#define MOST_PIXELS	(64 * 1000 * 1000)
#define MOST_ACROSS	(1000 * 1000)
#define GAMMA		2.2
#define LIGHT_LEVELS	4096

void picture_check_size(const struct picture *picture, unsigned int width, unsigned int height)
{
	if (!width || !height || width > MOST_PIXELS / height || MAX(width, height) > MOST_ACROSS)
		die("%s has %ux%u pixels; a picture must have from 1 to 64 million, %s",
		    picture->name, width, height, "and at most a million across");
}

void picture_allocate(struct picture *picture, unsigned int width, unsigned int height)
{
	picture_check_size(picture, width, height);
	picture->width = width;
	picture->height = height;
	picture->pixels = allocate(width * height, sizeof(*picture->pixels));
}

void picture_fail(const struct picture *picture, FILE *file, const char *format,
		  const char *reason)
{
	if (ferror(file))
		die_errno("cannot read %s", picture->name);
	die("%s is a damaged %s file: %s", picture->name, format, reason);
}

/* Light adds up, and not its encoding; the weights are sRGB's, in 256ths. */
struct pixel pixel_of(__u8 red, __u8 green, __u8 blue, __u8 alpha)
{
	static __u16 light[WHITE + 1];
	static __u8 grey[LIGHT_LEVELS];

	if (red == green && green == blue)
		return (struct pixel){ red, alpha };
	if (!light[WHITE]) {
		for (int i = 0; i <= WHITE; i++)
			light[i] = lround(pow((double)i / WHITE, GAMMA) * (LIGHT_LEVELS - 1));
		for (int i = 0; i < LIGHT_LEVELS; i++)
			grey[i] = lround(pow((double)i / (LIGHT_LEVELS - 1), 1 / GAMMA) * WHITE);
	}
	return (struct pixel){
		grey[(54 * light[red] + 183 * light[green] + 19 * light[blue]) / 256], alpha
	};
}
