// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl queue: shows lines once each, in turn, or round and round. */
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "display/attribute.h"
#include "display/display.h"
#include "display/glyph-lookup.h"
#include "text/lines.h"
#include "command.h"
#include "input-options.h"

#define IDLE_MS 250

static int files[2], turn;
static bool line_has_text, had_text;

static void wait_until_shown(int fd)
{
	if (fsync(fd))
		display_fail(display_path());
}

static void write_text(const char *text, size_t length)
{
	display_write(files[0], text, length);
}

/*
 * Lines go through two files in turn, and each waits for the one before it.
 * So the standing message never shows in between, and yet no more than two
 * lines are ever ahead of another program's, or left over after Ctrl-C.
 */
static void write_paced(const char *text, size_t length)
{
	while (length) {
		const char *newline = memchr(text, '\n', length);
		size_t count = newline ? (size_t)(newline - text) + 1 : length;

		for (size_t i = 0; i < count; i++)
			line_has_text |= (unsigned char)text[i] > ' ';
		display_write(files[turn], text, count);
		text += count;
		length -= count;
		if (newline && line_has_text) {
			line_has_text = false;
			had_text = true;
			turn = !turn;
			wait_until_shown(files[turn]);
		}
	}
}

static void write_all(struct input *input, void (*write)(const char *text, size_t length))
{
	lines_start((struct destination){
		.write = write,
		.queue = true,
		.spells_hebrew = spells_hebrew(files[0]),
	});
	input_read(input, lines_add);
	/* Unlike close(), a newline waits for room and reports errors. */
	lines_add("\n", 1);
	lines_end();
}

static _Noreturn void loop(struct input *input)
{
	files[1] = display_open(O_WRONLY | O_APPEND);
	input_make_repeatable(input);
	for (;;) {
		write_all(input, write_paced);
		if (!had_text)
			die("there is no text to play");
		/* The file may be empty for now, while something rewrites it. */
		if (!attribute_number("queued", 0))
			wait_for_input(-1, IDLE_MS);
	}
}

static void add_lines(int argc, char **argv)
{
	static const struct option options[] = {
		{ "wait", no_argument, NULL, 'w' },
		{ "loop", no_argument, NULL, 'l' },
		LINES_OPTION, FILE_OPTION, ENCODING_OPTION,
		{ }
	};
	bool waiting = false, looping = false;
	struct input input = { };
	int option;

	while ((option = next_option(argc, argv, options)) != -1) {
		waiting |= option == 'w';
		looping |= option == 'l';
		input_option(&input, option);
	}
	if (waiting && looping)
		usage_error("--loop never ends, so --wait would never return; give one of them");
	input_arguments(&input, argc, argv);

	files[0] = display_open(O_WRONLY | O_APPEND);
	if (!attribute_is("entry", "line"))
		die("the queue works only in line entry: ledmsgctl set entry line");
	if (waiting || looping)
		warn_if_dark();
	if (looping)
		loop(&input);
	write_all(&input, write_text);
	if (waiting)
		wait_until_shown(files[0]);
}

const struct command queue_command = {
	.name = "queue",
	.arguments = "[-w | -l] [-e NAME] [[-L] TEXT... | -f FILE]",
	.summary = "show lines once each, then the standing message again",
	.help = "Shows each line once, in turn. Then the standing message returns.\n\n"
		"  -w, --wait           return only when the lines were shown\n"
		"  -l, --loop           play them for ever, reading FILE anew each time\n"
		INPUT_HELP,
	.run = add_lines,
};
