/* SPDX-License-Identifier: GPL-2.0-only */
/* The options and arguments by which show and queue are given their text. */
#ifndef LEDMSGCTL_INPUT_OPTIONS_H
#define LEDMSGCTL_INPUT_OPTIONS_H

#include "text/input.h"

#define LINES_OPTION	{ "lines", no_argument, NULL, 'L' }
#define FILE_OPTION	{ "file", required_argument, NULL, 'f' }
#define ENCODING_OPTION	{ "encoding", required_argument, NULL, 'e' }

#define INPUT_HELP \
	"  -L, --lines          each TEXT is a line: --lines 'Next train' 12:05\n" \
	"  -f, --file FILE      read FILE; with no TEXT either, read standard input\n" \
	"  -e, --encoding NAME  its encoding, one of 'iconv -l'; UTF-8, Windows-1252\n" \
	"                       and UTF-16 with a byte-order mark need none\n"

/* Takes one of those three, and ignores any other option. */
void input_option(struct input *input, int option);
/* Takes the arguments that follow the options. */
void input_arguments(struct input *input, int argc, char **argv);

#endif
