// SPDX-License-Identifier: GPL-2.0-only
/* Tells a picture's format from its first bytes, and hands it to the reader for that. */
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "picture-file.h"

#define HEAD 16

/* Those with no reader are here so that the refusal can name them. */
static const struct format {
	const char *name;
	size_t offset;
	const char *magic;
	void (*read)(struct picture *picture, FILE *file);
} formats[] = {
	{ "PNG", 0, "\x89PNG", read_png },
	{ "JPEG", 0, "\xff\xd8\xff", read_jpeg },
	{ "GIF", 0, "GIF8", read_gif },
	{ "BMP", 0, "BM", read_bmp },
	{ "PBM", 0, "P1", read_netpbm },
	{ "PGM", 0, "P2", read_netpbm },
	{ "PPM", 0, "P3", read_netpbm },
	{ "PBM", 0, "P4", read_netpbm },
	{ "PGM", 0, "P5", read_netpbm },
	{ "PPM", 0, "P6", read_netpbm },
	{ "PAM", 0, "P7", read_netpbm },
	{ "WebP", 8, "WEBP", NULL },
	{ "HEIF or AVIF", 4, "ftyp", NULL },
	{ "TIFF", 0, "II*", NULL },
	{ "TIFF", 0, "MM", NULL },
	{ "PDF", 0, "%PDF", NULL },
	{ "SVG or HTML", 0, "<", NULL },
	{ "gzip", 0, "\x1f\x8b", NULL },
	{ "UTF-16 text", 0, "\xff\xfe", NULL },
	{ "UTF-16 text", 0, "\xfe\xff", NULL },
};

/* Leaves the file at its start, also a pipe: glibc takes any number of bytes back. */
static const struct format *find_format(FILE *file, const char *name)
{
	unsigned char head[HEAD] = { };
	size_t size = fread(head, 1, HEAD, file);
	/* An editor may have saved a plain netpbm file with a byte-order mark. */
	size_t start = memcmp(head, "\xef\xbb\xbfP", 4) ? 0 : 3;

	if (ferror(file))
		die_errno("cannot read %s", name);
	if (!size)
		die("%s is empty", name);
	while (size > start)
		if (ungetc(head[--size], file) == EOF)
			die("out of memory");
	for (const struct format *f = formats; f < formats + ARRAY_SIZE(formats); f++)
		if (!memcmp(head + start + f->offset, f->magic, strlen(f->magic)))
			return f;
	return NULL;
}

struct picture picture_read(const char *path, enum rendering rendering)
{
	struct picture picture = { .name = strcmp(path, "-") ? path : "standard input" };
	FILE *file = open_input(path);
	const struct format *format = find_format(file, picture.name);

	if (!format)
		die("%s is not a PNG, JPEG, GIF, BMP or netpbm picture", picture.name);
	if (!format->read)
		die("%s is %s; convert it to PNG, JPEG, GIF, BMP or netpbm", picture.name,
		    format->name);
	picture.rendering = strcmp(format->name, "PBM") ? rendering : IN_GREY;
	format->read(&picture, file);
	fclose(file);
	return picture;
}

bool picture_next(struct picture *picture)
{
	return picture->gif && gif_next_frame(picture);
}

void picture_free(struct picture *picture)
{
	if (picture->gif)
		gif_free(picture->gif);
	free(picture->pixels);
}
