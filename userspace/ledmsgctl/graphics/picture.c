// SPDX-License-Identifier: GPL-2.0-only
/* What the formats share: pixels, in memory that is bounded whatever a file claims. */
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

static double light_of(__u8 value)
{
	static double light[WHITE + 1];

	if (value && !light[value])
		light[value] = pow((double)value / WHITE, GAMMA);
	return light[value];
}

static __u8 value_of(double light)
{
	return lround(pow(light, 1 / GAMMA) * WHITE);
}

/* Light adds up, and not its encoding; the weights are sRGB's, in 256ths. */
static __u8 grey_of(__u8 red, __u8 green, __u8 blue)
{
	static __u16 light[WHITE + 1];
	static __u8 grey[LIGHT_LEVELS];

	if (red == green && green == blue)
		return red;
	if (!light[WHITE]) {
		for (int i = 0; i <= WHITE; i++)
			light[i] = lround(light_of(i) * (LIGHT_LEVELS - 1));
		for (int i = 0; i < LIGHT_LEVELS; i++)
			grey[i] = value_of((double)i / (LIGHT_LEVELS - 1));
	}
	return grey[(54 * light[red] + 183 * light[green] + 19 * light[blue]) / 256];
}

struct pixel pixel_of(const struct picture *picture, __u8 red, __u8 green, __u8 blue, __u8 alpha)
{
	struct pixel pixel = { .color = { red, green, blue }, .alpha = alpha };
	int shift = 0;

	if (picture->rendering == IN_GREY)
		return (struct pixel){ .grey = grey_of(red, green, blue), .alpha = alpha };
	if (picture->rendering == IN_NEGATIVE)
		shift = WHITE - strongest(pixel) - weakest(pixel);
	for (int i = 0; i < CHANNELS; i++)
		pixel.color[i] = ((pixel.color[i] + shift) * alpha + OPAQUE / 2) / OPAQUE;
	return pixel;
}

void mixture_add(struct mixture *mixture, struct pixel pixel)
{
	for (int i = 0; i < CHANNELS; i++)
		mixture->light[i] += light_of(pixel.color[i]);
	mixture->count++;
}

struct pixel mixture_mean(const struct mixture *mixture)
{
	struct pixel mean = { .alpha = OPAQUE };

	for (int i = 0; mixture->count && i < CHANNELS; i++)
		mean.color[i] = value_of(mixture->light[i] / mixture->count);
	return mean;
}
