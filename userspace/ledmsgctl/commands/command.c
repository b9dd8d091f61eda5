// SPDX-License-Identifier: GPL-2.0-only
/* Picks the command, reads its options, and prints its help. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display/display.h"
#include "command.h"

#define EXIT_USAGE	2
#define MOST_OPTIONS	16

static const struct command *const *commands;
static const struct command *chosen;

static _Noreturn void print_usage(void)
{
	if (chosen) {
		printf("Usage: ledmsgctl %s %s\n\n%s", chosen->name, chosen->arguments,
		       chosen->help);
		quit(EXIT_SUCCESS);
	}
	puts("Usage: ledmsgctl [-d DISPLAY] COMMAND [ARGUMENT...]\n");
	for (size_t i = 0; commands[i]; i++)
		printf("  %-12s%s\n", commands[i]->name, commands[i]->summary);
	puts("\n  -d, --device DISPLAY  a number or a path; default $LEDMSG_DEVICE, else 0\n"
	     "  -h, --help            this list, or after a command, its help");
	quit(EXIT_SUCCESS);
}

void usage_error(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vwarnx(format, args);
	va_end(args);
	if (chosen)
		fprintf(stderr, "Usage: ledmsgctl %s %s\n", chosen->name, chosen->arguments);
	else
		fputs("'ledmsgctl --help' lists the commands.\n", stderr);
	quit(EXIT_USAGE);
}

/* Adds the options of every command, and lists the short forms of all. */
static void complete_options(struct option *all, char *letters, const struct option *own)
{
	static const struct option common[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	size_t count = 0;

	for (; own && own[count].name; count++)
		all[count] = own[count];
	memcpy(all + count, common, sizeof(common));

	/* The options before the command end at its name. */
	letters = stpcpy(letters, chosen ? ":" : "+:");
	for (; all->name; all++) {
		*letters++ = all->val;
		if (all->has_arg)
			*letters++ = ':';
	}
	*letters = '\0';
}

int next_option(int argc, char **argv, const struct option *options)
{
	struct option all[MOST_OPTIONS];
	char letters[2 * MOST_OPTIONS + 1];

	complete_options(all, letters, options);
	for (;;) {
		int option = getopt_long(argc, argv, letters, all, NULL);

		if (option == 'h')
			print_usage();
		if (option == ':')
			usage_error("%s needs a value", argv[optind - 1]);
		if (option == '?' && optopt && !strchr(letters, optopt))
			usage_error("unknown option -%c; put -- before text that starts with -",
				    optopt);
		if (option == '?')
			usage_error("unknown option %s", argv[optind - 1]);
		if (option != 'd')
			return option;
		display_choose(optarg);
	}
}

void no_options(int argc, char **argv)
{
	next_option(argc, argv, NULL);
}

void expect_arguments(int argc, int least, int most)
{
	if (argc - optind < least)
		usage_error("an argument is missing");
	if (argc - optind > most)
		usage_error("too many arguments");
}

unsigned int parse_number(const char *what, const char *text, unsigned int least,
			  unsigned int most)
{
	char *end;
	long long value = strtoll(text, &end, 10);

	if (end == text || *end || value < least || value > most)
		usage_error("%s must be a number from %u to %u, not '%s'", what, least, most, text);
	return value;
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; commands[i]; i++)
		if (!strcmp(name, commands[i]->name))
			return commands[i];
	usage_error("unknown command '%s'", name);
}

void run_command(const struct command *const *all, int argc, char **argv)
{
	const char *device = getenv("LEDMSG_DEVICE");

	commands = all;
	display_choose(device && *device ? device : "0");
	no_options(argc, argv);
	argc -= optind;
	argv += optind;
	if (argc < 1)
		usage_error("a command is missing");
	if (!strcmp(argv[0], "help")) {
		chosen = argc > 1 ? find_command(argv[1]) : NULL;
		print_usage();
	}
	chosen = find_command(argv[0]);
	optind = 0;
	chosen->run(argc, argv);
	flush_output();
	quit(EXIT_SUCCESS);
}
