// SPDX-License-Identifier: GPL-2.0-only
/* Combining marks, drawn over their letter. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "marks.h"

/* The accents from U+0300 to here go above, and fonts draw them at the height of an x. */
#define LAST_ACCENT_ABOVE 0x0314

u32 ledmsg_marks_find(struct ledmsg_marks *marks, const struct ledmsg_font *font,
		      const struct ledmsg_char *c, bool (*has)(const void *context, u32 c),
		      const void *context)
{
	u32 base, accent, code = ledmsg_code(c->letter);
	struct ledmsg_glyph glyph;
	unsigned int i;

	marks->count = 0;
	for (i = 0; i < LEDMSG_MARKS_MAX && c->marks[i]; i++) {
		if (ledmsg_font_find(font, c->marks[i], &glyph))
			marks->codes[marks->count++] = c->marks[i];
		else
			code = ledmsg_compose(code, c->marks[i]);
	}

	while (font && marks->count < LEDMSG_MARKS_MAX && !has(context, code)) {
		base = ledmsg_decompose(code, &accent);
		if (!base || !ledmsg_font_find(font, accent, &glyph))
			break;
		memmove(marks->codes + 1, marks->codes, marks->count++ * sizeof(marks->codes[0]));
		marks->codes[0] = accent;
		code = base;
	}
	return code;
}

static bool row_has_ink(const struct ledmsg_glyph *glyph, int y)
{
	const u8 *bits = glyph->rows + y * DIV_ROUND_UP(glyph->width, 8);
	int rest;

	for (rest = glyph->width; rest > 0; rest -= 8)
		if (*bits++ >> max(8 - rest, 0))
			return true;
	return false;
}

/* The first row with ink, or the height. */
static int ink_top(const struct ledmsg_glyph *glyph)
{
	int y = 0;

	while (y < glyph->height && !row_has_ink(glyph, y))
		y++;
	return y;
}

/* Lifts @mark clear of the ink from row @taken down, if there is room. Returns the new @taken. */
static int stack(struct ledmsg_glyph *mark, int taken)
{
	int lift, top = ink_top(mark), bottom = mark->height - 1;

	while (bottom > top && !row_has_ink(mark, bottom))
		bottom--;
	if (bottom + 1 < taken || 2 * bottom >= mark->height)
		return min(top, taken);

	lift = min(bottom + 2 - taken, top);
	mark->rows += lift * DIV_ROUND_UP(mark->width, 8);
	mark->height -= lift;
	return min(top - lift, taken);
}

void ledmsg_marks_draw(const struct ledmsg_marks *marks, const struct ledmsg_font *font,
		       struct ledmsg_frame *frame, const struct ledmsg_rect *clip, int x,
		       const struct ledmsg_glyph *letter)
{
	int taken = ink_top(letter);
	struct ledmsg_glyph mark;
	unsigned int i;

	for (i = 0; i < marks->count; i++) {
		ledmsg_font_find(font, marks->codes[i], &mark);
		if (mark.width && marks->codes[i] <= LAST_ACCENT_ABOVE)
			taken = stack(&mark, taken);
		ledmsg_frame_blit(frame, clip, x + (letter->advance - mark.advance) / 2, clip->y,
				  &mark);
	}
}
