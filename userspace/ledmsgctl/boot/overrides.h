/* SPDX-License-Identifier: GPL-2.0-only */
/* An overlay's parameters: what each one sets, and setting it. */
#ifndef LEDMSGCTL_OVERRIDES_H
#define LEDMSGCTL_OVERRIDES_H

#include "device-tree.h"

/* The part of an __overrides__ property that is still to be read. */
struct reader {
	const char *next, *end;
};

enum target_type {
	TARGET_FRAGMENTS,
	TARGET_STRING,
	TARGET_FLAG,
	TARGET_INVERTED_FLAG,
	TARGET_BYTES,
	TARGET_INTEGER,
};

/* One of the places that a parameter sets. */
struct target {
	enum target_type type;
	uint32_t phandle;
	char property[MAX_TEXT];	/* for fragments, switches such as "+1=2" */
	int offset, size;		/* of an integer, in bytes */
	bool constant;			/* the input makes no difference */
	char choices[MAX_TEXT];		/* the keys of a map, as "a|b"; else empty */
	const char *value;		/* what the input becomes; NULL if the map lacks it */
	char buffer[MAX_TEXT];
};

/* Whether a word chooses the pin, with all others of a known wiring. */
static inline bool is_pin_preset(const struct target *target)
{
	return *target->choices && is_gpio_list(target->property);
}

/* Returns false if the overlay has no such parameter. An edit of the overlay spoils @reader. */
bool open_parameter(const void *overlay, const char *name, struct reader *reader);
/* Returns false after the last target. */
bool read_target(struct reader *reader, const char *input, struct target *target);

void switch_fragment(void *overlay, unsigned long number, bool on);

/* Fixups name nodes by path, so a new name or unit address is left to the caller. */
typedef void rename_fn(void *overlay, int node, bool address_only, const char *text);
void apply_parameter(void *overlay, const char *name, const char *value, rename_fn *on_rename);

#endif
