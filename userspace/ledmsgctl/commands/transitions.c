// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl transitions: plays each kind with its name. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "base/suggest.h"
#include "display/attribute.h"
#include "display/display.h"
#include "command.h"

#define POLL_MS 10

static struct {
	const char *name;
	char *value;
} borrowed[] = {
	{ .name = "transition" }, { .name = "mode" }, { .name = "dwell_ms" }, { .name = "entry" },
};

static int fd;

static void restore(void)
{
	ioctl(fd, LEDMSG_CLEAR_QUEUE);
	for (size_t i = 0; i < ARRAY_SIZE(borrowed); i++)
		attribute_set(borrowed[i].name, borrowed[i].value);
}

/* The names are queued, which keeps the message; and paged, so that a long one is seen whole. */
static void take_display(const char *dwell_ms)
{
	fd = display_open(O_WRONLY | O_APPEND);
	if (attribute_number("queued", 0))
		die("other lines are queued; wait, or: ledmsgctl clear");
	if (warn_if_dark())
		quit(EXIT_FAILURE);

	for (size_t i = 0; i < ARRAY_SIZE(borrowed); i++)
		borrowed[i].value = attribute_get(borrowed[i].name);
	undo_at_exit(restore);
	attribute_set("dwell_ms", dwell_ms);
	attribute_set("mode", "page");
	attribute_set("entry", "line");
}

static void play(const char *kind)
{
	char *line = format_string("%s\n", kind);

	fputs(line, stdout);
	flush_output();
	attribute_set("transition", kind);
	for (char *c = line; (c = strchr(c, '-'));)
		*c = ' ';
	display_write(fd, line, strlen(line));
	free(line);

	while (attribute_number("queued", 0))
		wait_for_input(-1, POLL_MS);
	wait_for_input(-1, attribute_number("transition_ms", 0));
}

static void check_kind(const char *name, const char *kinds)
{
	char *word = format_string(" %s ", name), *list = format_string(" %s ", kinds);

	if (!strcasestr(list, word))
		usage_error("this display has no transition '%s'%s", name,
			    did_you_mean(name, kinds));
	free(word);
	free(list);
}

static void transitions(int argc, char **argv)
{
	static const struct option options[] = {
		{ "dwell", required_argument, NULL, 'w' },
		{ }
	};
	const char *dwell_ms = "1000";
	char *kinds, *rest, *kind;

	while (next_option(argc, argv, options) != -1)
		dwell_ms = optarg;
	kinds = attribute_get("available_transitions");
	for (int i = optind; i < argc; i++)
		check_kind(argv[i], kinds);

	take_display(dwell_ms);
	for (int i = optind; i < argc; i++)
		play(argv[i]);
	for (rest = kinds; optind == argc && (kind = strsep(&rest, " "));)
		play(kind);
	free(kinds);
}

const struct command transitions_command = {
	.name = "transitions",
	.arguments = "[-w MS] [KIND...]",
	.summary = "play the transitions, each with its name",
	.help = "Brings in the name of each transition with that transition, then restores the\n"
		"display. To keep one: ledmsgctl set transition=KIND\n\n"
		"  -w, --dwell MS  how long a name stays; default 1000\n",
	.run = transitions,
};
