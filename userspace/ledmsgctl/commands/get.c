// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl get: prints attributes, or the message. */
#include <stdlib.h>

#include "display/attribute.h"
#include "display/display.h"
#include "command.h"

static void get(int argc, char **argv)
{
	char *text;

	no_options(argc, argv);
	if (optind == argc) {
		text = display_read();
		fputs(text, stdout);
		free(text);
	}
	for (int i = optind; i < argc; i++) {
		text = attribute_get(attribute_name(argv[i]));
		puts(text);
		free(text);
	}
}

const struct command get_command = {
	.name = "get",
	.arguments = "[ATTRIBUTE...]",
	.summary = "print attributes, or the message",
	.help = "Prints the value of each attribute, one a line, or with none the standing\n"
		"message. 'ledmsgctl status' lists the attributes.\n",
	.run = get,
};
