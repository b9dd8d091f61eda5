/* SPDX-License-Identifier: GPL-2.0-only */
/* Rows of panels, one above the other, on one chain. */
#ifndef LEDMSG_PANELS_STACK_H
#define LEDMSG_PANELS_STACK_H

#include <linux/device.h>

/**
 * struct ledmsg_stack - how the cable runs. It enters at the right of an upright tier.
 * @tier_height: the dots down one panel
 * @tiers: how many rows of panels there are
 * @snake: every second tier is upside down, so that the cable turns where it is
 * @cable_at_top: it runs down through the tiers, not up
 */
struct ledmsg_stack {
	unsigned int tier_height;
	unsigned int tiers;
	bool snake;
	bool cable_at_top;
};

/* Reads ledmsg,layout and ledmsg,cable-at-top. */
int ledmsg_stack_init(struct device *dev, struct ledmsg_stack *stack, unsigned int height,
		      unsigned int tier_height);

/* Whether a tier is upside down, and so also backwards. Tier 0 is the first to be shifted. */
static inline bool ledmsg_stack_turned(const struct ledmsg_stack *stack, unsigned int tier)
{
	return stack->snake && (stack->tiers - 1 - tier) % 2;
}

/* The row of the frame that the panels of a tier show in their own row @y. */
static inline unsigned int ledmsg_stack_row(const struct ledmsg_stack *stack, unsigned int tier,
					    unsigned int y)
{
	unsigned int above = stack->cable_at_top ? stack->tiers - 1 - tier : tier;

	return above * stack->tier_height +
	       (ledmsg_stack_turned(stack, tier) ? stack->tier_height - 1 - y : y);
}

#endif
