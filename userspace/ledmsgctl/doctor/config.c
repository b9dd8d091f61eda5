// SPDX-License-Identifier: GPL-2.0-only
/* The doctor's look at config.txt: why the firmware added no display, or not the one meant. */
#include <unistd.h>

#include "boot/config-entry.h"
#include "boot/overlay.h"
#include "boot/ranges.h"
#include "config.h"
#include "report.h"

static void cure_by_setup(const struct entry *entry)
{
	report_cure("sudo ledmsgctl setup %s%s", panel_of(entry->name),
		    entry->setting_count ? " PARAMETER..." : "");
}

static void examine_lines(const struct config *config, const struct entry *entry)
{
	for (size_t i = 0; i < entry->line_count; i++) {
		if (strlen(config->lines[entry->lines[i]].text) <= CONFIG_LINE_MAX)
			continue;
		report_problem("the firmware reads only %d characters of %s", CONFIG_LINE_MAX,
			       config_place(config, entry->lines[i]));
		cure_by_setup(entry);
	}
	for (size_t i = 0; i < entry->setting_count; i++) {
		if (overlay_knows(entry->overlay, entry->settings[i]))
			continue;
		report_problem("%s has no parameter for '%s'", entry->name, entry->settings[i]);
		cure_by_setup(entry);
	}
}

static void examine_darkness(const struct config *config, const struct entry *entry,
			     const struct panel *panel)
{
	const char *line = entry_dark_line(panel);

	if (!line)
		return;
	for (size_t at = 0; at < config->count; at++)
		if (starts_with(config->lines[at].text, line))
			return;
	report_note("%s lacks '%s', so only a resistor keeps the %s dark while the Pi starts",
		    config->path, line, panel_of(entry->name));
	cure_by_setup(entry);
}

static void examine_values(const struct config *config, struct entry *entry)
{
	struct panel panel = { .fdt = entry->overlay };
	char *objection;

	entry_apply(entry);
	if (overlay_count_displays(entry->overlay) != 1) {
		objection = format_string("its parameters choose two ways to wire the panel");
	} else {
		panel.node = overlay_display(entry->overlay);
		objection = panel_objection(&panel);
		examine_darkness(config, entry, &panel);
	}
	if (objection) {
		report_problem("%s: %s", config_place(config, entry->lines[0]), objection);
		cure_by_setup(entry);
	}
	free(objection);
	if (entry->shadowed) {
		report_problem("%s sets the parameter spi of %s, not the Pi's",
			       config_place(config, entry->shadowed), entry->name);
		report_cure("put a line 'dtoverlay=' before it, and reboot");
	}
}

static void examine_entry(const struct config *config, struct entry *entry, bool has_display)
{
	const char *condition = config_condition(config, entry->lines[0]);

	if (!entry->overlay) {
		report_problem("%s names %s, but %s has no such overlay", config->path, entry->name,
			       overlay_directory());
		report_detail("if 'ledmsgctl setup --list' lacks the panel that you mean:");
		report_cure("sudo dpkg-reconfigure ledmsg, or from a clone: sudo make install");
		return;
	}
	examine_lines(config, entry);
	examine_values(config, entry);
	if (has_display)
		return;
	if (condition) {
		report_problem("%s stands under %s, which may not apply to this Pi", entry->name,
			       condition);
		cure_by_setup(entry);
	} else if (config_is_behind_mark(config, entry->lines[0])) {
		report_problem("%s follows a byte-order mark, where the firmware may miss it",
			       entry->name);
		cure_by_setup(entry);
	} else {
		report_problem("%s has %s, but this boot did not load it", config->path,
			       entry->name);
		report_cure("sudo reboot; if that is not it, 'sudo vclog --msg' says why");
	}
}

static void explain_no_entry(const struct config *config)
{
	static struct config placeholder;
	struct entry entry = { };

	report_problem("%s has no ledmsg overlay", config->path);
	if (strcmp(boot_directory(), "/boot") && !access("/boot/config.txt", F_OK)) {
		config_read(&placeholder, "/boot");
		while (next_entry(&placeholder, &entry))
			report_detail("%s is in /boot/config.txt, which the firmware does not read",
				      entry.name);
	}
	report_cure("sudo ledmsgctl setup PANEL; 'ledmsgctl setup --list' names the panels");
}

void examine_config(bool has_display)
{
	const char *objection = boot_objection();
	static struct config config;
	struct entry entry = { };
	bool has_entry = false;

	if (objection) {
		if (!has_display)
			report_problem("there is no display: %s", objection);
		return;
	}
	config_read(&config, boot_directory());
	while (next_entry(&config, &entry)) {
		examine_entry(&config, &entry, has_display);
		has_entry = true;
	}
	if (!has_entry && !has_display)
		explain_no_entry(&config);
}
