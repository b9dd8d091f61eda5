/* SPDX-License-Identifier: GPL-2.0-only */
/* The header pins that an overlay's display takes. */
#ifndef LEDMSGCTL_WIRING_H
#define LEDMSGCTL_WIRING_H

#include <stddef.h>

#include "device-tree.h"

#define MOST_WIRES 64

struct wire {
	char signal[32];
	unsigned int gpio;
	const char *remark;
	bool of_bus;
};

struct wiring {
	struct wire wires[MOST_WIRES];
	size_t count;
	const char *bus;	/* "SPI0", "I2C1", or NULL */
	unsigned int address;	/* on that bus */
	char node[MAX_TEXT];
};

/* @overlay has had its settings applied. */
void wiring_read(struct wiring *wiring, void *overlay);
void wiring_print(const struct wiring *wiring);
bool wiring_has(const struct wiring *wiring, const char *signal);
/*
 * Says what both need and only one can have, or returns NULL. Given the same
 * wiring twice, it looks for a pin with two jobs. The caller frees the text.
 */
char *wiring_clash(const struct wiring *ours, const struct wiring *theirs);

#endif
