/* SPDX-License-Identifier: GPL-2.0-only */
/* What the bindings and the overlays' sources say of each panel, compiled in. */
#ifndef LEDMSGCTL_BINDING_H
#define LEDMSGCTL_BINDING_H

#include "device-tree.h"

/* A display's node, in an overlay or in the running kernel's tree. */
struct panel {
	const void *fdt;
	int node;
};

/* dts-overlays/bindings/README.md explains each. */
enum fact_kind {
	FACT_DESCRIPTION,
	FACT_DEFAULT,
	FACT_REQUIRED,
	FACT_ENUM,
	FACT_MINIMUM,
	FACT_MAXIMUM,
	FACT_MULTIPLE,
	FACT_TAKES,
	FACT_DISTINCT,
	FACT_PINS,
	FACT_WIRE,
	FACT_WARNING,
	FACT_ANY,
};

struct fact {
	enum fact_kind kind;
	bool derived;		/* from a rule, which relies on the schema's own limits */
	const char *owners;	/* compatibles, as "a|b", or an overlay */
	const char *subject;
	const char *text;
	int64_t (*when)(const struct panel *panel);	/* NULL for always */
	int64_t (*value)(const struct panel *panel);	/* NULL if it is a text */
};

/* The first that holds after @fact, which may be NULL. A @subject of NULL is any. */
const struct fact *next_fact(const struct panel *panel, enum fact_kind kind, const char *subject,
			     const struct fact *fact);

/* The text of the first such fact, or "". */
const char *fact_text(const struct panel *panel, enum fact_kind kind, const char *subject);
/* The comment on a parameter in the source of @overlay, or for "" on the whole; else "". */
const char *overlay_comment(const char *overlay, const char *parameter);

/* Of a property, or else its default, or else 0 or "". A flag that is set is 1. */
int64_t panel_value(const struct panel *panel, const char *name);
const char *panel_word(const struct panel *panel, const char *name);

/* A parameter cannot shorten a list, so overlays list more lines and numbers than are needed. */
unsigned int entries_given(const struct panel *panel, const char *property);
unsigned int entries_taken(const struct panel *panel, const char *property);

/* Whether @list, as "a|b", has @word. */
bool has_word(const char *list, const char *word);

#endif
