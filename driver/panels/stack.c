// SPDX-License-Identifier: GPL-2.0-only
/* Rows of panels, one above the other, on one chain. */
#include "../property.h"
#include "stack.h"

int ledmsg_stack_init(struct device *dev, struct ledmsg_stack *stack, unsigned int height,
		      unsigned int tier_height)
{
	static const char *const layout_words[] = { "rows", "snake", NULL };
	u32 layout = 0;
	int err;

	err = ledmsg_read_word(dev, "ledmsg,layout", layout_words, &layout);
	*stack = (struct ledmsg_stack){
		.tier_height = tier_height,
		.tiers = height / tier_height,
		.snake = layout,
		.cable_at_top = device_property_present(dev, "ledmsg,cable-at-top"),
	};
	return err;
}
