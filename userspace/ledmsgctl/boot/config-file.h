/* SPDX-License-Identifier: GPL-2.0-only */
/* The firmware's config.txt, as lines. Every function exits, with the cause, on failure. */
#ifndef LEDMSGCTL_CONFIG_FILE_H
#define LEDMSGCTL_CONFIG_FILE_H

#include <stdbool.h>
#include <stddef.h>

/* The firmware drops the rest of a longer line, without a word. */
#define CONFIG_LINE_MAX		98

struct config_line {
	char *text;		/* without its ending */
	const char *ending;
	bool removed;
	const char *included;	/* the path of its file, or NULL for config.txt itself */
	size_t number;		/* in that file, from 1; 0 for a new line */
};

/* The lines of an included file follow the line that includes it, and are never written. */
struct config {
	char *path;
	struct config_line *lines;
	size_t count;
	const char *ending;	/* for new lines */
	char *original;
};

/* Says why this system has no config.txt, or returns NULL. */
const char *boot_objection(void);
const char *boot_directory(void);

void config_read(struct config *config, const char *directory);
/* Keeps other editors out until the process ends. Call it before config_read(). */
void config_lock(void);
bool config_changed(const struct config *config);
void config_write(const struct config *config);
void config_insert(struct config *config, size_t at, const char *text);

/* "line N of FILE", until the next call. */
const char *config_place(const struct config *config, size_t at);
/* Whether that line stands right behind a byte-order mark, where the firmware may miss it. */
bool config_is_behind_mark(const struct config *config, size_t at);
/* Whether a line added at the end needs [all], if only once an included file changes. */
bool config_needs_all(const struct config *config);

/* What follows "@key=" on that line, or NULL. */
const char *config_value(const struct config *config, size_t at, const char *key);
bool config_is_section(const struct config *config, size_t at);
/* The section header that makes that line conditional, or NULL. */
const char *config_condition(const struct config *config, size_t at);

#endif
