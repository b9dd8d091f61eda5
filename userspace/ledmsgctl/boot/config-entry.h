/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display's entry in config.txt: a dtoverlay line, the dtparam lines that continue it, and for
 * some panels a gpio line.
 */
#ifndef LEDMSGCTL_CONFIG_ENTRY_H
#define LEDMSGCTL_CONFIG_ENTRY_H

#include "binding.h"
#include "config-file.h"

struct entry {
	char *name;		/* the overlay's */
	void *overlay;		/* NULL if it is not installed */
	char **settings;
	size_t setting_count;
	size_t *lines;		/* their places in the file, the dtoverlay line first */
	size_t line_count;
	size_t shadowed;	/* a line for the Pi's own tree that the overlay takes, or 0 */
};

/* Reads that of any overlay, whose dtoverlay line is @at, into a zeroed @entry. */
void entry_read(const struct config *config, size_t at, struct entry *entry);
/* Start with a zeroed @entry. Returns false after the last, and leaves nothing to free. */
bool next_entry(const struct config *config, struct entry *entry);
/* Applies those of its settings that the firmware would take, to its overlay. */
void entry_apply(struct entry *entry);
void entry_remove(struct config *config, const struct entry *entry);

/* The line with which the firmware keeps @panel dark, until the next call; NULL for none. */
const char *entry_dark_line(const struct panel *panel);
/* Writes the lines at @at, or at the end, for every model, if @at is past the last line. */
void entry_insert(struct config *config, size_t at, const char *name, char *const *settings,
		  size_t count, const struct panel *panel);
/* After removals, drops a section of ours that is left empty, and keeps later lines' meaning. */
void entry_tidy(struct config *config);

/* The place of a dtparam that switches on one of the Pi's @names, as "a|b", or config->count. */
size_t base_parameter_line(const struct config *config, const char *names);

#endif
