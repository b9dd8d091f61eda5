/* SPDX-License-Identifier: GPL-2.0-only */
/* How text is laid out and moved, and the layout of text that stands still. */
#ifndef LEDMSG_RENDER_STYLE_H
#define LEDMSG_RENDER_STYLE_H

#include <linux/types.h>

#include "face.h"

enum ledmsg_mode {
	LEDMSG_MODE_AUTO,
	LEDMSG_MODE_STATIC,
	LEDMSG_MODE_SCROLL,
	LEDMSG_MODE_SCROLL_RIGHT,
	LEDMSG_MODE_BOUNCE,
	LEDMSG_MODE_PAGE,
	LEDMSG_MODE_SCROLL_UP,
};

enum ledmsg_align {
	LEDMSG_ALIGN_LEFT,
	LEDMSG_ALIGN_CENTER,
	LEDMSG_ALIGN_RIGHT,
};

/* Lengths are in the face's unit, dots or cells. */
struct ledmsg_style {
	const struct ledmsg_face *face;
	enum ledmsg_mode mode;
	enum ledmsg_align align;
	int width;
	int height;
	int gap;
	u64 dwell_ns;
	bool held;	/* the speed is 0 */
	bool once;	/* the text does not repeat */
};

/*
 * A part of a line. Its letters are counted, and places along it are measured,
 * from the side that the line is read from.
 */
struct ledmsg_span {
	const struct ledmsg_line *line;	/* may be NULL if the span is empty */
	unsigned int from;
	unsigned int to;
};

static inline struct ledmsg_span ledmsg_span_from(const struct ledmsg_line *line, unsigned int from)
{
	return (struct ledmsg_span){ .line = line, .from = from, .to = line->length };
}

/* Where the line keeps the letter that is read as number @n. */
static inline unsigned int ledmsg_text_index(const struct ledmsg_line *line, unsigned int n)
{
	return line->rtl ? line->length - 1 - n : n;
}

/* Shapes that letter, and returns how far it reaches in the direction of reading. */
int ledmsg_text_shape(const struct ledmsg_style *style, const struct ledmsg_line *line,
		      unsigned int n, struct ledmsg_shape *shape);
/* Where @span, which is not empty, has to start if it is to touch the edge. */
int ledmsg_text_start(const struct ledmsg_style *style, const struct ledmsg_span *span);
/*
 * Returns where @span ends if it starts at @x. Like all of rendering it looks no
 * further than the width: past that, the result is only "more than the width".
 */
int ledmsg_text_end(const struct ledmsg_style *style, const struct ledmsg_span *span, int x);
/* Draws the same text. */
void ledmsg_text_draw(const struct ledmsg_style *style, struct ledmsg_frame *frame,
		      const struct ledmsg_rect *rect, const struct ledmsg_span *span, int x);
/* Where @span, which is not empty, starts when it is aligned. */
int ledmsg_text_indent(const struct ledmsg_style *style, const struct ledmsg_span *span);
/* Draws a text aligned, or from its start if it doesn't fit. */
void ledmsg_text_draw_aligned(const struct ledmsg_style *style, struct ledmsg_frame *frame,
			      const struct ledmsg_rect *rect, const struct ledmsg_span *span);
/* Whether any of what that shows blinks. */
bool ledmsg_text_blinks(const struct ledmsg_style *style, const struct ledmsg_span *span);

#endif
