// SPDX-License-Identifier: GPL-2.0-only
/* Putting one frame into another. */
#include <linux/sched.h>
#include <linux/string.h>

#include "paste.h"

/* Replaces @width dots from dot @x on. The bits that pad @from are 0. */
static void frame_paste_dots(u8 *row, unsigned int x, const u8 *from, unsigned int width)
{
	unsigned int i, shift = x % 8, last = (shift + width - 1) / 8;
	u8 *to = row + x / 8;
	u8 after = to[last] & (0x7f >> (shift + width - 1) % 8);
	u16 pair = to[0] >> (8 - shift);

	for (i = 0; i <= last; i++) {
		pair = pair << 8 | (i * 8 < width ? from[i] : 0);
		to[i] = pair >> shift;
	}
	to[last] |= after;
}

void ledmsg_frame_paste(struct ledmsg_frame *to, unsigned int x, unsigned int y,
			const struct ledmsg_frame *from)
{
	unsigned int row;

	for (row = 0; row < from->height; row++) {
		unsigned int cell = (y + row) * to->width + x;

		if (to->format == LEDMSG_FORMAT_DOTS)
			frame_paste_dots(ledmsg_frame_row(to, y + row), x,
					 ledmsg_frame_row(from, row), from->width);
		else
			memcpy(to->cells + cell, ledmsg_frame_row(from, row), from->stride);
		if (to->glyphs)
			memcpy(to->glyphs + cell, from->glyphs + row * from->width,
			       from->width * sizeof(*to->glyphs));
		cond_resched();
	}
}
