/* SPDX-License-Identifier: GPL-2.0-only */
/* Shades of colour, from lighting each bit plane of a phase for a time by its weight. */
#ifndef LEDMSG_REFRESH_SHADES_H
#define LEDMSG_REFRESH_SHADES_H

#include "pace.h"

#define LEDMSG_MAX_PLANES 6

/**
 * struct ledmsg_shades - the planes of a scanned panel that has colours
 * @weights: by phase and then by plane, for the panel to give when it encodes. A plane that
 *	is dark has none, and one that equals others may have theirs too. It is a pulse then.
 * @pulses: how many planes have a weight, likewise
 * @bits: the planes of a phase
 * @lit_ns: how long a dot that is fully on is lit in a frame
 * @cost_ns: the time that a pulse takes to prepare, averaged
 * @budget_ns: what @bits allows for that
 * @levels: each value of a channel, in @bits
 */
struct ledmsg_shades {
	u8 weights[LEDMSG_MAX_PHASES][LEDMSG_MAX_PLANES];
	unsigned int pulses;

	unsigned int bits;
	u32 lit_ns;
	u32 cost_ns;
	u32 budget_ns;
	u8 levels[256];
};

/* Only a timer can end a pulse precisely enough for more than one bit, so it must be @timed. */
void ledmsg_shades_plan(struct ledmsg_shades *shades, const struct ledmsg_pace *pace,
			unsigned int brightness, bool timed);
/* After each frame, whose pulses took @cost_ns each. Returns true if it is to plan again. */
bool ledmsg_shades_measure(struct ledmsg_shades *shades, u32 cost_ns);
/* The level of one @channel of a colour whose @strongest is that. */
u8 ledmsg_shades_level(const struct ledmsg_shades *shades, u8 channel, u8 strongest);

static inline u32 ledmsg_shades_pulse_ns(const struct ledmsg_shades *shades, unsigned int weight)
{
	return shades->lit_ns * weight / ((1U << shades->bits) - 1);
}

#endif
