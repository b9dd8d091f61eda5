// SPDX-License-Identifier: GPL-2.0-only
/* Panels with a chain of shift registers for each colour: HUB75, and HUB08 in red and green. */
#include "chips/multiplex.h"

#define DATA_LINES	6
#define ADDRESS_LINES	5
#define SETTLE_TIME	35	/* ns, of a latch or a decoder */

/* An FM6126A counts the clocks that come while LAT is high. */
#define FM_OUTPUTS	16
#define FM_FIRST_CLOCKS	11
#define FM_FULL_CURRENT	0x7fff
#define FM_SWITCHED_ON	0x0040

struct fm6126a {
	u16 registers[2];
};

struct hub {
	struct shift_chip chip;
	struct shift chains[DATA_LINES];
	struct signal enable, address[ADDRESS_LINES];
	int colours, halves, address_lines;
	int channels[CHANNELS];		/* what the lines R, G and B light */
	bool data_low, snake, from_top;
	int width, height, panel_height;

	struct fm6126a *drivers[DATA_LINES];	/* from the far end; NULL for plain chips */
	u64 first_clock, shifting;
	bool lit;
};

/* The usual constant-current drivers take 25 MHz, and their latch follows while it is high. */
static const struct shift_chip chip_led_driver = {
	.serial = { .setup = 10, .hold = 5, .clock_on = 20, .clock_off = 20 },
	.clock_to_latch = 20,
	.latch_pulse = 20,
	.transparent = true,
};

static int line_count(const struct hub *hub)
{
	return hub->colours * hub->halves;
}

/* The first bits go to the left of the row of panels that is farthest from the Pi. */
static void hang_led(struct model *m, int column, int y, int channel)
{
	const struct hub *hub = m->chip;
	int last = hub->height / hub->panel_height - 1, run = last - column / hub->width;
	int x = column % hub->width;

	if (hub->snake && run % 2) {
		x = hub->width - 1 - x;
		y = hub->panel_height - 1 - y;
	}
	draw_channel(m, x, (hub->from_top ? run : last - run) * hub->panel_height + y, channel);
}

static bool sinks_current(const struct hub *hub, int line, int column)
{
	const struct fm6126a *driver = hub->drivers[line];

	if (shift_output(&hub->chains[line], column) == hub->data_low)
		return false;
	return !driver || (driver[column / FM_OUTPUTS].registers[0] == FM_FULL_CURRENT &&
			   driver[column / FM_OUTPUTS].registers[1] == FM_SWITCHED_ON);
}

static void set_light(struct model *m)
{
	struct hub *hub = m->chip;
	int row = bus_value(hub->address, hub->address_lines);

	hub->lit = is_on(&hub->enable);
	if (!hub->lit) {
		light_off(m);
		return;
	}
	for (int line = 0; line < line_count(hub); line++)
		for (int column = 0; column < hub->chains->length; column++)
			if (sinks_current(hub, line, column))
				hang_led(m, column, row + line / hub->colours * m->rows,
					 hub->channels[line % hub->colours]);
	light_plane(m, row, hub->shifting);
}

static void write_register(struct hub *hub, int number)
{
	for (int line = 0; line < line_count(hub); line++)
		for (int at = 0; at + FM_OUTPUTS <= hub->chains->length; at += FM_OUTPUTS)
			hub->drivers[line][at / FM_OUTPUTS].registers[number] =
				shift_word(&hub->chains[line], at, FM_OUTPUTS);
}

static void follow_latch(struct hub *hub)
{
	const struct shift *chain = hub->chains;
	unsigned int number = chain->clocks - FM_FIRST_CLOCKS;

	if (went_off(&chain->latch) && hub->drivers[0] && number < 2)
		write_register(hub, number);
	if (went_on(&chain->clock) && !hub->first_clock)
		hub->first_clock = wire.now;
	if (went_off(&chain->latch) && hub->first_clock) {
		hub->shifting = last_on(&chain->clock) - hub->first_clock;
		hub->first_clock = 0;
	}
}

static void check_switching_on(struct model *m, const struct hub *hub)
{
	u64 selected = bus_last_move(hub->address, hub->address_lines);

	if (is_on(&hub->chains->latch))
		violation(m, "the latch pulse has not ended when a row lights");
	need_time(m, "latch to light", last_on(&hub->chains->latch), SETTLE_TIME);
	need_time(m, "address to light", selected, SETTLE_TIME);
	/* The enable does not switch the rows, so one stays on until its address goes. */
	need_time(m, "a ghost: the dead time", selected, m->light.lag);
}

static void hub_pins(struct model *m)
{
	struct hub *hub = m->chip;
	bool loaded = false, selected = bus_moved(hub->address, hub->address_lines);

	for (int line = 0; line < line_count(hub); line++)
		loaded |= shift_step(m, &hub->chains[line]);
	follow_latch(hub);

	if (went_on(&hub->enable))
		check_switching_on(m, hub);
	else if (hub->lit && loaded)
		violation(m, "the columns change while a row is lit");
	else if (hub->lit && selected)
		violation(m, "the row changes while it is lit");
	if (loaded || selected || moved(&hub->enable))
		set_light(m);
}

/* "tell dip": the supply sags, and FM6126As forget their registers. */
static bool hub_tell(struct model *m, int argc, char **argv)
{
	struct hub *hub = m->chip;

	if (strcmp(argv[0], "dip") || !hub->drivers[0])
		return false;
	for (int line = 0; line < line_count(hub); line++)
		for (int at = 0; at < hub->chains->length; at += FM_OUTPUTS)
			hub->drivers[line][at / FM_OUTPUTS] = (struct fm6126a){};
	return true;
}

struct wiring {
	const char *enable, *clock, *latch, *address, *data;
};

static void wire_lines(struct model *m, const char *enable, const struct wiring *wiring)
{
	struct signal clock = multiplex_signal(m, "clock", wiring->clock);
	struct signal latch = multiplex_signal(m, "latch", wiring->latch), data[DATA_LINES];
	struct hub *hub = m->chip;

	if (opt_signals(m, "data", wiring->data, data, DATA_LINES) < line_count(hub) ||
	    opt_signals(m, "rows", wiring->address, hub->address, ADDRESS_LINES) <
	    hub->address_lines)
		die("the model %s needs more GPIOs", m->type->name);
	hub->data_low = opt_int(m, "data_low", data->active_low);
	for (int i = 0; i < hub->address_lines; i++)
		hub->address[i].active_low |= opt_int(m, "rows_low", 0);
	for (int i = 0; i < line_count(hub); i++) {
		data[i].active_low = false;
		hub->chains[i] = (struct shift){
			.chip = &hub->chip, .data = data[i], .clock = clock, .latch = latch,
			.length = hub->width * hub->height / hub->panel_height,
		};
		shift_init(&hub->chains[i]);
	}
	hub->enable = multiplex_signal(m, enable, wiring->enable);
	if (opt_int(m, "resistor", 1))
		wire_pull(hub->enable.gpio, hub->enable.active_low);
}

static void wire_up(struct model *m, const char *enable, const struct wiring *wiring)
{
	struct serial_timing *serial = &((struct hub *)m->chip)->chip.serial;
	struct hub *hub = m->chip;

	if (hub->width < 1 || hub->height < 1 || hub->height % hub->panel_height)
		die("there is no such panel of %dx%d dots", hub->width, hub->height);
	hub->snake = opt_choice(m, "layout", "rows|snake");
	hub->from_top = opt_int(m, "cable_at_top", 0);
	m->face = (struct face){ FACE_DOTS, hub->width, hub->height, .colour = true };
	m->rows = hub->panel_height / hub->halves;
	hub->address_lines = __builtin_ctz(m->rows);
	/* A long cable, or a slow panel. */
	serial->clock_on = later(serial->clock_on, opt_int(m, "pulse_ns", 0));
	serial->clock_off = serial->clock_on;
	wire_lines(m, enable, wiring);
}

static void hub75_init(struct model *m)
{
	static const struct wiring wirings[] = {
		{ "18:low", "17", "4", "22,23,24,25,15", "11,27,7,8,9,10" },
		{ "4:low", "17", "21", "22,26,27,20,24", "5,13,6,12,16,23" },
		{ "18:low", "17", "21", "22,26,27,20,24", "5,13,6,12,16,23" },
	};
	const char *orders = "rgb|rbg|grb|gbr|brg|bgr";
	const char *order = orders + strlen("rgb|") * opt_choice(m, "color_order", orders);
	struct hub *hub = m->chip;

	*hub = (struct hub){ .chip = chip_led_driver, .colours = CHANNELS, .halves = 2 };
	for (int i = 0; i < CHANNELS; i++)
		hub->channels[i] = strchr(orders, order[i]) - orders;
	hub->width = opt_int(m, "width", 64);
	hub->height = opt_int(m, "height", 32);
	hub->panel_height = hub->height == 16 || hub->height == 64 ? hub->height : 32;
	if (opt_text(m, "panel_height", NULL))
		hub->panel_height = 16 << opt_choice(m, "panel_height", "16|32|64");
	wire_up(m, "oe",
		&wirings[opt_choice(m, "wiring", "regular|adafruit-hat|adafruit-hat-pwm")]);
	for (int line = 0; line < DATA_LINES && opt_int(m, "fm6126a", 0); line++)
		hub->drivers[line] = zalloc((hub->chains->length / FM_OUTPUTS + 1) *
					    sizeof(struct fm6126a));
}

static void hub08_init(struct model *m)
{
	struct hub *hub = m->chip;

	*hub = (struct hub){
		.chip = chip_74hc595, .colours = 2, .halves = 1, .channels = { 0, 1 },
		.width = opt_int(m, "width", 64), .height = opt_int(m, "height", 16),
		.panel_height = 16,
	};
	wire_up(m, "en", &(struct wiring){ "5:low", "11", "25", "22,23,27,17", "10,24:low" });
}

#define HUB .size = sizeof(struct hub), .power_on = set_light, .pins = hub_pins, .tell = hub_tell

MODEL(hub75, .name = "hub75", .init = hub75_init, HUB);
MODEL(hub08_rg, .name = "hub08-rg", .init = hub08_init, HUB);
