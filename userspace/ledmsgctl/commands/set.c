// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl set: changes attributes, all of them or none. */
#include <string.h>

#include "display/attribute.h"
#include "command.h"

static struct change {
	const char *name;
	const char *value;
	const char *old;
} *changes;
static int applied;

static void roll_back(void)
{
	while (applied--)
		attribute_set(changes[applied].name, changes[applied].old);
}

static int parse_changes(int argc, char **argv)
{
	int count = 0;

	changes = allocate(argc, sizeof(*changes));
	for (int i = optind; i < argc; i++, count++) {
		char *value = argv[i];
		char *name = strsep(&value, "=");

		if (!value && ++i == argc)
			usage_error("%s needs a value", name);
		changes[count].name = attribute_name(name);
		changes[count].value = value ?: argv[i];
	}
	return count;
}

static void set(int argc, char **argv)
{
	int count;

	no_options(argc, argv);
	expect_arguments(argc, 1, argc);
	count = parse_changes(argc, argv);

	undo_at_exit(roll_back);
	for (; applied < count; applied++) {
		struct change *change = &changes[applied];

		change->old = attribute_get(change->name);
		attribute_set(change->name, change->value);
	}
	applied = 0;
}

const struct command set_command = {
	.name = "set",
	.arguments = "ATTRIBUTE VALUE | ATTRIBUTE=VALUE ...",
	.summary = "change attributes, such as mode or brightness",
	.help = "Changes attributes. If one value is refused, all keep their old ones.\n\n"
		"  mode             auto, static, scroll, scroll-right, bounce, page\n"
		"  scroll_speed     dots a second, 0 to 200\n"
		"  scroll_gap       blank dots before the text repeats\n"
		"  align            left, center, right\n"
		"  dwell_ms         how long a page or a queued line stays\n"
		"  brightness       0 to 255\n"
		"  blank            1 darkens the display and keeps its content\n"
		"  entry            line, left, right, block, ram\n"
		"  cursor           a cell, from 0\n"
		"  cursor_style     auto, none, underline, block\n"
		"  cursor_blink_ms  half a period; 0 is steady\n"
		"  refresh_hz       the least frame rate of a scanned panel\n"
		"  scan_order       the order of its rows, such as 0,2,4,6,1,3,5\n",
	.run = set,
};
