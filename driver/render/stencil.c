// SPDX-License-Identifier: GPL-2.0-only
/* Copying and filling any part of a frame, of dots or of cells. */
#include <linux/kernel.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "stencil.h"

/* Sets @count columns from @x on, which share a byte, to the high bits of @bits << @shift. */
static void stencil_strip(const struct ledmsg_stencil *stencil, int x, int count, const u8 *bits,
			  size_t bits_stride, int shift)
{
	const struct ledmsg_frame *frame = stencil->frame;
	u8 mask = (0xff00 >> count & 0xff) >> x % 8;
	u8 *dots = ledmsg_frame_row(frame, stencil->rect.y) + x / 8;
	int y;

	cond_resched();
	for (y = 0; y < stencil->rect.height; y += stencil->pitch) {
		u8 *byte = dots + y * frame->stride;

		*byte ^= (*byte ^ bits[y * bits_stride] << shift >> x % 8) & mask;
	}
}

/* For cells and colours, which take a word each. */
static void stencil_copy_words(const struct ledmsg_stencil *stencil,
			       const struct ledmsg_frame *from, int dx, int dy)
{
	const struct ledmsg_rect *rect = &stencil->rect;
	struct ledmsg_frame *frame = stencil->frame;
	int y;

	for (y = rect->y; y < rect->y + rect->height; y += stencil->pitch) {
		int cell = y * frame->width + rect->x;
		int source = (y - dy) * frame->width + rect->x - dx;

		memcpy(frame->cells + cell, from->cells + source, rect->width * sizeof(u32));
		if (frame->glyphs)
			memcpy(frame->glyphs + cell, from->glyphs + source,
			       rect->width * sizeof(*frame->glyphs));
	}
	cond_resched();
}

void ledmsg_stencil_copy(const struct ledmsg_stencil *stencil, const struct ledmsg_frame *from,
			 int dx, int dy)
{
	struct ledmsg_stencil part = *stencil;
	struct ledmsg_rect *rect = &part.rect;
	int x, count;

	rect->x += max(dx, 0);
	rect->y += max(dy, 0);
	rect->width -= abs(dx);
	rect->height -= abs(dy);
	if (rect->width <= 0 || rect->height <= 0)
		return;

	if (from->format != LEDMSG_FORMAT_DOTS) {
		stencil_copy_words(&part, from, dx, dy);
		return;
	}
	for (x = rect->x; x < rect->x + rect->width; x += count) {
		int shift = (x - dx) % 8;

		count = 8 - max(x % 8, shift);
		count = min(count, rect->x + rect->width - x);
		stencil_strip(&part, x, count, ledmsg_frame_row(from, rect->y - dy) + (x - dx) / 8,
			      from->stride, shift);
	}
}

void ledmsg_stencil_fill(const struct ledmsg_stencil *stencil, const struct ledmsg_face *face,
			 u32 c)
{
	const struct ledmsg_rect *rect = &stencil->rect;
	const struct ledmsg_char letter = { c };
	const u8 dots = c == ' ' ? 0 : 0xff;
	int x, y, count = 1;

	if (stencil->frame->format == LEDMSG_FORMAT_COLOR) {
		for (y = rect->y; y < rect->y + rect->height; y += stencil->pitch)
			memset32(ledmsg_frame_colors(stencil->frame, y) + rect->x,
				 dots ? stencil->frame->ink : 0, rect->width);
		cond_resched();
		return;
	}

	for (x = rect->x; x < rect->x + rect->width; x += count) {
		if (!face->charset) {
			count = min(8 - x % 8, rect->x + rect->width - x);
			stencil_strip(stencil, x, count, &dots, 0, 0);
			continue;
		}
		for (y = rect->y; y < rect->y + rect->height; y += stencil->pitch)
			ledmsg_face_draw_cell(face, stencil->frame,
					      &(struct ledmsg_rect){ x, y, 1, 1 }, &letter);
	}
}
