// SPDX-License-Identifier: GPL-2.0-only
/* A message that is wrapped at words and rolls upwards. */
#include "credits.h"

static bool is_gap(const struct ledmsg_message *message, const struct ledmsg_place *place)
{
	return place->line >= message->count;
}

static int row_height(const struct ledmsg_style *style, const struct ledmsg_message *message,
		      const struct ledmsg_place *place)
{
	return is_gap(message, place) ? style->gap : style->face->height + style->face->leading;
}

static struct ledmsg_span next_row(const struct ledmsg_style *style,
				   const struct ledmsg_message *message, struct ledmsg_place *place)
{
	if (!is_gap(message, place))
		return ledmsg_wrap(style, message, place);
	*place = (struct ledmsg_place){};
	return (struct ledmsg_span){};
}

bool ledmsg_credits_step(struct ledmsg_credits *credits, const struct ledmsg_style *style,
			 const struct ledmsg_message *message)
{
	bool through = false;

	credits->moved = true;
	credits->y--;
	while (credits->y + row_height(style, message, &credits->top) < 0) {
		credits->y += row_height(style, message, &credits->top);
		next_row(style, message, &credits->top);
		through |= is_gap(message, &credits->top);
	}
	return through;
}

int ledmsg_credits_draw(const struct ledmsg_credits *credits, const struct ledmsg_style *style,
			const struct ledmsg_message *message, struct ledmsg_frame *frame)
{
	struct ledmsg_rect rect = { 0, credits->y, style->width, style->face->height };
	struct ledmsg_place place = credits->top;

	/* Text that is held from its start would never come in from the edge. */
	if (style->held && !credits->moved)
		rect.y = 0;

	while (rect.y < style->height) {
		int height = row_height(style, message, &place);
		struct ledmsg_span row;

		if (is_gap(message, &place) && (style->once || !credits->moved))
			break;
		row = next_row(style, message, &place);
		if (frame && rect.y + height > 0)
			ledmsg_text_draw_aligned(style, frame, &rect, &row);
		rect.y += height;
	}
	return rect.y;
}
