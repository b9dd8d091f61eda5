// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl status: the message and every attribute, for people or as JSON. */
#include <stdlib.h>
#include <string.h>

#include "display/attribute.h"
#include "display/display.h"
#include "command.h"

static bool rate_is_lowered(void)
{
	unsigned long rate = attribute_number("frame_rate", 0);

	return rate && rate < attribute_number("refresh_hz", 0);
}

static const char *remark(const char *name, const char *value)
{
	bool zero = !strcmp(value, "0");

	if (!strcmp(name, "frame_rate") && rate_is_lowered())
		return " (lowered: the bus or the processor cannot keep up with refresh_hz)";
	if (!strcmp(name, "frame_rate") && zero)
		return " (nothing is lit)";
	if (!strcmp(name, "missed_slots") && !zero)
		return " (rows came late and stayed dark: a slow bus or a busy system)";
	if (!strcmp(name, "bus_errors") && !zero)
		return " (transfers failed: check the wiring, and dmesg)";
	if ((!strcmp(name, "blank") && !zero) || (!strcmp(name, "brightness") && zero))
		return " (the display is dark)";
	return "";
}

static void print_field(const char *name, const char *value)
{
	printf("%-17s%s%s\n", name, value, remark(name, value));
}

static void print_plain(char *message, char **names)
{
	print_field("device", display_path());
	print_field("message", strsep(&message, "\n"));
	while (message && *message)
		print_field("", strsep(&message, "\n"));
	for (int i = 0; names[i]; i++) {
		char *value = attribute_get(names[i]);

		print_field(names[i], value);
		free(value);
	}
}

static void print_json_string(const char *text)
{
	putchar('"');
	for (; *text; text++) {
		if (*text == '"' || *text == '\\')
			printf("\\%c", *text);
		else if (*text == '\n')
			fputs("\\n", stdout);
		else if ((unsigned char)*text < ' ')
			printf("\\u%04x", *text);
		else
			putchar(*text);
	}
	putchar('"');
}

static bool is_json_number(const char *name, const char *value)
{
	/* The order of a single row is still a list. */
	return strcmp(name, "scan_order") && strcmp(name, "panel") && *value &&
	       !value[strspn(value, "0123456789")];
}

static void print_json(char *message, char **names)
{
	if (*message)
		message[strlen(message) - 1] = '\0';
	fputs("{\n  \"device\": ", stdout);
	print_json_string(display_path());
	fputs(",\n  \"message\": ", stdout);
	print_json_string(message);
	for (int i = 0; names[i]; i++) {
		const char *name = names[i];
		char *value = attribute_get(name);

		printf(",\n  \"%s\": ", name);
		if (is_json_number(name, value))
			fputs(value, stdout);
		else
			print_json_string(value);
		free(value);
	}
	if (attribute_exists("frame_rate"))
		printf(",\n  \"frame_rate_lowered\": %s", rate_is_lowered() ? "true" : "false");
	puts("\n}");
}

static void status(int argc, char **argv)
{
	static const struct option options[] = {
		{ "json", no_argument, NULL, 'j' },
		{ }
	};
	char **names;
	bool json = false;
	char *message;

	while (next_option(argc, argv, options) != -1)
		json = true;
	expect_arguments(argc, 0, 0);

	message = display_read();
	names = attribute_list();
	if (json)
		print_json(message, names);
	else
		print_plain(message, names);
	for (int i = 0; names[i]; i++)
		free(names[i]);
	free(names);
	free(message);
}

const struct command status_command = {
	.name = "status",
	.arguments = "[--json]",
	.summary = "print the message, the settings and the health of the display",
	.help = "Prints the message and every attribute, and points out missed slots, bus\n"
		"errors and a lowered frame rate.\n\n"
		"  -j, --json  print one JSON object\n",
	.run = status,
};
