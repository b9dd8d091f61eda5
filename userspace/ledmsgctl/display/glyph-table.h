/* SPDX-License-Identifier: GPL-2.0-only */
/* A glyph table that is easy to change, and its way to and from the driver. */
#ifndef LEDMSGCTL_GLYPH_TABLE_H
#define LEDMSGCTL_GLYPH_TABLE_H

#include <stdbool.h>
#include <stddef.h>

#include <linux/ledmsg.h>

/* The built-in font, and the dots of a character cell. */
#define BUILTIN_HEIGHT	7
#define BUILTIN_LEADING	1
#define BUILTIN_PITCH	6
#define CELL_WIDTH	5
#define CELL_HEIGHT	8

struct glyph {
	__u32 code;
	__u8 width;
	__u8 advance;
	__u64 rows[LEDMSG_GLYPH_MAX];	/* from the top; bit 0 is the leftmost dot */
};

/* The font file that a table was made from; all zeroes if none. */
struct origin {
	__u32 size;
	char name[100];
	char path[400];		/* empty if it was a pipe */
};

struct table {
	unsigned int height;
	unsigned int leading;
	unsigned int pitch;
	size_t count;
	size_t capacity;
	struct glyph *glyphs;		/* in rising order of code */
	struct origin origin;
};

/* Adds a glyph, or replaces the one with its code. */
void table_put(struct table *table, const struct glyph *glyph);
/* Drops the highest codes until the driver can hold it. Returns how many. */
size_t table_trim(struct table *table);

/* With no table loaded, gives an empty one with the built-in font's metrics. */
struct table table_get(int fd);
/* Returns false if the glyphs are too large for the panel. An empty table unloads. */
bool table_set(int fd, const struct table *table);

#endif
