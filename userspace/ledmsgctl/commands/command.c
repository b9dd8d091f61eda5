// SPDX-License-Identifier: GPL-2.0-only
/* Picks the command, reads its options, and prints its help. */
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/suggest.h"
#include "display/display.h"
#include "command.h"

#define MODULE		"/sys/module/ledmsg"
#define EXIT_USAGE	2
#define MOST_OPTIONS	16

static const struct command *const *commands;
static const struct command *chosen;
/* The arguments that stood among the options. They wait at the start of argv. */
static int passed;
static bool has_device, is_called;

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
	     "  -h, --help            this list, or after a command, its help\n"
	     "  -V, --version         the version of this tool, and of the loaded module");
	quit(EXIT_SUCCESS);
}

static _Noreturn void print_version(void)
{
	FILE *file = fopen(MODULE "/version", "re");
	char version[64];

	puts("ledmsgctl " LEDMSG_VERSION);
	if (file && fgets(version, sizeof(version), file))
		printf("ledmsg module %s", version);
	else
		puts(access(MODULE, F_OK) ? "ledmsg module not loaded" :
					    "ledmsg module loaded, of an earlier version");
	quit(EXIT_SUCCESS);
}

void usage_error(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vwarnx(format, args);
	va_end(args);
	if (is_called)
		quit(EXIT_FAILURE);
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
		{ "version", no_argument, NULL, 'V' },
		{ }
	};
	size_t count = 0;

	for (; own && own[count].name; count++)
		all[count] = own[count];
	memcpy(all + count, common, sizeof(common));

	letters = stpcpy(letters, "+:");
	for (; all->name; all++) {
		*letters++ = all->val;
		if (all->has_arg)
			*letters++ = ':';
	}
	*letters = '\0';
}

static _Noreturn void refuse_option(const char *word, const struct option *all)
{
	char *typed = format_string("%.*s", (int)strcspn(word, "="), word);
	struct suggestion suggestion = { .typed = typed };

	for (; all->name; all++) {
		char *name = format_string("--%s", all->name);

		if (!strcmp(name, typed))
			usage_error("%s takes no value", name);
		suggestion_offer(&suggestion, name);
		free(name);
	}
	usage_error("unknown option %s%s", typed,
		    *suggestion.best ? suggestion_text(&suggestion) :
				       "; put -- before text that starts with -");
}

/*
 * A hyphen also starts a negative number, a dash and an arrow. As the first
 * argument, -5C is as likely to be a slip among options, and is refused.
 */
static bool is_option(const char *word, const char *letters)
{
	if (word[0] != '-')
		return false;
	if (word[1] == '-')
		return !word[2] || isalpha((unsigned char)word[2]);
	if (isalnum((unsigned char)word[1]) && strchr(letters, word[1]))
		return true;
	word += passed ? 1 : 1 + strspn(word + 1, "0123456789");
	return isalpha((unsigned char)*word);
}

/* Leaves all arguments from optind on, as getopt_long() does. */
static int end_options(char **argv)
{
	optind -= passed;
	memmove(argv + optind, argv + 1, passed * sizeof(*argv));
	passed = 0;
	return -1;
}

int next_option(int argc, char **argv, const struct option *options)
{
	struct option all[MOST_OPTIONS];
	char letters[2 * MOST_OPTIONS + 1];

	complete_options(all, letters, options);
	while (optind < argc) {
		char *word = argv[optind];
		int option;

		if (!strcmp(word, "--")) {
			optind++;
			break;
		}
		if (!is_option(word, letters)) {
			/* The options before the command end at its name. */
			if (!chosen)
				break;
			argv[++passed] = argv[optind++];
			continue;
		}
		option = getopt_long(argc, argv, letters, all, NULL);
		if (option == 'h')
			print_usage();
		if (option == 'V')
			print_version();
		if (option == ':')
			usage_error("%s needs a value", word);
		if (option == '?')
			refuse_option(word, all);
		if (option != 'd')
			return option;
		display_choose(optarg);
		has_device = true;
	}
	return end_options(argv);
}

bool device_was_given(void)
{
	return has_device;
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
	struct suggestion suggestion = { .typed = name };

	for (size_t i = 0; commands[i]; i++) {
		if (!strcmp(name, commands[i]->name))
			return commands[i];
		suggestion_offer(&suggestion, commands[i]->name);
	}
	suggestion_offer(&suggestion, "--help");
	suggestion_offer(&suggestion, "--version");
	usage_error("unknown command '%s'%s", name, suggestion_text(&suggestion));
}

void call_command(const struct command *command, char **argv)
{
	int argc = 0;

	while (argv[argc])
		argc++;
	is_called = true;
	optind = 1;
	command->run(argc, argv);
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
	optind = 1;
	chosen->run(argc, argv);
	flush_output();
	quit(EXIT_SUCCESS);
}
