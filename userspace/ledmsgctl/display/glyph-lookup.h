/* SPDX-License-Identifier: GPL-2.0-only */
/* Which characters the display has, in its current font. */
#ifndef LEDMSGCTL_GLYPH_LOOKUP_H
#define LEDMSGCTL_GLYPH_LOOKUP_H

#include <stdbool.h>

#include <linux/ledmsg.h>

/* Returns false if the loaded module is too old to say. Exits on any other failure. */
bool look_up(int fd, struct ledmsg_lookup *lookup);
/* Whether Hebrew comes out in Latin letters, which read from the left. */
bool spells_hebrew(int fd);

#endif
