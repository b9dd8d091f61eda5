// SPDX-License-Identifier: GPL-2.0-only
/* The parameters of ESC [ ... m, "select graphic rendition", a number at a time. */
#include "char.h"
#include "sgr.h"

enum command {
	PLAIN = 0,
	UNDERLINE = 4,
	BLINK = 5,
	RAPID_BLINK = 6,
	INVERSE = 7,
	DOUBLE_UNDERLINE = 21,
	NO_UNDERLINE = 24,
	NO_BLINK = 25,
	NO_INVERSE = 27,
	FOREGROUND = 38,
	BACKGROUND = 48,
	UNDERLINE_COLOR = 58,
};

/* What follows the last three: one of these, and its arguments. */
enum color_form {
	RGB = 2,
	INDEXED = 5,
};

static u32 restyle(u32 style, enum command command)
{
	switch (command) {
	case PLAIN:
		return 0;
	case UNDERLINE:
	case DOUBLE_UNDERLINE:
		return style | LEDMSG_CHAR_UNDERLINE;
	case BLINK:
	case RAPID_BLINK:
		return style | LEDMSG_CHAR_BLINK;
	case INVERSE:
		return style | LEDMSG_CHAR_INVERSE;
	case NO_UNDERLINE:
		return style & ~LEDMSG_CHAR_UNDERLINE;
	case NO_BLINK:
		return style & ~LEDMSG_CHAR_BLINK;
	case NO_INVERSE:
		return style & ~LEDMSG_CHAR_INVERSE;
	default:
		return style;
	}
}

void ledmsg_sgr_put(struct ledmsg_sgr *sgr, unsigned int number, bool after_colon)
{
	enum command last = sgr->command;

	sgr->command = PLAIN;
	if (after_colon) {
		/* 4:1 to 4:5 are kinds of underline, and 4:0 is none. */
		if (last == UNDERLINE && !number)
			sgr->style = restyle(sgr->style, NO_UNDERLINE);
		sgr->arguments = 0;
	} else if (sgr->arguments) {
		sgr->arguments--;
	} else if (last == FOREGROUND || last == BACKGROUND || last == UNDERLINE_COLOR) {
		sgr->arguments = number == RGB ? 3 : number == INDEXED;
	} else {
		sgr->command = number;
		sgr->style = restyle(sgr->style, number);
	}
}
