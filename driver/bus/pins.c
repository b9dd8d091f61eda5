// SPDX-License-Identifier: GPL-2.0-only
/* A group of output lines. */
#include <linux/bitops.h>
#include <linux/of.h>
#include <linux/property.h>

#include "../property.h"
#include "pins.h"

#define PROPERTY_SIZE 32

/* The GPIO core can't tell whether a chip takes a lock, so all do but those known not to. */
static bool pins_lock_free(struct device *dev, const char *name, unsigned int line)
{
	static const char *const chips[] = { "brcm,bcm2835-gpio", "brcm,bcm2711-gpio", NULL };
	char property[PROPERTY_SIZE];
	struct of_phandle_args args;
	bool known;

	snprintf(property, sizeof(property), "%s-gpios", name);
	if (of_parse_phandle_with_args(dev_of_node(dev), property, "#gpio-cells", line, &args))
		return false;

	known = of_device_compatible_match(args.np, chips);
	of_node_put(args.np);
	return known;
}

int devm_ledmsg_pins_get(struct device *dev, struct ledmsg_pins *pins, const char *name,
			 unsigned int count, bool level)
{
	enum gpiod_flags flags = level ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW;

	pins->descs = devm_kcalloc(dev, count, sizeof(*pins->descs), GFP_KERNEL);
	if (!pins->descs)
		return -ENOMEM;

	pins->levels = level ? U32_MAX : 0;
	for (pins->count = 0; pins->count < count; pins->count++) {
		struct gpio_desc *desc;

		desc = devm_ledmsg_require_gpio(dev, name, pins->count, count, flags);
		if (IS_ERR(desc))
			return PTR_ERR(desc);

		pins->descs[pins->count] = desc;
		if (gpiod_cansleep(desc))
			pins->access = LEDMSG_ACCESS_SLEEPS;
		else if (!pins->access && !pins_lock_free(dev, name, pins->count))
			pins->access = LEDMSG_ACCESS_LOCKS;
	}
	return 0;
}

bool ledmsg_pins_present(struct device *dev, const char *name)
{
	char property[PROPERTY_SIZE];

	snprintf(property, sizeof(property), "%s-gpios", name);
	return device_property_present(dev, property);
}

int devm_ledmsg_pins_get_optional(struct device *dev, struct ledmsg_pins *pins, const char *name)
{
	return ledmsg_pins_present(dev, name) ? devm_ledmsg_pins_get(dev, pins, name, 1, false) : 0;
}

void ledmsg_pins_write(struct ledmsg_pins *pins, u32 levels)
{
	u32 changed;

	for (changed = pins->levels ^ levels; changed; changed &= changed - 1)
		ledmsg_pins_put(pins, __ffs(changed), levels & changed & -changed);
	pins->levels = levels;
}

/* A Pi 4 or 5 buffers writes, which may then arrive together. A read can't pass them. */
void ledmsg_pins_flush(const struct ledmsg_pins *pins, unsigned int line)
{
	if (line < pins->count && pins->access != LEDMSG_ACCESS_SLEEPS)
		gpiod_get_raw_value(pins->descs[line]);
}

void ledmsg_pins_settle(const struct ledmsg_pins *pins, unsigned int line, u32 ns)
{
	ledmsg_pins_flush(pins, line);
	ledmsg_delay_ns(ns);
}

void ledmsg_pins_pulse(const struct ledmsg_pins *pins, unsigned int line, u32 ns)
{
	ledmsg_pins_put(pins, line, true);
	ledmsg_pins_settle(pins, line, ns);
	ledmsg_pins_put(pins, line, false);
}
