/* SPDX-License-Identifier: GPL-2.0-only */
/* A character as it is kept: a letter, or anything else that takes room, and its marks. */
#ifndef LEDMSG_TEXT_CHAR_H
#define LEDMSG_TEXT_CHAR_H

#include <linux/ledmsg.h>
#include <linux/types.h>

#include "unicode.h"

/* A letter is a u32: a code point and its style, placed as in a frame's cell. */
#define LEDMSG_CHAR_CODE	LEDMSG_CELL_CHAR
#define LEDMSG_CHAR_UNDERLINE	LEDMSG_CELL_UNDERLINED
#define LEDMSG_CHAR_INVERSE	LEDMSG_CELL_INVERSE
#define LEDMSG_CHAR_BLINK	0x00800000U
#define LEDMSG_CHAR_COLORED	0x40000000U	/* it has colours of its own */
#define LEDMSG_CHAR_MARKED	0x80000000U	/* in a line: it has combining marks */

/* These light even a space. */
#define LEDMSG_CHAR_LIT_STYLES	(LEDMSG_CHAR_UNDERLINE | LEDMSG_CHAR_INVERSE)
#define LEDMSG_CHAR_STYLES	(LEDMSG_CHAR_LIT_STYLES | LEDMSG_CHAR_BLINK | LEDMSG_CHAR_COLORED)

/* The most marks that are drawn on a letter, and that a cell holds. */
#define LEDMSG_MARKS_MAX	4

/* A colour is 0xrrggbb. */
#define LEDMSG_WHITE		0x00ffffffU
#define LEDMSG_INK_SET		0x01000000U

struct ledmsg_colors {
	u32 ink;	/* with LEDMSG_INK_SET; or 0 for the colour of plain text */
	u32 paper;
};

struct ledmsg_char {
	u32 letter;
	u32 marks[LEDMSG_MARKS_MAX];	/* padded with zeroes */
	struct ledmsg_colors colors;	/* if it is LEDMSG_CHAR_COLORED */
};

static inline u32 ledmsg_code(u32 letter)
{
	return letter & LEDMSG_CHAR_CODE;
}

/* Returns false if Unicode has no one character for @letter with @mark on it. */
static inline bool ledmsg_letter_compose(u32 *letter, u32 mark)
{
	u32 code = ledmsg_code(*letter), composed = ledmsg_compose(code, mark);

	*letter = (*letter & ~LEDMSG_CHAR_CODE) | composed;
	return composed != code;
}

#endif
