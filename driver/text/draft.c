// SPDX-License-Identifier: GPL-2.0-only
/* The line rules: what one writer has written so far, as a message. */
#include <linux/errno.h>
#include <linux/sched.h>
#include <linux/stddef.h>
#include <linux/string.h>

#include "draft.h"

static void draft_restart_line(struct ledmsg_draft *draft, bool rtl)
{
	draft->rtl = rtl;
	draft->next_rtl = false;
	draft->count = 0;
	draft->length = 0;
	draft->inked = false;
	draft->returned = false;
}

static void draft_drop_text(struct ledmsg_draft *draft)
{
	ledmsg_message_clear(&draft->ended);
	draft->blanks = 0;
	draft_restart_line(draft, false);
}

void ledmsg_draft_clear(struct ledmsg_draft *draft)
{
	draft_drop_text(draft);
	draft->decoder = (struct ledmsg_decoder){};
	draft->form_fed = false;
}

void ledmsg_draft_copy(struct ledmsg_draft *to, const struct ledmsg_draft *from)
{
	to->decoder = from->decoder;
	ledmsg_message_copy(&to->ended, &from->ended);
	to->blanks = from->blanks;
	to->form_fed = from->form_fed;
	to->returned = from->returned;
	to->inked = from->inked;
	to->rtl = from->rtl;
	to->next_rtl = from->next_rtl;
	to->colored = from->colored;
	to->count = from->count;
	to->length = from->length;
	memcpy(to->chars, from->chars, from->length * sizeof(from->chars[0]));
}

/* Blank lines count only once a line with text follows them. */
static int draft_append_open_line(const struct ledmsg_draft *draft, struct ledmsg_message *message,
				  unsigned int keep)
{
	struct ledmsg_line *line = ledmsg_line_new(draft->chars, draft->length);
	unsigned int i;

	if (!line)
		return -ENOMEM;

	line->rtl = draft->rtl;
	for (i = 0; i < draft->blanks; i++)
		ledmsg_message_append(message, NULL, keep);
	ledmsg_message_append(message, line, keep);
	return 0;
}

static int draft_end_line(struct ledmsg_draft *draft, unsigned int keep)
{
	if (draft->inked) {
		int err = draft_append_open_line(draft, &draft->ended, keep);

		if (err)
			return err;
		draft->blanks = 0;
	} else if (draft->blanks < LEDMSG_MAX_LINES) {
		draft->blanks++;
	}
	draft_restart_line(draft, false);
	return 0;
}

static int draft_add(struct ledmsg_draft *draft, u32 c, const struct ledmsg_colors *colors)
{
	if (draft->count == LEDMSG_LINE_MAX)
		return -EMSGSIZE;

	if (draft->colored && (c & LEDMSG_CHAR_COLORED)) {
		draft->chars[draft->length++] = colors->ink | LEDMSG_LINE_INK;
		draft->chars[draft->length++] = colors->paper;
		draft->inked |= !!colors->paper;
	}
	draft->count++;
	draft->chars[draft->length++] = c & ~LEDMSG_CHAR_COLORED;
	draft->inked |= ledmsg_code(c) != ' ' || (c & LEDMSG_CHAR_LIT_STYLES);
	return 0;
}

/* Once one mark is kept the rest are too, so that they stay in their order. */
static int draft_add_mark(struct ledmsg_draft *draft, u32 mark)
{
	u32 *last = &draft->chars[draft->length - 1];

	if (!(*last & LEDMSG_LINE_MARK) && ledmsg_letter_compose(last, mark))
		return 0;
	return draft_add(draft, mark | LEDMSG_LINE_MARK, NULL);
}

static int draft_put(struct ledmsg_draft *draft, const struct ledmsg_token *token,
		     unsigned int keep)
{
	switch (token->type) {
	case LEDMSG_TOKEN_CHAR:
		if (draft->returned)
			draft_restart_line(draft, draft->next_rtl);
		return draft_add(draft, token->value, &token->colors);
	case LEDMSG_TOKEN_ACCENT:
		return draft->length && !draft->returned ? draft_add_mark(draft, token->value) : 0;
	case LEDMSG_TOKEN_DIRECTION:
		if (draft->returned)
			draft->next_rtl = token->value;
		else
			draft->rtl = token->value;
		return 0;
	case LEDMSG_TOKEN_LF:
		return draft_end_line(draft, keep);
	case LEDMSG_TOKEN_CR:
		draft->returned = true;
		return 0;
	case LEDMSG_TOKEN_FF:
		draft_drop_text(draft);
		draft->form_fed = true;
		return 0;
	default:
		return 0;
	}
}

/* @count may be the decoder's error. Returns 1 if a line ended. */
static int draft_put_all(struct ledmsg_draft *draft, const struct ledmsg_token *tokens, int count,
			 unsigned int keep)
{
	bool ended = false;
	int i, err;

	for (i = 0; i < count; i++) {
		err = draft_put(draft, &tokens[i], keep);
		if (err)
			return err;
		ended |= tokens[i].type == LEDMSG_TOKEN_LF;
	}
	return count < 0 ? count : ended;
}

ssize_t ledmsg_draft_feed_line(struct ledmsg_draft *draft, const u8 *bytes, size_t count,
			       unsigned int keep)
{
	struct ledmsg_token tokens[LEDMSG_TOKENS_MAX];
	size_t taken = 0;
	int ret = 0;

	while (taken < count && !ret) {
		ret = ledmsg_decode(&draft->decoder, bytes[taken++], tokens);
		ret = draft_put_all(draft, tokens, ret, keep);
		cond_resched();
	}
	return ret < 0 ? ret : (ssize_t)taken;
}

int ledmsg_draft_feed(struct ledmsg_draft *draft, const u8 *bytes, size_t count, unsigned int keep)
{
	while (count) {
		ssize_t taken = ledmsg_draft_feed_line(draft, bytes, count, keep);

		if (taken < 0)
			return taken;
		bytes += taken;
		count -= taken;
	}
	return 0;
}

int ledmsg_draft_finish(struct ledmsg_draft *draft, unsigned int keep)
{
	struct ledmsg_token tokens[LEDMSG_TOKENS_MAX];
	int count = ledmsg_decode_end(&draft->decoder, tokens);
	int ret = draft_put_all(draft, tokens, count, keep);

	return ret < 0 ? ret : count > 0;
}

int ledmsg_draft_message(const struct ledmsg_draft *draft, struct ledmsg_message *message,
			 unsigned int keep)
{
	ledmsg_message_copy(message, &draft->ended);
	return draft->inked ? draft_append_open_line(draft, message, keep) : 0;
}
