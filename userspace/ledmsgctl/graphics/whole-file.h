/* SPDX-License-Identifier: GPL-2.0-only */
/* A file in memory, for the formats that cannot be read in one pass. */
#ifndef LEDMSGCTL_WHOLE_FILE_H
#define LEDMSGCTL_WHOLE_FILE_H

#include <stdio.h>

#define WHOLE_FILE_MAX (256 << 20)

struct bytes {
	unsigned char *data;	/* the caller frees it */
	size_t size;
};

/* Reads the rest of @file, or exits. A NUL follows the last byte. */
struct bytes read_whole_file(FILE *file, const char *name);

static inline unsigned int little16(const unsigned char *at)
{
	return at[0] | at[1] << 8;
}

static inline unsigned int little32(const unsigned char *at)
{
	return little16(at) | little16(at + 2) << 16;
}

#endif
