/* SPDX-License-Identifier: GPL-2.0-only */
/* A message and its motion, drawn into a rectangle. Times are in nanoseconds. */
#ifndef LEDMSG_RENDER_FLOW_H
#define LEDMSG_RENDER_FLOW_H

#include <linux/limits.h>
#include <linux/types.h>

#include "credits.h"
#include "ticker.h"

#define LEDMSG_NEVER ((u64)S64_MAX)

struct ledmsg_flow {
	struct ledmsg_rect rect;
	struct ledmsg_style style;
	unsigned int columns;
	unsigned int lines;

	struct ledmsg_message message;
	u64 since;		/* when the message came up, or last moved or turned a page */
	bool may_blink;		/* some of the message does, in view or not */

	/* A line that went missing stays in its ticker, unseen: see flow_continue(). */
	struct ledmsg_ticker tickers[LEDMSG_MAX_LINES];
	u64 missing_since[LEDMSG_MAX_LINES];

	struct ledmsg_place page;
	struct ledmsg_place next_page;
	struct ledmsg_credits credits;
};

/* How many cells a rectangle has. */
unsigned int ledmsg_flow_columns(const struct ledmsg_face *face, const struct ledmsg_rect *rect);
unsigned int ledmsg_flow_lines(const struct ledmsg_face *face, const struct ledmsg_rect *rect);

/* Places the flow. Its text must be shown afresh before it is drawn. */
void ledmsg_flow_layout(struct ledmsg_flow *flow, const struct ledmsg_face *face,
			const struct ledmsg_rect *rect);
void ledmsg_flow_release(struct ledmsg_flow *flow);
/* The place of one line, or of one cell, counted line by line. */
struct ledmsg_rect ledmsg_flow_line(const struct ledmsg_flow *flow, unsigned int line);
struct ledmsg_rect ledmsg_flow_cell(const struct ledmsg_flow *flow, unsigned int cell);

/* Returns true if some of the text goes on from where the old text was. */
bool ledmsg_flow_show(struct ledmsg_flow *flow, const struct ledmsg_message *message, bool afresh,
		      u64 now);

/* A flow changes by steps while it is moving, and by the clock at its deadline. */
bool ledmsg_flow_moving(const struct ledmsg_flow *flow);
/* How a message of one line moves. */
enum ledmsg_mode ledmsg_flow_way(const struct ledmsg_flow *flow);
u64 ledmsg_flow_deadline(const struct ledmsg_flow *flow);
/* Both return true when all of the message has been seen. */
bool ledmsg_flow_step(struct ledmsg_flow *flow, u64 now);
bool ledmsg_flow_expire(struct ledmsg_flow *flow, u64 now);

/*
 * The part that stands: all, if nothing moves, else the first lines that stand and have
 * text, which may be none. @lines gets a bit for each line that is there.
 */
struct ledmsg_rect ledmsg_flow_standing(const struct ledmsg_flow *flow, u32 *lines);
/* The text on line @i, for one line after another. @place starts as the flow's page. */
struct ledmsg_span ledmsg_flow_row(const struct ledmsg_flow *flow, unsigned int i,
				   struct ledmsg_place *place);

bool ledmsg_flow_blinks(const struct ledmsg_flow *flow);
void ledmsg_flow_draw(const struct ledmsg_flow *flow, struct ledmsg_frame *frame);

#endif
