// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes PNG files through libpng. */
#include <stdlib.h>

#include "base/exit.h"
#include "display/display.h"
#include "picture.h"

#ifdef HAVE_PNG
#include <png.h>

void read_png(struct picture *picture, FILE *file)
{
	png_image image = { .version = PNG_IMAGE_VERSION };

	if (png_image_begin_read_from_stdio(&image, file)) {
		picture_allocate(picture, image.width, image.height);
		image.format = PNG_FORMAT_GA;
		image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
		if (png_image_finish_read(&image, NULL, picture->pixels, 0, NULL))
			return;
	}
	die("%s is a damaged PNG file: %s", picture->name, image.message);
}

void write_png(FILE *file, const __u8 *dots, unsigned int width, unsigned int height)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = width,
		.height = height,
		.format = PNG_FORMAT_GRAY,
	};
	__u8 *grey = allocate(width, height);

	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			grey[y * width + x] = dot_is_lit(dots, width, x, y) ? BLACK : WHITE;
	if (!png_image_write_to_stdio(&image, file, 0, grey, 0, NULL))
		die("cannot make a PNG file: %s", image.message);
	free(grey);
}
#else
#pragma GCC diagnostic ignored "-Wunused-parameter"
void read_png(struct picture *picture, FILE *file)
{
	die_without("libpng", "libpng-dev");
}

void write_png(FILE *file, const __u8 *dots, unsigned int width, unsigned int height)
{
	die_without("libpng", "libpng-dev");
}
#endif
