/* SPDX-License-Identifier: GPL-2.0-only */
/* The built-in font's letters, for a font that has only another script. */
#ifndef LEDMSGCTL_FILL_IN_H
#define LEDMSGCTL_FILL_IN_H

#include "typeface.h"

/* Adds them if the font has no Latin letters, and the driver would not do it by itself. */
void fill_in(struct typeface *font, int fd);

#endif
