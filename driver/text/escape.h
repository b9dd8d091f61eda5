/* SPDX-License-Identifier: GPL-2.0-only */
/* Control characters and terminal escape sequences, a character at a time. */
#ifndef LEDMSG_TEXT_ESCAPE_H
#define LEDMSG_TEXT_ESCAPE_H

#include <linux/types.h>

#include "sgr.h"
#include "token.h"

/* All zeroes is plain text, outside any sequence. */
struct ledmsg_escape {
	struct ledmsg_pen pen;	/* of the text from here on */
	struct ledmsg_sgr sgr;	/* what the parameters so far would make of it */
	u8 state;
	u8 count;	/* of the parameters or palette digits that are complete */
	bool after_colon;
	bool has_colons;
	u16 number;	/* the one being read */
	u16 parameters[2];
};

#define LEDMSG_ESCAPE_TEXT	(-1)

static inline bool ledmsg_escape_is_idle(const struct ledmsg_escape *escape)
{
	return !escape->state;
}

/* Returns the number of tokens, 0 or 1, or LEDMSG_ESCAPE_TEXT if @c is text. */
int ledmsg_escape_put(struct ledmsg_escape *escape, u32 c, struct ledmsg_token *token);

#endif
