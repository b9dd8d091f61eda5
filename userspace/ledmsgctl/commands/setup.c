// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl setup: checks a panel's parameters, prints its wiring, and edits config.txt. */
#include <unistd.h>

#include "base/file.h"
#include "base/wrap.h"
#include "boot/config-entry.h"
#include "boot/neighbours.h"
#include "boot/overlay.h"
#include "boot/parameter-list.h"
#include "boot/request.h"
#include "boot/wiring-sheet.h"
#include "command.h"

struct options {
	bool add, dry_run, list, remove;
};

static bool has_same_settings(const struct entry *entry, const struct request *request)
{
	bool same = entry->setting_count == request->count;

	for (size_t i = 0; same && i < request->count; i++)
		same = !strcmp(entry->settings[i], request->settings[i]);
	return same;
}

static bool is_replaced(const struct entry *entry, const struct request *request, bool add)
{
	if (!request->name)
		return true;
	return !strcmp(entry->name, request->name) && (!add || has_same_settings(entry, request));
}

/* Returns the place of the first that held for every model, or else the end of the file. */
static size_t remove_entries(struct config *config, const struct request *request, bool add)
{
	size_t place = config->count;
	struct entry entry = { };

	while (next_entry(config, &entry)) {
		if (!is_replaced(&entry, request, add))
			continue;
		if (!config_condition(config, entry.lines[0]))
			place = MIN(place, entry.lines[0]);
		entry_remove(config, &entry);
	}
	return place;
}

static void add_display(struct config *config, struct request *request, bool add)
{
	static struct wiring wiring;
	size_t place;

	request_check(request, &wiring);
	place = remove_entries(config, request, add);
	check_neighbours(config, &wiring);
	entry_insert(config, place, request->name, request->settings, request->count,
		     &wiring.panel);

	printf("Wiring of the %s, by the names on its board:\n", panel_of(request->name));
	wiring_print(&wiring);
	putchar('\n');
}

static void remove_displays(struct config *config, const struct request *request)
{
	remove_entries(config, request, false);
	if (request->name && !config_changed(config) && *request_suggestion(request))
		free(request_load(request));
}

/* No line of the user's goes without a word. */
static void print_changes(const struct config *config)
{
	for (size_t at = 0; at < config->count; at++) {
		const struct config_line *line = &config->lines[at];
		const char *condition = config_condition(config, at);

		if (line->removed)
			printf("Out, from line %zu%s%s: %s\n", line->number,
			       condition ? ", under " : "", condition ?: "", line->text);
	}
	for (size_t at = 0; at < config->count; at++)
		if (!config->lines[at].number)
			printf("In: %s\n", config->lines[at].text);
}

static void edit_config(struct request *request, const struct options *options)
{
	static struct config config;

	config_lock();
	config_read(&config, boot_directory());
	if (options->remove)
		remove_displays(&config, request);
	else
		add_display(&config, request, options->add);
	entry_tidy(&config);

	if (!config_changed(&config)) {
		printf("%s needs no change.\n", config.path);
		return;
	}
	print_changes(&config);
	flush_output();
	if (options->dry_run) {
		printf("%s was left as it is.\n", config.path);
		return;
	}
	config_write(&config);
	printf("Changed %s; the old one is config.txt" BACKUP_SUFFIX ".\n", config.path);
	puts("It takes effect after: sudo reboot");
}

/* Like ls, it gives a program only the names. */
static void list_panels(void)
{
	for (char **panel = installed_panels(); *panel; panel++) {
		char *name = format_string(OVERLAY_PREFIX "%s", *panel);
		char *lead = format_string("%-13s ", *panel);

		if (isatty(STDOUT_FILENO))
			print_wrapped(lead, overlay_comment(name, ""));
		else
			puts(*panel);
		free(lead);
		free(name);
	}
}

static struct options parse_options(int argc, char **argv)
{
	static const struct option known[] = {
		{ "add", no_argument, NULL, 'a' },
		{ "dry-run", no_argument, NULL, 'n' },
		{ "list", no_argument, NULL, 'l' },
		{ "remove", no_argument, NULL, 'r' },
		{ }
	};
	struct options options = { };
	int option;

	while ((option = next_option(argc, argv, known)) != -1) {
		options.add |= option == 'a';
		options.dry_run |= option == 'n';
		options.list |= option == 'l';
		options.remove |= option == 'r';
	}
	if (options.add + options.list + options.remove > 1)
		usage_error("give only one of --add, --list and --remove");
	if (options.list || options.remove)
		expect_arguments(argc, 0, 1);
	else if (optind == argc)
		usage_error("name a panel; 'ledmsgctl setup --list' lists them");
	return options;
}

static void setup(int argc, char **argv)
{
	struct options options = parse_options(argc, argv);
	static struct request request;

	if (optind < argc)
		request_parse(&request, argv + optind, argc - optind);
	if (!options.list) {
		edit_config(&request, &options);
	} else if (request.name) {
		void *overlay = request_load(&request);

		list_parameters(request.name, overlay);
		free(overlay);
	} else {
		list_panels();
	}
}

const struct command setup_command = {
	.name = "setup",
	.arguments = "[OPTION...] [PANEL [PARAMETER[=VALUE]...]]",
	.summary = "print a panel's wiring, and add it to config.txt",
	.help = "Checks the parameters, prints the wiring, and writes the panel's overlay into\n"
		"config.txt in place of its earlier lines. The display is there after a reboot.\n\n"
		"  -a, --add      keep the earlier lines: this is one more of the same panel\n"
		"  -n, --dry-run  check and print, but change nothing\n"
		"  -r, --remove   take the panel's lines out, or those of every panel\n"
		"  -l, --list     list the panels, or one's parameters, values and defaults\n",
	.run = setup,
};
