/* SPDX-License-Identifier: GPL-2.0-only */
/* Finds the name that a misspelt one was meant to be. */
#ifndef LEDMSGCTL_SUGGEST_H
#define LEDMSGCTL_SUGGEST_H

#define SUGGESTION_MAX 64

/* Set @typed and nothing else, then offer each name that would do. */
struct suggestion {
	const char *typed;
	char best[SUGGESTION_MAX];	/* empty while no name is near */
	unsigned int cost;
};

/* Of names that are equally near, the first stays. */
void suggestion_offer(struct suggestion *suggestion, const char *name);
/* Returns "; did you mean 'NAME'?" or "", to end a message. It lasts until the next call. */
const char *suggestion_text(const struct suggestion *suggestion);
/* Both steps, for @names with spaces, commas or bars between them. */
const char *did_you_mean(const char *typed, const char *names);

#endif
