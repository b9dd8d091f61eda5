/* SPDX-License-Identifier: GPL-2.0-only */
/* What a stream of bytes means: characters, and commands that edit cells. */
#ifndef LEDMSG_TEXT_TOKEN_H
#define LEDMSG_TEXT_TOKEN_H

#include "char.h"

enum ledmsg_token_type {
	LEDMSG_TOKEN_CHAR,		/* a letter, as in char.h; every kind of space is U+0020 */
	LEDMSG_TOKEN_ACCENT,		/* combines with the character before it */
	LEDMSG_TOKEN_LF,
	LEDMSG_TOKEN_CR,
	LEDMSG_TOKEN_FF,
	LEDMSG_TOKEN_DIRECTION,		/* the value is 1 if the line reads from the right */

	/* The rest edit cells, and mean nothing in a line. */
	LEDMSG_TOKEN_BS,
	LEDMSG_TOKEN_DEL,
	LEDMSG_TOKEN_END,		/* to the end of the line's text */
	LEDMSG_TOKEN_SAVE,		/* the cursor's position */
	LEDMSG_TOKEN_RESTORE,
	LEDMSG_TOKEN_RESET,

	/* The value is a count, of at least 1. */
	LEDMSG_TOKEN_UP,
	LEDMSG_TOKEN_DOWN,
	LEDMSG_TOKEN_LEFT,
	LEDMSG_TOKEN_RIGHT,
	LEDMSG_TOKEN_PREVIOUS_LINE,
	LEDMSG_TOKEN_NEXT_LINE,
	LEDMSG_TOKEN_INSERT,
	LEDMSG_TOKEN_DELETE,
	LEDMSG_TOKEN_ERASE,
	LEDMSG_TOKEN_REPEAT,
	LEDMSG_TOKEN_INSERT_LINES,
	LEDMSG_TOKEN_DELETE_LINES,
	LEDMSG_TOKEN_SCROLL_UP,
	LEDMSG_TOKEN_SCROLL_DOWN,

	/* The value is a position, from 0. */
	LEDMSG_TOKEN_TO_COLUMN,
	LEDMSG_TOKEN_TO_LINE,
	LEDMSG_TOKEN_TO_CELL,		/* the value is the line */

	/* The value is an enum ledmsg_extent. */
	LEDMSG_TOKEN_ERASE_LINE,
	LEDMSG_TOKEN_ERASE_DISPLAY,

	/* The value is 1 if characters push the line right, 0 if they overwrite. */
	LEDMSG_TOKEN_INSERT_MODE,
};

/* Numbered as in ECMA-48. Each includes the cursor's cell. */
enum ledmsg_extent {
	LEDMSG_EXTENT_TO_END,
	LEDMSG_EXTENT_FROM_START,
	LEDMSG_EXTENT_ALL,
};

struct ledmsg_token {
	enum ledmsg_token_type type;
	u32 value;
	union {
		u32 column;			/* of LEDMSG_TOKEN_TO_CELL */
		struct ledmsg_colors colors;	/* of LEDMSG_TOKEN_CHAR */
	};
};

/* Fills in @token, and returns the number of tokens that this makes. */
static inline int ledmsg_token_set(struct ledmsg_token *token, enum ledmsg_token_type type,
				   u32 value)
{
	*token = (struct ledmsg_token){ .type = type, .value = value };
	return 1;
}

#endif
