// SPDX-License-Identifier: GPL-2.0-only
/* One line of text in motion. */
#include "ticker.h"

bool ledmsg_line_continues(const struct ledmsg_line *line, const struct ledmsg_line *old)
{
	const u32 *chars;
	unsigned int i;

	if (!line || !old || line->length < old->length || line->rtl != old->rtl)
		return false;
	if (line->length == old->length)
		return true;

	/* A line that reads from the right grows to the left. */
	chars = line->chars + (line->rtl ? line->length - old->length : 0);
	for (i = 0; i < old->length; i++)
		if (ledmsg_code(chars[i]) != ledmsg_code(old->chars[i]))
			return false;
	return true;
}

static int ticker_home(const struct ledmsg_style *style, const struct ledmsg_line *line)
{
	struct ledmsg_span all = ledmsg_span_from(line, 0);

	return ledmsg_text_start(style, &all);
}

/* Where the line ends, if letter @index is at @x. */
static int ticker_end(const struct ledmsg_style *style, const struct ledmsg_line *line,
		      unsigned int index, int x)
{
	struct ledmsg_span rest = ledmsg_span_from(line, index);

	return ledmsg_text_end(style, &rest, x);
}

enum ledmsg_mode ledmsg_ticker_mode(const struct ledmsg_style *style,
				    const struct ledmsg_line *line)
{
	enum ledmsg_mode mode = style->mode;
	int end;

	if (!line || mode == LEDMSG_MODE_PAGE)
		return LEDMSG_MODE_STATIC;

	end = ticker_end(style, line, 0, ticker_home(style, line));
	if (mode == LEDMSG_MODE_AUTO)
		mode = end > style->width ? LEDMSG_MODE_SCROLL : LEDMSG_MODE_STATIC;
	if (mode == LEDMSG_MODE_BOUNCE && end == style->width)
		return LEDMSG_MODE_STATIC;
	return mode == LEDMSG_MODE_SCROLL && line->rtl ? LEDMSG_MODE_SCROLL_RIGHT : mode;
}

/* Whether the position counts from the right. */
static bool ticker_mirrored(const struct ledmsg_ticker *ticker)
{
	return ticker->mode == LEDMSG_MODE_SCROLL_RIGHT || ticker->line->rtl;
}

static void ticker_set_line(struct ledmsg_ticker *ticker, struct ledmsg_line *line)
{
	ledmsg_line_get(line);
	ledmsg_line_put(ticker->line);
	ticker->line = line;
}

void ledmsg_ticker_start(struct ledmsg_ticker *ticker, const struct ledmsg_style *style,
			 struct ledmsg_line *line)
{
	ticker_set_line(ticker, line);
	ticker->mode = ledmsg_ticker_mode(style, line);
	ticker->index = 0;
	ticker->x = ticker->mode == LEDMSG_MODE_BOUNCE ? ticker_home(style, line) :
							 style->width - 1;
	ticker->returning = false;
	ticker->moved = false;
	ticker->through = false;
}

bool ledmsg_ticker_continue(struct ledmsg_ticker *ticker, const struct ledmsg_style *style,
			    struct ledmsg_line *line)
{
	if (ticker->mode == LEDMSG_MODE_STATIC || !ledmsg_line_continues(line, ticker->line) ||
	    ledmsg_ticker_mode(style, line) != ticker->mode)
		return false;

	/* What was added may lie between the position and the end that it counts from. */
	if (ticker_mirrored(ticker) != line->rtl || ticker->index == ticker->line->length)
		ticker->index += line->length - ticker->line->length;
	ticker_set_line(ticker, line);
	return true;
}

static void ticker_shape(const struct ledmsg_ticker *ticker, const struct ledmsg_style *style,
			 unsigned int index, struct ledmsg_shape *shape)
{
	const struct ledmsg_line *line = ticker->line;

	if (index == line->length) {
		shape->count = 0;
		shape->advance = style->gap;
		return;
	}
	if (ticker_mirrored(ticker))
		index = line->length - 1 - index;
	ledmsg_face_shape(style->face, line, index, shape);
}

static unsigned int ticker_next(const struct ledmsg_ticker *ticker, unsigned int index)
{
	return index == ticker->line->length ? 0 : index + 1;
}

static void ticker_forward(struct ledmsg_ticker *ticker, const struct ledmsg_style *style)
{
	struct ledmsg_shape shape;

	ticker->x--;
	for (;;) {
		ticker_shape(ticker, style, ticker->index, &shape);
		if (ticker->x + shape.advance >= 0)
			return;
		ticker->x += shape.advance;
		ticker->index = ticker_next(ticker, ticker->index);
		ticker->through |= ticker->index == ticker->line->length;
	}
}

static void ticker_back(struct ledmsg_ticker *ticker, const struct ledmsg_style *style)
{
	struct ledmsg_shape shape;

	ticker->x++;
	while (ticker->x > 0 && ticker->index) {
		ticker_shape(ticker, style, --ticker->index, &shape);
		ticker->x -= shape.advance;
	}
}

/* A long line moves until its far end is in view, a short one until it meets the edge. */
static void ticker_bounce(struct ledmsg_ticker *ticker, const struct ledmsg_style *style)
{
	int end = ticker_end(style, ticker->line, ticker->index, ticker->x);
	int home = ticker_home(style, ticker->line);
	bool start_cut = ticker->index || ticker->x < home;
	bool can_go_on = end > style->width || (!start_cut && ticker->x > home);
	bool can_go_back = start_cut || end < style->width;

	if (!(ticker->returning ? can_go_back : can_go_on))
		ticker->returning = !ticker->returning;

	if (ticker->returning)
		ticker_back(ticker, style);
	else
		ticker_forward(ticker, style);
	ticker->through |= !ticker->index && ticker->x == home;
}

void ledmsg_ticker_step(struct ledmsg_ticker *ticker, const struct ledmsg_style *style)
{
	if (ticker->mode == LEDMSG_MODE_STATIC)
		return;

	if (ticker->mode == LEDMSG_MODE_BOUNCE)
		ticker_bounce(ticker, style);
	else
		ticker_forward(ticker, style);
	ticker->moved = true;
}

int ledmsg_ticker_end(const struct ledmsg_ticker *ticker, const struct ledmsg_style *style)
{
	unsigned int index = ticker->index;
	struct ledmsg_shape shape;
	int x;

	for (x = ticker->x; x < style->width && index < ticker->line->length; x += shape.advance)
		ticker_shape(ticker, style, index++, &shape);
	return x;
}

static void ticker_draw_scrolling(const struct ledmsg_ticker *ticker,
				  const struct ledmsg_style *style, struct ledmsg_frame *frame,
				  const struct ledmsg_rect *rect)
{
	bool mirrored = ticker_mirrored(ticker);
	unsigned int index = ticker->index;
	struct ledmsg_shape shape;
	int x;

	/* Inverse text shows from a dot before its place. */
	for (x = ticker->x; x <= style->width; x += shape.advance) {
		if (style->once && index == ticker->line->length)
			return;
		ticker_shape(ticker, style, index, &shape);
		ledmsg_face_draw(style->face, frame, rect,
				 mirrored ? style->width - x - shape.advance : x, &shape);
		index = ticker_next(ticker, index);
	}
}

/* Text that is held from its start would never come in from the edge. */
static bool ticker_stands(const struct ledmsg_ticker *ticker, const struct ledmsg_style *style)
{
	return ticker->mode == LEDMSG_MODE_STATIC || (style->held && !ticker->moved);
}

bool ledmsg_ticker_blinks(const struct ledmsg_ticker *ticker, const struct ledmsg_style *style)
{
	struct ledmsg_span all = ledmsg_span_from(ticker->line, 0);

	return ticker_stands(ticker, style) ? ledmsg_text_blinks(style, &all) : all.line->blinks;
}

void ledmsg_ticker_draw(const struct ledmsg_ticker *ticker, const struct ledmsg_style *style,
			struct ledmsg_frame *frame, const struct ledmsg_rect *rect)
{
	struct ledmsg_span span = ledmsg_span_from(ticker->line, 0);

	if (ticker_stands(ticker, style)) {
		ledmsg_text_draw_aligned(style, frame, rect, &span);
	} else if (ticker->mode == LEDMSG_MODE_BOUNCE) {
		span.from = ticker->index;
		ledmsg_text_draw(style, frame, rect, &span, ticker->x);
	} else {
		ticker_draw_scrolling(ticker, style, frame, rect);
	}
}
