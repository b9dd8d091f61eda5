// SPDX-License-Identifier: GPL-2.0-only
/* Lines of text, and the few of them that make a message. */
#include <linux/overflow.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "message.h"
#include "unicode.h"

/* A line keeps a mark as its code and, in the 12 bits above that, the index of its letter. */
#define MARK_BITS	20
#define MARK_CODE	((1U << MARK_BITS) - 1)

static size_t line_words(unsigned int length, unsigned int marks, bool colored)
{
	return length + marks + (colored ? 2 * length : 0);
}

struct ledmsg_line *ledmsg_line_new(const u32 *chars, unsigned int count)
{
	unsigned int i, length, marks = 0, inks = 0;
	struct ledmsg_line *line;
	u32 *mark;

	for (i = 0; i < count; i++) {
		marks += !!(chars[i] & LEDMSG_LINE_MARK);
		inks += !!(chars[i] & LEDMSG_LINE_INK);
	}
	length = count - marks - 2 * inks;

	line = kzalloc(struct_size(line, chars, line_words(length, marks, inks)),
		       GFP_KERNEL_ACCOUNT);
	if (!line)
		return NULL;

	refcount_set(&line->users, 1);
	line->length = length;
	line->marks = marks;
	line->colored = inks;

	mark = line->chars + length;
	for (i = 0, length = 0; i < count; i++) {
		if (chars[i] & LEDMSG_LINE_MARK) {
			line->chars[length - 1] |= LEDMSG_CHAR_MARKED;
			*mark++ = (length - 1) << MARK_BITS | (chars[i] & MARK_CODE);
		} else if (chars[i] & LEDMSG_LINE_INK) {
			ledmsg_line_colors(line)[length].ink = chars[i] & ~LEDMSG_LINE_INK;
			ledmsg_line_colors(line)[length].paper = chars[++i];
			line->chars[length] = LEDMSG_CHAR_COLORED;
		} else {
			line->chars[length++] |= chars[i];
			line->blinks |= !!(chars[i] & LEDMSG_CHAR_BLINK);
		}
	}
	return line;
}

struct ledmsg_line *ledmsg_line_get(struct ledmsg_line *line)
{
	if (line)
		refcount_inc(&line->users);
	return line;
}

void ledmsg_line_put(struct ledmsg_line *line)
{
	if (line && refcount_dec_and_test(&line->users))
		kfree(line);
}

/* Returns the code of mark @n of the line if it is on the letter at @index, else 0. */
static u32 line_mark(const struct ledmsg_line *line, unsigned int n, unsigned int index)
{
	const u32 *marks = line->chars + line->length;

	return n < line->marks && marks[n] >> MARK_BITS == index ? marks[n] & MARK_CODE : 0;
}

void ledmsg_line_char(const struct ledmsg_line *line, unsigned int index, struct ledmsg_char *c)
{
	unsigned int i, low = 0, high = line->marks;

	while (low < high) {
		unsigned int middle = (low + high) / 2;

		if (line->chars[line->length + middle] >> MARK_BITS < index)
			low = middle + 1;
		else
			high = middle;
	}

	c->letter = line->chars[index];
	for (i = 0; i < LEDMSG_MARKS_MAX; i++)
		c->marks[i] = line_mark(line, low + i, index);
}

size_t ledmsg_line_to_utf8(const struct ledmsg_line *line, char *out)
{
	unsigned int i, n = 0;
	size_t size = 0;
	u32 mark;

	for (i = 0; i < line->length; i++) {
		size += ledmsg_to_utf8(ledmsg_code(line->chars[i]), out + size);
		for (; (mark = line_mark(line, n, i)); n++)
			size += ledmsg_to_utf8(mark, out + size);
		cond_resched();
	}
	return size;
}

void ledmsg_message_clear(struct ledmsg_message *message)
{
	while (message->count)
		ledmsg_line_put(message->lines[--message->count]);
}

void ledmsg_message_copy(struct ledmsg_message *to, const struct ledmsg_message *from)
{
	ledmsg_message_clear(to);
	for (; to->count < from->count; to->count++)
		to->lines[to->count] = ledmsg_line_get(from->lines[to->count]);
}

static bool line_equal(const struct ledmsg_line *a, const struct ledmsg_line *b)
{
	if (!a || !b || a == b)
		return a == b;
	return a->length == b->length && a->marks == b->marks && a->rtl == b->rtl &&
	       a->colored == b->colored &&
	       !memcmp(a->chars, b->chars,
		       line_words(a->length, a->marks, a->colored) * sizeof(*a->chars));
}

u32 ledmsg_message_changes(const struct ledmsg_message *a, const struct ledmsg_message *b)
{
	unsigned int i;
	u32 changes = 0;

	for (i = 0; i < max(a->count, b->count); i++)
		if (!line_equal(i < a->count ? a->lines[i] : NULL,
				i < b->count ? b->lines[i] : NULL))
			changes |= 1U << i;
	return changes;
}

void ledmsg_message_append(struct ledmsg_message *message, struct ledmsg_line *line,
			   unsigned int keep)
{
	while (message->count >= keep) {
		ledmsg_line_put(message->lines[0]);
		message->count--;
		memmove(message->lines, message->lines + 1,
			message->count * sizeof(message->lines[0]));
	}
	message->lines[message->count++] = line;
}
