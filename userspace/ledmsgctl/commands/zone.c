// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl zone: adds, lists and removes zones, and gives one to a user or group. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/suggest.h"
#include "display/display.h"
#include "display/zone-owner.h"
#include "command.h"

static void list(char **words __attribute__((__unused__)))
{
	struct zone zones[ZONES_MAX];
	size_t count = zones_list(zones);

	for (const struct zone *zone = zones; zone < zones + count; zone++) {
		char *node = zone_node(zone), *owner = zone_owner(zone);

		printf("%-15s %-15s %s%s%s\n", zone->name, zone->rectangle, node,
		       owner ? "  " : "", owner ?: "");
		free(owner);
		free(node);
	}
}

static void add(char **words)
{
	struct zone zone = zone_parse(words[0], words[1]);

	if (words[2])
		zone_expect_owner(words[2]);
	zone_add(&zone);
	if (words[2])
		zone_give(&zone, words[2]);
}

static void give(char **words)
{
	struct zone zone = zone_find(words[0]);

	zone_give(&zone, words[1]);
}

static void remove_all_or_none(char **words)
{
	struct zone zones[ZONES_MAX];
	size_t count = zones_list(zones);
	bool named[ZONES_MAX] = { };

	for (; *words; words++) {
		struct zone zone = zone_find(*words);

		for (size_t i = 0; i < count; i++)
			named[i] |= !strcmp(zones[i].name, zone.name);
	}
	for (size_t i = 0; i < count; i++)
		if (named[i])
			zone_remove(&zones[i]);
}

static const struct action {
	const char *name;
	int least, most;
	void (*run)(char **words);
} actions[] = {
	{ "list", 0, 0, list },
	{ "add", 2, 3, add },
	{ "give", 2, 2, give },
	{ "remove", 1, INT_MAX, remove_all_or_none },
	{ "delete", 1, INT_MAX, remove_all_or_none },
};

static const struct action *find_action(const char *name)
{
	struct suggestion suggestion = { .typed = name };

	for (size_t i = 0; i < ARRAY_SIZE(actions); i++) {
		if (!strcmp(name, actions[i].name))
			return &actions[i];
		suggestion_offer(&suggestion, actions[i].name);
	}
	usage_error("unknown action '%s'; there are list, add, give and remove%s", name,
		    suggestion_text(&suggestion));
}

static void zone(int argc, char **argv)
{
	const struct action *action;

	no_options(argc, argv);
	action = find_action(optind < argc ? argv[optind++] : "list");
	expect_arguments(argc, action->least, action->most);
	display_choose_whole();
	action->run(argv + optind);
}

const struct command zone_command = {
	.name = "zone",
	.arguments = "[list | add NAME WxH+X+Y [OWNER] | give NAME OWNER |\n"
		     "                       remove NAME...]",
	.summary = "part the display into zones, each with its own device node",
	.help = "A zone is a rectangle with a node of its own, such as /dev/ledmsg0.clock. Sizes\n"
		"are in dots, or in cells on a panel of character cells.\n\n"
		"  ledmsgctl zone add clock 30x7+0+0\n"
		"  date +%H:%M > /dev/ledmsg0.clock\n"
		"  ledmsgctl -d clock set align=right\n"
		"  sudo ledmsgctl zone give clock alice\n\n"
		"An OWNER is USER, :GROUP or USER:GROUP, and can then write that zone without\n"
		"being in the group ledmsg; root takes it back. 'ledmsgctl save' keeps zones.\n",
	.run = zone,
};
