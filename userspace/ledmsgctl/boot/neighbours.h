/* SPDX-License-Identifier: GPL-2.0-only */
/* What else config.txt puts on the pins and buses that a display wants. */
#ifndef LEDMSGCTL_NEIGHBOURS_H
#define LEDMSGCTL_NEIGHBOURS_H

#include "config-file.h"
#include "wiring.h"

/* Exits if the display cannot work beside that, and warns if it may not. */
void check_neighbours(const struct config *config, const struct wiring *ours);

#endif
