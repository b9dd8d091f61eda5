// SPDX-License-Identifier: GPL-2.0-only
/* One picture, of dots, colours or character cells. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "../text/char.h"
#include "frame.h"

#define CELL_MARKS (LEDMSG_CELL_POINT | LEDMSG_CELL_COLON | LEDMSG_CELL_UNDERLINE | \
		    LEDMSG_CELL_BLOCK | LEDMSG_CELL_UNDERLINED | LEDMSG_CELL_INVERSE)
#define UNICODE_MAX 0x10ffff

void ledmsg_frame_init(struct ledmsg_frame *frame, enum ledmsg_format format, unsigned int width,
		       unsigned int height)
{
	frame->format = format;
	frame->width = width;
	frame->height = height;
	frame->stride = format == LEDMSG_FORMAT_DOTS ? DIV_ROUND_UP(width, 8) : width * sizeof(u32);
	frame->data = NULL;
	frame->glyphs = NULL;
	frame->ink = LEDMSG_WHITE;
}

static size_t frame_cell_count(const struct ledmsg_frame *frame)
{
	return frame->format == LEDMSG_FORMAT_CELLS ? frame->width * frame->height : 0;
}

size_t ledmsg_frame_room(const struct ledmsg_frame *frame)
{
	return ledmsg_frame_size(frame) + frame_cell_count(frame) * sizeof(*frame->glyphs);
}

void ledmsg_frame_attach(struct ledmsg_frame *frame, void *room)
{
	frame->data = room;
	frame->glyphs = room && frame_cell_count(frame) ? room + ledmsg_frame_size(frame) : NULL;
}

static void frame_light(struct ledmsg_frame *frame, unsigned int x, unsigned int y, u32 color)
{
	if (frame->format == LEDMSG_FORMAT_COLOR)
		ledmsg_frame_colors(frame, y)[x] = color;
	else
		ledmsg_frame_row(frame, y)[x / 8] |= 0x80 >> x % 8;
}

static void frame_convert(struct ledmsg_frame *to, const struct ledmsg_frame *from)
{
	unsigned int x, y;

	ledmsg_frame_clear(to);
	for (y = 0; y < from->height; y++) {
		for (x = 0; x < from->width; x++)
			if (ledmsg_frame_get(from, x, y))
				frame_light(to, x, y, to->ink);
		cond_resched();
	}
}

void ledmsg_frame_copy(struct ledmsg_frame *to, const struct ledmsg_frame *from)
{
	size_t i, count = frame_cell_count(to);

	if (to->format != from->format) {
		frame_convert(to, from);
		return;
	}

	memcpy(to->data, from->data, ledmsg_frame_size(to));
	if (to->glyphs && from->glyphs)
		memcpy(to->glyphs, from->glyphs, count * sizeof(*to->glyphs));
	else
		for (i = 0; i < count; i++)
			to->cells[i] &= ~LEDMSG_CELL_DRAWN;
}

void ledmsg_frame_clear(struct ledmsg_frame *frame)
{
	if (frame->format != LEDMSG_FORMAT_CELLS)
		memset(frame->dots, 0, ledmsg_frame_size(frame));
	else
		memset32(frame->cells, ' ', frame->width * frame->height);
}

static void frame_zero_padding(struct ledmsg_frame *frame)
{
	unsigned int y;

	for (y = 0; y < frame->height; y++)
		ledmsg_frame_row(frame, y)[frame->stride - 1] &= 0xff << (-frame->width % 8);
}

int ledmsg_frame_sanitize(struct ledmsg_frame *frame)
{
	unsigned int i;

	if (frame->format == LEDMSG_FORMAT_DOTS) {
		frame_zero_padding(frame);
		return 0;
	}

	for (i = 0; i < frame->width * frame->height; i++) {
		u32 c = frame->cells[i] & ~CELL_MARKS;

		if (frame->format == LEDMSG_FORMAT_COLOR)
			frame->colors[i] &= LEDMSG_WHITE;
		else if (c < ' ' || c > UNICODE_MAX)
			return -EINVAL;
	}
	return 0;
}

/*
 * Lights the columns in @mask of a strip that is a byte wide. This is most of the
 * cost of a step, so its loops decide nothing.
 */
static void frame_blit_strip(struct ledmsg_frame *frame, int x, int y, int rows, const u8 *bits,
			     size_t bits_stride, unsigned int mask)
{
	unsigned int shift = -x & 7, reach = mask << shift;
	size_t stride = frame->stride;
	u8 *right = ledmsg_frame_row(frame, y) + (x + (int)shift) / 8;
	const u8 *end = bits + rows * bits_stride;

	/* A byte that the mask leaves empty may lie outside the frame. */
	if (!(reach >> 8)) {
		for (; bits < end; bits += bits_stride, right += stride)
			*right |= (*bits & mask) << shift;
	} else if (!(reach & 0xff)) {
		for (; bits < end; bits += bits_stride, right += stride)
			right[-1] |= (*bits & mask) << shift >> 8;
	} else {
		for (; bits < end; bits += bits_stride, right += stride) {
			unsigned int pair = (*bits & mask) << shift;

			right[-1] |= pair >> 8;
			*right |= pair;
		}
	}
}

static noinline void frame_blit_colors(struct ledmsg_frame *frame, int x, int y, int rows,
				       const u8 *bits, size_t bits_stride, unsigned int mask)
{
	unsigned int rest;

	for (; rows--; bits += bits_stride, y++)
		for (rest = *bits & mask; rest; rest &= rest - 1)
			ledmsg_frame_colors(frame, y)[x + 7 - __builtin_ctz(rest)] = frame->ink;
}

void ledmsg_frame_blit(struct ledmsg_frame *frame, const struct ledmsg_rect *clip, int x, int y,
		       const struct ledmsg_glyph *glyph)
{
	int right = min(x + glyph->width, clip->x + clip->width);
	int rows = min_t(int, glyph->height, clip->y + clip->height - y);
	size_t stride = DIV_ROUND_UP(glyph->width, 8);
	const u8 *bits = glyph->rows;

	/* Text that rolls upwards lies across the frame's edges. */
	rows = min_t(int, rows, frame->height - y);
	if (unlikely(y < 0)) {
		bits += min(-y, (int)glyph->height) * stride;
		rows += y;
		y = 0;
	}

	for (; x < right && rows > 0; x += 8, bits++) {
		unsigned int mask = 0xff;

		if (x < clip->x)
			mask >>= min(clip->x - x, 8);
		if (right - x < 8)
			mask &= 0xff00 >> (right - x);
		if (frame->format == LEDMSG_FORMAT_COLOR)
			frame_blit_colors(frame, x, y, rows, bits, stride, mask);
		else if (mask)
			frame_blit_strip(frame, x, y, rows, bits, stride, mask);
	}
}

static void frame_paint(struct ledmsg_frame *frame, const struct ledmsg_rect *rect, bool flip)
{
	int right = min_t(int, rect->x + rect->width, frame->width);
	int bottom = min_t(int, rect->y + rect->height, frame->height);
	int x, y;

	if (frame->format == LEDMSG_FORMAT_COLOR) {
		for (y = max(rect->y, 0); y < bottom; y++)
			for (x = rect->x; x < right; x++)
				frame_light(frame, x, y,
					    flip && ledmsg_frame_get(frame, x, y) ? 0 : frame->ink);
		return;
	}

	for (x = rect->x; x < right; x = (x | 7) + 1) {
		u8 mask = 0xff >> x % 8 & 0xff << max((x | 7) + 1 - right, 0);

		for (y = max(rect->y, 0); y < bottom; y++) {
			u8 *dots = ledmsg_frame_row(frame, y) + x / 8;

			*dots = flip ? *dots ^ mask : *dots | mask;
		}
	}
}

void ledmsg_frame_flip(struct ledmsg_frame *frame, const struct ledmsg_rect *rect)
{
	frame_paint(frame, rect, true);
}

void ledmsg_frame_fill(struct ledmsg_frame *frame, const struct ledmsg_rect *rect)
{
	frame_paint(frame, rect, false);
}

static void frame_light_turned(struct ledmsg_frame *to, unsigned int rotation, unsigned int x,
			       unsigned int y, u32 color)
{
	if (rotation == 90 || rotation == 270)
		swap(x, y);
	if (rotation == 90 || rotation == 180)
		x = to->width - 1 - x;
	if (rotation == 180 || rotation == 270)
		y = to->height - 1 - y;
	frame_light(to, x, y, color);
}

void ledmsg_frame_orient(struct ledmsg_frame *to, const struct ledmsg_frame *from,
			 const struct ledmsg_orientation *orientation)
{
	u32 flip = orientation->invert * (from->format == LEDMSG_FORMAT_COLOR ? LEDMSG_WHITE : 1);
	unsigned int last = from->width - 1;
	unsigned int x, y;

	ledmsg_frame_clear(to);
	for (y = 0; y < from->height; y++) {
		for (x = 0; x < from->width; x++) {
			u32 color = ledmsg_frame_get(from, x, y) ^ flip;

			if (color)
				frame_light_turned(to, orientation->rotation,
						   orientation->mirror ? last - x : x, y, color);
		}
	}
}
