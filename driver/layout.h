/* SPDX-License-Identifier: GPL-2.0-only */
/* Making and deleting the zones that lie over a display's own. */
#ifndef LEDMSG_LAYOUT_H
#define LEDMSG_LAYOUT_H

#include "display.h"

extern const struct attribute_group ledmsg_layout_group;

/* Deletes them all, and lets no more be made. */
void ledmsg_layout_close(struct ledmsg_display *display);

#endif
