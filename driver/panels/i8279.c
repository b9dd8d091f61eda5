// SPDX-License-Identifier: GPL-2.0-only
/* An Intel 8279 that scans up to 16 characters through an AC5947, or 7-segment digits. */
#include <linux/delay.h>

#include "../bus/parallel.h"
#include "../property.h"
#include "../refresh/hold.h"
#include "charsets.h"
#include "panels.h"
#include "segments.h"

#define MAX_COLUMNS		16

/* Also on a shorter display: a scan of 8 would double the LEDs' duty. */
#define CMD_SCAN_16		0x08	/* left entry, encoded scan */
#define CMD_DIVIDER		0x20
#define CMD_WRITE_FROM		0x90	/* with auto-increment */
#define CMD_UNBLANK		0xa0
#define CMD_BLANK		0xa3	/* outputs the code that the last clear chose */
#define CMD_CLEAR		0xc0	/* by itself, it only chooses the code */
#define   CLEAR_RAM		0x10
#define   CLEAR_TO_ONES		0x0c
#define   CLEAR_TO_SPACES	0x08

#define INTERNAL_HZ		100000
#define DEFAULT_CLOCK_HZ	2000000
/* Unconfirmed: a clear takes about 160 us, and more if the internal clock is slow. */
#define CLEAR_US		400
#define RESET_US		100

/* The values of A0. */
enum { DATA, COMMAND };

/* Unconfirmed: these make up a cycle of 1 us. */
static const struct ledmsg_parallel_timing timing = { .setup = 100, .pulse = 450, .hold = 450 };
static const struct ledmsg_parallel_lines lines = {
	.data = 8, .address = 1, .selects = 1, .strobes = 1
};

struct i8279 {
	struct ledmsg_hold hold;
	struct ledmsg_parallel bus;
	struct ledmsg_pins reset;
	struct ledmsg_segments font;	/* of no segments, with an AC5947 */
	u8 inverted;			/* the outputs on which a 0 lights */
	u8 divider;
	bool started;
	bool visible;
	u8 sent[MAX_COLUMNS];
};

static void i8279_command(struct i8279 *kdc, u8 command)
{
	ledmsg_parallel_write(&kdc->bus, 0, COMMAND, command);
}

static u8 i8279_code(const struct i8279 *kdc, u32 cell)
{
	return kdc->font.count ? ledmsg_segments_pattern(&kdc->font, cell) ^ kdc->inverted : cell;
}

/* Only the first time is the display cleared: a sound one must not flicker. */
static void i8279_set_up(struct i8279 *kdc)
{
	u8 clear = CMD_CLEAR | (kdc->font.count ? kdc->inverted & CLEAR_TO_ONES : CLEAR_TO_SPACES);

	i8279_command(kdc, CMD_SCAN_16);
	i8279_command(kdc, CMD_DIVIDER | kdc->divider);
	i8279_command(kdc, kdc->started ? clear : clear | CLEAR_RAM);
	fsleep(CLEAR_US);
	memset(kdc->sent, i8279_code(kdc, ' '), sizeof(kdc->sent));

	/* This command also lifts the write protection, which a chip with no reset may have on. */
	i8279_command(kdc, kdc->visible ? CMD_UNBLANK : CMD_BLANK);
}

static int i8279_show(struct ledmsg_hold *hold, const struct ledmsg_view *view, bool afresh)
{
	struct i8279 *kdc = container_of(hold, struct i8279, hold);
	unsigned int i, address = MAX_COLUMNS;
	bool healing = afresh && kdc->started;

	if (afresh)
		i8279_set_up(kdc);
	kdc->started = true;

	for (i = 0; (view->visible || healing) && i < MAX_COLUMNS; i++) {
		u8 code = i8279_code(kdc, i < view->frame.width ? view->frame.cells[i] : ' ');

		if (!healing && code == kdc->sent[i])
			continue;
		if (address != i)
			i8279_command(kdc, CMD_WRITE_FROM | i);
		ledmsg_parallel_write(&kdc->bus, 0, DATA, code);
		kdc->sent[i] = code;
		address = i + 1;
	}

	if (view->visible != kdc->visible)
		i8279_command(kdc, view->visible ? CMD_UNBLANK : CMD_BLANK);
	kdc->visible = view->visible;
	return 0;
}

static const struct ledmsg_hold_ops i8279_ops = {
	.show = i8279_show,
	.heal_ms = 1500,
};

static int i8279_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	struct ledmsg_panel panel = { .name = kind->name, .charset = &ledmsg_ascii64, .height = 1 };
	u32 clock_hz = DEFAULT_CLOCK_HZ, segments = 0;
	struct i8279 *kdc;
	int err;

	kdc = devm_kzalloc(dev, sizeof(*kdc), GFP_KERNEL);
	if (!kdc)
		return -ENOMEM;

	err = ledmsg_require_u32(dev, "ledmsg,columns", 1, MAX_COLUMNS, &panel.width) ?:
	      ledmsg_read_u32(dev, "ledmsg,clock-hz", 2 * INTERNAL_HZ, 31 * INTERNAL_HZ,
			      &clock_hz) ?:
	      ledmsg_read_u32(dev, "ledmsg,segments", 7, 8, &segments) ?:
	      devm_ledmsg_parallel_init(dev, &kdc->bus, &lines, &timing) ?:
	      devm_ledmsg_pins_get_optional(dev, &kdc->reset, "reset");
	if (!err && segments)
		err = devm_ledmsg_segments_init(dev, &kdc->font, &panel, 7, segments - 7, true);
	if (err)
		return err;
	kdc->inverted = device_property_present(dev, "ledmsg,data-active-low") ? U8_MAX : 0;

	ledmsg_pins_put(&kdc->reset, 0, true);
	fsleep(RESET_US);
	ledmsg_pins_put(&kdc->reset, 0, false);
	fsleep(RESET_US);

	kdc->divider = DIV_ROUND_CLOSEST(clock_hz, INTERNAL_HZ);
	return devm_ledmsg_hold_register(dev, &kdc->hold, &panel, &i8279_ops);
}

const struct ledmsg_kind ledmsg_i8279 = { "i8279", i8279_probe };
