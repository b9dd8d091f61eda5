// SPDX-License-Identifier: GPL-2.0-only
/* Scanned panels with a data line for each colour: HUB75, and HUB08 in red and green. */
#include <linux/slab.h>

#include "../bus/shift.h"
#include "../property.h"
#include "../refresh/scan.h"
#include "panels.h"
#include "stack.h"

#define MAX_COLUMNS	4096
#define LANES		6

/* An FM6126A takes its 16 bits as a register if the latch is active for the last so many. */
#define FM6126A_GAIN		0x7fff
#define FM6126A_GAIN_CLOCKS	11
#define FM6126A_RUN		0x0040
#define FM6126A_RUN_CLOCKS	12

enum hub_variant { HUB75, HUB08_RG };

/* The colours that the lines R, G and B light. */
static const char *const order_words[] = { "rgb", "rbg", "grb", "gbr", "brg", "bgr", NULL };

/**
 * struct hub - a chain of such panels
 * @scan: the scan
 * @shades: its planes
 * @stack: how the panels lie
 * @data: a lane for each colour of the upper half of a panel, and then of any lower half
 * @clock: shifts all lanes as it rises
 * @pulse_ns: its shortest high or low time, and the latch's; 0 is as fast as the lines go
 * @enable: lights the selected row
 * @latch: the shift registers'
 * @address: of the row
 * @order: a letter for each lane of a half
 * @columns: in the chain
 * @words: by phase and column, in the order of shifting: a byte of lanes for each plane
 */
struct hub {
	struct ledmsg_scan scan;
	struct ledmsg_shades shades;
	struct ledmsg_stack stack;
	struct ledmsg_pins data;
	struct ledmsg_pins clock;
	u32 pulse_ns;
	struct ledmsg_pins enable;
	struct ledmsg_pins latch;
	struct ledmsg_pins address;
	const char *order;
	unsigned int columns;
	u64 *words;
};

#define to_hub(s) container_of(s, struct hub, scan)

/* The word of one dot of the upper half. */
static u64 hub_dot(const struct hub *hub, u32 color)
{
	u8 red = color >> 16, green = color >> 8, blue = color, strongest;
	unsigned int lane;
	u64 word = 0;

	/* Without blue, green is the nearest to whatever of it is not purple. */
	if (!hub->order[2]) {
		green = max_t(int, green, blue - red);
		blue = 0;
	}
	strongest = max3(red, green, blue);

	for (lane = 0; hub->order[lane]; lane++) {
		u8 value = hub->order[lane] == 'r' ? red : hub->order[lane] == 'g' ? green : blue;
		u64 level = ledmsg_shades_level(&hub->shades, value, strongest);

		/* This takes bit n to bit 8 * n. */
		word |= (level * 0x0810204081ULL & 0x010101010101ULL) << lane;
	}
	return word;
}

/* Adds one row of a tier to @words, from @lane on. */
static void hub_encode_row(const struct hub *hub, const struct ledmsg_frame *frame,
			   unsigned int tier, unsigned int y, unsigned int lane, u64 *words)
{
	const u32 *row = ledmsg_frame_colors(frame, ledmsg_stack_row(&hub->stack, tier, y));
	bool turned = ledmsg_stack_turned(&hub->stack, tier);
	unsigned int x;
	u32 color = 0;
	u64 word = 0;

	for (x = 0; x < frame->width; x++) {
		if (!row[x])
			continue;
		if (row[x] != color) {
			color = row[x];
			word = hub_dot(hub, color) << lane;
		}
		words[turned ? frame->width - 1 - x : x] |= word;
	}
}

/* Planes that are equal give their weights to the highest of them. Returns the pulses. */
static unsigned int hub_weigh(const struct hub *hub, const u64 *words, u8 *weights)
{
	/* A byte of differs[n] is 0 if that plane equals the one n above it. */
	u64 differs[LEDMSG_MAX_PLANES] = {}, lit = 0, last = 0;
	unsigned int x, n, plane, pulses = 0;

	for (x = 0; x < hub->columns; x++) {
		if (!words[x] || words[x] == last)
			continue;
		last = words[x];
		lit |= last;
		for (n = 1; n < LEDMSG_MAX_PLANES; n++)
			differs[n] |= last ^ last >> 8 * n;
	}

	memset(weights, 0, LEDMSG_MAX_PLANES);
	for (plane = 0; plane < LEDMSG_MAX_PLANES; plane++) {
		if (!(u8)(lit >> 8 * plane))
			continue;
		n = LEDMSG_MAX_PLANES - 1 - plane;
		while ((u8)(differs[n] >> 8 * plane))
			n--;
		pulses += !weights[plane + n];
		weights[plane + n] += BIT(plane);
	}
	return pulses;
}

static bool hub_encode(struct ledmsg_scan *scan, const struct ledmsg_view *view)
{
	unsigned int phase, tier, y, phases = scan->pace.phases;
	struct hub *hub = to_hub(scan);

	hub->shades.pulses = 0;
	for (phase = 0; phase < phases; phase++) {
		u64 *words = hub->words + phase * hub->columns;

		memset(words, 0, hub->columns * sizeof(*words));
		for (tier = 0; tier < hub->stack.tiers; tier++)
			for (y = phase; y < hub->stack.tier_height; y += phases)
				hub_encode_row(hub, &view->frame, tier, y,
					       y < phases ? 0 : LANES / 2,
					       words + tier * view->frame.width);
		hub->shades.pulses += hub_weigh(hub, words, hub->shades.weights[phase]);
		cond_resched();
	}
	return hub->shades.pulses;
}

static void hub_wait(const struct hub *hub, const struct ledmsg_pins *line)
{
	if (hub->pulse_ns)
		ledmsg_pins_settle(line, 0, hub->pulse_ns);
}

/*
 * No Pi's controller has set_multiple, and without it one write to an array costs more than
 * single writes to those of its lines that change.
 */
static __always_inline void hub_shift(struct hub *hub, u8 lanes)
{
	if (lanes != hub->data.levels)
		ledmsg_pins_write(&hub->data, lanes);
	hub_wait(hub, &hub->clock);
	ledmsg_pins_put(&hub->clock, 0, true);
	hub_wait(hub, &hub->clock);
	ledmsg_pins_put(&hub->clock, 0, false);
}

static int hub_load(struct ledmsg_scan *scan, unsigned int pulse)
{
	struct hub *hub = to_hub(scan);
	const u64 *words = hub->words + pulse / LEDMSG_MAX_PLANES * hub->columns;
	unsigned int x, shift = 8 * (pulse % LEDMSG_MAX_PLANES);

	for (x = 0; x < hub->columns; x++)
		hub_shift(hub, words[x] >> shift);
	return 0;
}

static void hub_select(struct ledmsg_scan *scan, unsigned int pulse)
{
	struct hub *hub = to_hub(scan);

	ledmsg_pins_put(&hub->latch, 0, true);
	ledmsg_pins_write(&hub->address, pulse / LEDMSG_MAX_PLANES);
	hub_wait(hub, &hub->latch);
	ledmsg_pins_put(&hub->latch, 0, false);
}

static void hub_light(struct ledmsg_scan *scan, unsigned int pulse)
{
	ledmsg_pins_put(&to_hub(scan)->enable, 0, true);
}

static void hub_darken(struct ledmsg_scan *scan)
{
	ledmsg_pins_put(&to_hub(scan)->enable, 0, false);
}

/* Gives every chip @value, and latches during the last @clocks. */
static void hub_fill(struct hub *hub, u16 value, unsigned int clocks)
{
	unsigned int left;

	for (left = roundup(hub->columns, 16); left--; ) {
		if (left + 1 == clocks)
			ledmsg_pins_put(&hub->latch, 0, true);
		hub_shift(hub, value & BIT(left % 16) ? BIT(LANES) - 1 : 0);
	}
	ledmsg_pins_put(&hub->latch, 0, false);
}

/* The panel may well get its power after the Pi. */
static void hub_set_up_fm6126a(struct ledmsg_scan *scan)
{
	hub_fill(to_hub(scan), FM6126A_GAIN, FM6126A_GAIN_CLOCKS);
	hub_fill(to_hub(scan), FM6126A_RUN, FM6126A_RUN_CLOCKS);
}

/* Latching a dark row keeps the panel dark even if its enable floats once it is let go. */
static int hub_reset(struct ledmsg_scan *scan)
{
	if (scan->ops->heal)
		scan->ops->heal(scan);
	hub_fill(to_hub(scan), 0, 0);
	hub_select(scan, 0);
	return 0;
}

#define HUB_OPS .reset = hub_reset, .encode = hub_encode, .load = hub_load, \
		.select = hub_select, .light = hub_light, .darken = hub_darken

static const struct ledmsg_scan_ops hub_ops = { HUB_OPS };
static const struct ledmsg_scan_ops fm6126a_ops = { HUB_OPS, .heal = hub_set_up_fm6126a };

static int hub_read_size(struct device *dev, struct hub *hub, struct ledmsg_panel *panel,
			 bool halves)
{
	u32 tier = 16;
	int err;

	err = ledmsg_require_multiple(dev, "ledmsg,width", 8, LEDMSG_MAX_WIDTH, &panel->width) ?:
	      ledmsg_require_multiple(dev, "ledmsg,height", 16, LEDMSG_MAX_HEIGHT, &panel->height);
	if (!err && halves) {
		tier = panel->height == 16 || panel->height == 64 ? panel->height : 32;
		err = ledmsg_read_u32(dev, "ledmsg,panel-height", 16, 64, &tier);
	}
	if (err)
		return err;
	if (!is_power_of_2(tier) || panel->height % tier)
		return dev_err_probe(dev, -EINVAL,
				     "ledmsg,panel-height must be 16, 32 or 64, and divide ledmsg,height\n");

	panel->phases = halves ? tier / 2 : tier;
	hub->columns = panel->width * (panel->height / tier);
	if (hub->columns > MAX_COLUMNS || panel->width * panel->height > LEDMSG_MAX_COLOR_DOTS)
		return dev_err_probe(dev, -EINVAL,
				     "ledmsg,width and ledmsg,height make over %u columns in the chain, or over %u dots\n",
				     MAX_COLUMNS, LEDMSG_MAX_COLOR_DOTS);
	return ledmsg_stack_init(dev, &hub->stack, panel->height, tier);
}

static int hub_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	struct ledmsg_panel panel = {
		.name = kind->name, .color = true, .dimming = LEDMSG_DIMMING_FULL
	};
	bool rgb = kind->variant == HUB75;
	struct hub *hub;
	u32 order = 0;
	int err;

	hub = devm_kzalloc(dev, sizeof(*hub), GFP_KERNEL);
	if (!hub)
		return -ENOMEM;

	/* The enable comes first, and inactive, so that nothing lights while the rest is taken. */
	err = devm_ledmsg_pins_get(dev, &hub->enable, "enable", 1, false) ?:
	      hub_read_size(dev, hub, &panel, rgb) ?:
	      ledmsg_read_word(dev, "ledmsg,color-order", order_words, &order) ?:
	      devm_ledmsg_pins_get(dev, &hub->latch, "latch", 1, false) ?:
	      devm_ledmsg_pins_get(dev, &hub->address, "row", ilog2(panel.phases), false) ?:
	      ledmsg_read_u32(dev, "ledmsg,pulse-ns", 0, LEDMSG_MAX_PULSE_NS, &hub->pulse_ns) ?:
	      devm_ledmsg_pins_get(dev, &hub->clock, "clock", 1, false) ?:
	      devm_ledmsg_pins_get(dev, &hub->data, "data", rgb ? LANES : 2, false);
	if (err)
		return err;

	hub->words = devm_kcalloc(dev, panel.phases * hub->columns, sizeof(u64), GFP_KERNEL);
	if (!hub->words)
		return -ENOMEM;

	hub->order = rgb ? order_words[order] : "rg";
	hub->scan.shades = &hub->shades;
	hub->scan.select_access = max(hub->latch.access, hub->address.access);
	hub->scan.light_access = hub->enable.access;
	return devm_ledmsg_scan_register(dev, &hub->scan, &panel,
					 rgb && device_property_present(dev, "ledmsg,fm6126a") ?
					 &fm6126a_ops : &hub_ops);
}

const struct ledmsg_kind ledmsg_hub75 = { "hub75", hub_probe, HUB75 };
const struct ledmsg_kind ledmsg_hub08_rg = { "hub08-rg", hub_probe, HUB08_RG };
