/* SPDX-License-Identifier: GPL-2.0-only */
/* Lights chosen outputs of a chain of MAX7219s, whatever wiring the driver was given. */
#ifndef LEDMSGCTL_MAX7219_CHAIN_H
#define LEDMSGCTL_MAX7219_CHAIN_H

#include <stdbool.h>

/* The bits of the overlay's "module". */
#define REVERSE_BITS		1
#define REVERSE_DIGITS		2
#define DIGITS_ARE_COLUMNS	4

enum chain_layout { LAYOUT_ROWS, LAYOUT_SNAKE_UPRIGHT, LAYOUT_SNAKE };

extern const char *const chain_layouts[];

struct chain {
	unsigned int across, down;	/* in modules */
	unsigned int wiring;
	enum chain_layout layout;
	bool cable_at_left, cable_at_bottom;
};

/* One LED: the chip, counted from the Pi, its digit register, and the bit in that. */
struct output {
	unsigned int chip, digit, bit;
};

struct dot {
	unsigned int x, y;
};

/* Where that LED is on such a chain, seen from the front. */
struct dot chain_dot(const struct chain *chain, struct output output);

/* A property of the chosen display in the device tree; 0 if it is absent. */
unsigned int chain_property(const char *name);
/* The chain that the driver takes the chosen display for. Exits if it is something else. */
struct chain chain_loaded(void);
void chain_light(int fd, const struct chain *loaded, bool (*is_lit)(struct output output));

#endif
