/* SPDX-License-Identifier: GPL-2.0-only */
/* Glyphs: the built-in fonts, and the tables that users load. */
#ifndef LEDMSG_RENDER_FONT_H
#define LEDMSG_RENDER_FONT_H

#include <linux/ledmsg.h>
#include <linux/refcount.h>
#include <linux/types.h>

#define LEDMSG_BUILTIN_WIDTH	5
#define LEDMSG_BUILTIN_HEIGHT	7
#define LEDMSG_BUILTIN_LEADING	1
#define LEDMSG_BUILTIN_PITCH	6

struct ledmsg_glyph {
	const u8 *rows;		/* each (width + 7) / 8 bytes, the high bit leftmost */
	u8 width;
	u8 height;
	u8 advance;
};

enum ledmsg_font_name {
	LEDMSG_FONT_LOADED,
	LEDMSG_FONT_FIXED,
	LEDMSG_FONT_PROPORTIONAL,
	LEDMSG_FONT_NARROW,
	LEDMSG_FONT_LARGE,
};

/* A table, which never changes once it is checked. The fixed font needs none. */
struct ledmsg_font {
	refcount_t users;
	enum ledmsg_font_name name;
	u32 size;				/* of the table, header included */
	struct ledmsg_font_header header;	/* the table starts here */
	struct ledmsg_font_entry entries[];
};

/* Returns a font with one user and room for a table of @size bytes, or an ERR_PTR(). */
struct ledmsg_font *ledmsg_font_alloc(size_t size);
/* Returns 0 if the table is well formed, else -EINVAL. */
int ledmsg_font_check(const struct ledmsg_font *font);

/* These three take NULL, the font that has no glyphs. Putting may sleep. */
struct ledmsg_font *ledmsg_font_get(struct ledmsg_font *font);
void ledmsg_font_put(struct ledmsg_font *font);
bool ledmsg_font_find(const struct ledmsg_font *font, u32 c, struct ledmsg_glyph *glyph);

static inline enum ledmsg_font_name ledmsg_font_name(const struct ledmsg_font *font)
{
	return font ? font->name : LEDMSG_FONT_FIXED;
}

/* Returns a built-in font with one user, NULL for the fixed one, or an ERR_PTR(). */
struct ledmsg_font *ledmsg_font_make(enum ledmsg_font_name name);

/* The glyphs of the fixed font, and its next character after @c, or 0 after the last. */
bool ledmsg_builtin_find(u32 c, struct ledmsg_glyph *glyph);
u32 ledmsg_builtin_next(u32 c);

#endif
