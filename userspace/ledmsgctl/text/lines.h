/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Makes any stream of bytes into lines that the driver takes and shows in
 * reading order, in constant memory.
 */
#ifndef LEDMSGCTL_LINES_H
#define LEDMSGCTL_LINES_H

#include <stdbool.h>
#include <stddef.h>

/**
 * struct destination - where the lines go
 * @write: takes the result, in pieces
 * @cells: an entry mode, which has no longest line and obeys cursor sequences
 * @queue: a line shows only when it has ended
 * @spells_hebrew: it comes out in Latin letters, so a line with any keeps its order
 * @most_lines: if not 0, the text is one message from a stranger. Its further
 *	lines join the last, and only its styles and its direction are obeyed.
 */
struct destination {
	void (*write)(const char *text, size_t length);
	bool cells;
	bool queue;
	bool spells_hebrew;
	unsigned int most_lines;
};

/* Starts afresh, with plain text. */
void lines_start(struct destination destination);
/* Passes on all that can be shown so far; of a stranger's message, nothing yet. */
void lines_add(const char *text, size_t length);
void lines_end(void);

#endif
