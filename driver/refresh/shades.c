// SPDX-License-Identifier: GPL-2.0-only
/*
 * How many bit planes a scan can afford, and how long each is lit.
 *
 * That is reckoned as if every plane of every phase were a pulse of its own, though in
 * text few are. Otherwise the shades would change as the text scrolls by.
 */
#include <linux/log2.h>

#include "../bus/pins.h"
#include "shades.h"

/* So many are worth a third of the frame rate, and are there at the lowest brightness too. */
#define GOOD_BITS	4U
#define MIN_PULSE_NS	(LEDMSG_TICK_NS > 500 ? LEDMSG_TICK_NS : 500)
#define MIN_LIT_NS	(MIN_PULSE_NS * ((1U << GOOD_BITS) - 1))

void ledmsg_shades_plan(struct ledmsg_shades *shades, const struct ledmsg_pace *pace,
			unsigned int brightness, bool timed)
{
	/* The last fifth is for loading after the shortest pulses, which don't last so long. */
	u32 full_ns = pace->full_ns / 5 * 4;
	u32 each_ns = min_t(u64, ledmsg_pace_spread(shades->budget_ns), U32_MAX);
	unsigned int i, bits = GOOD_BITS;

	shades->lit_ns = MIN_LIT_NS + ledmsg_luminance(brightness, full_ns - MIN_LIT_NS);
	if (each_ns)
		bits = max(pace->asked_ns / each_ns, min(pace->asked_ns / 2 * 3 / each_ns, bits));
	bits = min_t(u32, bits, ilog2(shades->lit_ns / MIN_PULSE_NS + 1));
	bits = timed ? clamp_t(u32, bits, 1, LEDMSG_MAX_PLANES) : 1;
	if (bits == shades->bits)
		return;

	shades->bits = bits;
	for (i = 0; i < ARRAY_SIZE(shades->levels); i++)
		shades->levels[i] = (ledmsg_luminance(i, 2 * ((1U << bits) - 1)) + 1) / 2;
}

bool ledmsg_shades_measure(struct ledmsg_shades *shades, u32 cost_ns)
{
	u32 mean = shades->cost_ns ?: cost_ns;

	/* One stall or preemption must not change the colours. */
	mean += min(cost_ns, 2 * mean) / 8 - mean / 8;
	shades->cost_ns = mean;
	if (mean <= shades->budget_ns && mean >= shades->budget_ns / 4 * 3)
		return false;

	shades->budget_ns = mean + mean / 16;
	return true;
}

/* Rounding down would take the hue from a dark colour, or all of its light. */
u8 ledmsg_shades_level(const struct ledmsg_shades *shades, u8 channel, u8 strongest)
{
	return shades->levels[channel] ?: channel && 2 * channel >= strongest;
}
