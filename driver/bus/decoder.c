// SPDX-License-Identifier: GPL-2.0-only
/*
 * A data bus that several displays share. A 74139 passes the write strobe on to
 * the one that is addressed. Each keeps what it was sent, so the bus is only
 * held for one write, and a scan's timer can come between two of an LCD's.
 */
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/spinlock.h>

#include "../property.h"
#include "decoder.h"
#include "parallel.h"

#define OUTPUTS 4

struct ledmsg_decoder {
	spinlock_t lock;	/* the bus */
	struct ledmsg_parallel bus;
};

/* An HD44780's, with 50 ns for the decoder and an inverter. A latch needs far less. */
static const struct ledmsg_parallel_timing timing = { .setup = 110, .pulse = 500, .hold = 390 };
static const struct ledmsg_parallel_lines lines = {
	.data = LEDMSG_DECODER_LINES, .address = 2, .strobes = 1
};

void ledmsg_port_write(const struct ledmsg_port *port, unsigned int index, u8 data)
{
	struct ledmsg_decoder *decoder = port->decoder;
	unsigned long flags;

	spin_lock_irqsave(&decoder->lock, flags);
	ledmsg_parallel_write(&decoder->bus, 0, port->output + index, data);
	spin_unlock_irqrestore(&decoder->lock, flags);
}

int ledmsg_port_init(struct device *dev, struct ledmsg_port *port, unsigned int count)
{
	if (!dev->parent || !of_device_is_compatible(dev_of_node(dev->parent), "ledmsg,74139"))
		return 0;

	port->decoder = dev_get_drvdata(dev->parent);
	return ledmsg_require_u32(dev, "reg", 0, OUTPUTS - count, &port->output);
}

static void decoder_remove_displays(void *dev)
{
	device_for_each_child_reverse(dev, NULL, of_platform_device_destroy);
}

/* Merging an overlay can reverse its nodes, and the displays' numbers follow this order. */
static int decoder_add_displays(struct device *dev)
{
	struct device_node *child;
	u32 output;

	for (output = 0; output < OUTPUTS; output++) {
		for_each_available_child_of_node(dev_of_node(dev), child) {
			u32 reg = 0;

			/* A display refuses a wrong one itself. */
			of_property_read_u32(child, "reg", &reg);
			if (reg % OUTPUTS == output)
				of_platform_device_create(child, NULL, dev);
		}
	}
	return devm_add_action_or_reset(dev, decoder_remove_displays, dev);
}

int ledmsg_decoder_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct ledmsg_decoder *decoder;
	struct ledmsg_parallel *bus;
	int err;

	decoder = devm_kzalloc(dev, sizeof(*decoder), GFP_KERNEL);
	if (!decoder)
		return -ENOMEM;

	bus = &decoder->bus;
	err = devm_ledmsg_parallel_init(dev, bus, &lines, &timing);
	if (err)
		return err;
	if (max3(bus->data.access, bus->address.access, bus->strobes.access) ==
	    LEDMSG_ACCESS_SLEEPS)
		return dev_err_probe(dev, -EINVAL,
				     "a shared bus can't be on a GPIO chip that sleeps\n");

	spin_lock_init(&decoder->lock);
	dev_set_drvdata(dev, decoder);
	return decoder_add_displays(dev);
}
