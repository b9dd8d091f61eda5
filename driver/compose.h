/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's picture. All of these need its lock, and a zone that is not gone. */
#ifndef LEDMSG_COMPOSE_H
#define LEDMSG_COMPOSE_H

#include "display.h"

/* Brings the scene up to @now. Returns false if the display is to be dark. */
bool ledmsg_compose_update(struct ledmsg_display *display, ktime_t now, bool step);
/* Puts what @zone shows into @frame, which has its size. */
void ledmsg_compose_draw(struct ledmsg_zone *zone, struct ledmsg_frame *frame);

#endif
