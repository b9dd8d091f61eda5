/* SPDX-License-Identifier: GPL-2.0-only */
/* The text of show and queue: arguments, a file or standard input, in any encoding. */
#ifndef LEDMSGCTL_INPUT_H
#define LEDMSGCTL_INPUT_H

#include <stdbool.h>
#include <stddef.h>

struct input {
	const char *file;	/* NULL for arguments, "-" for standard input */
	const char *encoding;	/* NULL to go by the byte-order mark */
	int copy;		/* holds the text if it can be read only once, else 0 */
	bool was_read;
};

/* Makes the text of @words, with @between after each but the last. */
void input_from_words(struct input *input, char *const *words, int count, char between);
/* Lets input_read() be called more than once. */
void input_make_repeatable(struct input *input);
/* Hands the text to @sink as it arrives, in pieces of any length. */
void input_read(struct input *input, void (*sink)(const char *text, size_t length));

#endif
