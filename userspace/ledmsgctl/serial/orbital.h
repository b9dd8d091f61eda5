/* SPDX-License-Identifier: GPL-2.0-only */
/* Matrix Orbital's protocol for character displays. No I/O: the caller brings bytes and time. */
#ifndef LEDMSGCTL_ORBITAL_H
#define LEDMSGCTL_ORBITAL_H

#include "lcd.h"

/* After so long a silence, what has come of a command is dropped. */
#define ORBITAL_PATIENCE_MS	250
#define ORBITAL_BANKS		5
#define ORBITAL_MOST_ARGUMENTS	10
#define ORBITAL_LONGEST_ANSWER	2

struct orbital {
	struct lcd lcd;
	bool plain_digits;	/* the display could not show a big digit's pieces */
	struct lcd_shape banks[ORBITAL_BANKS][LCD_CUSTOM];
	__u64 dark_at;		/* when the backlight's minutes are over, or 0 */

	enum { ORBITAL_TEXT, ORBITAL_COMMAND, ORBITAL_ARGUMENTS } state;
	__u8 command;
	__u8 arguments[ORBITAL_MOST_ARGUMENTS];
	unsigned int count;
};

/* The arguments are those of lcd_init(). */
void orbital_init(struct orbital *orbital, unsigned int columns, unsigned int lines, __u8 *cells);
/* @now is in milliseconds. Returns how many bytes to answer with, all of which are 0. */
unsigned int orbital_byte(struct orbital *orbital, __u8 byte, __u64 now);
/* To be called once nothing has come for ORBITAL_PATIENCE_MS. */
void orbital_silence(struct orbital *orbital);
/* To be called at dark_at, or at any other time. */
void orbital_tick(struct orbital *orbital, __u64 now);

#endif
