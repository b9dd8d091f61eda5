// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the Pi reads on the DIO of a TM1637 on its overlay's default pins, since a
 * chip model can only listen. QEMU has no pull-ups: an input reads as what it last
 * drove, which would pass for an acknowledge at any time.
 */
#include <linux/module.h>

#include "rig.h"

#define CLK_PIN		23
#define DIO_PIN		24
#define BYTE_CLOCKS	9

static bool tm1637_answers;
static struct gpio_chip original;
static bool clk_low, dio_low;
/* Of CLK since the start. The first comes before bit 0, so the ninth ends bit 7. */
static unsigned int falls;

static void pull(unsigned int line, bool low)
{
	if (line == CLK_PIN) {
		falls += low && !clk_low;
		clk_low = low;
	} else if (line == DIO_PIN) {
		if (!clk_low)
			falls = 0;
		dio_low = low;
	}
}

static int release(struct gpio_chip *gc, unsigned int line)
{
	pull(line, false);
	return original.direction_input(gc, line);
}

static int drive(struct gpio_chip *gc, unsigned int line, int value)
{
	pull(line, !value);
	return original.direction_output(gc, line, value);
}

static int level_of(struct gpio_chip *gc, unsigned int line)
{
	int level = original.get(gc, line);

	if (line != DIO_PIN)
		return level;
	return !dio_low && !(READ_ONCE(tm1637_answers) && falls && !(falls % BYTE_CLOCKS));
}

static int set_answers(const char *value, const struct kernel_param *param)
{
	if (!rig_header)
		return -ENODEV;
	if (!original.get) {
		original = *rig_header;
		WRITE_ONCE(rig_header->get, level_of);
		WRITE_ONCE(rig_header->direction_input, release);
		WRITE_ONCE(rig_header->direction_output, drive);
	}
	return param_set_bool(value, param);
}

static const struct kernel_param_ops answers_ops = { .set = set_answers, .get = param_get_bool };
module_param_cb(tm1637_answers, &answers_ops, &tm1637_answers, 0644);
MODULE_PARM_DESC(tm1637_answers, "Once set, a TM1637 is there, and acknowledges or does not");
