// SPDX-License-Identifier: GPL-2.0-only
/*
 * Up to six 7-segment digits on a TM1637. Its two open-drain lines look like I2C,
 * but there is no address and the low bit goes first. i2c-algo-bit would not serve
 * even so: it spins between edges, and gives up at the first missing acknowledge.
 */
#include <linux/delay.h>
#include <linux/string.h>

#include "../property.h"
#include "../refresh/hold.h"
#include "burst.h"
#include "panels.h"
#include "segments.h"

#define CMD_WRITE_INCREMENT	0x40
#define CMD_CONTROL		0x80
#define   CONTROL_ON		0x08
#define CMD_ADDRESS		0xc0

#define GRIDS			6
/* The eighth output of a grid is its point, or the colon after it. */
#define COLON			BIT(7)

#define DEFAULT_DELAY_US	50

struct tm1637_line {
	struct gpio_desc *gpio;
	bool released;
};

struct tm1637 {
	struct ledmsg_hold hold;
	struct ledmsg_segments font;
	struct tm1637_line clk, dio;
	u32 delay_us;
	bool reverse_threes;

	bool started;		/* every grid has been written once */
	bool unanswered;	/* some byte of this update was not acknowledged */
	u8 control;
	u8 sent[GRIDS];
};

/* Modules have a capacitor on each line. The chip has no slowest clock, so sleeping is safe. */
static void tm1637_set(const struct tm1637 *tm, struct tm1637_line *line, bool released)
{
	if (line->released == released)
		return;
	line->released = released;
	gpiod_set_value_cansleep(line->gpio, released);
	usleep_range(tm->delay_us, tm->delay_us + tm->delay_us / 4);
}

static void tm1637_clock(struct tm1637 *tm, bool bit)
{
	tm1637_set(tm, &tm->clk, false);
	tm1637_set(tm, &tm->dio, bit);
	tm1637_set(tm, &tm->clk, true);
}

static void tm1637_put(struct tm1637 *tm, u8 byte)
{
	unsigned int i;

	for (i = 0; i < BITS_PER_BYTE; i++)
		tm1637_clock(tm, byte & BIT(i));
	tm1637_clock(tm, true);
	if (gpiod_get_value_cansleep(tm->dio.gpio))
		tm->unanswered = true;
}

/* DIO falls to start and rises to stop, each while CLK is high. */
static void tm1637_send(struct tm1637 *tm, u8 command, const u8 *data, unsigned int count)
{
	tm1637_set(tm, &tm->dio, false);
	tm1637_put(tm, command);
	while (count--)
		tm1637_put(tm, *data++);
	tm1637_clock(tm, false);
	tm1637_set(tm, &tm->dio, true);
}

/* The eight levels are far from even. */
static u8 tm1637_level(unsigned int brightness)
{
	static const u8 sixteenths[] = { 1, 2, 4, 10, 11, 12, 13, 14 };
	u8 level = ARRAY_SIZE(sixteenths) - 1;
	u32 wanted = ledmsg_luminance(brightness, 2 * sixteenths[level]);

	while (level && wanted < sixteenths[level - 1] + sixteenths[level])
		level--;
	return level;
}

static void tm1637_encode(const struct tm1637 *tm, const struct ledmsg_frame *frame, u8 *grids)
{
	unsigned int x;

	for (x = 0; x < frame->width; x++) {
		u32 cell = frame->cells[x];
		u8 pattern = ledmsg_segments_pattern(&tm->font, cell);

		/* A clock has a colon between each two pairs of digits. */
		if (x % 2 && x + 1 < frame->width &&
		    ((cell & LEDMSG_CELL_COLON) || (cell & LEDMSG_CELL_CHAR) == LEDMSG_FULL_BLOCK))
			pattern |= COLON;
		grids[tm->reverse_threes ? x + 2 - 2 * (x % 3) : x] = pattern;
	}
}

static int tm1637_show(struct ledmsg_hold *hold, const struct ledmsg_view *view, bool afresh)
{
	struct tm1637 *tm = container_of(hold, struct tm1637, hold);
	u8 control = CMD_CONTROL, grids[GRIDS] = { };
	struct ledmsg_burst burst;

	if (view->visible)
		control |= CONTROL_ON | tm1637_level(view->output.brightness);
	tm1637_encode(tm, &view->frame, grids);
	burst = ledmsg_burst_for(tm->sent, grids, GRIDS, afresh);

	/* Switching off hides the junk in a new chip, but would make a sound one flicker. */
	tm->unanswered = false;
	if (!tm->started)
		tm1637_send(tm, CMD_CONTROL, NULL, 0);
	if (burst.count) {
		tm1637_send(tm, CMD_WRITE_INCREMENT, NULL, 0);
		tm1637_send(tm, CMD_ADDRESS + burst.first, grids + burst.first, burst.count);
	}
	if (afresh || control != tm->control)
		tm1637_send(tm, control, NULL, 0);

	memcpy(tm->sent, grids, GRIDS);
	tm->control = control;
	tm->started = true;

	/* Some clones and level shifters never answer, so this is no reason to try again. */
	if (tm->unanswered && atomic_long_inc_return(&hold->refresh.display->bus_errors) == 1)
		dev_warn(hold->refresh.dev, "no acknowledge; the text is sent all the same\n");
	return 0;
}

static const struct ledmsg_hold_ops tm1637_ops = {
	.show = tm1637_show,
	.heal_ms = 1500,
};

static int tm1637_get_line(struct device *dev, struct tm1637_line *line, const char *name)
{
	line->gpio = devm_ledmsg_require_gpio(dev, name, 0, 1, GPIOD_OUT_HIGH_OPEN_DRAIN);
	line->released = true;
	return PTR_ERR_OR_ZERO(line->gpio);
}

static int tm1637_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	struct ledmsg_panel panel = {
		.name = kind->name,
		.height = 1,
		.dimming = LEDMSG_DIMMING_FULL,
	};
	bool points = device_property_present(dev, "ledmsg,points");
	struct tm1637 *tm;
	int err;

	tm = devm_kzalloc(dev, sizeof(*tm), GFP_KERNEL);
	if (!tm)
		return -ENOMEM;

	tm->delay_us = DEFAULT_DELAY_US;
	err = ledmsg_require_u32(dev, "ledmsg,columns", 1, GRIDS, &panel.width) ?:
	      ledmsg_read_u32(dev, "ledmsg,delay-us", 10, 1000, &tm->delay_us) ?:
	      devm_ledmsg_segments_init(dev, &tm->font, &panel, 7, points, true) ?:
	      tm1637_get_line(dev, &tm->clk, "clk") ?:
	      tm1637_get_line(dev, &tm->dio, "dio");
	if (err)
		return err;

	tm->reverse_threes = device_property_present(dev, "ledmsg,reverse-threes");
	if (tm->reverse_threes && panel.width % 3)
		return dev_err_probe(dev, -EINVAL,
				     "ledmsg,reverse-threes needs ledmsg,columns of 3 or 6\n");

	/* Without points too, a colon needs no digit of its own. */
	tm->font.charset.marks |= LEDMSG_CELL_COLON;
	fsleep(tm->delay_us);
	return devm_ledmsg_hold_register(dev, &tm->hold, &panel, &tm1637_ops);
}

const struct ledmsg_kind ledmsg_tm1637 = { "tm1637", tm1637_probe };
