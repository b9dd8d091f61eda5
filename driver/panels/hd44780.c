// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HD44780's commands. Nothing is ever read: R/W is tied low on most boards,
 * and a 5 V display would drive 5 V into the Pi. So the driver waits instead of
 * polling the busy flag, and can't know of a lost nibble except by starting over.
 */
#include <linux/delay.h>
#include <linux/string.h>

#include "../property.h"
#include "hd44780.h"

#define CMD_CLEAR		0x01
#define CMD_HOME		0x02
#define CMD_ENTRY_INCREMENT	0x06
#define CMD_CONTROL		0x08
#define   CONTROL_ON		0x04
#define   CONTROL_CURSOR	0x02
#define CMD_FUNCTION		0x20
#define   FUNCTION_8_BIT	0x10
#define   FUNCTION_2_LINES	0x08
#define CMD_CGRAM		0x40
#define CMD_DDRAM		0x80
#define SECOND_LINE		0x40

/* The datasheet's 41 us and 1.52 ms at 270 kHz, for an oscillator as slow as 190 kHz. */
#define WRITE_US	60
#define HOME_US		2200
#define MAX_WRITE_US	1000
#define POWER_UP_MS	40

/* A slower oscillator lengthens every wait alike. */
static void hd44780_wait(const struct hd44780 *lcd, unsigned int us)
{
	us = us * lcd->write_us / WRITE_US;
	usleep_range(us, us + us / 8);
}

static int hd44780_send(struct hd44780 *lcd, unsigned int chip, bool is_data, u8 byte)
{
	int err = lcd->bus->write(lcd, chip, is_data, byte);

	if (!err && !lcd->eight_bit)
		err = lcd->bus->write(lcd, chip, is_data, byte << 4);
	hd44780_wait(lcd, !is_data && byte <= CMD_HOME ? HOME_US : WRITE_US);
	return err;
}

static int hd44780_command(struct hd44780 *lcd, unsigned int chip, u8 command)
{
	return hd44780_send(lcd, chip, false, command);
}

/* Sends @command unless it is the one in @last. */
static int hd44780_set(struct hd44780 *lcd, unsigned int chip, u8 *last, u8 command)
{
	if (*last == command)
		return 0;
	*last = command;
	return hd44780_command(lcd, chip, command);
}

/* @address is the command that sets it. */
static int hd44780_store(struct hd44780 *lcd, unsigned int chip, u8 address, u8 byte)
{
	u8 *counter = &lcd->controllers[chip].address;
	int err = hd44780_set(lcd, chip, counter, address);

	/* Past the end of CGRAM the counter does not go on into DDRAM. */
	*counter = address + 1 == CMD_DDRAM ? 0 : address + 1;
	return err ?: hd44780_send(lcd, chip, true, byte);
}

static unsigned int hd44780_cells(const struct hd44780 *lcd)
{
	return lcd->columns * lcd->lines / lcd->count;
}

/* The third and fourth lines continue the first and second. */
static u8 hd44780_address(const struct hd44780 *lcd, unsigned int cell)
{
	unsigned int columns = lcd->split ? lcd->columns / 2 : lcd->columns;
	unsigned int line = cell / columns;

	return CMD_DDRAM + line % 2 * SECOND_LINE + line / 2 * columns + cell % columns;
}

/* One pulse of E, whether or not that completes a byte. */
static int hd44780_pulse(struct hd44780 *lcd, unsigned int chip, u8 bits, unsigned int wait_us)
{
	int err = lcd->bus->write(lcd, chip, false, bits);

	hd44780_wait(lcd, wait_us);
	return err;
}

/* The datasheet's way to 8-bit mode from any state, also from the middle of a byte. */
static int hd44780_start(struct hd44780 *lcd, unsigned int chip, u8 function)
{
	function |= FUNCTION_8_BIT;
	return hd44780_pulse(lcd, chip, function, 4100) ?:
	       hd44780_pulse(lcd, chip, function, 150) ?:
	       hd44780_pulse(lcd, chip, function, 150);
}

/*
 * On four lines hd44780_start() would switch the second row off for a moment. A
 * sound chip takes these nibbles and the 2 after them as two addresses, 0x83 and
 * 0x82. One that is a nibble out of step reads 0x38 and goes to 8-bit mode, where
 * one that was reset is already, and from there the lone 2 brings both back.
 */
static int hd44780_realign(struct hd44780 *lcd, unsigned int chip)
{
	return hd44780_pulse(lcd, chip, 0x80, WRITE_US) ?:
	       hd44780_pulse(lcd, chip, 0x30, WRITE_US) ?:
	       hd44780_pulse(lcd, chip, 0x80, WRITE_US);
}

static int hd44780_set_function(struct hd44780 *lcd, unsigned int chip)
{
	u8 function = CMD_FUNCTION | (lcd->lines > 1 || lcd->split ? FUNCTION_2_LINES : 0);
	int err;

	if (lcd->eight_bit)
		return hd44780_start(lcd, chip, function) ?:
		       hd44780_command(lcd, chip, function | FUNCTION_8_BIT);

	err = lcd->started ? hd44780_realign(lcd, chip) : hd44780_start(lcd, chip, function);
	return err ?: hd44780_pulse(lcd, chip, function, WRITE_US) ?:
		      hd44780_command(lcd, chip, function);
}

/* Only the first time is the display cleared: a sound one must not flicker. */
static int hd44780_set_up(struct hd44780 *lcd, unsigned int chip)
{
	struct hd44780_controller *controller = &lcd->controllers[chip];
	int err = hd44780_set_function(lcd, chip);

	controller->glyphs_known = 0;
	controller->address = 0;
	controller->control = 0;

	/* Either way, a stray shift of the display is undone. */
	if (lcd->started)
		err = err ?: hd44780_command(lcd, chip, CMD_HOME);
	else
		err = err ?: hd44780_command(lcd, chip, CMD_CONTROL) ?:
			     hd44780_command(lcd, chip, CMD_CLEAR);
	return err ?: hd44780_command(lcd, chip, CMD_ENTRY_INCREMENT);
}

static int hd44780_send_glyph(struct hd44780 *lcd, unsigned int chip, unsigned int slot)
{
	struct hd44780_controller *controller = &lcd->controllers[chip];
	const u8 *wanted = controller->wanted.glyphs[slot];
	u8 *sent = controller->sent.glyphs[slot];
	u8 y, address = CMD_CGRAM + slot * LEDMSG_CELL_HEIGHT;
	int err = 0;

	if ((controller->glyphs_known & BIT(slot)) && !memcmp(sent, wanted, LEDMSG_CELL_HEIGHT))
		return 0;

	for (y = 0; !err && y < LEDMSG_CELL_HEIGHT; y++)
		err = hd44780_store(lcd, chip, address + y, wanted[y]);
	memcpy(sent, wanted, LEDMSG_CELL_HEIGHT);
	controller->glyphs_known |= BIT(slot);
	return err;
}

static int hd44780_send_cells(struct hd44780 *lcd, unsigned int chip,
			      const struct ledmsg_frame *frame, bool afresh)
{
	struct hd44780_controller *controller = &lcd->controllers[chip];
	unsigned int i, count = hd44780_cells(lcd);
	const u8 *wanted = controller->wanted.codes;
	int err = 0;

	ledmsg_hd44780_encode(&lcd->charset, frame, &controller->wanted);
	for (i = 0; !err && i < HD44780_GLYPHS; i++)
		if (controller->wanted.used & BIT(i))
			err = hd44780_send_glyph(lcd, chip, i);

	for (i = 0; !err && i < count; i++)
		if (afresh || wanted[i] != controller->sent.codes[i])
			err = hd44780_store(lcd, chip, hd44780_address(lcd, i), wanted[i]);
	memcpy(controller->sent.codes, wanted, count);
	return err;
}

static int hd44780_update(struct hd44780 *lcd, unsigned int chip, const struct ledmsg_view *view,
			  bool afresh)
{
	struct hd44780_controller *controller = &lcd->controllers[chip];
	unsigned int cursor, count = hd44780_cells(lcd);
	u32 *cells = view->frame.cells + chip * count;
	struct ledmsg_frame part = view->frame;
	u8 control = CMD_CONTROL | (view->visible ? CONTROL_ON : 0);
	int err = afresh ? hd44780_set_up(lcd, chip) : 0;

	part.height /= lcd->count;
	part.cells = cells;
	part.glyphs += chip * count;
	err = err ?: hd44780_send_cells(lcd, chip, &part, afresh);

	/* The cursor shows wherever the address counter points. */
	for (cursor = 0; cursor < count && !(cells[cursor] & LEDMSG_CELL_UNDERLINE); cursor++)
		;
	if (!err && cursor < count) {
		control |= CONTROL_CURSOR;
		err = hd44780_set(lcd, chip, &controller->address, hd44780_address(lcd, cursor));
	}
	return err ?: hd44780_set(lcd, chip, &controller->control, control);
}

static int hd44780_show(struct ledmsg_hold *hold, const struct ledmsg_view *view, bool afresh)
{
	struct hd44780 *lcd = container_of(hold, struct hd44780, hold);
	bool backlit = view->visible && view->output.brightness;
	unsigned int chip;
	int err = 0;

	if (afresh && lcd->bus->set_up)
		err = lcd->bus->set_up(lcd);
	if (!lcd->started)
		msleep(POWER_UP_MS);
	for (chip = 0; !err && chip < lcd->count; chip++)
		err = hd44780_update(lcd, chip, view, afresh);
	if (!err && (afresh || backlit != lcd->backlit))
		err = lcd->bus->backlight(lcd, backlit);

	lcd->backlit = backlit;
	lcd->started = !err;
	return err;
}

static const struct ledmsg_hold_ops hd44780_ops = {
	.show = hd44780_show,
	.heal_ms = 5000,
};

int ledmsg_hd44780_init(struct device *dev, struct hd44780 *lcd)
{
	int err;

	lcd->write_us = WRITE_US;
	err = ledmsg_read_u32(dev, "ledmsg,wait-us", WRITE_US, MAX_WRITE_US, &lcd->write_us) ?:
	      ledmsg_require_u32(dev, "ledmsg,columns", 1, 40, &lcd->columns) ?:
	      ledmsg_require_u32(dev, "ledmsg,lines", 1, 4, &lcd->lines);
	if (err)
		return err;
	if (lcd->lines == 3)
		return dev_err_probe(dev, -EINVAL, "ledmsg,lines must be 1, 2 or 4\n");

	lcd->split = device_property_present(dev, "ledmsg,split");
	if (lcd->split && (lcd->lines != 1 || lcd->columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "ledmsg,split needs one line, of an even number of columns\n");

	lcd->count = DIV_ROUND_UP(lcd->columns * lcd->lines, HD44780_CELLS);
	return ledmsg_hd44780_charset_init(dev, &lcd->charset);
}

int devm_ledmsg_hd44780_register(struct device *dev, struct hd44780 *lcd,
				 const struct ledmsg_kind *kind)
{
	const struct ledmsg_panel panel = {
		.name = kind->name,
		.charset = &lcd->charset.charset,
		.width = lcd->columns,
		.height = lcd->lines,
		.dimming = lcd->has_backlight ? LEDMSG_DIMMING_BACKLIGHT : LEDMSG_DIMMING_NONE,
	};

	return devm_ledmsg_hold_register(dev, &lcd->hold, &panel, &hd44780_ops);
}
