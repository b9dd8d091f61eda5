// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl status: the message and every attribute, for people or as JSON. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display/attribute.h"
#include "display/display.h"
#include "display/zones.h"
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
	if (!strcmp(name, "color") && !strcmp(value, "#000000"))
		return " (plain text is dark)";
	if (!strcmp(name, "color_bits") && atoi(value) < 4)
		return " (few shades: a lower refresh_hz may give more)";
	return "";
}

static void print_field(const char *name, const char *value)
{
	printf("%-17s%s%s\n", name, value, remark(name, value));
}

/* Without its last newline; empty if it is not ours to read. */
static char *zone_message(const struct zone *zone)
{
	char *whole = strdupa(display_path()), *node = zone_node(zone), *message;

	display_choose(node);
	message = access(node, R_OK) ? allocate(1, 1) : display_read();
	if (*message)
		message[strlen(message) - 1] = '\0';
	display_choose(whole);
	free(node);
	return message;
}

static void print_plain_zones(void)
{
	struct zone zones[ZONES_MAX];
	size_t count = zones_list(zones);

	for (const struct zone *zone = zones; zone < zones + count; zone++) {
		char *message = zone_message(zone), *rest = message;
		int indent = printf("%-17s%s %s%s", zone == zones ? "zones" : "",
				    zone->name, zone->rectangle, *message ? "  " : "");

		puts(strsep(&rest, "\n"));
		while (rest)
			printf("%*s%s\n", indent, "", strsep(&rest, "\n"));
		free(message);
	}
}

static void print_plain(char *message, char **names)
{
	print_field("device", display_path());
	print_field("message", strsep(&message, "\n"));
	while (message && *message)
		print_field("", strsep(&message, "\n"));
	for (int i = 0; names[i]; i++) {
		char *value = attribute_get(names[i]);

		if (strcmp(names[i], "zones"))
			print_field(names[i], value);
		free(value);
	}
	print_plain_zones();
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

static void print_json_zones(void)
{
	struct zone zones[ZONES_MAX];
	size_t count = zones_list(zones);

	putchar('[');
	for (const struct zone *zone = zones; zone < zones + count; zone++) {
		char *node = zone_node(zone), *message = zone_message(zone);

		printf("%s\n    { \"name\": \"%s\", \"device\": \"%s\", ", zone == zones ? "" : ",",
		       zone->name, node);
		printf("\"width\": %u, \"height\": %u, \"x\": %u, \"y\": %u, \"message\": ",
		       zone->width, zone->height, zone->x, zone->y);
		print_json_string(message);
		fputs(" }", stdout);
		free(message);
		free(node);
	}
	fputs(count ? "\n  ]" : "]", stdout);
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
		if (!strcmp(name, "zones"))
			print_json_zones();
		else if (is_json_number(name, value))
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
	.help = "Prints the message, every attribute and the zones, and points out missed slots,\n"
		"bus errors and a lowered frame rate.\n\n"
		"  -j, --json  print one JSON object\n",
	.run = status,
};
