/* SPDX-License-Identifier: GPL-2.0-only */
/* The line rules: what one writer has written so far, as a message. */
#ifndef LEDMSG_TEXT_DRAFT_H
#define LEDMSG_TEXT_DRAFT_H

#include <linux/ledmsg.h>
#include <linux/types.h>

#include "decode.h"
#include "message.h"

/*
 * All zeroes is an empty draft. An error leaves a draft half fed, so a caller
 * that has to go back feeds a copy.
 */
struct ledmsg_draft {
	struct ledmsg_decoder decoder;
	struct ledmsg_message ended;	/* up to the last line that was not blank */
	unsigned int blanks;		/* blank lines ended since then */
	bool form_fed;			/* for the caller to read and reset */
	bool returned;			/* a CR came: the next character starts over */
	bool inked;			/* the open line is not blank */
	bool rtl;			/* it reads from the right */
	bool next_rtl;			/* so does the one that starts over after the CR */
	bool colored;			/* for the caller to set, or colours are dropped */
	unsigned int count;		/* of the open line's letters and marks */
	unsigned int length;		/* of @chars, where colours take room too */
	u32 chars[3 * LEDMSG_LINE_MAX];	/* the open line, for ledmsg_line_new() */
};

/* How much of its end a draft that is not @colored never uses. */
#define LEDMSG_DRAFT_COLORS_SIZE (LEDMSG_LINE_MAX * sizeof(struct ledmsg_colors))

void ledmsg_draft_clear(struct ledmsg_draft *draft);
void ledmsg_draft_copy(struct ledmsg_draft *to, const struct ledmsg_draft *from);

/*
 * In all of these, @keep is how many lines to keep, from 1 to LEDMSG_MAX_LINES,
 * and the errors are -EMSGSIZE, -EILSEQ and -ENOMEM.
 */

/* Takes bytes up to the end of the first line among them, and returns how many. */
ssize_t ledmsg_draft_feed_line(struct ledmsg_draft *draft, const u8 *bytes, size_t count,
			       unsigned int keep);
int ledmsg_draft_feed(struct ledmsg_draft *draft, const u8 *bytes, size_t count,
		      unsigned int keep);
/* Ends the stream. Returns 1 if bytes that were held back became text, else 0. */
int ledmsg_draft_finish(struct ledmsg_draft *draft, unsigned int keep);
/* Replaces @message with what the draft shows, the open line included. */
int ledmsg_draft_message(const struct ledmsg_draft *draft, struct ledmsg_message *message,
			 unsigned int keep);

#endif
