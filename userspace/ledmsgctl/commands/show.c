// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl show: replaces the standing message. */
#include <fcntl.h>
#include <unistd.h>

#include "display/attribute.h"
#include "display/display.h"
#include "display/glyph-lookup.h"
#include "text/lines.h"
#include "command.h"
#include "input-options.h"

static bool written, cells;
static int fd;

static void write_text(const char *text, size_t length)
{
	/* In the cell entry modes, text would otherwise join what is there. */
	if (!written && cells)
		display_print("\f");
	written = true;
	display_write(fd, text, length);
}

static void show(int argc, char **argv)
{
	static const struct option options[] = {
		LINES_OPTION, FILE_OPTION, ENCODING_OPTION,
		{ }
	};
	struct input input = { };
	bool as_lines = false;
	int option;

	while ((option = next_option(argc, argv, options)) != -1) {
		as_lines |= option == 'L';
		input_option(&input, option);
	}
	input_arguments(&input, argc, argv);

	fd = display_open(O_WRONLY);
	if (as_lines && argc - optind > (int)display_info(fd).lines)
		warnx("the display has room for %u of %d lines; 'queue --lines' shows them in turn",
		      display_info(fd).lines, argc - optind);
	cells = !attribute_is("entry", "line");
	lines_start((struct destination){
		.write = write_text,
		.cells = cells,
		.spells_hebrew = spells_hebrew(fd),
	});
	input_read(&input, lines_add);
	lines_end();
	if (!written)
		display_write(fd, "\f", 1);
	if (close(fd))
		display_fail(display_path());
}

const struct command show_command = {
	.name = "show",
	.arguments = "[-e NAME] [[-L] TEXT... | -f FILE]",
	.summary = "show a message",
	.help = "Shows the text until it is replaced. Of several lines the last ones stay,\n"
		"as many as the display has; a stream is shown as it arrives. Hebrew and Arabic\n"
		"are put in order, and a line is cut at 4096 characters.\n\n"
		INPUT_HELP,
	.run = show,
};
