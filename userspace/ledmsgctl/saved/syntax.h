/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The syntax of a restore file: that of systemd's EnvironmentFile, and besides it
 * "export", keys in any case, a comment after a quoted value, and any encoding.
 */
#ifndef LEDMSGCTL_SYNTAX_H
#define LEDMSGCTL_SYNTAX_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

struct assignment {
	char *key;		/* in capitals; NULL for a line that assigns nothing */
	char *value;
	const char *flaw;	/* what to tell the user about it, or NULL */
	bool exact;		/* the key is written as systemd needs it */
	unsigned int line;
	size_t start, end;	/* in the text, without a comment that follows */
};

struct restore_file {
	const char *name;
	char *text;		/* in UTF-8, and with LF */
	struct assignment *assignments;
	size_t count;
};

void restore_file_parse(struct restore_file *file, const char *name, const char *bytes,
			size_t size);
/* The assignment to @key that counts, or NULL. */
const struct assignment *restore_file_find(const struct restore_file *file, const char *key);
/* Writes KEY="VALUE", with no newline, so that it reads back the same. */
void assignment_put(const char *key, const char *value, FILE *to);

/* Bytes as a value: lines of hexadecimal digits. The caller frees the result of each. */
char *bytes_to_value(const void *bytes, size_t size);
/* Returns NULL if the value holds anything else. */
void *bytes_from_value(const char *value, size_t *size);

#endif
