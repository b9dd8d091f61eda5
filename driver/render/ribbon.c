// SPDX-License-Identifier: GPL-2.0-only
/* Queued lines that follow each other at the gap. Places count from the edge that they leave by. */
#include <linux/kernel.h>

#include "ribbon.h"

static bool is_scroll(enum ledmsg_mode way)
{
	return way != LEDMSG_MODE_STATIC && way != LEDMSG_MODE_BOUNCE;
}

static int ribbon_extent(const struct ledmsg_style *style)
{
	return style->mode == LEDMSG_MODE_SCROLL_UP ? style->height : style->width;
}

/* Draws @line from @at on, if there is a @frame. Returns where it ends. */
static int ribbon_pass(const struct ledmsg_flow *flow, struct ledmsg_line *line, int at,
		       struct ledmsg_frame *frame)
{
	const struct ledmsg_ticker ticker = { line, flow->tickers[0].mode, .x = at, .moved = true };
	const struct ledmsg_credits credits = { .y = at, .moved = true };
	const struct ledmsg_rect rect = ledmsg_flow_line(flow, 0);

	if (flow->style.mode == LEDMSG_MODE_SCROLL_UP)
		return ledmsg_credits_draw(&credits, &flow->style,
					   &(struct ledmsg_message){ 1, { line } }, frame);
	if (frame)
		ledmsg_ticker_draw(&ticker, &flow->style, frame, &rect);
	return ledmsg_ticker_end(&ticker, &flow->style);
}

/* Passes over all that have joined. Returns the last line, and its @end. */
static struct ledmsg_line *ribbon_walk(const struct ledmsg_ribbon *ribbon,
				       struct ledmsg_frame *frame, int *end)
{
	struct ledmsg_line *line = ledmsg_queue_first(ribbon->queue);
	const struct ledmsg_flow *flow = ribbon->flow;
	unsigned int i;

	if (flow->style.mode == LEDMSG_MODE_SCROLL_UP)
		*end = ledmsg_credits_draw(&flow->credits, &flow->style, &flow->message, NULL);
	else
		*end = ledmsg_ticker_end(&flow->tickers[0], &flow->style);

	for (i = 0; i < ribbon->joined; i++) {
		line = ledmsg_queue_next(line);
		*end = ribbon_pass(flow, line, *end + line->queue_gap, frame);
	}
	return line;
}

void ledmsg_ribbon_extend(struct ledmsg_ribbon *ribbon)
{
	const struct ledmsg_style *style = &ribbon->flow->style;
	int end, edge = ribbon_extent(style) - 1;
	struct ledmsg_line *next;
	enum ledmsg_mode way;

	if (style->gap > edge || ledmsg_queue_length(ribbon->queue) <= ribbon->joined + 1)
		return;
	way = ledmsg_flow_way(ribbon->flow);
	if (!is_scroll(way))
		return;

	next = ledmsg_queue_next(ribbon_walk(ribbon, NULL, &end));
	if (end + style->gap <= edge && ledmsg_ticker_mode(style, next) == way) {
		/* A line that was queued late is further behind. */
		next->queue_gap = edge - end;
		ribbon->joined++;
	}
}

void ledmsg_ribbon_hand_over(struct ledmsg_ribbon *ribbon, unsigned int joined,
			     enum ledmsg_mode way)
{
	struct ledmsg_flow *flow = ribbon->flow;
	int gap = max(flow->style.gap, ribbon_extent(&flow->style));

	if (!is_scroll(way) || ledmsg_flow_way(flow) != way)
		return;

	if (joined) {
		gap = ledmsg_queue_first(ribbon->queue)->queue_gap;
		ribbon->joined = joined - 1;
	}
	/* A line has left when its end is one step past the edge. */
	flow->tickers[0].x = gap - 1;
	flow->tickers[0].moved = joined;
	flow->credits.y = gap - 1;
	flow->credits.moved = joined;
}

bool ledmsg_ribbon_blinks(const struct ledmsg_ribbon *ribbon)
{
	const struct ledmsg_line *line = ledmsg_queue_first(ribbon->queue);
	unsigned int i;

	for (i = 0; i < ribbon->joined; i++) {
		line = ledmsg_queue_next(line);
		if (line->blinks)
			return true;
	}
	return false;
}

void ledmsg_ribbon_draw(const struct ledmsg_ribbon *ribbon, struct ledmsg_frame *frame)
{
	int end;

	ribbon_walk(ribbon, frame, &end);
}
