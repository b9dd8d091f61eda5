/* SPDX-License-Identifier: GPL-2.0-only */
/* The size at which a font suits a display, and the rows that it gets. */
#ifndef LEDMSGCTL_FONT_SIZE_H
#define LEDMSGCTL_FONT_SIZE_H

#include "face.h"

/* How many of its characters, from the first, must fit as they are. */
size_t count_essential(const struct face *face);
/* Selects *@size, or for 0 the best size, and returns the rows. Exits if none fits. */
struct box fit_font(struct face *face, unsigned int *size, struct room room);

#endif
