// SPDX-License-Identifier: GPL-2.0-only
/*
 * A GPIO chip that sleeps, as an I2C expander does. Line N drives the real
 * GPIO N, so the chip models see it.
 */
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/module.h>

#include "rig.h"

#define LINES 28

static unsigned int gpio_delay_us = 20;
module_param(gpio_delay_us, uint, 0644);
MODULE_PARM_DESC(gpio_delay_us, "How long each write sleeps before the pin moves");

static struct gpio_desc *pins[LINES];

static void take_time(void)
{
	unsigned int us = READ_ONCE(gpio_delay_us);

	might_sleep();
	if (us)
		usleep_range(us, us);
}

static int line_request(struct gpio_chip *chip, unsigned int line)
{
	pins[line] = gpiochip_request_own_desc(rig_header, line, "pin", GPIO_LOOKUP_FLAGS_DEFAULT,
					       GPIOD_ASIS);
	return PTR_ERR_OR_ZERO(pins[line]);
}

static void line_free(struct gpio_chip *chip, unsigned int line)
{
	gpiochip_free_own_desc(pins[line]);
}

static int line_input(struct gpio_chip *chip, unsigned int line)
{
	take_time();
	return gpiod_direction_input(pins[line]);
}

static int line_output(struct gpio_chip *chip, unsigned int line, int value)
{
	take_time();
	return gpiod_direction_output_raw(pins[line], value);
}

static int line_get(struct gpio_chip *chip, unsigned int line)
{
	take_time();
	return gpiod_get_raw_value(pins[line]);
}

static GPIO_SET_RESULT line_set(struct gpio_chip *chip, unsigned int line, int value)
{
	take_time();
	gpiod_set_raw_value(pins[line], value);
	return (GPIO_SET_RESULT)0;
}

static struct gpio_chip sleeping_chip = {
	.label = "rig",
	.base = -1,
	.ngpio = LINES,
	.can_sleep = true,
	.request = line_request,
	.free = line_free,
	.direction_input = line_input,
	.direction_output = line_output,
	.get = line_get,
	.set = line_set,
};

int rig_gpio_register(struct device *dev)
{
	sleeping_chip.parent = dev;
	return devm_gpiochip_add_data(dev, &sleeping_chip, NULL);
}
