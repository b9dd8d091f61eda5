/* SPDX-License-Identifier: GPL-2.0-only */
/* The parameters of ESC [ ... m, "select graphic rendition", a number at a time. */
#ifndef LEDMSG_TEXT_SGR_H
#define LEDMSG_TEXT_SGR_H

#include <linux/types.h>

/* A sequence starts with the style before it, and otherwise zeroes. */
struct ledmsg_sgr {
	u32 style;	/* of LEDMSG_CHAR_STYLES */
	u16 command;	/* the last number, if it was one that may take arguments */
	u8 arguments;	/* of a colour, that are still to come */
};

/* @after_colon: the number is a part of the parameter before it. An empty one is 0. */
void ledmsg_sgr_put(struct ledmsg_sgr *sgr, unsigned int number, bool after_colon);

#endif
