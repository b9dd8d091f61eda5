/* SPDX-License-Identifier: GPL-2.0-only */
/* Holds a display to its binding, as the probe will. */
#ifndef LEDMSGCTL_RANGES_H
#define LEDMSGCTL_RANGES_H

#include "binding.h"

struct range {
	int64_t least, most, step;
	const char *words;	/* as "a|b", or "" */
};

/* With @derived, it also counts the rules that tie it to other properties. */
struct range range_of(const struct panel *panel, const char *property, bool derived);
/* Ends the sentence "It takes". The caller frees the text. */
char *range_text(const struct range *range);

/* Says, in terms of the overlay's parameters, what the probe would refuse, or returns NULL. */
char *panel_objection(const struct panel *panel);

#endif
