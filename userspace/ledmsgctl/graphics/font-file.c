// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads a font file into memory. FreeType can read a .pcf.gz by itself, but then
 * unzips it from the start for each glyph that lies before the last one.
 */
#include "base/exit.h"
#include "font-file.h"

#ifdef HAVE_FREETYPE
#include <endian.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <ft2build.h>
#include FT_GZIP_H

#define MOST_BYTES	(128 << 20)
#define BLOCK		(1 << 20)
#define GZIP_MAGIC	"\x1f\x8b"

static void *gzip_alloc(FT_Memory memory, long size)
{
	(void)memory;
	return malloc(size);
}

static void gzip_free(FT_Memory memory, void *block)
{
	(void)memory;
	free(block);
}

static unsigned char *unzip(const char *path, unsigned char *zipped, size_t *size)
{
	struct FT_MemoryRec_ memory = { .alloc = gzip_alloc, .free = gzip_free };
	unsigned char *bytes;
	uint32_t trailer;
	FT_ULong length;

	/* A gzip file ends with the length of its content. */
	memcpy(&trailer, zipped + *size - sizeof(trailer), sizeof(trailer));
	length = MIN(le32toh(trailer), MOST_BYTES);
	bytes = allocate(length, 1);
	if (FT_Gzip_Uncompress(&memory, bytes, &length, zipped, *size))
		die("%s is damaged: it cannot be unzipped", path);
	free(zipped);
	*size = length;
	return bytes;
}

unsigned char *read_font_file(const char *path, size_t *size)
{
	FILE *file = open_input(path);
	unsigned char *bytes = NULL;

	for (*size = 0; !feof(file); *size += fread(bytes + *size, 1, BLOCK, file)) {
		if (ferror(file))
			die_errno("cannot read %s", path);
		if (*size >= MOST_BYTES)
			die("%s is too large for a font", path);
		bytes = resize(bytes, *size + BLOCK, 1);
	}
	fclose(file);
	return *size > 4 && !memcmp(bytes, GZIP_MAGIC, 2) ? unzip(path, bytes, size) : bytes;
}
#endif
