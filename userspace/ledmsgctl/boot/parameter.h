/* SPDX-License-Identifier: GPL-2.0-only */
/* An overlay's parameter, as a person meets it: what it takes, and how it may be typed. */
#ifndef LEDMSGCTL_PARAMETER_H
#define LEDMSGCTL_PARAMETER_H

#include "overrides.h"
#include "ranges.h"

/* From the laxest to the strictest: a parameter has the strictest kind of its targets. */
enum parameter_kind {
	KIND_NONE,
	KIND_TEXT,
	KIND_NAME,
	KIND_NUMBER,
	KIND_SWITCH,
	KIND_PIN,
	KIND_CHOICE,
};

struct parameter {
	enum parameter_kind kind;
	struct target target;	/* the last of that kind */
	int node;		/* the target's, or negative */
	struct panel panel;	/* the display that it is for */
	struct range range;	/* whatever the other parameters are */
};

/* Returns false if the overlay has none of that name. */
bool parameter_find(const void *overlay, const char *name, struct parameter *parameter);
bool parameter_is_address(const struct parameter *parameter);

/* Each @setting is "name" or "name=value". The caller frees what is returned. */

/* Puts right what can mean only one thing, such as Addr=3F. */
char *setting_respell(const void *overlay, const char *setting);
/* Says why the firmware would not take it as it is meant, or returns NULL. */
char *setting_objection(const void *overlay, const char *setting);

#endif
