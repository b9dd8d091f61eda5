// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads BMP files through stb_image. It does not know run-length coding or OS/2's
 * header, so such a file is first rewritten as a plain one.
 */
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "picture.h"
#include "whole-file.h"

#ifdef HAVE_STB
#include <stb_image.h>

/* Where the fields are. */
#define PIXELS_AT	10
#define HEADER_SIZE	14
#define WIDTH		18
#define HEIGHT		22
#define PLANES		26
#define DEPTH		28
#define CODING		30
#define PLAIN_PALETTE	54

#define OS2_HEADER	12
#define PLAIN_HEADER	40
#define PLAIN_PIXELS	(PLAIN_PALETTE + 4 * 256)

enum coding { PLAIN, RLE8, RLE4 };
enum escape { END_OF_ROW, END_OF_PICTURE, MOVE };

struct bmp {
	struct bytes file;
	unsigned int header_size, width, depth, coding, pixels_at;
	int height;	/* negative if the top row comes first */
};

static _Noreturn void bmp_failed(const struct picture *picture, const char *reason)
{
	die("%s is a damaged BMP file: %s", picture->name, reason);
}

static void read_header(struct picture *picture, struct bmp *bmp)
{
	const __u8 *file = bmp->file.data;
	bool os2;

	if (bmp->file.size < CODING + 4 || little32(file + PIXELS_AT) > bmp->file.size)
		bmp_failed(picture, "it is cut short");
	bmp->pixels_at = little32(file + PIXELS_AT);
	bmp->header_size = little32(file + HEADER_SIZE);
	os2 = bmp->header_size == OS2_HEADER;
	bmp->width = os2 ? little16(file + WIDTH) : little32(file + WIDTH);
	bmp->height = os2 ? little16(file + WIDTH + 2) : little32(file + HEIGHT);
	bmp->depth = little16(file + (os2 ? WIDTH + 6 : DEPTH));
	bmp->coding = os2 ? PLAIN : little32(file + CODING);
	if (bmp->depth > 32 || bmp->pixels_at < HEADER_SIZE + (__u64)bmp->header_size)
		bmp_failed(picture, "its header makes no sense");
	picture_allocate(picture, bmp->width, llabs(bmp->height));
}

static size_t row_size(const struct picture *picture, unsigned int depth)
{
	return (picture->width * depth + 31) / 32 * 4;
}

static void put32(__u8 *at, unsigned int value)
{
	for (int i = 0; i < 4; i++)
		at[i] = value >> 8 * i;
}

/* A plain file of the same size and palette, whose pixels are at the end and all 0. */
static struct bytes blank_copy(const struct picture *picture, const struct bmp *bmp,
			       unsigned int depth)
{
	size_t pixels_at = depth > 8 ? PLAIN_PALETTE : PLAIN_PIXELS, to = PLAIN_PALETTE;
	struct bytes copy = { .size = pixels_at + row_size(picture, depth) * picture->height };
	size_t step = bmp->header_size == OS2_HEADER ? 3 : 4;

	copy.data = memcpy(allocate(copy.size, 1), "BM", 2);
	put32(copy.data + PIXELS_AT, pixels_at);
	put32(copy.data + HEADER_SIZE, PLAIN_HEADER);
	put32(copy.data + WIDTH, bmp->width);
	put32(copy.data + HEIGHT, bmp->height);
	put32(copy.data + PLANES, 1 | depth << 16);
	for (size_t from = HEADER_SIZE + bmp->header_size;
	     from + step <= bmp->pixels_at && to < pixels_at; from += step, to += 4)
		memcpy(copy.data + to, bmp->file.data + from, 3);
	return copy;
}

/* A pair of bytes is a count and a colour, or 0 and an escape, or 0 and a count of colours. */
static void expand_runs(const struct picture *picture, const struct bmp *bmp, __u8 *pixels)
{
	const __u8 *at = bmp->file.data + bmp->pixels_at, *end = bmp->file.data + bmp->file.size;
	unsigned int per_byte = bmp->coding == RLE4 ? 2 : 1, x = 0, y = 0;

	while (y < picture->height) {
		unsigned int count, extra = 0;

		if (end - at >= 2 && !at[0] && at[1] >= MOVE)
			extra = at[1] == MOVE ? 2 : roundup(howmany(at[1], per_byte), 2);
		if ((size_t)(end - at) < 2 + extra)
			bmp_failed(picture, "it is cut short");
		count = at[0] ?: at[1] > MOVE ? at[1] : 0;
		for (unsigned int i = 0; i < count && x < picture->width; i++) {
			__u8 byte = at[0] ? at[1] : at[2 + i / per_byte];

			if (per_byte == 2)
				byte = i % 2 ? byte & 0xf : byte >> 4;
			pixels[y * row_size(picture, 8) + x++] = byte;
		}
		if (!count && at[1] == END_OF_PICTURE)
			return;
		if (!count) {
			x = at[1] == MOVE ? x + at[2] : 0;
			y += at[1] == MOVE ? at[3] : 1;
		}
		at += 2 + extra;
	}
}

/* The library would take the missing part of a file for black, so its size is checked here. */
static struct bytes plain_file(const struct picture *picture, const struct bmp *bmp)
{
	size_t size = row_size(picture, bmp->depth) * picture->height;
	struct bytes plain = bmp->file;

	if (bmp->coding == RLE8 || bmp->coding == RLE4) {
		plain = blank_copy(picture, bmp, 8);
		expand_runs(picture, bmp, plain.data + PLAIN_PIXELS);
	} else if (size > bmp->file.size - bmp->pixels_at) {
		bmp_failed(picture, "it is cut short");
	} else if (bmp->header_size == OS2_HEADER || bmp->depth <= 8) {
		plain = blank_copy(picture, bmp, bmp->depth);
		memcpy(plain.data + plain.size - size, bmp->file.data + bmp->pixels_at, size);
	}
	if (plain.data != bmp->file.data)
		free(bmp->file.data);
	return plain;
}

void read_bmp(struct picture *picture, FILE *file)
{
	struct bmp bmp = { .file = read_whole_file(file, picture->name) };
	int width, height, samples;
	struct bytes plain;
	__u8 *decoded;

	read_header(picture, &bmp);
	plain = plain_file(picture, &bmp);
	decoded = stbi_load_from_memory(plain.data, plain.size, &width, &height, &samples, 4);
	if (!decoded)
		bmp_failed(picture, stbi_failure_reason());
	for (unsigned int i = 0; i < picture->width * picture->height; i++) {
		const __u8 *rgba = decoded + 4 * i;

		picture->pixels[i] = pixel_of(picture, rgba[0], rgba[1], rgba[2], rgba[3]);
	}
	stbi_image_free(decoded);
	free(plain.data);
}
#else
#pragma GCC diagnostic ignored "-Wunused-parameter"
void read_bmp(struct picture *picture, FILE *file)
{
	die_without("stb_image", "libstb-dev");
}
#endif
