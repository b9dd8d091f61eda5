// SPDX-License-Identifier: GPL-2.0-only
/* Several data lines that are shifted side by side. */
#include <linux/bitops.h>

#include "../property.h"
#include "lanes.h"
#include "shift.h"

static void lanes_wait(const struct ledmsg_lanes *lanes)
{
	if (lanes->pulse_ns)
		ledmsg_pins_settle(&lanes->clock, 0, lanes->pulse_ns);
}

/* The falling edge means nothing to a chip, so it goes in one write with the data. */
static noinline void lanes_change(struct ledmsg_lanes *lanes, u32 bits)
{
	struct gpio_desc *descs[1 + LEDMSG_MAX_LANES];
	u32 changed = lanes->data.levels ^ bits;
	unsigned long levels = 0;
	unsigned int count = 1;

	descs[0] = lanes->clock.descs[0];
	for (; changed; changed &= changed - 1, count++) {
		descs[count] = lanes->data.descs[__ffs(changed)];
		levels |= (bits >> __ffs(changed) & 1) << count;
	}
	gpiod_set_array_value_cansleep(count, descs, NULL, &levels);
	lanes->data.levels = bits;
}

void ledmsg_lanes_put(struct ledmsg_lanes *lanes, u32 bits)
{
	if (bits == lanes->data.levels)
		ledmsg_pins_put(&lanes->clock, 0, false);
	else
		lanes_change(lanes, bits);
	lanes_wait(lanes);
	ledmsg_pins_put(&lanes->clock, 0, true);
	lanes_wait(lanes);
}

void ledmsg_lanes_end(struct ledmsg_lanes *lanes)
{
	ledmsg_pins_put(&lanes->clock, 0, false);
}

int devm_ledmsg_lanes_init(struct device *dev, struct ledmsg_lanes *lanes, unsigned int count)
{
	return ledmsg_read_u32(dev, "ledmsg,pulse-ns", 0, LEDMSG_MAX_PULSE_NS, &lanes->pulse_ns) ?:
	       devm_ledmsg_pins_get(dev, &lanes->clock, "clock", 1, false) ?:
	       devm_ledmsg_pins_get(dev, &lanes->data, "data", count, false);
}
