// SPDX-License-Identifier: GPL-2.0-only
/* A character LCD: the glass of one or two HD44780s, on GPIOs or behind an I2C expander. */
#include "chips/decoder.h"
#include "chips/hd44780.h"
#include "chips/mcp23008.h"

/* The slower of the datasheet's two columns, in nanoseconds. */
#define E_PULSE		450
#define E_CYCLE		1000
#define RS_SETUP	60
#define RS_HOLD		20
#define DATA_SETUP	195
#define DATA_HOLD	10

#define PCF8574_MAX_HZ	100000

/* Which of P0 to P7 carries what. R/W may be on none, but grounded. */
#define GROUNDED	8

struct backpack {
	int rs, rw, e, backlight, d4;
	bool backlight_low, mcp23008;
};

struct lcd {
	struct hd44780 chips[2];
	int chip_count;
	bool split;
	bool backlit;
	u8 unwired;		/* what D3 to D0 read as on a bus of four lines */
	bool deaf;		/* to the next pulse of E */

	struct signal data[8], e[2], rs, rw, backlight;
	int data_count;
	u64 e_rose[2];
	bool shares_bus;
	struct decoder decoder;

	const struct backpack *backpack;
	int address;
	u8 port;
	struct mcp23008 expander;
};

/* The emulated I2C bus takes no time, so the chip's clock adds what a real one would. */
static u64 lcd_now(const struct lcd *lcd)
{
	return wire.now + (lcd->backpack ? wire.i2c_ns : 0);
}

/* A controller drives two rows. Four lines on one are those rows, each cut in two. */
static struct cell glass_cell(const struct model *m, int column, int line)
{
	const struct lcd *lcd = m->chip;
	int half = m->face.width / 2;

	if (lcd->split)
		return hd44780_cell(lcd->chips, column / half, column % half);
	if (lcd->chip_count == 2)
		return hd44780_cell(&lcd->chips[line / 2], line % 2, column);
	return hd44780_cell(lcd->chips, line % 2, line < 2 ? column : m->face.width + column);
}

static void lcd_light(struct model *m)
{
	struct lcd *lcd = m->chip;

	for (int line = 0; line < m->face.height; line++)
		for (int column = 0; column < m->face.width; column++)
			*draw_cell(m, column, line) = glass_cell(m, column, line);
	draw_backlight(m, lcd->backlit);
	light_hold(m);
}

static void lcd_write(struct model *m, struct hd44780 *chip, bool rs, u8 bus)
{
	struct lcd *lcd = m->chip;
	bool two_rows = lcd->split || m->face.height > 1;

	if (lcd->deaf) {
		lcd->deaf = false;
		chip->upset = true;
		return;
	}
	hd44780_write(m, chip, lcd_now(lcd), rs, bus);
	if (rs && !chip->upset && (chip->two_lines != two_rows || chip->tall))
		violation(m, "the function that is set does not suit the glass");
	lcd_light(m);
}

static void gpio_enable(struct model *m, int index)
{
	struct lcd *lcd = m->chip;
	const struct signal *e = &lcd->e[index];
	u8 bus = bus_value(lcd->data, lcd->data_count);

	need_pulse(m, e, E_PULSE, 0);
	if (moved(&lcd->rs) || moved(&lcd->rw)) {
		if (is_on(e))
			violation(m, "RS or R/W moves while E is high");
		need_time(m, "RS hold", last_off(e), RS_HOLD);
	}
	if (bus_moved(lcd->data, lcd->data_count))
		need_time(m, "data hold", last_off(e), DATA_HOLD);

	if (went_on(e)) {
		need_time(m, "RS setup", later(last_move(&lcd->rs), last_move(&lcd->rw)), RS_SETUP);
		need_time(m, "E cycle", lcd->e_rose[index], E_CYCLE);
		lcd->e_rose[index] = wire.now;
		if (is_on(&lcd->rw))
			violation(m, "a read, which drives the Pi's pins");
	} else if (went_off(e) && lcd->e_rose[index]) {
		need_time(m, "data setup", bus_last_move(lcd->data, lcd->data_count), DATA_SETUP);
		lcd_write(m, &lcd->chips[index], is_on(&lcd->rs),
			  lcd->data_count == 8 ? bus : bus << 4 | lcd->unwired);
	}
}

static void gpio_backlight(struct model *m)
{
	struct lcd *lcd = m->chip;

	lcd->backlit = !is_wired(&lcd->backlight) || is_on(&lcd->backlight);
	lcd_light(m);
}

static void gpio_pins(struct model *m)
{
	struct lcd *lcd = m->chip;

	for (int i = 0; i < lcd->chip_count; i++)
		if (!lcd->shares_bus || decoder_step(m, &lcd->decoder) == i)
			gpio_enable(m, i);
	if (moved(&lcd->backlight))
		gpio_backlight(m);
}

static void backpack_backlight(struct model *m)
{
	struct lcd *lcd = m->chip;

	lcd->backlit = (lcd->port >> lcd->backpack->backlight & 1) != lcd->backpack->backlight_low;
	lcd_light(m);
}

/* All eight outputs move at once, so what must be steady at an edge of E takes another byte. */
static void backpack_port(struct model *m, u8 byte)
{
	struct lcd *lcd = m->chip;
	const struct backpack *map = lcd->backpack;
	u32 control = BIT(map->rs) | BIT(map->rw), data = 0xf << map->d4;
	u8 old = lcd->port, moving = old ^ byte;

	lcd->port = byte;

	if (moving & byte & BIT(map->e)) {
		if (moving & control)
			violation(m, "RS or R/W moves as E rises");
	} else if ((moving & BIT(map->e)) && !(old & BIT(map->rw))) {
		if (moving & (control | data))
			violation(m, "RS, R/W or the data move as E falls");
		lcd_write(m, lcd->chips, old & BIT(map->rs), (old >> map->d4) << 4 | lcd->unwired);
	}
	if (moving & BIT(map->backlight))
		backpack_backlight(m);
}

static void backpack_i2c(struct model *m, int address, int index, u8 byte)
{
	struct lcd *lcd = m->chip;

	if (address != lcd->address)
		return;
	if (wire.i2c_hz > (lcd->backpack->mcp23008 ? MCP23008_MAX_HZ : PCF8574_MAX_HZ))
		violation(m, "the I2C clock is too fast, %u Hz", wire.i2c_hz);
	if (lcd->backpack->mcp23008) {
		mcp23008_write(m, &lcd->expander, index, byte);
		byte = mcp23008_outputs(&lcd->expander);
	}
	backpack_port(m, byte);
}

/* A PCF8574 starts with every output high. */
static void backpack_power_on(struct model *m)
{
	struct lcd *lcd = m->chip;

	mcp23008_reset(&lcd->expander);
	lcd->port = lcd->backpack->mcp23008 ? mcp23008_outputs(&lcd->expander) : 0xff;
	backpack_backlight(m);
}

/*
 * "drop": it misses a pulse of E. "stray N": noise sends it that nibble. "dip": it resets.
 * "dip-backpack": the expander does.
 */
static bool lcd_tell(struct model *m, int argc, char **argv)
{
	struct lcd *lcd = m->chip;

	if (!strcmp(argv[0], "drop")) {
		lcd->deaf = true;
	} else if (!strcmp(argv[0], "stray") && argc == 2) {
		lcd->chips->upset = true;
		lcd_write(m, lcd->chips, false, parse_int(argv[1]) << 4 | lcd->unwired);
	} else if (!strcmp(argv[0], "dip")) {
		hd44780_reset(lcd->chips);
		lcd->chips->upset = true;
		lcd_light(m);
	} else if (!strcmp(argv[0], "dip-backpack") && lcd->backpack) {
		backpack_power_on(m);
	} else {
		return false;
	}
	return true;
}

static void lcd_init(struct model *m)
{
	struct lcd *lcd = m->chip;

	m->face = (struct face){
		.kind = FACE_CELLS,
		.width = opt_int(m, "columns", 16),
		.height = opt_int(m, "lines", 2),
		.cell_height = 8,
		.look = LOOK_LCD,
	};
	if (m->face.width > 40 || m->face.height > 4)
		die("the largest glass is 40x4");
	/* Liquid crystal is far too slow to show a state that lasts less. */
	m->settle = 10 * MS;
	lcd->split = opt_int(m, "split", 0);
	/* The chip pulls them up, but some boards ground them. */
	lcd->unwired = opt_int(m, "grounded", 0) ? 0x0 : 0xf;
	lcd->chip_count = m->face.width * m->face.height > 80 ? 2 : 1;
	for (int i = 0; i < lcd->chip_count; i++) {
		lcd->chips[i].rom = opt_choice(m, "rom", "a00|a02");
		lcd->chips[i].khz = opt_int(m, "khz", 190);
		hd44780_power_on(&lcd->chips[i], lcd_now(lcd));
	}
}

static void gpio_init(struct model *m)
{
	bool wide = opt_choice(m, "bus_width", "4|8");
	struct lcd *lcd = m->chip;

	lcd_init(m);
	lcd->data_count = opt_signals(m, "data", wide ? DECODER_DATA : "6,13,19,26",
				      lcd->data, ARRAY_SIZE(lcd->data));
	if (opt_signals(m, "e", "21,16", lcd->e, ARRAY_SIZE(lcd->e)) < lcd->chip_count)
		die("each controller needs its own E");
	lcd->shares_bus = decoder_init(m, &lcd->decoder);
	for (int i = 0; lcd->shares_bus && i < lcd->chip_count; i++)
		lcd->e[i] = lcd->decoder.write;
	lcd->rs = opt_signal(m, "rs", "20");
	lcd->rw = opt_signal(m, "rw", "none");
	lcd->backlight = opt_signal(m, "backlight", "none");
}

static void backpack_init(struct model *m)
{
	static const struct backpack maps[] = {
		{ .rs = 0, .rw = 1, .e = 2, .backlight = 3, .d4 = 4 },
		{ .rs = 0, .rw = 1, .e = 2, .backlight = 3, .d4 = 4, .backlight_low = true },
		{ .d4 = 0, .e = 4, .rw = 5, .rs = 6, .backlight = 7, .backlight_low = true },
		{ .rs = 1, .e = 2, .d4 = 3, .backlight = 7, .rw = GROUNDED, .mcp23008 = true },
	};
	struct lcd *lcd = m->chip;

	lcd->backpack = &maps[opt_choice(m, "backpack", "standard|lcm1602|mjkdz|mcp23008")];
	lcd->address = opt_int(m, "addr", 0x27);
	lcd_init(m);
}

#define LCD	.size = sizeof(struct lcd), .tell = lcd_tell
#define ON_GPIO	.init = gpio_init, .power_on = gpio_backlight, .pins = gpio_pins
#define ON_I2C	.init = backpack_init, .power_on = backpack_power_on, .i2c = backpack_i2c

MODEL(hd44780, .name = "hd44780", LCD, ON_GPIO);
MODEL(hd44780_shared, .name = "74139", .defaults = "decoder=0 bus_width=8", LCD, ON_GPIO);
MODEL(hd44780_i2c, .name = "hd44780-i2c", LCD, ON_I2C);
