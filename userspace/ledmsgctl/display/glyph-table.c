// SPDX-License-Identifier: GPL-2.0-only
/* Packs and unpacks the driver's glyph table. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "display.h"
#include "glyph-table.h"

/* The driver keeps what follows the last bitmap, and does not look at it. */
struct label {
	struct origin origin;
	char magic[8];
};

#define LABEL_MAGIC "origin1"

void table_put(struct table *table, const struct glyph *glyph)
{
	size_t at = table->count;

	/* Glyphs mostly arrive in order, so look from the end. */
	while (at && table->glyphs[at - 1].code >= glyph->code)
		at--;
	if (at == table->count || table->glyphs[at].code != glyph->code) {
		if (table->count == table->capacity) {
			table->capacity = 2 * table->capacity + 128;
			table->glyphs = resize(table->glyphs, table->capacity, sizeof(*glyph));
		}
		memmove(table->glyphs + at + 1, table->glyphs + at,
			(table->count++ - at) * sizeof(*glyph));
	}
	table->glyphs[at] = *glyph;
}

static size_t bitmap_size(const struct table *table, size_t index)
{
	return row_bytes(table->glyphs[index].width) * table->height;
}

static size_t packed_size(const struct table *table)
{
	size_t size = sizeof(struct ledmsg_font_header);

	if (table->origin.size)
		size += sizeof(struct label);
	for (size_t i = 0; i < table->count; i++)
		size += sizeof(struct ledmsg_font_entry) + bitmap_size(table, i);
	return size;
}

size_t table_trim(struct table *table)
{
	size_t size = packed_size(table), count = table->count;

	while (size > LEDMSG_FONT_MAX_SIZE)
		size -= sizeof(struct ledmsg_font_entry) + bitmap_size(table, --table->count);
	return count - table->count;
}

static void pack(const struct table *table, __u8 *packed)
{
	struct ledmsg_font_header *header = (void *)packed;
	struct ledmsg_font_entry *entry = (void *)(header + 1);
	size_t offset = sizeof(*header) + table->count * sizeof(*entry);

	header->count = table->count;
	header->height = table->height;
	header->leading = table->leading;
	header->pitch = table->pitch;
	for (size_t i = 0; i < table->count; i++, entry++) {
		const struct glyph *glyph = &table->glyphs[i];

		entry->code = glyph->code;
		entry->offset = offset;
		entry->width = glyph->width;
		entry->advance = glyph->advance;
		for (unsigned int y = 0; y < table->height; y++)
			for (unsigned int x = 0; x < glyph->width; x++)
				if (glyph->rows[y] >> x & 1)
					light_dot(packed + offset, glyph->width, x, y);
		offset += bitmap_size(table, i);
	}
	if (table->origin.size)
		memcpy(packed + offset, &(struct label){ table->origin, LABEL_MAGIC },
		       sizeof(struct label));
}

/* The driver checked the table when it took it. */
static void unpack(struct table *table, const __u8 *packed)
{
	const struct ledmsg_font_header *header = (const void *)packed;
	const struct ledmsg_font_entry *entry = (const void *)(header + 1);

	table->height = header->height;
	table->leading = header->leading;
	table->pitch = header->pitch;
	for (size_t i = 0; i < header->count; i++, entry++) {
		struct glyph glyph = { entry->code, entry->width, entry->advance, { } };

		for (unsigned int y = 0; y < table->height; y++)
			for (unsigned int x = 0; x < glyph.width; x++)
				if (dot_is_lit(packed + entry->offset, glyph.width, x, y))
					glyph.rows[y] |= 1ULL << x;
		table_put(table, &glyph);
	}
}

static struct origin find_origin(const __u8 *packed, size_t size)
{
	struct label label = { };

	if (size > sizeof(label))
		memcpy(&label, packed + size - sizeof(label), sizeof(label));
	if (memcmp(label.magic, LABEL_MAGIC, sizeof(label.magic)))
		return (struct origin){ };
	label.origin.name[sizeof(label.origin.name) - 1] = '\0';
	label.origin.path[sizeof(label.origin.path) - 1] = '\0';
	return label.origin;
}

static _Noreturn void font_fail(void)
{
	if (errno == EOPNOTSUPP)
		die("this panel has no dots to draw with, so it takes no font or glyph");
	if (errno == EFBIG)
		die("the glyph table would be over 4 MiB; load a smaller font");
	if (errno == EINVAL)
		die("the driver refused the glyph table; are it and ledmsgctl of one version?");
	display_fail(display_path());
}

struct table table_get(int fd)
{
	struct table table = { BUILTIN_HEIGHT, BUILTIN_LEADING, BUILTIN_PITCH, .count = 0 };
	__u8 *packed = allocate(LEDMSG_FONT_MAX_SIZE, 1);
	int size = display_transfer(fd, LEDMSG_GET_FONT, packed, LEDMSG_FONT_MAX_SIZE);

	if (size < 0)
		font_fail();
	if (size)
		unpack(&table, packed);
	table.origin = find_origin(packed, size);
	free(packed);
	return table;
}

bool table_set(int fd, const struct table *table)
{
	size_t size = packed_size(table);
	__u8 *packed = allocate(size, 1);
	bool taken;

	pack(table, packed);
	taken = display_transfer(fd, LEDMSG_SET_FONT, packed, table->count ? size : 0) >= 0;
	if (!taken && errno != ERANGE)
		font_fail();
	free(packed);
	return taken;
}
