/* SPDX-License-Identifier: GPL-2.0-only */
/* A data bus that several displays share, each on an output of a 74139. */
#ifndef LEDMSG_BUS_DECODER_H
#define LEDMSG_BUS_DECODER_H

#include <linux/platform_device.h>

#define LEDMSG_DECODER_LINES	8

struct ledmsg_decoder;

/* A display's place on the bus. @decoder is NULL if it has lines of its own instead. */
struct ledmsg_port {
	struct ledmsg_decoder *decoder;
	u32 output;
};

int ledmsg_decoder_probe(struct platform_device *pdev);

/* The display takes @count outputs in a row, if its node is below a decoder's. */
int ledmsg_port_init(struct device *dev, struct ledmsg_port *port, unsigned int count);
/* One strobe on output @index of those. It takes a spinlock_t, as LEDMSG_ACCESS_LOCKS says. */
void ledmsg_port_write(const struct ledmsg_port *port, unsigned int index, u8 data);

#endif
