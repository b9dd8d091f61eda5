// SPDX-License-Identifier: GPL-2.0-only
/* HP's refresh controller: an AC5947 for the segments and a latch for the digit, on one bus. */
#include "../bus/parallel.h"
#include "../property.h"
#include "../refresh/scan.h"
#include "charsets.h"
#include "panels.h"

#define MAX_COLUMNS	24
#define NO_DIGIT	0x1f
/* For the AC5947 to settle: what the quicker of HP's two programs leaves it. */
#define DEAD_NS		12000

/* The two lines of write-gpios. Both chips store at the end of the pulse. */
enum { CHARACTER, DIGIT };

/* Ample for the 74LS174. The AC5947's timing is unconfirmed. */
static const struct ledmsg_parallel_timing timing = { .setup = 100, .pulse = 500, .hold = 100 };
static const struct ledmsg_parallel_lines lines = { .data = 6, .strobes = 2 };

struct hdsp_refresh {
	struct ledmsg_scan scan;
	struct ledmsg_parallel bus;
	u8 codes[MAX_COLUMNS];
};

#define to_hdsp(s) container_of(s, struct hdsp_refresh, scan)

static bool hdsp_encode(struct ledmsg_scan *scan, const struct ledmsg_view *view)
{
	u8 *codes = to_hdsp(scan)->codes;
	unsigned int i;

	for (i = 0; i < view->frame.width; i++)
		codes[i] = view->frame.cells[i] & LEDMSG_ASCII64_MASK;
	return memchr_inv(codes, ' ', view->frame.width);
}

static void hdsp_select(struct ledmsg_scan *scan, unsigned int phase)
{
	ledmsg_parallel_write(&to_hdsp(scan)->bus, CHARACTER, 0, to_hdsp(scan)->codes[phase]);
}

static void hdsp_light(struct ledmsg_scan *scan, unsigned int phase)
{
	ledmsg_parallel_write(&to_hdsp(scan)->bus, DIGIT, 0, phase);
}

static void hdsp_darken(struct ledmsg_scan *scan)
{
	struct ledmsg_parallel *bus = &to_hdsp(scan)->bus;

	/* A panic may have cut into another write, so every line is set again. */
	bus->data.levels = ~NO_DIGIT;
	ledmsg_parallel_write(bus, DIGIT, 0, NO_DIGIT);
}

static int hdsp_reset(struct ledmsg_scan *scan)
{
	hdsp_darken(scan);
	ledmsg_parallel_write(&to_hdsp(scan)->bus, CHARACTER, 0, ' ');
	return 0;
}

static const struct ledmsg_scan_ops hdsp_ops = {
	.reset = hdsp_reset,
	.encode = hdsp_encode,
	.select = hdsp_select,
	.light = hdsp_light,
	.darken = hdsp_darken,
};

static int hdsp_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	struct ledmsg_panel panel = {
		.name = kind->name,
		.charset = &ledmsg_ascii64,
		.height = 1,
		.dimming = LEDMSG_DIMMING_FULL,
	};
	struct hdsp_refresh *hdsp;
	int err;

	hdsp = devm_kzalloc(dev, sizeof(*hdsp), GFP_KERNEL);
	if (!hdsp)
		return -ENOMEM;

	err = ledmsg_require_u32(dev, "ledmsg,columns", 1, MAX_COLUMNS, &panel.width) ?:
	      devm_ledmsg_parallel_init(dev, &hdsp->bus, &lines, &timing);
	if (err)
		return err;

	/* The latch has no enable, and may have come up with a digit on. */
	hdsp_darken(&hdsp->scan);

	panel.phases = panel.width;
	hdsp->scan.dead_ns = DEAD_NS;
	hdsp->scan.light_access = max(hdsp->bus.data.access, hdsp->bus.strobes.access);
	return devm_ledmsg_scan_register(dev, &hdsp->scan, &panel, &hdsp_ops);
}

const struct ledmsg_kind ledmsg_hdsp_refresh = { "hdsp-refresh", hdsp_probe };
