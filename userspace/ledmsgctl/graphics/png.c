// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes PNG files through libpng. */
#include <stdlib.h>

#include "base/exit.h"
#include "display/display.h"
#include "picture.h"

#ifdef HAVE_PNG
#include <png.h>

static _Noreturn void png_failed(png_struct *png, const char *reason)
{
	FILE *file = png_get_io_ptr(png);

	picture_fail(png_get_error_ptr(png), file, "PNG", feof(file) ? "it is cut short" : reason);
}

/* A remark on a colour profile or a comment does not matter to a sign. */
static void ignore_warning(png_struct *png, const char *warning)
{
	(void)png;
	(void)warning;
}

/* An interlaced file has seven passes, each a smaller picture of every few pixels. */
static void read_pass(struct picture *picture, png_struct *png, __u8 *row, int pass)
{
	unsigned int left = 0, top = 0, across = 1, down = 1;

	if (pass >= 0) {
		left = PNG_PASS_START_COL(pass);
		top = PNG_PASS_START_ROW(pass);
		across = PNG_PASS_COL_OFFSET(pass);
		down = PNG_PASS_ROW_OFFSET(pass);
	}
	for (unsigned int y = top; y < picture->height && left < picture->width; y += down) {
		const __u8 *rgba = row;

		png_read_row(png, row, NULL);
		for (unsigned int x = left; x < picture->width; x += across, rgba += 4)
			*pixel_at(picture, x, y) =
				pixel_of(picture, rgba[0], rgba[1], rgba[2], rgba[3]);
	}
}

/* Not by png_image_finish_read(), which garbles a file that is 16-bit and interlaced. */
void read_png(struct picture *picture, FILE *file)
{
	png_struct *png = png_create_read_struct(PNG_LIBPNG_VER_STRING, picture, png_failed,
						 ignore_warning);
	png_info *info = png_create_info_struct(png);
	__u8 *row;

	if (!info)
		die("out of memory");
	png_init_io(png, file);
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	png_read_info(png, info);
	picture_allocate(picture, png_get_image_width(png, info), png_get_image_height(png, info));

	png_set_alpha_mode(png, PNG_ALPHA_PNG, PNG_DEFAULT_sRGB);
	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, OPAQUE, PNG_FILLER_AFTER);
	png_read_update_info(png, info);
	row = allocate(png_get_rowbytes(png, info), 1);
	if (png_get_interlace_type(png, info) == PNG_INTERLACE_NONE)
		read_pass(picture, png, row, -1);
	else
		for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
			read_pass(picture, png, row, pass);
	free(row);
	png_destroy_read_struct(&png, &info, NULL);
}

static void write_samples(FILE *file, const __u8 *samples, unsigned int width, unsigned int height,
			  bool in_color)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = width,
		.height = height,
		.format = in_color ? PNG_FORMAT_RGB : PNG_FORMAT_GRAY,
	};

	if (!png_image_write_to_stdio(&image, file, 0, samples, 0, NULL))
		die("cannot make a PNG file: %s", image.message);
}

void write_png(FILE *file, const __u8 *dots, unsigned int width, unsigned int height)
{
	__u8 *grey = allocate(width, height);

	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			grey[y * width + x] = dot_is_lit(dots, width, x, y) ? BLACK : WHITE;
	write_samples(file, grey, width, height, false);
	free(grey);
}

void write_color_png(FILE *file, const __u8 *rgb, unsigned int width, unsigned int height)
{
	write_samples(file, rgb, width, height, true);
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

void write_color_png(FILE *file, const __u8 *rgb, unsigned int width, unsigned int height)
{
	die_without("libpng", "libpng-dev");
}
#endif
