/* SPDX-License-Identifier: GPL-2.0-only */
/* Several data lines that are shifted side by side, on the rising edge of one clock. */
#ifndef LEDMSG_BUS_LANES_H
#define LEDMSG_BUS_LANES_H

#include "pins.h"

#define LEDMSG_MAX_LANES 6

/**
 * struct ledmsg_lanes - such a bus
 * @data: its lanes
 * @clock: its clock
 * @pulse_ns: the clock's shortest high or low time; 0 is as fast as the lines go
 */
struct ledmsg_lanes {
	struct ledmsg_pins data;
	struct ledmsg_pins clock;
	u32 pulse_ns;
};

/* Takes clock-gpios and @count of data-gpios. */
int devm_ledmsg_lanes_init(struct device *dev, struct ledmsg_lanes *lanes, unsigned int count);
/* Shifts one bit into each lane, lane 0 from bit 0. May sleep. */
void ledmsg_lanes_put(struct ledmsg_lanes *lanes, u32 bits);
/* After the last: returns the clock to its rest. May sleep. */
void ledmsg_lanes_end(struct ledmsg_lanes *lanes);

#endif
