/* SPDX-License-Identifier: GPL-2.0-only */
/* One picture, of dots, colours or character cells, laid out as in <linux/ledmsg.h>. */
#ifndef LEDMSG_RENDER_FRAME_H
#define LEDMSG_RENDER_FRAME_H

#include <linux/ledmsg.h>
#include <linux/types.h>

#include "font.h"

/* What a character cell counts as, in dots. */
#define LEDMSG_CELL_WIDTH	6
#define LEDMSG_CELL_HEIGHT	8

#define LEDMSG_FULL_BLOCK	0x2588

/* A mark that never leaves the driver: the cell's dots are in the frame's glyphs. */
#define LEDMSG_CELL_DRAWN	0x80000000U

/* Sizes and positions are in the frame's own unit: dots, or cells. */
struct ledmsg_frame {
	enum ledmsg_format format;
	unsigned int width;
	unsigned int height;
	unsigned int stride;	/* bytes in a row */
	union {
		void *data;
		u8 *dots;
		u32 *cells;
		u32 *colors;
	};
	u32 ink;		/* in colour: what a dot is lit with */
	/* The rows of each cell that is LEDMSG_CELL_DRAWN, the high bit leftmost. May be NULL. */
	u8 (*glyphs)[LEDMSG_CELL_HEIGHT];
};

/* A part of a frame. */
struct ledmsg_rect {
	int x, y;
	int width, height;
};

/* How the picture lies on the panel: mirrored first, then turned clockwise. */
struct ledmsg_orientation {
	unsigned int rotation;
	bool mirror;
	bool invert;
};

static inline bool ledmsg_orientation_matters(const struct ledmsg_orientation *orientation)
{
	return orientation->rotation || orientation->mirror || orientation->invert;
}

static inline size_t ledmsg_frame_size(const struct ledmsg_frame *frame)
{
	return (size_t)frame->stride * frame->height;
}

static inline u8 *ledmsg_frame_row(const struct ledmsg_frame *frame, unsigned int y)
{
	return frame->dots + y * frame->stride;
}

static inline u32 *ledmsg_frame_colors(const struct ledmsg_frame *frame, unsigned int y)
{
	return frame->colors + y * frame->width;
}

static inline bool ledmsg_frame_dot(const struct ledmsg_frame *frame, unsigned int x,
				    unsigned int y)
{
	return ledmsg_frame_row(frame, y)[x / 8] & (0x80 >> x % 8);
}

/* A dot's colour; without colours, 1 if it is lit. */
static inline u32 ledmsg_frame_get(const struct ledmsg_frame *frame, unsigned int x, unsigned int y)
{
	if (frame->format == LEDMSG_FORMAT_COLOR)
		return ledmsg_frame_colors(frame, y)[x];
	return ledmsg_frame_dot(frame, x, y);
}

/* Describes a frame; its data is for the caller to supply. */
void ledmsg_frame_init(struct ledmsg_frame *frame, enum ledmsg_format format, unsigned int width,
		       unsigned int height);
/* The bytes for a frame and, if it is of cells, its glyphs; and giving it so many. */
size_t ledmsg_frame_room(const struct ledmsg_frame *frame);
void ledmsg_frame_attach(struct ledmsg_frame *frame, void *room);
/*
 * Both have one size. If @to has no glyphs, its cells are as userspace knows them.
 * Dots become its ink, and all colours but black become dots.
 */
void ledmsg_frame_copy(struct ledmsg_frame *to, const struct ledmsg_frame *from);
void ledmsg_frame_clear(struct ledmsg_frame *frame);
/* For a frame from outside: refuses cells that are no characters, and zeroes padding bits. */
int ledmsg_frame_sanitize(struct ledmsg_frame *frame);

/* These are for dots and colours. A rectangle may reach above and below the frame. */
void ledmsg_frame_blit(struct ledmsg_frame *frame, const struct ledmsg_rect *clip, int x, int y,
		       const struct ledmsg_glyph *glyph);
void ledmsg_frame_flip(struct ledmsg_frame *frame, const struct ledmsg_rect *rect);
void ledmsg_frame_fill(struct ledmsg_frame *frame, const struct ledmsg_rect *rect);
void ledmsg_frame_orient(struct ledmsg_frame *to, const struct ledmsg_frame *from,
			 const struct ledmsg_orientation *orientation);

#endif
