// SPDX-License-Identifier: GPL-2.0-only
/* A message and its motion, drawn into a rectangle. */
#include <linux/kernel.h>

#include "flow.h"

#define MISSING_GRACE_NS	100000000ULL
/* Bounds the buffer of cells, whatever the font. */
#define MAX_COLUMNS		1024

unsigned int ledmsg_flow_columns(const struct ledmsg_face *face, const struct ledmsg_rect *rect)
{
	return clamp(rect->width / face->pitch, 1, MAX_COLUMNS);
}

unsigned int ledmsg_flow_lines(const struct ledmsg_face *face, const struct ledmsg_rect *rect)
{
	int lines = (rect->height + face->leading) / (face->height + face->leading);

	return clamp(lines, 1, LEDMSG_MAX_LINES);
}

void ledmsg_flow_layout(struct ledmsg_flow *flow, const struct ledmsg_face *face,
			const struct ledmsg_rect *rect)
{
	flow->rect = *rect;
	flow->style.face = face;
	flow->style.width = rect->width;
	flow->style.height = rect->height;
	flow->columns = ledmsg_flow_columns(face, rect);
	flow->lines = ledmsg_flow_lines(face, rect);
}

void ledmsg_flow_release(struct ledmsg_flow *flow)
{
	unsigned int i;

	ledmsg_message_clear(&flow->message);
	for (i = 0; i < LEDMSG_MAX_LINES; i++)
		ledmsg_ticker_start(&flow->tickers[i], &flow->style, NULL);
}

struct ledmsg_rect ledmsg_flow_line(const struct ledmsg_flow *flow, unsigned int line)
{
	const struct ledmsg_face *face = flow->style.face;
	int pitch = face->height + face->leading;
	int spare = flow->rect.height - ((int)flow->lines * pitch - face->leading);
	struct ledmsg_rect rect = flow->rect;

	rect.y += max(spare, 0) / 2 + line * pitch;
	rect.height = min(face->height, flow->rect.height);
	return rect;
}

struct ledmsg_rect ledmsg_flow_cell(const struct ledmsg_flow *flow, unsigned int cell)
{
	struct ledmsg_rect rect = ledmsg_flow_line(flow, cell / flow->columns);

	rect.width = min(flow->style.face->pitch, rect.width);
	rect.x += cell % flow->columns * rect.width;
	return rect;
}

/* The text on line @i of the flow. A larger font may have left room for fewer lines. */
static struct ledmsg_line *flow_text(const struct ledmsg_flow *flow, unsigned int i)
{
	const struct ledmsg_message *message = &flow->message;

	if (message->count > flow->lines)
		i += message->count - flow->lines;
	return i < message->count ? message->lines[i] : NULL;
}

static bool flow_paged(const struct ledmsg_flow *flow)
{
	return flow->style.mode == LEDMSG_MODE_PAGE;
}

static bool flow_rolls(const struct ledmsg_flow *flow)
{
	return flow->style.mode == LEDMSG_MODE_SCROLL_UP;
}

static void flow_open_page(struct ledmsg_flow *flow, struct ledmsg_place page)
{
	unsigned int i;

	flow->page = page;
	flow->next_page = page;
	for (i = 0; i < flow->lines; i++)
		ledmsg_wrap(&flow->style, &flow->message, &flow->next_page);
}

static bool flow_on_last_page(const struct ledmsg_flow *flow)
{
	return flow->next_page.line >= flow->message.count;
}

static bool flow_has_pages(const struct ledmsg_flow *flow)
{
	return flow->page.line || flow->page.index || !flow_on_last_page(flow);
}

static bool flow_goes_on_in(const struct ledmsg_flow *flow, const struct ledmsg_message *message)
{
	unsigned int i;

	if (!flow->message.count || message->count < flow->message.count)
		return false;
	for (i = 0; i < flow->message.count; i++)
		if (message->lines[i] != flow->message.lines[i] &&
		    !ledmsg_line_continues(message->lines[i], flow->message.lines[i]))
			return false;
	return true;
}

/*
 * A shell rewrites a message a line at a time, so the later lines go missing for
 * a moment. They must not lose their positions over that.
 */
static bool flow_continue(struct ledmsg_flow *flow, unsigned int i, u64 now)
{
	struct ledmsg_line *line = flow_text(flow, i);
	u64 missing_since = flow->missing_since[i];

	flow->missing_since[i] = line ? LEDMSG_NEVER : min(missing_since, now);
	if (!line)
		return false;

	if ((missing_since == LEDMSG_NEVER || now - missing_since < MISSING_GRACE_NS) &&
	    ledmsg_ticker_continue(&flow->tickers[i], &flow->style, line))
		return true;

	ledmsg_ticker_start(&flow->tickers[i], &flow->style, line);
	return false;
}

bool ledmsg_flow_show(struct ledmsg_flow *flow, const struct ledmsg_message *message, bool afresh,
		      u64 now)
{
	bool wrapped = flow_rolls(flow) || (flow_paged(flow) && flow_has_pages(flow));
	bool kept = !afresh && wrapped && flow_goes_on_in(flow, message);
	unsigned int i;

	/* What is added must not appear in the gap, if that is on its way out. */
	if (!kept)
		flow->credits = (struct ledmsg_credits){ .y = flow->rect.height - 1 };
	else if (flow->credits.top.line == flow->message.count)
		flow->credits.top.line = message->count;

	if (afresh)
		ledmsg_flow_release(flow);
	ledmsg_message_copy(&flow->message, message);
	flow->may_blink = false;
	for (i = 0; i < message->count; i++)
		flow->may_blink |= message->lines[i] && message->lines[i]->blinks;

	if (flow_paged(flow))
		flow_open_page(flow, kept ? flow->page : (struct ledmsg_place){});
	else if (!flow_rolls(flow))
		for (i = 0; i < flow->lines; i++)
			kept |= flow_continue(flow, i, now);

	if (!kept)
		flow->since = now;
	return kept;
}

static bool flow_line_moves(const struct ledmsg_flow *flow, unsigned int i)
{
	return flow->tickers[i].mode != LEDMSG_MODE_STATIC && flow_text(flow, i);
}

bool ledmsg_flow_moving(const struct ledmsg_flow *flow)
{
	unsigned int i;

	if (flow->style.held)
		return false;
	for (i = 0; i < flow->lines; i++)
		if (flow_line_moves(flow, i))
			return true;
	return flow_rolls(flow) && flow->message.count;
}

enum ledmsg_mode ledmsg_flow_way(const struct ledmsg_flow *flow)
{
	if (flow->style.held)
		return LEDMSG_MODE_STATIC;
	return flow_rolls(flow) ? LEDMSG_MODE_SCROLL_UP : flow->tickers[0].mode;
}

struct ledmsg_rect ledmsg_flow_standing(const struct ledmsg_flow *flow, u32 *lines)
{
	struct ledmsg_rect rect = flow->rect;
	unsigned int i = 0;

	*lines = ledmsg_flow_moving(flow) ? 0 : U32_MAX;
	if (*lines)
		return rect;

	while (i < flow->lines && (flow_rolls(flow) || !flow_text(flow, i) ||
				   flow_line_moves(flow, i)))
		i++;
	rect.y = i ? ledmsg_flow_line(flow, i).y : 0;
	for (; i < flow->lines && !flow_line_moves(flow, i); i++)
		*lines |= 1U << i;
	rect.height = (i < flow->lines ? ledmsg_flow_line(flow, i).y : rect.height) - rect.y;
	return rect;
}

u64 ledmsg_flow_deadline(const struct ledmsg_flow *flow)
{
	if (flow->style.once ? !ledmsg_flow_moving(flow) : flow_paged(flow) && flow_has_pages(flow))
		return flow->since + flow->style.dwell_ns;
	return LEDMSG_NEVER;
}

bool ledmsg_flow_step(struct ledmsg_flow *flow, u64 now)
{
	bool through = true;
	unsigned int i;

	flow->since = now;
	if (flow_rolls(flow))
		return ledmsg_credits_step(&flow->credits, &flow->style, &flow->message);

	for (i = 0; i < flow->lines; i++) {
		struct ledmsg_ticker *ticker = &flow->tickers[i];

		ledmsg_ticker_step(ticker, &flow->style);
		through &= ticker->through || ticker->mode == LEDMSG_MODE_STATIC;
	}
	return through;
}

bool ledmsg_flow_expire(struct ledmsg_flow *flow, u64 now)
{
	bool last = !flow_paged(flow) || flow_on_last_page(flow);

	if (flow_paged(flow))
		flow_open_page(flow, last ? (struct ledmsg_place){} : flow->next_page);
	flow->since = now;
	return last;
}

struct ledmsg_span ledmsg_flow_row(const struct ledmsg_flow *flow, unsigned int i,
				   struct ledmsg_place *place)
{
	const struct ledmsg_line *line = flow_text(flow, i);

	if (flow_paged(flow))
		return ledmsg_wrap(&flow->style, &flow->message, place);
	return line ? ledmsg_span_from(line, 0) : (struct ledmsg_span){};
}

bool ledmsg_flow_blinks(const struct ledmsg_flow *flow)
{
	struct ledmsg_place place = flow->page;
	struct ledmsg_span row;
	bool blinks = false;
	unsigned int i;

	if (flow_rolls(flow))
		return flow->may_blink;

	for (i = 0; flow->may_blink && i < flow->lines && !blinks; i++) {
		if (flow_paged(flow)) {
			row = ledmsg_wrap(&flow->style, &flow->message, &place);
			blinks = ledmsg_text_blinks(&flow->style, &row);
		} else if (flow_text(flow, i)) {
			blinks = ledmsg_ticker_blinks(&flow->tickers[i], &flow->style);
		}
	}
	return blinks;
}

void ledmsg_flow_draw(const struct ledmsg_flow *flow, struct ledmsg_frame *frame)
{
	struct ledmsg_place place = flow->page;
	struct ledmsg_span row;
	unsigned int i;

	if (flow_rolls(flow)) {
		if (flow->message.count)
			ledmsg_credits_draw(&flow->credits, &flow->style, &flow->message, frame);
		return;
	}

	for (i = 0; i < flow->lines; i++) {
		struct ledmsg_rect rect = ledmsg_flow_line(flow, i);

		if (flow_paged(flow)) {
			row = ledmsg_wrap(&flow->style, &flow->message, &place);
			ledmsg_text_draw_aligned(&flow->style, frame, &rect, &row);
		} else if (flow_text(flow, i)) {
			ledmsg_ticker_draw(&flow->tickers[i], &flow->style, frame, &rect);
		}
	}
}
