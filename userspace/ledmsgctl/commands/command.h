/* SPDX-License-Identifier: GPL-2.0-only */
/* What a command is, and how it reads its options. */
#ifndef LEDMSGCTL_COMMAND_H
#define LEDMSGCTL_COMMAND_H

#include <getopt.h>
#include <stddef.h>

#include "base/exit.h"

struct command {
	const char *name;
	const char *arguments;
	const char *summary;
	const char *help;
	/* Returns only on success. argv[0] is the command's name. */
	void (*run)(int argc, char **argv);
};

extern const struct command clear_command, edit_command, font_command, get_command;
extern const struct command glyph_command, image_command, queue_command, screenshot_command;
extern const struct command serial_command, set_command, show_command, status_command;
extern const struct command doctor_command, setup_command, test_command, watch_command;
extern const struct command guide_command, mqtt_command, restore_command, save_command;
extern const struct command zone_command;
extern const struct command transitions_command;

/* Runs the one of @all, which ends in NULL, that the command line names. */
_Noreturn void run_command(const struct command *const *all, int argc, char **argv);
/* Runs another command as the last thing that this process does. @argv ends in NULL. */
void call_command(const struct command *command, char **argv);
/* Whether the command line had --device. */
bool device_was_given(void);

/*
 * Returns the next of @options, or -1, and itself handles --device and --help.
 * Each option's value is the letter of its short form.
 */
int next_option(int argc, char **argv, const struct option *options);
void no_options(int argc, char **argv);
/* Checks how many arguments follow the options. */
void expect_arguments(int argc, int least, int most);
unsigned int parse_number(const char *what, const char *text, unsigned int least,
			  unsigned int most);
_Noreturn void usage_error(const char *format, ...) PRINTF_LIKE;

#endif
