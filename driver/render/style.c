// SPDX-License-Identifier: GPL-2.0-only
/* The layout of text that stands still. */
#include <linux/kernel.h>

#include "style.h"

/* A glyph's spacing is on its right, so from that side it comes before the ink. */
int ledmsg_text_shape(const struct ledmsg_style *style, const struct ledmsg_line *line,
		      unsigned int n, struct ledmsg_shape *shape)
{
	ledmsg_face_shape(style->face, line, ledmsg_text_index(line, n), shape);
	return line->rtl ? shape->advance : shape->extent;
}

int ledmsg_text_start(const struct ledmsg_style *style, const struct ledmsg_span *span)
{
	struct ledmsg_shape shape;

	if (!span->line->rtl)
		return 0;
	ledmsg_text_shape(style, span->line, span->from, &shape);
	return shape.extent ? shape.extent - shape.advance : 0;
}

int ledmsg_text_end(const struct ledmsg_style *style, const struct ledmsg_span *span, int x)
{
	struct ledmsg_shape shape;
	unsigned int n;
	int end = x;

	for (n = span->from; n < span->to && end <= style->width; n++, x += shape.advance) {
		int reach = ledmsg_text_shape(style, span->line, n, &shape);

		end = max(end, x + reach);
	}
	return end;
}

void ledmsg_text_draw(const struct ledmsg_style *style, struct ledmsg_frame *frame,
		      const struct ledmsg_rect *rect, const struct ledmsg_span *span, int x)
{
	struct ledmsg_shape shape;
	unsigned int n;

	for (n = span->from; n < span->to && x <= style->width; n++, x += shape.advance) {
		ledmsg_text_shape(style, span->line, n, &shape);
		ledmsg_face_draw(style->face, frame, rect,
				 span->line->rtl ? style->width - x - shape.advance : x, &shape);
	}
}

int ledmsg_text_indent(const struct ledmsg_style *style, const struct ledmsg_span *span)
{
	bool centered = style->align == LEDMSG_ALIGN_CENTER;
	int x = ledmsg_text_start(style, span), spare = 0;

	/* A line that reads from the right stands there unless it is centred. */
	if (centered || (style->align == LEDMSG_ALIGN_RIGHT && !span->line->rtl))
		spare = max(style->width - ledmsg_text_end(style, span, x), 0);
	return x + (centered ? spare / 2 : spare);
}

void ledmsg_text_draw_aligned(const struct ledmsg_style *style, struct ledmsg_frame *frame,
			      const struct ledmsg_rect *rect, const struct ledmsg_span *span)
{
	if (span->from != span->to)
		ledmsg_text_draw(style, frame, rect, span, ledmsg_text_indent(style, span));
}

bool ledmsg_text_blinks(const struct ledmsg_style *style, const struct ledmsg_span *span)
{
	const struct ledmsg_line *line = span->line;
	struct ledmsg_shape shape;
	unsigned int n;
	int x;

	if (span->from == span->to || !line->blinks)
		return false;

	x = ledmsg_text_start(style, span);
	for (n = span->from; n < span->to; n++, x += shape.advance) {
		ledmsg_text_shape(style, line, n, &shape);
		/* At the width itself there may still be the point of the last cell. */
		if (x >= style->width && shape.advance)
			break;
		if (line->chars[ledmsg_text_index(line, n)] & LEDMSG_CHAR_BLINK)
			return true;
	}
	return false;
}
