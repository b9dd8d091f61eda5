/* SPDX-License-Identifier: GPL-2.0-only */
/* The buffer of cells behind the left, right, block and ram entry modes. */
#ifndef LEDMSG_TEXT_EDITOR_H
#define LEDMSG_TEXT_EDITOR_H

#include <linux/types.h>

#include "char.h"
#include "decode.h"

enum ledmsg_entry {
	LEDMSG_ENTRY_LINE,
	LEDMSG_ENTRY_LEFT,
	LEDMSG_ENTRY_RIGHT,
	LEDMSG_ENTRY_BLOCK,
	LEDMSG_ENTRY_RAM,
};

struct ledmsg_position {
	unsigned int line;
	unsigned int column;
};

struct ledmsg_editor {
	unsigned int columns;
	unsigned int lines;
	unsigned int cursor;	/* always less than columns * lines */

	/*
	 * Where the next character goes. It can be one past the last column or
	 * line, so that nothing wraps or scrolls before there is text for it.
	 */
	struct ledmsg_position at;
	struct ledmsg_position saved;
	struct ledmsg_char *written;	/* the cell that a mark would join, or NULL */
	bool inserting;
	bool homed;			/* the last token was ESC [ H */

	struct ledmsg_char cells[];	/* line by line; an empty cell is a space */
};

/*
 * Returns an editor with as much of the content and cursor of @old (which may
 * be NULL) as fits, or NULL. Free it with kvfree().
 */
struct ledmsg_editor *ledmsg_editor_new(unsigned int columns, unsigned int lines,
					const struct ledmsg_editor *old);

/* @cell must be less than columns * lines. */
void ledmsg_editor_set_cursor(struct ledmsg_editor *editor, unsigned int cell);

/*
 * In ram entry @offset names the cell, and advances; -ENOSPC if a character
 * lies past the last cell. The other modes ignore it and cannot fail.
 */
int ledmsg_editor_put(struct ledmsg_editor *editor, enum ledmsg_entry entry,
		      const struct ledmsg_token *token, loff_t *offset);

bool ledmsg_editor_blinks(const struct ledmsg_editor *editor);
/* Writes every cell, and a newline after each line. Returns the number of bytes. */
size_t ledmsg_editor_to_utf8(const struct ledmsg_editor *editor, char *out);

#endif
