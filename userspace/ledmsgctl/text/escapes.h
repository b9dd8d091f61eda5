/* SPDX-License-Identifier: GPL-2.0-only */
/* Tells text from control characters and ECMA-48's escape sequences. */
#ifndef LEDMSGCTL_ESCAPES_H
#define LEDMSGCTL_ESCAPES_H

#include <stddef.h>

#include <linux/types.h>

enum token {
	TOKEN_NONE,		/* part of a sequence, or nothing that a display knows */
	TOKEN_TEXT,
	TOKEN_LF,		/* any end of a line */
	TOKEN_CR,
	TOKEN_FF,
	/* With these, the sequence is in the scanner. */
	TOKEN_STYLE,		/* ESC [ ... m */
	TOKEN_DIRECTION,	/* ESC [ n SP k */
	TOKEN_CONTROL,		/* any other */
};

struct scanner {
	int state;
	size_t length;
	char sequence[256];
};

enum token scan_character(struct scanner *scanner, __u32 c);

#endif
