// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl mqtt: makes each message from a broker the standing message. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "display/attribute.h"
#include "display/display.h"
#include "display/glyph-lookup.h"
#include "text/lines.h"
#include "text/mqtt.h"
#include "command.h"

static bool has_text;
static int fd;

static void write_message(const char *text, size_t length)
{
	has_text = true;
	if (!attribute_is("entry", "line"))
		display_print("\f");
	while (length) {
		ssize_t count = write(fd, text, length);

		if (count < 0 && errno == ENOSPC) {
			warnx("a message runs past the last cell");
			return;
		}
		if (count < 0)
			display_fail(display_path());
		text += count;
		length -= count;
	}
}

/* A file of its own keeps a message apart from the lines and the style of the last. */
static void start_message(void)
{
	fd = display_open(O_WRONLY);
	has_text = false;
	lines_start((struct destination){
		.write = write_message,
		.cells = !attribute_is("entry", "line"),
		.spells_hebrew = spells_hebrew(fd),
		.most_lines = MAX(display_info(fd).lines, 1),
	});
}

static void end_message(void)
{
	lines_end();
	if (!has_text)
		display_write(fd, "\f", 1);
	close(fd);
}

static void mqtt(int argc, char **argv)
{
	static const struct receiver receiver = { start_message, lines_add, end_message };

	no_options(argc, argv);
	close(display_open(O_WRONLY));
	if (mqtt_receive(argv + optind, argc - optind, &receiver))
		quit(EXIT_FAILURE);
}

const struct command mqtt_command = {
	.name = "mqtt",
	.arguments = "[-- OPTION...]",
	.summary = "show the messages of an MQTT broker",
	.help = "Runs mosquitto_sub with the OPTIONs, and shows each message whole, in place of\n"
		"the last. An empty one clears. Lines that the display has no room for join its\n"
		"last line. /etc/ledmsg/ledmsg0.mqtt does the same from every boot on.\n\n"
		"  ledmsgctl mqtt -- -h localhost -t signs/hall\n",
	.run = mqtt,
};
