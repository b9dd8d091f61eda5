/* SPDX-License-Identifier: GPL-2.0-only */
/* One line of text in motion. */
#ifndef LEDMSG_RENDER_TICKER_H
#define LEDMSG_RENDER_TICKER_H

#include <linux/types.h>

#include "../text/message.h"
#include "style.h"

/*
 * The position is a character near the edge that the text leaves by, and its
 * distance from that edge. So nothing ever walks the whole line, and a step or
 * a frame costs the same however long the line is.
 *
 * Scrolling to the right, and any motion of a line that reads from the right, is
 * the mirror image: @index counts from the right end of the line, and @x from the
 * right edge. An @index equal to the length is the gap.
 */
struct ledmsg_ticker {
	struct ledmsg_line *line;
	enum ledmsg_mode mode;	/* static, a scroll or bounce: never auto or page */
	unsigned int index;
	int x;
	bool returning;		/* in a bounce, on the way back */
	bool moved;		/* at least one step */
	bool through;		/* the whole line has been seen */
};

/* How @line moves in that style. */
enum ledmsg_mode ledmsg_ticker_mode(const struct ledmsg_style *style,
				    const struct ledmsg_line *line);
/* Starts @line, which may be NULL, from its beginning. */
void ledmsg_ticker_start(struct ledmsg_ticker *ticker, const struct ledmsg_style *style,
			 struct ledmsg_line *line);
/* Changes to @line without a jump, and returns true, if it continues the old line. */
bool ledmsg_ticker_continue(struct ledmsg_ticker *ticker, const struct ledmsg_style *style,
			    struct ledmsg_line *line);
void ledmsg_ticker_step(struct ledmsg_ticker *ticker, const struct ledmsg_style *style);
/* Where a line that scrolls ends, or any place past the width. */
int ledmsg_ticker_end(const struct ledmsg_ticker *ticker, const struct ledmsg_style *style);
void ledmsg_ticker_draw(const struct ledmsg_ticker *ticker, const struct ledmsg_style *style,
			struct ledmsg_frame *frame, const struct ledmsg_rect *rect);
/* Whether anything blinks that is in view, or that the motion brings into view. */
bool ledmsg_ticker_blinks(const struct ledmsg_ticker *ticker, const struct ledmsg_style *style);

/* Whether @line has the direction of @old, and has its length or extends it. */
bool ledmsg_line_continues(const struct ledmsg_line *line, const struct ledmsg_line *old);

#endif
