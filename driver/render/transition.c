// SPDX-License-Identifier: GPL-2.0-only
/* A transition in play. */
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/slab.h>
#include <linux/time64.h>

#include "stencil.h"
#include "transition.h"

/* Quicker steps would cost more and look no smoother. */
#define MAX_STEP_RATE 125

struct ledmsg_transition *ledmsg_transition_new(const struct ledmsg_flow *flow,
						const struct ledmsg_frame *shape)
{
	size_t words = DIV_ROUND_UP(ledmsg_frame_room(shape), sizeof(u32));
	struct ledmsg_transition *transition;

	transition = kvzalloc(struct_size(transition, room, 2 * words), GFP_KERNEL_ACCOUNT);
	if (!transition)
		return NULL;

	transition->mix = (struct ledmsg_mix){ .flow = flow, .from = *shape, .to = *shape };
	ledmsg_frame_attach(&transition->mix.from, transition->room);
	ledmsg_frame_attach(&transition->mix.to, transition->room + words);
	return transition;
}

void ledmsg_transition_start(struct ledmsg_transition *transition, unsigned int kind,
			     unsigned int ms, const struct ledmsg_rect *area, bool whole)
{
	if (kind == LEDMSG_EFFECT_RANDOM)
		kind = ledmsg_effect_pick(&transition->mix.to, transition->kind);

	transition->whole = whole || (transition->playing && transition->whole);
	transition->playing = true;
	transition->cued = true;
	transition->kind = kind;
	transition->ms = ms;
	transition->mix.area = *area;
	transition->mix.at = 0;
	transition->length = ledmsg_effect_length(kind, &transition->mix);
}

/*
 * Every step goes as far as the others, and lasts as many whole ticks. So this takes
 * the shortest stride with which the time comes out right, to an eighth or half a tick.
 * If there is none, the one step goes all the way.
 */
static void transition_plan(struct ledmsg_transition *transition, u32 rate)
{
	u64 wanted = (u64)rate * transition->ms;	/* in thousandths of a tick */
	u64 slack = max_t(u64, wanted / 8, MSEC_PER_SEC / 2);
	int stride;

	for (stride = 1; stride < transition->length; stride++) {
		u32 steps = (transition->length - 1) / stride * MSEC_PER_SEC;
		u64 period = div_u64(wanted + steps / 2, steps), taken = period * steps;

		transition->period = period;
		if (period && period * MAX_STEP_RATE >= rate && taken <= wanted + slack &&
		    taken + slack >= wanted)
			break;
	}
	transition->stride = stride;
	transition->waited = 0;
}

bool ledmsg_transition_tick(struct ledmsg_transition *transition, u64 passed, u32 rate)
{
	if (!transition->mix.at)
		transition_plan(transition, rate);
	else if (!ledmsg_step_is_due(&transition->waited, passed, transition->period))
		return false;

	transition->mix.at += transition->stride;
	transition->playing = transition->mix.at < transition->length;
	return true;
}

void ledmsg_transition_keep(struct ledmsg_transition *transition, const struct ledmsg_frame *frame)
{
	if (transition->cued)
		ledmsg_frame_copy(&transition->mix.from, frame);
	transition->cued = false;
}

void ledmsg_transition_mix(struct ledmsg_transition *transition, struct ledmsg_frame *frame)
{
	struct ledmsg_mix *mix = &transition->mix;

	if (!mix->at) {
		ledmsg_stencil_copy(&(struct ledmsg_stencil){ frame, mix->area, 1 }, &mix->from,
				    0, 0);
		return;
	}
	ledmsg_frame_copy(&mix->to, frame);
	ledmsg_effect_draw(transition->kind, mix, frame);
}
