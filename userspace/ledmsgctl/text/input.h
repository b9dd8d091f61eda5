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

#define INPUT_HELP \
	"  -f, --file FILE      read FILE; with no TEXT either, read standard input\n" \
	"  -e, --encoding NAME  its encoding, one of 'iconv -l'; UTF-8, Windows-1252\n" \
	"                       and UTF-16 with a byte-order mark need none\n"

/* Takes -f and -e, and ignores any other option. */
void input_option(struct input *input, int option);
/* Takes the arguments that follow the options. */
void input_arguments(struct input *input, int argc, char **argv);
/* Lets input_read() be called more than once. */
void input_make_repeatable(struct input *input);
/* Hands the text to @sink as it arrives, in pieces of any length. */
void input_read(struct input *input, void (*sink)(const char *text, size_t length));

#endif
