// SPDX-License-Identifier: GPL-2.0-only
/* Wrapping a message at words. */
#include "pager.h"

static bool is_gap(const struct ledmsg_style *style, const struct ledmsg_line *line, unsigned int n)
{
	return ledmsg_face_is_gap(style->face, line, ledmsg_text_index(line, n));
}

/* Returns where the first row of @rest ends: after whole words, unless the first is too long. */
static unsigned int row_end(const struct ledmsg_style *style, const struct ledmsg_span *rest)
{
	const struct ledmsg_line *line = rest->line;
	int x = ledmsg_text_start(style, rest);
	struct ledmsg_shape shape;
	unsigned int n, words = 0;

	for (n = rest->from; n < rest->to; n++, x += shape.advance) {
		int reach = ledmsg_text_shape(style, line, n, &shape);

		if (n == rest->from)
			continue;
		if (is_gap(style, line, n) && !is_gap(style, line, n - 1))
			words = n;
		if (x + reach > style->width)
			return words ?: n;
	}
	return n;
}

struct ledmsg_span ledmsg_wrap(const struct ledmsg_style *style,
			       const struct ledmsg_message *message, struct ledmsg_place *place)
{
	const struct ledmsg_line *line;
	struct ledmsg_span row = {};

	if (place->line >= message->count)
		return row;

	line = message->lines[place->line];
	if (line) {
		row = ledmsg_span_from(line, place->index);
		row.to = row_end(style, &row);
		place->index = row.to;
		while (place->index < line->length && is_gap(style, line, place->index))
			place->index++;
	}
	if (!line || place->index == line->length) {
		place->line++;
		place->index = 0;
	}
	return row;
}
