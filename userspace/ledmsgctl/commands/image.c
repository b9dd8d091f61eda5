// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl image: shows a picture in place of the text. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "display/display.h"
#include "graphics/picture.h"
#include "command.h"

#define PNG_FIRST_BYTE 0x89

/* The opaque pixels with a grey in this range are lit. */
struct ink {
	unsigned int darkest;
	unsigned int lightest;
};

static bool is_opaque(struct pixel pixel)
{
	return pixel.alpha > OPAQUE / 2;
}

/* Divides the picture's own range in two, so that red on black works like black on white. */
static struct ink choose_ink(const struct picture *picture, bool invert)
{
	unsigned int darkest = WHITE, lightest = BLACK, middle;
	bool has_holes = false;

	for (unsigned int i = 0; i < picture->width * picture->height; i++) {
		if (is_opaque(picture->pixels[i])) {
			darkest = MIN(darkest, picture->pixels[i].grey);
			lightest = MAX(lightest, picture->pixels[i].grey);
		} else {
			has_holes = true;
		}
	}
	middle = (darkest + lightest) / 2;
	if (lightest < darkest + WHITE / 16) {
		/* An icon of one colour is its shape. */
		if (has_holes)
			return (struct ink){ BLACK, WHITE };
		middle = WHITE / 2;
	}
	return invert ? (struct ink){ middle + 1, WHITE } : (struct ink){ BLACK, middle };
}

/* Whether ink covers half of the pixels behind one dot of a @width by @height copy. */
static bool is_inked(const struct picture *picture, struct ink ink, __u64 x, __u64 y,
		     unsigned int width, unsigned int height)
{
	unsigned int left = x * picture->width / width, right = (x + 1) * picture->width / width;
	unsigned int top = y * picture->height / height;
	unsigned int bottom = (y + 1) * picture->height / height, inked = 0;

	for (unsigned int row = top; row < bottom; row++) {
		for (unsigned int column = left; column < right; column++) {
			struct pixel pixel = picture->pixels[row * picture->width + column];

			inked += is_opaque(pixel) && pixel.grey >= ink.darkest &&
				 pixel.grey <= ink.lightest;
		}
	}
	return 2 * inked >= (right - left) * (bottom - top);
}

static void draw(__u8 *frame, const struct ledmsg_info *info, const struct picture *picture,
		 struct ink ink)
{
	unsigned int width = picture->width, height = picture->height;

	if (height > info->height) {
		height = info->height;
		width = MAX((__u64)picture->width * height / picture->height, 1);
	}
	if (width > info->width) {
		width = info->width;
		height = MAX((__u64)picture->height * width / picture->width, 1);
	}
	if (width != picture->width || height != picture->height)
		warnx("shrank %s from %ux%u to %ux%u", picture->name, picture->width,
		      picture->height, width, height);

	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			if (is_inked(picture, ink, x, y, width, height))
				light_dot(frame, info->width, (info->width - width) / 2 + x,
					  (info->height - height) / 2 + y);
}

static struct picture read_picture(const char *path)
{
	struct picture picture = { .name = strcmp(path, "-") ? path : "standard input" };
	FILE *file = open_input(path);
	int first = ungetc(getc(file), file);

	if (ferror(file))
		die_errno("cannot read %s", picture.name);
	if (first == PNG_FIRST_BYTE)
		read_png(&picture, file);
	else
		read_pbm(&picture, file);
	fclose(file);
	return picture;
}

static void image(int argc, char **argv)
{
	static const struct option options[] = {
		{ "invert", no_argument, NULL, 'i' },
		{ }
	};
	struct ledmsg_info info;
	struct picture picture;
	bool invert = false;
	__u8 *frame;
	int fd;

	while (next_option(argc, argv, options) != -1)
		invert = true;
	expect_arguments(argc, 1, 1);

	fd = display_open(O_RDWR);
	info = display_info(fd);
	if (info.format != LEDMSG_FORMAT_DOTS)
		die("this panel shows characters, not dots, so it cannot show a picture");
	picture = read_picture(argv[optind]);
	frame = allocate(info.frame_size, 1);
	draw(frame, &info, &picture, choose_ink(&picture, invert));
	display_set_frame(fd, frame, info.frame_size);
	free(frame);
	free(picture.pixels);
}

const struct command image_command = {
	.name = "image",
	.arguments = "[--invert] FILE",
	.summary = "show a PBM or PNG picture",
	.help = "Shows a PBM or PNG picture (- is standard input) until text is written again.\n"
		"Its dark pixels are lit, like ink on paper, and transparent ones never are.\n"
		"It is centred, and shrunk if it is larger than the display.\n\n"
		"  -i, --invert  light the bright pixels instead\n",
	.run = image,
};
