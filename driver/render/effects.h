/* SPDX-License-Identifier: GPL-2.0-only */
/* The kinds of transition: what lies between two pictures. Kinds are known by their numbers. */
#ifndef LEDMSG_RENDER_EFFECTS_H
#define LEDMSG_RENDER_EFFECTS_H

#include "flow.h"

/* Neither of these is an effect itself. */
#define LEDMSG_EFFECT_NONE	0
#define LEDMSG_EFFECT_RANDOM	1

/**
 * struct ledmsg_mix - two pictures of one shape, and a place on the way between them
 * @flow: tells where the lines and characters of @to are
 * @from: the old picture
 * @to: the new one
 * @area: the part that the effect plays in
 * @at: from 1 to one less than the effect's length
 */
struct ledmsg_mix {
	const struct ledmsg_flow *flow;
	struct ledmsg_frame from;
	struct ledmsg_frame to;
	struct ledmsg_rect area;
	int at;
};

/* Gives NULL past the last kind. */
const char *ledmsg_effect_name(unsigned int kind);
/* Whether it makes sense on frames of that shape. */
bool ledmsg_effect_suits(unsigned int kind, const struct ledmsg_frame *shape);
/* The kind of that name, if it does, else -EINVAL. */
int ledmsg_effect_find(const char *name, const struct ledmsg_frame *shape);
/* Any effect that does, other than @last. */
unsigned int ledmsg_effect_pick(const struct ledmsg_frame *shape, unsigned int last);

/* The number of its smallest steps that lead to the new picture. */
int ledmsg_effect_length(unsigned int kind, const struct ledmsg_mix *mix);
/* @frame holds a copy of the new picture. */
void ledmsg_effect_draw(unsigned int kind, const struct ledmsg_mix *mix,
			struct ledmsg_frame *frame);

#endif
