/* SPDX-License-Identifier: GPL-2.0-only */
/* Wrapping a message at words. */
#ifndef LEDMSG_RENDER_PAGER_H
#define LEDMSG_RENDER_PAGER_H

#include <linux/types.h>

#include "../text/message.h"
#include "style.h"

/* A place in a message. All zeroes is its start. */
struct ledmsg_place {
	unsigned int line;
	unsigned int index;
};

/*
 * Gives the row that starts at @place, and moves @place to the next one. After
 * the last row @place->line is the message's count, and rows are empty.
 */
struct ledmsg_span ledmsg_wrap(const struct ledmsg_style *style,
			       const struct ledmsg_message *message, struct ledmsg_place *place);

#endif
