// SPDX-License-Identifier: GPL-2.0-only
/* A module of 7-segment digits on a TM1637, with a pull-up and a capacitor on each line. */
#include "checks/sent.h"
#include "checks/tally.h"

#define GRIDS		6
#define EVERY_GRID	(BIT(GRIDS) - 1)
#define SEG8		0x80

/* The top two bits of the first byte after a start. */
enum command { DATA = 1, CONTROL, ADDRESS };

#define DATA_READ_KEYS	0x03
#define DATA_FIXED	0x04
#define DATA_TEST	0x08
#define CONTROL_WIDTH	0x07
#define CONTROL_ON	0x08
#define UNUSED_BITS	0x30

struct module {
	struct signal clk, dio;
	u64 edge;		/* how long a line takes to reach its level */
	u64 last_edge;
	bool reverse_threes;
	unsigned int seed;
	FILE *log;

	u8 grids[GRIDS];
	u8 unwritten;		/* grids that still hold their junk from power-on */
	u8 mode, control;

	bool started;
	int clocks;		/* of this byte; the ninth is for the acknowledge */
	int bytes;		/* since the start */
	u8 byte;
	int address;		/* -1 unless this transfer began with one */
};

static void module_light(struct model *m)
{
	static const int threes[GRIDS] = { 2, 1, 0, 5, 4, 3 };
	const struct module *module = m->chip;

	for (int x = 0; (module->control & CONTROL_ON) && x < m->face.width; x++) {
		u8 grid = module->grids[module->reverse_threes ? threes[x] : x];
		bool has_colon = x == 1 || (x == 3 && m->face.width > 4);
		struct cell *cell = draw_cell(m, x, 0);

		cell->shape = segments_from_7(grid & ~SEG8);
		if (grid & SEG8)
			cell->marks = m->face.points ? MARK_POINT : has_colon ? MARK_COLON : 0;
	}
	draw_intensity(m, module->control & CONTROL_WIDTH);
	light_hold(m);
}

static void take_command(struct model *m, u8 byte)
{
	struct module *module = m->chip;

	if (!(byte >> 6) || (byte & UNUSED_BITS)) {
		violation(m, "no such command, 0x%02x", byte);
	} else if (byte >> 6 == ADDRESS) {
		module->address = byte & 15;
	} else if (byte >> 6 == DATA) {
		if (byte & (DATA_READ_KEYS | DATA_TEST))
			violation(m, "a mode that is not for writing, 0x%02x", byte);
		module->mode = byte;
	} else {
		if ((byte & ~module->control & CONTROL_ON) && module->unwritten)
			violation(m, "a flash, for LEDs go on before every grid is written");
		module->control = byte;
	}
}

static void take_data(struct model *m, u8 byte)
{
	struct module *module = m->chip;

	if (module->address < 0 || module->address >= GRIDS) {
		violation(m, "data for no grid, 0x%02x", byte);
		return;
	}
	tally(m, "digits");
	module->grids[module->address] = byte;
	module->unwritten &= ~BIT(module->address);
	module->address += !(module->mode & DATA_FIXED);
}

static void log_event(const struct module *module, const char *event)
{
	if (module->log)
		fprintf(module->log, "%s\n", event);
}

static void take_byte(struct model *m)
{
	struct module *module = m->chip;
	char hex[3];

	sprintf(hex, "%02x", module->byte);
	note_sent(m, "%s", hex);
	log_event(module, hex);
	if (module->bytes++)
		take_data(m, module->byte);
	else
		take_command(m, module->byte);
	module_light(m);
}

static void clock_rose(struct model *m)
{
	struct module *module = m->chip;

	if (module->clocks++ < 8) {
		module->byte = module->byte >> 1 | is_on(&module->dio) << 7;
		return;
	}
	if (!is_on(&module->dio))
		violation(m, "DIO is held low, so that an acknowledge cannot be seen");
	module->clocks = 0;
	take_byte(m);
}

/* The clock before a stop begins a byte that never comes. */
static void start_or_stop(struct model *m, bool start)
{
	struct module *module = m->chip;

	if (module->started && (start || module->clocks != 1))
		violation(m, "DIO moves while CLK is high, in the middle of a transfer");
	if (start || module->started)
		log_event(module, start ? "start" : "stop");
	module->started = start;
	module->clocks = 0;
	module->bytes = 0;
	module->address = -1;
}

static void module_pins(struct model *m)
{
	struct module *module = m->chip;

	if (wire.outputs & wire.levels & m->gpios)
		violation(m, "an open-drain line is driven high");
	if (moved(&module->clk) && moved(&module->dio))
		violation(m, "CLK and DIO move together");
	need_time(m, "the time between edges", module->last_edge, module->edge);
	module->last_edge = wire.now;

	if (moved(&module->dio) && is_on(&module->clk))
		start_or_stop(m, !is_on(&module->dio));
	else if (went_on(&module->clk) && module->started)
		clock_rose(m);
}

static void fill_with_junk(struct module *module)
{
	for (int i = 0; i < GRIDS; i++)
		module->grids[i] = rand_r(&module->seed) >> 8 | 1;
}

static void module_power_on(struct model *m)
{
	struct module *module = m->chip;

	fill_with_junk(module);
	module->unwritten = EVERY_GRID;
	module->mode = 0;
	module->control = 0;
	module->started = false;
	module_light(m);
}

/* "dip": it starts again. "scramble": it is lit, with junk and in the wrong mode. */
static bool module_tell(struct model *m, int argc, char **argv)
{
	struct module *module = m->chip;

	if (!strcmp(argv[0], "dip")) {
		module_power_on(m);
	} else if (!strcmp(argv[0], "scramble")) {
		fill_with_junk(module);
		module->mode = DATA_FIXED;
		module->control = CONTROL_ON | 1;
		module_light(m);
	} else {
		return false;
	}
	return true;
}

static void module_init(struct model *m)
{
	const char *log = opt_text(m, "log", NULL);
	bool points = opt_int(m, "points", 0);
	struct module *module = m->chip;

	m->face = (struct face){
		.kind = FACE_SEGMENTS,
		.width = opt_int(m, "columns", 4),
		.height = 1,
		.segments = 7,
		.points = points,
		.colons = !points,
	};
	if (m->face.width > GRIDS)
		die("a TM1637 has six grids");
	module->reverse_threes = opt_int(m, "reverse_threes", 0);
	module->edge = opt_time(m, "edge", "10us");
	module->seed = opt_int(m, "seed", 1);
	module->log = log ? fopen(log, "w") : NULL;
	if (log && !module->log)
		die("cannot write %s", log);

	module->clk = opt_signal(m, "clk", "23");
	module->dio = opt_signal(m, "dio", "24");
	m->pull_ups = m->gpios;
}

#define MODULE .power_on = module_power_on, .pins = module_pins, .tell = module_tell

MODEL(tm1637, .name = "tm1637", .size = sizeof(struct module), .init = module_init, MODULE);
