// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl set: changes attributes, all of them or none, or lists what they take. */
#include <stdlib.h>
#include <string.h>

#include "display/attribute.h"
#include "display/settings.h"
#include "command.h"

static void list_settings(void)
{
	char **names = attribute_list();

	for (size_t i = 0; names[i]; i++) {
		if (attribute_is_writable(names[i]))
			printf("%-17s%s\n", names[i], attribute_values(names[i]) ?: "");
		free(names[i]);
	}
	free(names);
}

static _Noreturn void lacks_value(const char *name)
{
	const char *values = attribute_values(name) ?: "see ledmsg(4)";

	usage_error("%s needs a value: %s%s", name, values,
		    strchr(values, '#') ? "; join it with =, since a # starts a comment" : "");
}

static void set(int argc, char **argv)
{
	static const struct option options[] = {
		{ "list", no_argument, NULL, 'l' },
		{ }
	};
	static struct setting *settings;
	bool listing = false;
	int count = 0;

	while (next_option(argc, argv, options) != -1)
		listing = true;
	expect_arguments(argc, !listing, listing ? 0 : argc);
	if (listing) {
		list_settings();
		return;
	}

	settings = allocate(argc, sizeof(*settings));
	for (int i = optind; i < argc; count++) {
		i += setting_parse(&settings[count], argv + i);
		if (!settings[count].value)
			lacks_value(settings[count].name);
	}
	settings_apply(settings, count);
}

const struct command set_command = {
	.name = "set",
	.arguments = "ATTRIBUTE VALUE | ATTRIBUTE=VALUE ... | --list",
	.summary = "change attributes, such as mode or brightness",
	.help = "Changes attributes. If one value is refused, all keep their old ones.\n\n"
		"  ledmsgctl set brightness 80\n"
		"  ledmsgctl set mode=bounce scroll_speed=60 align=center\n\n"
		"  -l, --list  list this display's settings, and the values that each takes\n\n"
		"'man 4 ledmsg' says what each means.\n",
	.run = set,
};
