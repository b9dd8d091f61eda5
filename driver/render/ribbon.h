/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Queued lines that follow the one in a flow onto the display, before that has left.
 * Each knows how far it is behind the line before it.
 */
#ifndef LEDMSG_RENDER_RIBBON_H
#define LEDMSG_RENDER_RIBBON_H

#include "../text/queue.h"
#include "flow.h"

/* The flow shows the queue's first line, and so many more have joined it. */
struct ledmsg_ribbon {
	struct ledmsg_flow *flow;
	const struct ledmsg_queue *queue;
	unsigned int joined;
};

/* After a step: lets the next line in at the edge, if the gap has gone by. */
void ledmsg_ribbon_extend(struct ledmsg_ribbon *ribbon);
/* After the flow has been given the next line, because the last one scrolled out in @way. */
void ledmsg_ribbon_hand_over(struct ledmsg_ribbon *ribbon, unsigned int joined,
			     enum ledmsg_mode way);
bool ledmsg_ribbon_blinks(const struct ledmsg_ribbon *ribbon);
/* Draws the lines that have joined. */
void ledmsg_ribbon_draw(const struct ledmsg_ribbon *ribbon, struct ledmsg_frame *frame);

#endif
