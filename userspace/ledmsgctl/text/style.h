/* SPDX-License-Identifier: GPL-2.0-only */
/* The sum of the ESC [ ... m sequences so far, so that a character can take it along. */
#ifndef LEDMSGCTL_STYLE_H
#define LEDMSGCTL_STYLE_H

#include <stdio.h>

/* All zeroes is plain, and equal styles have equal bytes. */
struct style {
	unsigned short effects;	/* bit N is parameter N, from 1 to 9 */
	char colors[2][23];	/* the parameters for the text, and for its background */
};

void style_apply(struct style *style, const char *sequence);
/* Writes the one sequence that gives @style, whatever came before. */
void style_put(const struct style *style, FILE *to);

#endif
