/* SPDX-License-Identifier: GPL-2.0-only */
/* Lines of text, and the few of them that make a message. */
#ifndef LEDMSG_TEXT_MESSAGE_H
#define LEDMSG_TEXT_MESSAGE_H

#include <linux/list.h>
#include <linux/refcount.h>
#include <linux/types.h>

#include "char.h"

#define LEDMSG_MAX_LINES 32

/* In what ledmsg_line_new() takes: a combining mark on the letter before it. */
#define LEDMSG_LINE_MARK LEDMSG_CHAR_MARKED
/* Likewise: the ink of a letter. Its paper and the letter itself come next. */
#define LEDMSG_LINE_INK LEDMSG_CHAR_COLORED

/*
 * The characters never change, so a line is shared instead of copied.
 *
 * @chars has the letters from the left, and after them the marks. So whatever
 * moves along the line never has to pass over marks, however many there are.
 * If the line is @colored, the colours of every letter follow.
 */
struct ledmsg_line {
	refcount_t users;
	unsigned int length;	/* in letters */
	unsigned int marks;
	bool rtl:1;		/* it reads from the right */
	bool blinks:1;		/* some of it does */
	bool colored:1;		/* likewise */
	u16 queue_gap;		/* in a ribbon: how far it is behind the line before it */
	struct list_head queue_node;
	u32 chars[];
};

/* All zeroes is the empty message. */
struct ledmsg_message {
	unsigned int count;
	struct ledmsg_line *lines[LEDMSG_MAX_LINES];	/* NULL is a blank line */
};

static inline struct ledmsg_colors *ledmsg_line_colors(const struct ledmsg_line *line)
{
	return (struct ledmsg_colors *)(line->chars + line->length + line->marks);
}

/* @chars has at most LEDMSG_LINE_MAX letters and marks, and does not start with a mark. */
struct ledmsg_line *ledmsg_line_new(const u32 *chars, unsigned int count);
/* These two take NULL, and don't sleep. */
struct ledmsg_line *ledmsg_line_get(struct ledmsg_line *line);
void ledmsg_line_put(struct ledmsg_line *line);
/* Gives the letter at @index, with as many of its marks as @c holds, but not its colours. */
void ledmsg_line_char(const struct ledmsg_line *line, unsigned int index, struct ledmsg_char *c);
/* Writes the text, in at most LEDMSG_UTF8_MAX bytes a letter or mark. Returns how many. */
size_t ledmsg_line_to_utf8(const struct ledmsg_line *line, char *out);

void ledmsg_message_clear(struct ledmsg_message *message);
void ledmsg_message_copy(struct ledmsg_message *to, const struct ledmsg_message *from);
/* Has bit N set if line N is not the same in both. */
u32 ledmsg_message_changes(const struct ledmsg_message *a, const struct ledmsg_message *b);
/* Takes over the caller's reference to @line, and keeps the last @keep lines. */
void ledmsg_message_append(struct ledmsg_message *message, struct ledmsg_line *line,
			   unsigned int keep);

#endif
