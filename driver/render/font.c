// SPDX-License-Identifier: GPL-2.0-only
/* The glyph tables that users load: checked once, then trusted. */
#include <linux/bsearch.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "font.h"

#define CODE_MAX 0x10ffff

struct ledmsg_font *ledmsg_font_alloc(size_t size)
{
	struct ledmsg_font *font;

	if (size > LEDMSG_FONT_MAX_SIZE)
		return ERR_PTR(-EFBIG);
	if (size < sizeof(font->header))
		return ERR_PTR(-EINVAL);

	font = kvzalloc(offsetof(struct ledmsg_font, header) + size, GFP_KERNEL_ACCOUNT);
	if (!font)
		return ERR_PTR(-ENOMEM);
	refcount_set(&font->users, 1);
	font->size = size;
	return font;
}

static bool is_extent(u8 dots)
{
	return dots >= 1 && dots <= LEDMSG_GLYPH_MAX;
}

static bool header_is_valid(const struct ledmsg_font *font)
{
	const struct ledmsg_font_header *header = &font->header;
	u32 room = (font->size - sizeof(*header)) / sizeof(font->entries[0]);

	return header->count >= 1 && header->count <= room &&
	       is_extent(header->height) && is_extent(header->pitch) &&
	       header->leading <= LEDMSG_GLYPH_MAX &&
	       !memchr_inv(header->padding, 0, sizeof(header->padding));
}

static bool entry_is_valid(const struct ledmsg_font *font, const struct ledmsg_font_entry *entry)
{
	u32 bitmaps = sizeof(font->header) + font->header.count * sizeof(*entry);
	u32 bytes = DIV_ROUND_UP(entry->width, 8) * font->header.height;

	if (entry->width > LEDMSG_GLYPH_MAX || !is_extent(entry->advance) ||
	    memchr_inv(entry->padding, 0, sizeof(entry->padding)))
		return false;
	if (entry->offset > font->size || bytes > font->size - entry->offset)
		return false;
	return !bytes || entry->offset >= bitmaps;
}

int ledmsg_font_check(const struct ledmsg_font *font)
{
	u32 least = ' ';
	u32 i;

	if (!header_is_valid(font))
		return -EINVAL;

	for (i = 0; i < font->header.count; i++) {
		const struct ledmsg_font_entry *entry = &font->entries[i];

		if (entry->code < least || entry->code > CODE_MAX || !entry_is_valid(font, entry))
			return -EINVAL;
		least = entry->code + 1;
		cond_resched();
	}
	return 0;
}

struct ledmsg_font *ledmsg_font_get(struct ledmsg_font *font)
{
	if (font)
		refcount_inc(&font->users);
	return font;
}

void ledmsg_font_put(struct ledmsg_font *font)
{
	if (font && refcount_dec_and_test(&font->users))
		kvfree(font);
}

static int compare_code(const void *key, const void *element)
{
	const struct ledmsg_font_entry *entry = element;
	const u32 *c = key;

	return (*c > entry->code) - (*c < entry->code);
}

bool ledmsg_font_find(const struct ledmsg_font *font, u32 c, struct ledmsg_glyph *glyph)
{
	const struct ledmsg_font_entry *entry;

	if (!font)
		return false;
	entry = bsearch(&c, font->entries, font->header.count, sizeof(*entry), compare_code);
	if (!entry)
		return false;

	glyph->rows = (const u8 *)font + offsetof(struct ledmsg_font, header) + entry->offset;
	glyph->width = entry->width;
	glyph->height = font->header.height;
	glyph->advance = entry->advance;
	return true;
}
