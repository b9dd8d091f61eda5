// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads a font file into memory. FreeType can read a .pcf.gz by itself, but then
 * unzips it from the start for each glyph that lies before the last one.
 */
#include "base/exit.h"
#include "font-file.h"

#ifdef HAVE_FREETYPE
#include <stdlib.h>
#include <string.h>

#include <ft2build.h>
#include FT_GZIP_H

#define GZIP_MAGIC "\x1f\x8b"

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

static struct bytes unzip(const char *path, struct bytes zipped)
{
	struct FT_MemoryRec_ memory = { .alloc = gzip_alloc, .free = gzip_free };
	/* A gzip file ends with the length of its content. */
	FT_ULong length = MIN(little32(zipped.data + zipped.size - 4), WHOLE_FILE_MAX);
	unsigned char *data = allocate(length + 1, 1);

	if (FT_Gzip_Uncompress(&memory, data, &length, zipped.data, zipped.size))
		die("%s is damaged: it cannot be unzipped", path);
	free(zipped.data);
	return (struct bytes){ data, length };
}

struct bytes read_font_file(const char *path)
{
	FILE *file = open_input(path);
	struct bytes bytes = read_whole_file(file, path), bdf;
	bool converted;

	fclose(file);
	if (bytes.size > 4 && !memcmp(bytes.data, GZIP_MAGIC, 2))
		bytes = unzip(path, bytes);
	if (!bytes.size)
		die("%s is empty", path);
	if (!memcmp(bytes.data, "\xff\xfe", 2) || !memcmp(bytes.data, "\xfe\xff", 2))
		die("%s is UTF-16 text; save a BDF font as ASCII or UTF-8", path);

	file = open_memstream((char **)&bdf.data, &bdf.size);
	if (!file)
		die("out of memory");
	converted = convert_psf(bytes, path, file) || mend_bdf(bytes, path, file);
	if (fclose(file))
		die("out of memory");
	free(converted ? bytes.data : bdf.data);
	return converted ? bdf : bytes;
}
#endif
