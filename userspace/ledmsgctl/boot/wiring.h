/* SPDX-License-Identifier: GPL-2.0-only */
/* The header pins that an overlay's display takes. */
#ifndef LEDMSGCTL_WIRING_H
#define LEDMSGCTL_WIRING_H

#include "binding.h"

#define MOST_WIRES	64
#define MOST_LABEL	32

struct wire {
	const char *signal;	/* the parameter that moves it, or its name on the bus */
	char label[MOST_LABEL];	/* its name on the board; empty if it stays unconnected */
	unsigned int gpio;
	bool active_low;
	bool of_bus;
};

/* It points into the overlay. */
struct wiring {
	struct panel panel;
	struct wire wires[MOST_WIRES];
	size_t count;
	const char *bus;	/* "SPI0", "SPI1", "I2C1", or NULL */
	unsigned int address;	/* on that bus */
	bool whole_bus;		/* it has no chip select, and takes every bit */
	const char *node;
};

/* @overlay has had its settings applied. */
void wiring_read(struct wiring *wiring, void *overlay);
bool wiring_has(const struct wiring *wiring, const char *signal);
/*
 * Says what both need and only one can have, or returns NULL. Given the same
 * wiring twice, it looks for a pin with two jobs. The caller frees the text.
 */
char *wiring_clash(const struct wiring *ours, const struct wiring *theirs);

/* The name on the board of a line of @list, or else @otherwise, in capitals, up to its "_". */
void line_label(char label[MOST_LABEL], const struct panel *panel, const char *list,
		unsigned int line, const char *otherwise);

#endif
