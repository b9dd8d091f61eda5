// SPDX-License-Identifier: GPL-2.0-only
/* An HD44780 on four or eight GPIOs, its own or those of a shared bus. */
#include <linux/bitops.h>

#include "../bus/decoder.h"
#include "../bus/parallel.h"
#include "../property.h"
#include "hd44780.h"

struct hd44780_gpio {
	struct hd44780 lcd;
	struct ledmsg_port port;
	struct ledmsg_parallel bus;	/* only RS, if there is a port */
	struct ledmsg_pins rw;
	struct ledmsg_pins backlight;
};

#define to_hd44780_gpio(l) container_of(l, struct hd44780_gpio, lcd)

/* The datasheet's slower column. The hold time makes up its 1,000 ns for a cycle of E. */
static const struct ledmsg_parallel_timing timing = { .setup = 60, .pulse = 450, .hold = 490 };

static int gpio_write(struct hd44780 *lcd, unsigned int controller, bool is_data, u8 bits)
{
	/* D4 to D7 come first in data-gpios, so that they have the same place on either bus. */
	ledmsg_parallel_write(&to_hd44780_gpio(lcd)->bus, controller, is_data, ror8(bits, 4));
	return 0;
}

static int port_write(struct hd44780 *lcd, unsigned int controller, bool is_data, u8 bits)
{
	struct hd44780_gpio *gpio = to_hd44780_gpio(lcd);

	ledmsg_pins_write(&gpio->bus.address, is_data);
	ledmsg_pins_flush(&gpio->bus.address, 0);
	ledmsg_port_write(&gpio->port, controller, bits);
	return 0;
}

static int gpio_backlight(struct hd44780 *lcd, bool on)
{
	ledmsg_pins_write(&to_hd44780_gpio(lcd)->backlight, on);
	return 0;
}

static const struct hd44780_bus gpio_bus = {
	.write = gpio_write,
	.backlight = gpio_backlight,
};

static const struct hd44780_bus port_bus = {
	.write = port_write,
	.backlight = gpio_backlight,
};

static int gpio_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	struct hd44780_gpio *gpio;
	u32 width = 4;
	bool own;
	int err;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	err = ledmsg_hd44780_init(dev, &gpio->lcd) ?:
	      ledmsg_port_init(dev, &gpio->port, gpio->lcd.count) ?:
	      ledmsg_read_u32(dev, "ledmsg,bus-width", 4, 8, &width);
	if (err)
		return err;
	if (width % 4)
		return dev_err_probe(dev, -EINVAL, "ledmsg,bus-width must be 4 or 8\n");

	own = !gpio->port.decoder;
	gpio->bus.timing = &timing;
	err = devm_ledmsg_pins_get(dev, &gpio->bus.strobes, "enable", own ? gpio->lcd.count : 0,
				   false) ?:
	      devm_ledmsg_pins_get_optional(dev, &gpio->rw, "rw") ?:
	      devm_ledmsg_pins_get(dev, &gpio->bus.address, "rs", 1, false) ?:
	      devm_ledmsg_pins_get(dev, &gpio->bus.data, "data", own ? width : 0, false) ?:
	      devm_ledmsg_pins_get_optional(dev, &gpio->backlight, "backlight");
	if (err)
		return err;

	gpio->lcd.bus = own ? &gpio_bus : &port_bus;
	gpio->lcd.eight_bit = width == 8;
	gpio->lcd.has_backlight = gpio->backlight.count;
	return devm_ledmsg_hd44780_register(dev, &gpio->lcd, kind);
}

const struct ledmsg_kind ledmsg_hd44780 = { "hd44780", gpio_probe };
