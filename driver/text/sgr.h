/* SPDX-License-Identifier: GPL-2.0-only */
/* The parameters of ESC [ ... m, "select graphic rendition", a number at a time. */
#ifndef LEDMSG_TEXT_SGR_H
#define LEDMSG_TEXT_SGR_H

#include "char.h"

/* What text is written with. All zeroes is plain. */
struct ledmsg_pen {
	u32 style;	/* of LEDMSG_CHAR_STYLES */
	struct ledmsg_colors colors;
};

/* A sequence starts with the pen before it, and otherwise zeroes. */
struct ledmsg_sgr {
	struct ledmsg_pen pen;
	u32 rgb;	/* the last three arguments of a colour */
	u16 command;	/* the last number that was no argument */
	u16 form;	/* its first argument */
	u8 arguments;	/* how many it has had */
	bool colons;	/* they came after colons */
};

/* @after_colon: the number is a part of the parameter before it. An empty one is 0. */
void ledmsg_sgr_put(struct ledmsg_sgr *sgr, unsigned int number, bool after_colon);

#endif
