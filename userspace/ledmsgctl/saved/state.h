/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's state as the values of a restore file. Every function exits on failure. */
#ifndef LEDMSGCTL_STATE_H
#define LEDMSGCTL_STATE_H

#include <stddef.h>

#include "display/zones.h"

struct state {
	struct saved_value {
		const char *key;
		char *value;
	} *values;
	size_t count;
};

/* Adds the chosen display's values, and its zones'. */
void state_read(struct state *state);

/* These take back what state_read() gave for the keys that start with SAVED_. */
void state_put_glyphs(const char *value);
void state_put_segments(const char *value);
void state_put_message(const char *value);
void state_put_cursor(const char *value);

/* These take the value of a key such as ZONE1. */
struct zone state_zone(const char *value);
void state_put_zone(const char *value);

#endif
