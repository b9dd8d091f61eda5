/* SPDX-License-Identifier: GPL-2.0-only */
/* The HD44780 character LCD: its controller, its buses and its characters. */
#ifndef LEDMSG_PANELS_HD44780_H
#define LEDMSG_PANELS_HD44780_H

#include "../refresh/hold.h"
#include "panels.h"

#define HD44780_CELLS		80	/* in one controller */
#define HD44780_CONTROLLERS	2	/* in a 40x4 */
#define HD44780_GLYPHS		8	/* in one controller's CGRAM */

struct hd44780_rom_range;

struct hd44780_charset {
	struct ledmsg_charset charset;
	const struct hd44780_rom_range *rom;
};

/* The memory of one controller. */
struct hd44780_memory {
	u8 codes[HD44780_CELLS];	/* line by line */
	u8 glyphs[HD44780_GLYPHS][LEDMSG_CELL_HEIGHT];
	u8 used;			/* a bit for each glyph that some cell shows */
};

struct hd44780_controller {
	struct hd44780_memory sent;
	struct hd44780_memory wanted;
	u8 glyphs_known;	/* a bit for each that @sent is sure of */
	u8 address;		/* the command that would set its address counter to what it is */
	u8 control;		/* the last display control command */
};

struct hd44780;

/**
 * struct hd44780_bus - the way to the controllers. All may sleep.
 * @set_up: optional. Readies a bus that may have lost its power.
 * @write: one pulse of E. On four lines, only the high nibble of @bits is sent.
 * @backlight: switches it
 */
struct hd44780_bus {
	int (*set_up)(struct hd44780 *lcd);
	int (*write)(struct hd44780 *lcd, unsigned int controller, bool is_data, u8 bits);
	int (*backlight)(struct hd44780 *lcd, bool on);
};

/* A bus embeds this, calls ledmsg_hd44780_init(), sets the first three and registers. */
struct hd44780 {
	const struct hd44780_bus *bus;
	bool eight_bit;
	bool has_backlight;

	struct ledmsg_hold hold;
	struct hd44780_charset charset;
	u32 columns;
	u32 lines;
	u32 write_us;		/* the wait after a byte */
	bool split;
	unsigned int count;
	struct hd44780_controller controllers[HD44780_CONTROLLERS];
	bool started;		/* the start-up sequence was sent, and nothing failed since */
	bool backlit;
};

int ledmsg_hd44780_init(struct device *dev, struct hd44780 *lcd);
int devm_ledmsg_hd44780_register(struct device *dev, struct hd44780 *lcd,
				 const struct ledmsg_kind *kind);

int ledmsg_hd44780_charset_init(struct device *dev, struct hd44780_charset *charset);
/* Turns a controller's cells into codes and glyphs. Glyphs stay where they are, if they can. */
void ledmsg_hd44780_encode(const struct hd44780_charset *charset, const struct ledmsg_frame *frame,
			   struct hd44780_memory *memory);

#endif
