// SPDX-License-Identifier: GPL-2.0-only
/* The options and arguments by which show and queue are given their text. */
#include <string.h>

#include "command.h"
#include "input-options.h"

static bool as_lines;

void input_option(struct input *input, int option)
{
	as_lines |= option == 'L';
	if (option == 'f' && input->file)
		usage_error("give one --file only");
	if (option == 'f')
		input->file = optarg;
	if (option == 'e')
		input->encoding = optarg;
}

void input_arguments(struct input *input, int argc, char **argv)
{
	if (optind == argc) {
		input->file = input->file ?: "-";
		return;
	}
	if (input->file)
		usage_error("give either text or --file, not both");
	for (int i = optind; !as_lines && i < argc; i++) {
		if (strstr(argv[i], "\\n")) {
			warnx("\\n is shown as it is; for several lines: %s --lines FIRST SECOND",
			      argv[0]);
			break;
		}
	}
	input_from_words(input, argv + optind, argc - optind, as_lines ? '\n' : ' ');
}
