/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A transition in play: when it steps, and the picture that it started from. Only a
 * scene for which one is chosen has this memory.
 */
#ifndef LEDMSG_RENDER_TRANSITION_H
#define LEDMSG_RENDER_TRANSITION_H

#include "effects.h"

/**
 * struct ledmsg_transition - the state of one
 * @mix: its place is 0 until the first tick
 * @playing: it has started, and not reached the new picture
 * @cued: it has yet to keep the picture that it starts from
 * @whole: a queued line or a raw frame takes part, so it covers what they cover
 * @kind: the effect
 * @ms: how long it is to take
 * @length: the effect's
 * @stride: how much of that goes to a step
 * @period: ticks to a step
 * @waited: ticks since the last
 * @room: for the two frames of @mix
 */
struct ledmsg_transition {
	struct ledmsg_mix mix;
	bool playing;
	bool cued;
	bool whole;
	unsigned int kind;
	unsigned int ms;
	int length;
	int stride;
	u64 period;
	u64 waited;
	u32 room[];
};

/* Steps keep to their beat, unless the thread is so late that they would pile up. */
static inline bool ledmsg_step_is_due(u64 *waited, u64 passed, u64 period)
{
	*waited += passed;
	if (*waited < period)
		return false;

	*waited -= period;
	if (*waited >= period)
		*waited = 0;
	return true;
}

/* For @flow in frames of that shape. May sleep, or give NULL. kvfree() frees it. */
struct ledmsg_transition *ledmsg_transition_new(const struct ledmsg_flow *flow,
						const struct ledmsg_frame *shape);

/* @area is as wide as the frame. */
void ledmsg_transition_start(struct ledmsg_transition *transition, unsigned int kind,
			     unsigned int ms, const struct ledmsg_rect *area, bool whole);
/* @passed ticks have gone by, at @rate a second. Returns true if it took a step. */
bool ledmsg_transition_tick(struct ledmsg_transition *transition, u64 passed, u32 rate);

/* Before the new picture is drawn over @frame, which is on show; and after that. */
void ledmsg_transition_keep(struct ledmsg_transition *transition, const struct ledmsg_frame *frame);
void ledmsg_transition_mix(struct ledmsg_transition *transition, struct ledmsg_frame *frame);

#endif
