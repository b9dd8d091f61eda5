// SPDX-License-Identifier: GPL-2.0-only
/* HP's decoded- and coded-data controllers, which scan 32 characters from a 6810 RAM. */
#include "checks/sent.h"
#include "chips/ascii64.h"
#include "chips/write-bus.h"

#define COLUMNS		32
/* The colon's line lights the upper dot only: HP's own colon has the point too. */
#define LOWER_DOT	BIT(14)
#define UPPER_DOT	BIT(15)
#define DOT_ABOVE	0x2d9

/* HP's table for the decoded-data controller, taken for the coded-data one too. */
static const struct write_timing timing = {
	.address_setup = 65, .data_setup = 210, .pulse = 325, .hold = 35, .cycle = 425
};

struct ram {
	struct write_bus bus;
	struct signal select, write;
	bool decoded;
	u8 words[2 * COLUMNS];
};

static void draw_decoded(struct cell *cell, u16 lit)
{
	/* A to G2, then HP's H, I, J, K, L and M, which go clockwise. */
	static const enum segment lettering[] = {
		SEG_A, SEG_B, SEG_C, SEG_D, SEG_E, SEG_F, SEG_G1, SEG_G2,
		SEG_UP_LEFT, SEG_UP, SEG_UP_RIGHT, SEG_DOWN_RIGHT, SEG_DOWN, SEG_DOWN_LEFT,
	};

	for (int bit = 0; bit < ARRAY_SIZE(lettering); bit++)
		if (lit & BIT(bit))
			cell->shape |= lettering[bit];
	if (lit == UPPER_DOT)
		cell->code = DOT_ABOVE;
	else if (lit & UPPER_DOT)
		cell->marks = MARK_COLON;
	else if (lit & LOWER_DOT)
		cell->marks = MARK_POINT;
}

/* Figure 14 of HP's note: word 0 and word 1 of each character from the space on. */
static u64 hp_shape_of(u32 code)
{
	static const u16 words[] = {
		0xffff, 0xffbd, 0xdffd, 0x36ed, 0x12ed, 0x1bd2, 0xf2ca, 0xfffd,
		0xfff3, 0xffde, 0x3fc0, 0x3fed, 0xffdf, 0x3fff, 0xffbf, 0xffdb,
		0xc0db, 0xffed, 0x24ff, 0x30ff, 0x19ff, 0x96f7, 0x02ff, 0xf8ff,
		0x00ff, 0x18ff, 0xff3f, 0xff5f, 0x7ffb, 0x37ff, 0xbffe, 0x7cef,
		0x44fd, 0x08ff, 0x70ed, 0xc6ff, 0xf0ed, 0x86ff, 0x8eff, 0x42ff,
		0x09ff, 0xf6ed, 0xe1ff, 0x8ff3, 0xc7ff, 0xc9fa, 0xc9f6, 0xc0ff,
		0x0cff, 0xc0f7, 0x0cf7, 0x12ff, 0xfeed, 0xc1ff, 0xcfdb, 0xc9d7,
		0xffd2, 0xffea, 0xf6db, 0x7ff3, 0xfff6, 0xbfde, 0xffd7, 0xf7ff,
	};
	struct cell cell = {};

	if (is_ascii64(code))
		draw_decoded(&cell, ~(words[code - ' '] >> 8 | words[code - ' '] << 8));
	return cell.shape;
}

static void ram_init(struct model *m)
{
	struct ram *ram = m->chip;

	ram->decoded = opt_int(m, "decoded", 0);
	write_bus_init(m, &ram->bus, &timing, ram->decoded ? 8 : 6, ram->decoded ? 6 : 5);
	ram->write = opt_signal(m, "write", "5:low");
	ram->select = opt_signal(m, "select", "6:low");
	for (int i = 0; i < ARRAY_SIZE(ram->words); i++)
		ram->words[i] = junk_at(i);
	hp_face_init(m, COLUMNS, COLUMNS);
	if (ram->decoded) {
		m->face.segments = 14;
		m->face.shape_of = hp_shape_of;
	}
}

static void ram_light(struct model *m)
{
	struct ram *ram = m->chip;

	for (int x = 0; x < m->face.width; x++) {
		if (ram->decoded)
			draw_decoded(draw_cell(m, x, 0),
				     ~(ram->words[2 * x] | ram->words[2 * x + 1] << 8));
		else
			ac5947_draw(m, x, ram->words[x]);
	}
	light_hold(m);
}

static void ram_pins(struct model *m)
{
	struct ram *ram = m->chip;
	u32 address = write_bus_address(&ram->bus);

	if (!write_bus_step(m, &ram->bus, &ram->select, &ram->write))
		return;
	ram->words[address] = write_bus_data(&ram->bus);
	note_sent(m, "%u=%02X", address, ram->words[address]);
	ram_light(m);
}

#define RAM .size = sizeof(struct ram), .init = ram_init, .power_on = ram_light, .pins = ram_pins

MODEL(hdsp_coded, .name = "hdsp-coded", RAM);
MODEL(hdsp_decoded, .name = "hdsp-decoded", .defaults = "decoded", RAM);
