// SPDX-License-Identifier: GPL-2.0-only
/* Reads plain (P1) and raw (P4) PBM files, and writes raw ones. */
#include <ctype.h>

#include "base/exit.h"
#include "display/display.h"
#include "picture.h"

/* A comment counts as the line end that closes it. */
static int next_byte(FILE *file)
{
	int byte = getc(file);

	if (byte == '#')
		while (byte != '\n' && byte != '\r' && byte != EOF)
			byte = getc(file);
	return byte;
}

static int next_visible(FILE *file)
{
	int byte;

	do {
		byte = next_byte(file);
	} while (isspace(byte));
	return byte;
}

/* Also takes the one white space that ends the number. */
static unsigned int read_size(const struct picture *picture, FILE *file)
{
	int byte = next_visible(file);
	unsigned int size = 0;

	for (; isdigit(byte) && size < 100000000; byte = next_byte(file))
		size = size * 10 + byte - '0';
	if (!isspace(byte))
		die("%s is damaged: its PBM header has no width and height", picture->name);
	return size;
}

static void read_rows(struct picture *picture, FILE *file, bool raw)
{
	struct pixel *pixel = picture->pixels;
	int byte = 0;

	for (unsigned int y = 0; y < picture->height; y++) {
		for (unsigned int x = 0; x < picture->width; x++) {
			bool black;

			if (!raw || x % 8 == 0)
				byte = raw ? getc(file) : next_visible(file);
			if (byte == EOF)
				die("%s is damaged: it ends in row %u of %u", picture->name, y + 1,
				    picture->height);
			if (!raw && byte != '0' && byte != '1')
				die("%s is damaged: row %u has a dot that is not 0 or 1",
				    picture->name, y + 1);
			black = raw ? byte & (0x80 >> x % 8) : byte == '1';
			*pixel++ = (struct pixel){ black ? BLACK : WHITE, OPAQUE };
		}
	}
}

void read_pbm(struct picture *picture, FILE *file)
{
	int first = getc(file), kind = getc(file);
	unsigned int width, height;

	if (first != 'P' || (kind != '1' && kind != '4'))
		die("%s is neither PBM nor PNG; convert it to one of them", picture->name);
	width = read_size(picture, file);
	height = read_size(picture, file);
	picture_allocate(picture, width, height);
	read_rows(picture, file, kind == '4');
}

void write_pbm(FILE *file, const __u8 *dots, unsigned int width, unsigned int height)
{
	fprintf(file, "P4\n%u %u\n", width, height);
	fwrite(dots, row_bytes(width), height, file);
}
