// SPDX-License-Identifier: GPL-2.0-only
/*
 * An HD44780 behind an I2C backpack. The eight outputs of a PCF8574 follow each
 * byte that it is sent. An MCP23008 has them in a register.
 */
#include <linux/i2c.h>

#include "../property.h"
#include "hd44780.h"

#define MCP23008_IODIR	0x00
#define MCP23008_GPIO	0x09

/* R/W is the one output that is missing here, and so stays low. */
struct backpack {
	u8 rs;
	u8 e;
	u8 backlight_on;
	u8 backlight_off;
	u8 d4_shift;
	bool mcp23008;
};

static const char *const backpack_words[] = { "standard", "lcm1602", "mjkdz", "mcp23008", NULL };

static const struct backpack backpacks[] = {
	{ .rs = BIT(0), .e = BIT(2), .backlight_on = BIT(3), .d4_shift = 4 },
	{ .rs = BIT(0), .e = BIT(2), .backlight_off = BIT(3), .d4_shift = 4 },
	{ .rs = BIT(6), .e = BIT(4), .backlight_off = BIT(7), .d4_shift = 0 },
	{ .rs = BIT(1), .e = BIT(2), .backlight_on = BIT(7), .d4_shift = 3, .mcp23008 = true },
};

struct hd44780_i2c {
	struct hd44780 lcd;
	struct i2c_client *client;
	const struct backpack *backpack;
	u8 idle;	/* the outputs for RS and the backlight */
};

#define to_hd44780_i2c(l) container_of(l, struct hd44780_i2c, lcd)

static int backpack_send(struct hd44780_i2c *i2c, const u8 *bytes, int count)
{
	int ret = i2c_master_send(i2c->client, bytes, count);

	if (ret < 0)
		return ret;
	return ret == count ? 0 : -EIO;
}

/*
 * Gives the outputs one state, or two in turn. An MCP23008 takes a second byte
 * into GPIO or OLAT, by its mode, and either sets them. A third could reach IODIR.
 */
static int backpack_output(struct hd44780_i2c *i2c, u8 first, u8 last)
{
	const u8 bytes[] = { MCP23008_GPIO, first, last };
	int skip = !i2c->backpack->mcp23008;

	return backpack_send(i2c, bytes + skip, sizeof(bytes) - skip - (first == last));
}

/* A PCF8574 powers up with its outputs high, and an MCP23008 with none. */
static int backpack_set_up(struct hd44780 *lcd)
{
	struct hd44780_i2c *i2c = to_hd44780_i2c(lcd);
	const u8 all_outputs[] = { MCP23008_IODIR, 0 };
	int err = backpack_output(i2c, i2c->idle, i2c->idle);

	if (err || !i2c->backpack->mcp23008)
		return err;
	return backpack_send(i2c, all_outputs, sizeof(all_outputs));
}

static int backpack_write(struct hd44780 *lcd, unsigned int controller, bool is_data, u8 bits)
{
	struct hd44780_i2c *i2c = to_hd44780_i2c(lcd);
	const struct backpack *backpack = i2c->backpack;
	u8 idle = (i2c->idle & ~backpack->rs) | (is_data ? backpack->rs : 0);
	u8 outputs = idle | (bits >> 4) << backpack->d4_shift;
	/* RS must settle before E rises. */
	int err = idle == i2c->idle ? 0 : backpack_output(i2c, idle, idle);

	i2c->idle = idle;
	return err ?: backpack_output(i2c, outputs | backpack->e, outputs);
}

static int backpack_backlight(struct hd44780 *lcd, bool on)
{
	struct hd44780_i2c *i2c = to_hd44780_i2c(lcd);

	i2c->idle = on ? i2c->backpack->backlight_on : i2c->backpack->backlight_off;
	return backpack_output(i2c, i2c->idle, i2c->idle);
}

static const struct hd44780_bus backpack_bus = {
	.set_up = backpack_set_up,
	.write = backpack_write,
	.backlight = backpack_backlight,
};

static int backpack_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	struct i2c_client *client = to_i2c_client(dev);
	struct hd44780_i2c *i2c;
	u32 backpack = 0;
	int err;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter has no plain I2C transfers\n");

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	err = ledmsg_hd44780_init(dev, &i2c->lcd) ?:
	      ledmsg_read_word(dev, "ledmsg,backpack", backpack_words, &backpack);
	if (err)
		return err;
	if (i2c->lcd.count > 1)
		return dev_err_probe(dev, -EINVAL,
				     "ledmsg,columns and ledmsg,lines need a second E line, which a backpack lacks\n");

	i2c->client = client;
	i2c->backpack = &backpacks[backpack];
	err = backpack_backlight(&i2c->lcd, false);
	if (err)
		return dev_err_probe(dev, err, "nothing answers at reg 0x%02x\n", client->addr);

	i2c->lcd.bus = &backpack_bus;
	i2c->lcd.has_backlight = true;
	return devm_ledmsg_hd44780_register(dev, &i2c->lcd, kind);
}

const struct ledmsg_kind ledmsg_hd44780_i2c = { "hd44780-i2c", backpack_probe };
