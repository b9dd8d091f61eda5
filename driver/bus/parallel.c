// SPDX-License-Identifier: GPL-2.0-only
/* A parallel bus of GPIOs that is only ever written. */
#include "parallel.h"

void ledmsg_parallel_write(struct ledmsg_parallel *bus, unsigned int chip, u32 address, u32 data)
{
	unsigned int select = bus->selects.count > 1 ? chip : 0;
	unsigned int strobe = bus->strobes.count > 1 ? chip : 0;

	ledmsg_pins_write(&bus->address, address);
	ledmsg_pins_write(&bus->data, data);
	ledmsg_pins_put(&bus->selects, select, true);
	ledmsg_pins_settle(&bus->strobes, strobe, bus->timing->setup);
	ledmsg_pins_pulse(&bus->strobes, strobe, bus->timing->pulse);
	ledmsg_pins_settle(&bus->strobes, strobe, bus->timing->hold);
	ledmsg_pins_put(&bus->selects, select, false);
}

int devm_ledmsg_parallel_init(struct device *dev, struct ledmsg_parallel *bus,
			      const struct ledmsg_parallel_lines *lines,
			      const struct ledmsg_parallel_timing *timing)
{
	bus->timing = timing;

	/* The strobes first, so that taking the other lines writes nothing. */
	return devm_ledmsg_pins_get(dev, &bus->strobes, "write", lines->strobes, false) ?:
	       devm_ledmsg_pins_get(dev, &bus->selects, "select", lines->selects, false) ?:
	       devm_ledmsg_pins_get(dev, &bus->address, "address", lines->address, false) ?:
	       devm_ledmsg_pins_get(dev, &bus->data, "data", lines->data, false);
}
