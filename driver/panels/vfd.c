// SPDX-License-Identifier: GPL-2.0-only
/* National's 5x7 vacuum fluorescent display: an MM58348 for the dots, MM58341s for the grids. */
#include "../bus/shift.h"
#include "../property.h"
#include "../refresh/scan.h"
#include "charsets.h"
#include "panels.h"

/* Clocks of 1 MHz and 800 kHz. No datasheet confirms these figures. */
#define PULSE_NS	300
#define DOT_PERIOD_NS	1000
#define GRID_PERIOD_NS	1250

/*
 * A word is 0001, the 35 dots column by column, and 0. The dots show on the
 * clock of the last of them, so that one waits until the display is blank.
 */
#define WORD_SIZE	5
#define WORD_BITS	(8 * WORD_SIZE)
#define START_BIT	0x10
#define FIRST_DOT	4
#define LAST_DOT	(WORD_BITS - 2)

#define GRIDS_PER_CHIP	32
#define ALL_DOTS	0x1f

struct vfd {
	struct ledmsg_scan scan;
	struct ledmsg_shift dots;
	struct ledmsg_shift grids;
	struct ledmsg_pins grid_enable;
	struct ledmsg_pins blank;
	bool first_grid_at_right;
	u8 words[LEDMSG_MAX_PHASES][WORD_SIZE];
};

#define to_vfd(s) container_of(s, struct vfd, scan)

static const struct ledmsg_charset vfd_charset = {
	.has = ledmsg_dot_cell_has,
	.placeholder = LEDMSG_PLACEHOLDER,
	.marks = LEDMSG_CELL_UNDERLINE | LEDMSG_CELL_BLOCK,
	.glyph_height = LEDMSG_BUILTIN_HEIGHT,
};

static bool vfd_encode_cell(u8 word[WORD_SIZE], const struct ledmsg_frame *frame, unsigned int i)
{
	unsigned int x, y, at = FIRST_DOT;
	u8 rows[LEDMSG_CELL_HEIGHT];
	u32 cell = frame->cells[i];

	ledmsg_dot_cell_rows(frame, i, rows);
	if (cell & LEDMSG_CELL_BLOCK)
		memset(rows, ALL_DOTS, LEDMSG_BUILTIN_HEIGHT);
	if (cell & LEDMSG_CELL_UNDERLINE)
		rows[LEDMSG_BUILTIN_HEIGHT - 1] ^= ALL_DOTS;

	memset(word, 0, WORD_SIZE);
	word[0] = START_BIT;
	for (x = 0; x < LEDMSG_BUILTIN_WIDTH; x++)
		for (y = 0; y < LEDMSG_BUILTIN_HEIGHT; y++, at++)
			if (rows[y] & (0x10 >> x))
				word[at / 8] |= 0x80 >> at % 8;
	return memchr_inv(rows, 0, sizeof(rows));
}

static bool vfd_encode(struct ledmsg_scan *scan, const struct ledmsg_view *view)
{
	unsigned int i, count = view->frame.width;
	struct vfd *vfd = to_vfd(scan);
	bool lit = false;

	for (i = 0; i < count; i++)
		lit |= vfd_encode_cell(vfd->words[vfd->first_grid_at_right ? count - 1 - i : i],
				       &view->frame, i);
	return lit;
}

/* Clocks count while ENABLE is high, and the grids change when it falls. */
static void vfd_shift_grids(struct vfd *vfd, const u8 *bits, unsigned int count)
{
	ledmsg_pins_put(&vfd->grid_enable, 0, true);
	ledmsg_shift_bits(&vfd->grids, bits, 0, count);
	ledmsg_delay_ns(GRID_PERIOD_NS / 2);
	ledmsg_pins_put(&vfd->grid_enable, 0, false);
}

/* Neither chip has a reset. Zeroes end a word that was half sent, and flush out the walking 1. */
static int vfd_reset(struct ledmsg_scan *scan)
{
	static const u8 zeroes[LEDMSG_MAX_PHASES / 8], no_dots[WORD_SIZE] = { START_BIT };
	struct vfd *vfd = to_vfd(scan);

	ledmsg_shift_bits(&vfd->dots, zeroes, 0, WORD_BITS);
	ledmsg_shift_bits(&vfd->dots, no_dots, 0, WORD_BITS);
	vfd_shift_grids(vfd, zeroes, roundup(scan->pace.phases, GRIDS_PER_CHIP));
	return 0;
}

static int vfd_load(struct ledmsg_scan *scan, unsigned int phase)
{
	struct vfd *vfd = to_vfd(scan);

	ledmsg_shift_bits(&vfd->dots, vfd->words[phase], 0, LAST_DOT);
	return 0;
}

static void vfd_select(struct ledmsg_scan *scan, unsigned int phase)
{
	struct vfd *vfd = to_vfd(scan);
	u8 grid_bit = phase ? 0 : 0x80;

	ledmsg_shift_bits(&vfd->dots, vfd->words[phase], LAST_DOT, WORD_BITS);
	vfd_shift_grids(vfd, &grid_bit, 1);
}

static void vfd_light(struct ledmsg_scan *scan, unsigned int phase)
{
	ledmsg_pins_put(&to_vfd(scan)->blank, 0, false);
}

static void vfd_darken(struct ledmsg_scan *scan)
{
	ledmsg_pins_put(&to_vfd(scan)->blank, 0, true);
}

static const struct ledmsg_scan_ops vfd_ops = {
	.reset = vfd_reset,
	.encode = vfd_encode,
	.load = vfd_load,
	.select = vfd_select,
	.light = vfd_light,
	.darken = vfd_darken,
};

static int vfd_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	struct ledmsg_panel panel = {
		.name = kind->name,
		.charset = &vfd_charset,
		.height = 1,
		.fixed_order = true,
		.dimming = LEDMSG_DIMMING_FULL,
	};
	struct vfd *vfd;
	int err;

	vfd = devm_kzalloc(dev, sizeof(*vfd), GFP_KERNEL);
	if (!vfd)
		return -ENOMEM;

	err = devm_ledmsg_pins_get(dev, &vfd->blank, "blank", 1, true) ?:
	      ledmsg_require_u32(dev, "ledmsg,columns", 1, LEDMSG_MAX_PHASES, &panel.width) ?:
	      devm_ledmsg_pins_get(dev, &vfd->grid_enable, "grid-enable", 1, false) ?:
	      devm_ledmsg_shift_init_gpio(dev, &vfd->grids, "grid-data", "grid-clock", PULSE_NS) ?:
	      devm_ledmsg_shift_init_gpio(dev, &vfd->dots, "dot-data", "dot-clock", PULSE_NS);
	if (err)
		return err;

	panel.phases = panel.width;
	vfd->dots.period_ns = DOT_PERIOD_NS;
	vfd->grids.period_ns = GRID_PERIOD_NS;
	vfd->first_grid_at_right = device_property_present(dev, "ledmsg,first-grid-at-right");
	vfd->scan.light_access = vfd->blank.access;
	vfd->scan.select_access = max3(ledmsg_shift_access(&vfd->dots),
				       ledmsg_shift_access(&vfd->grids), vfd->grid_enable.access);
	return devm_ledmsg_scan_register(dev, &vfd->scan, &panel, &vfd_ops);
}

const struct ledmsg_kind ledmsg_vfd = { "vfd", vfd_probe };
