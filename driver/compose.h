/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's picture, from its zones. All of these need its lock, and its panel. */
#ifndef LEDMSG_COMPOSE_H
#define LEDMSG_COMPOSE_H

#include "display.h"

/**
 * struct ledmsg_beat - the refresh thread's clock. A step is a whole number of its ticks.
 * @rate: ticks a second: a scan's frames, or nanoseconds
 * @passed: ticks since the last update
 * @step_in: set to the ticks until the next step of any zone, or 0 if none moves
 * @deadline: set to when a zone changes without a step, or KTIME_MAX
 */
struct ledmsg_beat {
	u32 rate;
	u64 passed;
	u64 step_in;
	ktime_t deadline;
};

/* Brings the zones up to @now. Returns false if the display is to be dark. */
bool ledmsg_compose_update(struct ledmsg_display *display, ktime_t now, struct ledmsg_beat *beat);
/* Nobody sees the display until the next update. */
void ledmsg_compose_pause(struct ledmsg_display *display);
/* Brings @zone's frame up to the last update. A display's own has the other zones on it. */
void ledmsg_compose_draw(struct ledmsg_zone *zone);

#endif
