/* SPDX-License-Identifier: GPL-2.0-only */
/* A message that is wrapped at words and rolls upwards. */
#ifndef LEDMSG_RENDER_CREDITS_H
#define LEDMSG_RENDER_CREDITS_H

#include "pager.h"

/*
 * As in a ticker, the position is a row near the edge that the text leaves by, and
 * its distance from that edge. The place after the last row is the gap.
 */
struct ledmsg_credits {
	struct ledmsg_place top;
	int y;
	bool moved;	/* at least one step */
};

/* Returns true when the last row has left. */
bool ledmsg_credits_step(struct ledmsg_credits *credits, const struct ledmsg_style *style,
			 const struct ledmsg_message *message);
/*
 * Draws the rows, if there is a @frame. For text that does not repeat, returns where
 * they end, or any place past the height.
 */
int ledmsg_credits_draw(const struct ledmsg_credits *credits, const struct ledmsg_style *style,
			const struct ledmsg_message *message, struct ledmsg_frame *frame);

#endif
