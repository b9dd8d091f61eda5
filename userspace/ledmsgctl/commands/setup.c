// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl setup: checks a panel's parameters, prints its wiring, and edits config.txt. */
#include "boot/config-entry.h"
#include "boot/overlay.h"
#include "boot/wiring.h"
#include "command.h"

struct request {
	bool add, dry_run, list, remove;
	char *name;		/* the overlay's; NULL if no panel was named */
	char **settings;
	size_t count;
};

static const char *panel_of(const char *name)
{
	return name + strlen(OVERLAY_PREFIX);
}

static void *load_panel(const char *name)
{
	void *overlay = overlay_load(name);

	if (overlay)
		return overlay;
	warnx("there is no panel '%s'; choose one of these:", panel_of(name));
	overlay_list_panels(stderr);
	quit(EXIT_FAILURE);
}

static void check_setting(const struct request *request, const void *overlay, size_t index)
{
	const char *setting = request->settings[index];
	char *objection = overlay_objection(overlay, setting);
	size_t length = strcspn(setting, "=");

	if (objection)
		die("%s\n'ledmsgctl setup --list %s' lists the parameters.", objection,
		    panel_of(request->name));
	while (index--)
		if (strcspn(request->settings[index], "=") == length &&
		    !strncmp(request->settings[index], setting, length))
			die("%.*s is given twice", (int)length, setting);
}

static void warn_if_unused(const void *overlay, const struct wiring *wiring, const char *setting)
{
	const char *name = strndupa(setting, strcspn(setting, "="));
	const char *suffix = strrchr(name, '_') ?: "";

	if (overlay_ignores(overlay, setting) ||
	    (!strcmp(suffix, "_pin") && !wiring_has(wiring, name)))
		warnx("%s has no effect with the other parameters as they are", name);
}

static void check_request(const struct request *request, struct wiring *wiring)
{
	void *overlay = load_panel(request->name);
	char *clash;

	for (size_t i = 0; i < request->count; i++) {
		check_setting(request, overlay, i);
		overlay_apply(overlay, request->settings[i]);
	}
	wiring_read(wiring, overlay);
	clash = wiring_clash(wiring, wiring);
	if (clash)
		die("%s; move one of them", clash);
	for (size_t i = 0; i < request->count; i++)
		warn_if_unused(overlay, wiring, request->settings[i]);
	free(overlay);
}

static void check_neighbour(const struct config *config, struct entry *entry,
			    const struct wiring *ours)
{
	struct wiring theirs;
	char *clash;

	/* It may be meant for another Pi that the same card goes into. */
	if (!entry->overlay || config_condition(config, entry->lines[0]))
		return;
	for (size_t i = 0; i < entry->setting_count; i++) {
		char *objection = overlay_objection(entry->overlay, entry->settings[i]);

		if (!objection)
			overlay_apply(entry->overlay, entry->settings[i]);
		free(objection);
	}
	wiring_read(&theirs, entry->overlay);
	clash = wiring_clash(ours, &theirs);
	if (clash)
		die("this clashes with the %s in line %zu of %s: %s\n%s%s", panel_of(entry->name),
		    entry->lines[0] + 1, config->path, clash,
		    "If that display is gone: sudo ledmsgctl setup --remove ",
		    panel_of(entry->name));
}

static bool has_same_settings(const struct entry *entry, const struct request *request)
{
	bool same = entry->setting_count == request->count;

	for (size_t i = 0; same && i < request->count; i++)
		same = !strcmp(entry->settings[i], request->settings[i]);
	return same;
}

static bool is_replaced(const struct entry *entry, const struct request *request)
{
	if (!request->name)
		return true;
	return !strcmp(entry->name, request->name) &&
	       (!request->add || has_same_settings(entry, request));
}

/* Returns the place of the first that held for every model, or else the end of the file. */
static size_t remove_entries(struct config *config, const struct request *request)
{
	size_t place = config->count;
	struct entry entry = { };

	while (next_entry(config, &entry)) {
		if (!is_replaced(&entry, request))
			continue;
		if (!config_condition(config, entry.lines[0]))
			place = MIN(place, entry.lines[0]);
		entry_remove(config, &entry);
	}
	return place;
}

static void warn_of_buses(const struct config *config, const struct wiring *wiring)
{
	static const struct {
		const char *name, *parameters[4];
		unsigned int first, last;
	} buses[] = {
		{ "SPI0", { "spi" }, 7, 11 },
		{ "I2C1", { "i2c_arm", "i2c", "i2c1" }, 2, 3 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++) {
		size_t line = base_parameter_line(config, buses[i].parameters);
		const struct wire *wire = wiring->wires, *end = wire + wiring->count;

		while (wire < end &&
		       (wire->of_bus || wire->gpio < buses[i].first || wire->gpio > buses[i].last))
			wire++;
		if (line && wire < end)
			warnx("line %zu of %s gives GPIO %u to %s; remove it, or move %s", line,
			      config->path, wire->gpio, buses[i].name, wire->signal);
	}
}

static void add_display(struct config *config, const struct request *request)
{
	struct entry entry = { };
	struct wiring wiring;
	size_t place;

	check_request(request, &wiring);
	place = remove_entries(config, request);
	while (next_entry(config, &entry))
		check_neighbour(config, &entry, &wiring);
	warn_of_buses(config, &wiring);
	entry_insert(config, place, request->name, request->settings, request->count);

	printf("Wiring of the %s:\n", panel_of(request->name));
	wiring_print(&wiring);
	puts("The Pi's pins are 3.3 V: a 5 V panel needs a level shifter, and its own supply.\n");
}

static void edit_config(const struct request *request)
{
	static struct config config;

	config_lock();
	config_read(&config, boot_directory());
	if (request->remove) {
		remove_entries(&config, request);
		entry_tidy(&config);
	} else {
		add_display(&config, request);
	}

	flush_output();
	if (request->dry_run)
		printf("%s was left as it is.\n", config.path);
	else if (config_write(&config))
		printf("Changed %s; the old one is config.txt" CONFIG_BACKUP ".\n%s\n", config.path,
		       "It takes effect after: sudo reboot");
	else
		printf("%s needs no change.\n", config.path);
}

static void parse_request(int argc, char **argv, struct request *request)
{
	static const struct option options[] = {
		{ "add", no_argument, NULL, 'a' },
		{ "dry-run", no_argument, NULL, 'n' },
		{ "list", no_argument, NULL, 'l' },
		{ "remove", no_argument, NULL, 'r' },
		{ }
	};
	const char *panel;
	int option;

	while ((option = next_option(argc, argv, options)) != -1) {
		request->add |= option == 'a';
		request->dry_run |= option == 'n';
		request->list |= option == 'l';
		request->remove |= option == 'r';
	}
	if (request->add + request->list + request->remove > 1)
		usage_error("give only one of --add, --list and --remove");
	if (request->list || request->remove)
		expect_arguments(argc, 0, 1);
	else if (optind == argc)
		usage_error("name a panel; 'ledmsgctl setup --list' lists them");
	if (optind == argc)
		return;

	panel = argv[optind];
	request->name = format_string(OVERLAY_PREFIX "%s",
				      starts_with(panel, OVERLAY_PREFIX) ? panel_of(panel) : panel);
	request->settings = argv + optind + 1;
	request->count = argc - optind - 1;
}

static void setup(int argc, char **argv)
{
	struct request request = { };

	parse_request(argc, argv, &request);
	if (!request.list) {
		edit_config(&request);
	} else if (request.name) {
		void *overlay = load_panel(request.name);

		overlay_list_parameters(overlay);
		free(overlay);
	} else {
		overlay_list_panels(stdout);
	}
	free(request.name);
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
		"  -l, --list     list the panels, or one's parameters and their defaults\n",
	.run = setup,
};
