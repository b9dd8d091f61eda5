// SPDX-License-Identifier: GPL-2.0-only
/*
 * Matrix Orbital's protocol: text, and commands that are 0xFE, a code and a fixed number of
 * arguments. The commands are those of the LK204-25, with a few of its relatives'.
 */
#include <string.h>
#include <sys/param.h>

#include "lcd-figures.h"
#include "orbital.h"

#define PREFIX		0xfe
#define OUTPUTS		8
#define NARROW_BAR	0x0c
#define MS_PER_MINUTE	60000

enum { BANK_START, BANK_ACROSS, BANK_UPWARD, BANK_MEDIUM, BANK_LARGE };

enum {
	OUTPUT_OFF = 'V',
	OUTPUT_ON = 'W',
	START_SCREEN = '@',
	SAVE_BRIGHTNESS = 0x98,
	SET_BRIGHTNESS = 0x99,
	LOAD_BANK = 0xc0,
	SAVE_CHARACTER = 0xc1,
	SAVE_START_CHARACTER = 0xc2,
};

/*
 * What follows each code, and what is answered. A prefix among the arguments shows that the
 * command was cut off, except in the last @numbers of them, which may have any value.
 */
static const struct {
	__u8 arguments, numbers, answer;
} syntax[256] = {
	['#'] = { 2 },
	['='] = { 2, 1 },
	['B'] = { 1, 1 },
	['G'] = { 2 },
	['N'] = { 1 + LCD_CELL_HEIGHT },
	['Y'] = { 1 },
	['o'] = { 3 },
	['|'] = { 4, 1 },
	[SAVE_BRIGHTNESS] = { 1, 1 },
	[SET_BRIGHTNESS] = { 1, 1 },
	[LOAD_BANK] = { 1 },
	[SAVE_CHARACTER] = { 2 + LCD_CELL_HEIGHT },
	[SAVE_START_CHARACTER] = { 1 + LCD_CELL_HEIGHT },

	/* No key is down, and a model of 0 contradicts none that a program was told to expect. */
	['&'] = { .answer = 1 },	/* poll the keypad */
	['5'] = { .answer = 2 },	/* serial number */
	['6'] = { .answer = 1 },	/* version */
	['7'] = { .answer = 1 },	/* model */

	/* These have no effect here. */
	['3'] = { 1, 1 },		/* I2C address */
	['4'] = { 2, 2, 2 },		/* set the serial number */
	['9'] = { 1, 1 },		/* baud rate */
	[':'] = { 2 },			/* flow control */
	['P'] = { 1, 1 },		/* contrast */
	['U'] = { 1, 1 },		/* debounce time */
	['~'] = { 1 },			/* key repeat */
	[OUTPUT_OFF] = { 1 },
	[OUTPUT_ON] = { 1 },
	[0x91] = { 1, 1 },		/* save the contrast */
	[0x93] = { 1 },			/* remember settings */
	[0xa0] = { 1 },			/* answer on I2C or the serial line */
	[0xa4] = { 2, 2 },		/* any baud rate */
	[0xc3] = { 2 },			/* an output's state at power-on */
};

void orbital_init(struct orbital *orbital, unsigned int columns, unsigned int lines, __u8 *cells)
{
	*orbital = (struct orbital){ .state = ORBITAL_TEXT };
	lcd_init(&orbital->lcd, columns, lines, cells);
	lcd_across_pieces(orbital->banks[BANK_ACROSS]);
	lcd_upward_pieces(orbital->banks[BANK_UPWARD], LCD_FULL_ROW);
	lcd_digit_pieces(orbital->banks[BANK_MEDIUM], 2);
	lcd_digit_pieces(orbital->banks[BANK_LARGE], lines < LCD_LARGE_LINES ? 2 : 4);
}

/* Columns and rows count from 1, and 0 is taken for that. */
static unsigned int place(__u8 argument)
{
	return argument ? argument - 1 : 0;
}

/* @arguments are the character's number and its rows. */
static void define(struct lcd_shape set[LCD_CUSTOM], const __u8 *arguments)
{
	for (unsigned int y = 0; arguments[0] < LCD_CUSTOM && y < LCD_CELL_HEIGHT; y++)
		set[arguments[0]].rows[y] = arguments[1 + y] & LCD_FULL_ROW;
}

static void load_bank(struct orbital *orbital, unsigned int bank)
{
	if (bank < ORBITAL_BANKS)
		memcpy(orbital->lcd.custom, orbital->banks[bank], sizeof(orbital->lcd.custom));
}

/* A digit that is too high for the display takes the next size that is not. */
static void big_digit(struct orbital *orbital, __u8 column, __u8 row, unsigned int lines,
		      __u8 digit)
{
	while (lines > (orbital->plain_digits ? 1 : orbital->lcd.lines))
		lines /= 2;
	lcd_big_digit(&orbital->lcd, place(column), place(row), lines, digit);
}

static void obey_cursor(struct lcd *lcd, __u8 command, const __u8 *arguments)
{
	switch (command) {
	case 'X':
		lcd_clear(lcd);
		break;
	case 'H':
		lcd_go(lcd, 0, 0);
		break;
	case 'G':
		lcd_go(lcd, place(arguments[0]), place(arguments[1]));
		break;
	case 'L':
	case 'M':
		lcd_step(lcd, command == 'L');
		break;
	case 'C':
	case 'D':
		lcd->wraps = command == 'C';
		break;
	case 'Q':
	case 'R':
		lcd->scrolls = command == 'Q';
		break;
	case 'J':
	case 'K':
		lcd->underline = command == 'J';
		break;
	case 'S':
	case 'T':
		lcd->block = command == 'S';
		break;
	}
}

static void obey_shapes(struct orbital *orbital, __u8 command, const __u8 *arguments)
{
	struct lcd *lcd = &orbital->lcd;

	switch (command) {
	case 'N':
		define(lcd->custom, arguments);
		break;
	case SAVE_CHARACTER:
		if (arguments[0] < ORBITAL_BANKS)
			define(orbital->banks[arguments[0]], arguments + 1);
		break;
	case SAVE_START_CHARACTER:
		define(orbital->banks[BANK_START], arguments);
		break;
	case LOAD_BANK:
		load_bank(orbital, arguments[0]);
		break;
	case 'h':
		load_bank(orbital, BANK_ACROSS);
		break;
	case 'v':
		load_bank(orbital, BANK_UPWARD);
		break;
	case 's':
		lcd_upward_pieces(lcd->custom, NARROW_BAR);
		break;
	case 'm':
		load_bank(orbital, BANK_MEDIUM);
		break;
	case 'n':
		load_bank(orbital, BANK_LARGE);
		break;
	case '|':
		lcd_bar_across(lcd, place(arguments[0]), place(arguments[1]), arguments[2],
			       arguments[3]);
		break;
	case '=':
		lcd_bar_upward(lcd, place(arguments[0]), arguments[1]);
		break;
	case 'o':
		big_digit(orbital, arguments[1], arguments[0], LCD_MEDIUM_LINES, arguments[2]);
		break;
	case '#':
		big_digit(orbital, arguments[0], 1, LCD_LARGE_LINES, arguments[1]);
		break;
	}
}

static void obey_light(struct orbital *orbital, __u8 command, __u8 value, __u64 now)
{
	switch (command) {
	case 'B':
	case 'F':
		orbital->lcd.lit = command == 'B';
		orbital->dark_at = command == 'B' && value ? now + value * MS_PER_MINUTE : 0;
		break;
	case 'Y':
		/* A VFD's four steps, from a quarter to full. */
		orbital->lcd.brightness = 64 * MIN(value, 3) + 63;
		break;
	case SAVE_BRIGHTNESS:
	case SET_BRIGHTNESS:
		orbital->lcd.brightness = value;
		break;
	}
}

static void take_text(struct lcd *lcd, __u8 byte)
{
	switch (byte) {
	case '\b':
		lcd_step(lcd, true);
		lcd_set(lcd, lcd->x, lcd->y, ' ');
		break;
	case '\n':
		lcd_new_line(lcd);
		break;
	case '\f':
		lcd_clear(lcd);
		break;
	case '\r':
		lcd->x = 0;
		break;
	default:
		if (byte < LCD_CUSTOM || byte >= ' ')
			lcd_put(lcd, byte);
	}
}

static unsigned int argument_count(const struct orbital *orbital)
{
	if (orbital->command == START_SCREEN)
		return orbital->lcd.columns * orbital->lcd.lines;
	return syntax[orbital->command].arguments;
}

static bool is_argument(const struct orbital *orbital, __u8 byte)
{
	/* A model with one output takes no number. */
	if (orbital->command == OUTPUT_OFF || orbital->command == OUTPUT_ON)
		return byte <= OUTPUTS;
	return byte != PREFIX ||
	       argument_count(orbital) - orbital->count <= syntax[orbital->command].numbers;
}

unsigned int orbital_byte(struct orbital *orbital, __u8 byte, __u64 now)
{
	if (orbital->state == ORBITAL_ARGUMENTS && is_argument(orbital, byte)) {
		if (orbital->count < ORBITAL_MOST_ARGUMENTS)
			orbital->arguments[orbital->count] = byte;
		orbital->count++;
	} else if (byte == PREFIX) {
		orbital->state = ORBITAL_COMMAND;
	} else if (orbital->state == ORBITAL_COMMAND) {
		orbital->state = ORBITAL_ARGUMENTS;
		orbital->command = byte;
		orbital->count = 0;
	} else {
		orbital->state = ORBITAL_TEXT;
		take_text(&orbital->lcd, byte);
	}
	if (orbital->state != ORBITAL_ARGUMENTS || orbital->count < argument_count(orbital))
		return 0;

	orbital->state = ORBITAL_TEXT;
	obey_cursor(&orbital->lcd, orbital->command, orbital->arguments);
	obey_shapes(orbital, orbital->command, orbital->arguments);
	obey_light(orbital, orbital->command, orbital->arguments[0], now);
	return syntax[orbital->command].answer;
}

void orbital_silence(struct orbital *orbital)
{
	orbital->state = ORBITAL_TEXT;
}

void orbital_tick(struct orbital *orbital, __u64 now)
{
	if (orbital->dark_at && now >= orbital->dark_at)
		obey_light(orbital, 'F', 0, now);
}
