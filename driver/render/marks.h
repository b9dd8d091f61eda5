/* SPDX-License-Identifier: GPL-2.0-only */
/* Combining marks, drawn over their letter. */
#ifndef LEDMSG_RENDER_MARKS_H
#define LEDMSG_RENDER_MARKS_H

#include <linux/types.h>

#include "../text/char.h"
#include "frame.h"

/* Those marks of a letter that the loaded font has, from the innermost. */
struct ledmsg_marks {
	unsigned int count;
	u32 codes[LEDMSG_MARKS_MAX];
};

/*
 * Takes the marks of @c that @font, which may be NULL, can draw. Returns the code of
 * the letter to put them on: with more accents than @c's if @font lacks those as
 * marks, and with fewer if @has refuses it whole and @font has its parts.
 */
u32 ledmsg_marks_find(struct ledmsg_marks *marks, const struct ledmsg_font *font,
		      const struct ledmsg_char *c, bool (*has)(const void *context, u32 c),
		      const void *context);
/* Draws them over @letter, which is at @x and at the top of @clip. */
void ledmsg_marks_draw(const struct ledmsg_marks *marks, const struct ledmsg_font *font,
		       struct ledmsg_frame *frame, const struct ledmsg_rect *clip, int x,
		       const struct ledmsg_glyph *letter);

#endif
