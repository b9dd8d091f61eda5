// SPDX-License-Identifier: GPL-2.0-only
/*
 * The proportional, narrow and large fonts. Each is made from the 5x7 font when
 * it is chosen, as a table like those that users load, and is drawn like one.
 */
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../text/unicode.h"
#include "font-sheet.h"

#define ACCENT_ROWS 0x03

/* What narrow() can't squeeze, or only badly. */
static const struct ledmsg_drawing narrow_sheets[][SHEET_GLYPHS] = {
	/*     %      ,      .      /      0      1      2      3 */
	SHEET(0x025, 0x02c, 0x02e, 0x02f, 0x030, 0x031, 0x032, 0x033,
	      X_X__, _____, _____, __X__, XXX__, _X___, XXX__, XXX__,
	      __X__, _____, _____, __X__, X_X__, XX___, __X__, __X__,
	      _X___, _____, _____, _X___, X_X__, _X___, __X__, __X__,
	      _X___, _____, _____, _X___, X_X__, _X___, XXX__, XXX__,
	      _X___, _____, _____, _X___, X_X__, _X___, X____, __X__,
	      X____, _X___, _____, X____, X_X__, _X___, X____, __X__,
	      X_X__, X____, X____, X____, XXX__, XXX__, XXX__, XXX__),
	/*     4      5      6      7      8      9      :      ; */
	SHEET(0x034, 0x035, 0x036, 0x037, 0x038, 0x039, 0x03a, 0x03b,
	      X_X__, XXX__, XXX__, XXX__, XXX__, XXX__, _____, _____,
	      X_X__, X____, X____, __X__, X_X__, X_X__, _____, _____,
	      X_X__, X____, X____, __X__, X_X__, X_X__, X____, _X___,
	      XXX__, XXX__, XXX__, __X__, XXX__, XXX__, _____, _____,
	      __X__, __X__, X_X__, _X___, X_X__, __X__, X____, _____,
	      __X__, __X__, X_X__, _X___, X_X__, __X__, _____, _X___,
	      __X__, XXX__, XXX__, _X___, XXX__, XXX__, _____, X____),
	/*     ?      G      K      N      Q      R      U      V */
	SHEET(0x03f, 0x047, 0x04b, 0x04e, 0x051, 0x052, 0x055, 0x056,
	      XX___, _XX__, X_X__, X__X_, _X___, XX___, X_X__, X_X__,
	      __X__, X____, X_X__, XX_X_, X_X__, X_X__, X_X__, X_X__,
	      __X__, X____, XX___, XX_X_, X_X__, X_X__, X_X__, X_X__,
	      _X___, X_X__, X____, X_XX_, X_X__, XX___, X_X__, X_X__,
	      _X___, X_X__, XX___, X_XX_, X_X__, X_X__, X_X__, X_X__,
	      _____, X_X__, X_X__, X__X_, XX___, X_X__, X_X__, _X___,
	      _X___, _XX__, X_X__, X__X_, _XX__, X_X__, XXX__, _X___),
	/*     X      Y      Z      f      g      j      k      r */
	SHEET(0x058, 0x059, 0x05a, 0x066, 0x067, 0x06a, 0x06b, 0x072,
	      X_X__, X_X__, XXX__, _XX__, _____, __X__, X____, _____,
	      X_X__, X_X__, __X__, X____, _____, _____, X____, _____,
	      X_X__, X_X__, __X__, X____, _XX__, __X__, X_X__, X_X__,
	      _X___, _X___, _X___, XX___, X_X__, __X__, X_X__, XX___,
	      X_X__, _X___, X____, X____, XXX__, __X__, XX___, X____,
	      X_X__, _X___, X____, X____, __X__, X_X__, X_X__, X____,
	      X_X__, _X___, XXX__, X____, XX___, _X___, X_X__, X____),
	/*     t      v      x      y      z      °      Ä      Ö */
	SHEET(0x074, 0x076, 0x078, 0x079, 0x07a, 0x0b0, 0x0c4, 0x0d6,
	      _X___, _____, _____, _____, _____, _X___, X_X__, X_X__,
	      _X___, _____, _____, _____, _____, X_X__, _X___, _X___,
	      XXX__, X_X__, X_X__, X_X__, XXX__, _X___, X_X__, X_X__,
	      _X___, X_X__, X_X__, X_X__, __X__, _____, X_X__, X_X__,
	      _X___, X_X__, _X___, _XX__, _X___, _____, XXX__, X_X__,
	      _X___, _X___, X_X__, __X__, X____, _____, X_X__, X_X__,
	      __X__, _X___, X_X__, XX___, XXX__, _____, X_X__, _X___),
	/*     Ü      ä      ë      ö      ü      ĸ      Έ      Ξ */
	SHEET(0x0dc, 0x0e4, 0x0eb, 0x0f6, 0x0fc, 0x138, 0x388, 0x39e,
	      X_X__, X_X__, X_X__, X_X__, X_X__, _____, X_XXX, XXX__,
	      _____, _____, _____, _____, _____, _____, X_X__, _____,
	      X_X__, XX___, _X___, _X___, X_X__, X_X__, __X__, _____,
	      X_X__, __X__, X_X__, X_X__, X_X__, X_X__, __XXX, XXX__,
	      X_X__, _XX__, XXX__, X_X__, X_X__, XX___, __X__, _____,
	      X_X__, X_X__, X____, X_X__, X_X__, X_X__, __X__, _____,
	      XXX__, _XX__, _XX__, _X___, _XX__, X_X__, __XXX, XXX__),
	/*     θ      τ      И      Я      и      й      т      я */
	SHEET(0x3b8, 0x3c4, 0x418, 0x42f, 0x438, 0x439, 0x442, 0x44f,
	      _X___, _____, X__X_, _XX__, _____, _XX__, _____, _____,
	      X_X__, _____, X__X_, X_X__, _____, _____, _____, _____,
	      X_X__, XXX__, X_XX_, X_X__, X__X_, X__X_, XXX__, _XX__,
	      XXX__, _X___, X_XX_, _XX__, X__X_, X__X_, _X___, X_X__,
	      X_X__, _X___, XX_X_, X_X__, X_XX_, X_XX_, _X___, _XX__,
	      X_X__, _X___, XX_X_, X_X__, XX_X_, XX_X_, _X___, X_X__,
	      _X___, __X__, X__X_, X_X__, X__X_, X__X_, _X___, X_X__),
};

/* A glyph by columns, with the top row in bit 0. */
struct outline {
	int width;
	u8 columns[LEDMSG_BUILTIN_WIDTH];
};

static u8 column(const struct outline *outline, int x)
{
	return x >= 0 && x < outline->width ? outline->columns[x] : 0;
}

static bool dot(const struct outline *outline, int x, int y)
{
	return y >= 0 && column(outline, x) >> y & 1;
}

static void drop_column(struct outline *outline, int x)
{
	memmove(&outline->columns[x], &outline->columns[x + 1], --outline->width - x);
}

static void trace(struct outline *outline, const u8 *rows)
{
	int x, y;

	*outline = (struct outline){ .width = LEDMSG_BUILTIN_WIDTH };
	for (x = 0; x < LEDMSG_BUILTIN_WIDTH; x++)
		for (y = 0; y < LEDMSG_BUILTIN_HEIGHT; y++)
			outline->columns[x] |= (rows[y] >> (7 - x) & 1) << y;
}

static void trim(struct outline *outline)
{
	while (outline->width && !column(outline, outline->width - 1))
		outline->width--;
	while (outline->width && !column(outline, 0))
		drop_column(outline, 0);
}

/* A column adds nothing if it repeats the next, or the body of one that bears an accent. */
static bool is_spare(const struct outline *outline, int x)
{
	u8 left = column(outline, x - 1), here = column(outline, x), right = column(outline, x + 1);

	if (here == right)
		return true;
	if ((left & ACCENT_ROWS) && (right & ACCENT_ROWS))
		return false;
	return here == (left & ~ACCENT_ROWS) || here == (right & ~ACCENT_ROWS);
}

static void narrow(struct outline *outline, u32 c)
{
	/* In three columns a macron is a dot, and a dalet is a zayin. */
	int i, x, least = c <= '~' ? 3 : 4;
	const struct ledmsg_drawing *drawing;

	for (i = 0; i < ARRAY_SIZE(narrow_sheets) * SHEET_GLYPHS; i++) {
		drawing = &narrow_sheets[i / SHEET_GLYPHS][i % SHEET_GLYPHS];
		if (drawing->code == c) {
			trace(outline, drawing->rows);
			trim(outline);
			return;
		}
	}

	trim(outline);
	for (x = outline->width - 1; x >= 0 && outline->width > least; x--)
		if (is_spare(outline, x))
			drop_column(outline, x);
}

/* At twice the size, a dark dot's corner is lit where it smooths a diagonal and fills no hole. */
static bool doubled_dot(const struct outline *outline, int x, int y)
{
	int dx = x % 2 ? 1 : -1, dy = y % 2 ? 1 : -1;

	x /= 2;
	y /= 2;
	if (dot(outline, x, y))
		return true;
	return dot(outline, x + dx, y) && dot(outline, x, y + dy) &&
	       !dot(outline, x + dx, y + dy) &&
	       !(dot(outline, x - dx, y) && dot(outline, x, y - dy));
}

/* Fills in @entry, which has its code, and draws its @rows, which are blank. */
static void derive(struct ledmsg_font_entry *entry, u8 *rows, enum ledmsg_font_name name, int scale)
{
	u32 c = ledmsg_twin(entry->code);
	struct ledmsg_glyph glyph;
	struct outline outline;
	int x, y;

	ledmsg_builtin_find(c, &glyph);
	trace(&outline, glyph.rows);
	/* Figures keep one width, and a space has a colon's, so that a clock stands still. */
	if (name == LEDMSG_FONT_NARROW)
		narrow(&outline, c);
	else if (c < '0' || c > '9')
		trim(&outline);
	entry->width = outline.width * scale;
	entry->advance = ((outline.width ?: name == LEDMSG_FONT_NARROW ? 1 : 2) + 1) * scale;

	for (y = 0; y < glyph.height * scale; y++, rows += DIV_ROUND_UP(entry->width, 8))
		for (x = 0; x < entry->width; x++)
			if (scale == 1 ? dot(&outline, x, y) : doubled_dot(&outline, x, y))
				rows[x / 8] |= 0x80 >> x % 8;
}

struct ledmsg_font *ledmsg_font_make(enum ledmsg_font_name name)
{
	int scale = name == LEDMSG_FONT_LARGE ? 2 : 1;
	u32 bitmap = DIV_ROUND_UP(LEDMSG_BUILTIN_WIDTH * scale, 8) * LEDMSG_BUILTIN_HEIGHT * scale;
	struct ledmsg_font_entry *entry;
	u32 c, offset, count = 0;
	struct ledmsg_font *font;

	if (name == LEDMSG_FONT_FIXED)
		return NULL;

	for (c = 0; (c = ledmsg_builtin_next(c));)
		count++;
	offset = sizeof(font->header) + count * sizeof(*entry);
	font = ledmsg_font_alloc(offset + count * bitmap);
	if (IS_ERR(font))
		return font;

	font->name = name;
	font->header.count = count;
	font->header.height = LEDMSG_BUILTIN_HEIGHT * scale;
	font->header.leading = LEDMSG_BUILTIN_LEADING * scale;
	font->header.pitch = LEDMSG_BUILTIN_PITCH * scale;
	for (entry = font->entries; (c = ledmsg_builtin_next(c)); entry++, offset += bitmap) {
		entry->code = c;
		entry->offset = offset;
		derive(entry, (u8 *)font + offsetof(struct ledmsg_font, header) + offset, name,
		       scale);
	}
	return font;
}
