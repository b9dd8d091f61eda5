// SPDX-License-Identifier: GPL-2.0-only
/* Finds, removes and writes the entries of displays in config.txt. */
#include "config-entry.h"
#include "overlay.h"
#include "parameter.h"

#define SECTION_NOTE "# ledmsg: the display is there on every model"
/* It tells our gpio line from one of the user's. */
#define DARK_NOTE "# ledmsg: the panel is dark from power-on"

static char *trimmed(const char *text, size_t length)
{
	while (length && strchr(" \t", text[length - 1]))
		length--;
	return format_string("%.*s", (int)length, text);
}

/* Steps through a list with commas. The caller frees each item. */
static char *next_item(const char **list)
{
	const char *item = *list + strspn(*list, ", \t");

	*list = item + strcspn(item, ",");
	return *item ? trimmed(item, *list - item) : NULL;
}

static void add_line(struct entry *entry, size_t at, const char *list)
{
	char *setting;

	entry->lines = resize(entry->lines, entry->line_count + 1, sizeof(*entry->lines));
	entry->lines[entry->line_count++] = at;
	while ((setting = next_item(&list))) {
		entry->settings = resize(entry->settings, entry->setting_count + 1,
					 sizeof(setting));
		entry->settings[entry->setting_count++] = setting;
	}
}

/* What the overlay does not know, as dtparam=audio=on, the firmware gives to the base tree. */
static bool continues(const struct entry *entry, const char *list)
{
	bool known = entry->overlay;
	char *setting;

	while (known && (setting = next_item(&list))) {
		known = overlay_knows(entry->overlay, setting);
		free(setting);
	}
	return known;
}

/*
 * Some overlays have a parameter spi, as the Pi's own tree has. dtparam=spi=on is meant for the
 * Pi, unless entry_insert() wrote it because the line before had no more room.
 */
static bool is_for_pi(const struct config *config, size_t at, const char *list)
{
	size_t joined = strlen(config->lines[at - 1].text) + 1 + strcspn(list, ",");

	return (starts_with(list, "spi=") || strstr(list, ",spi=")) && joined <= CONFIG_LINE_MAX;
}

/* An overlay's scope lasts until the next dtoverlay line, which may name none. */
void entry_read(const struct config *config, size_t at, struct entry *entry)
{
	const char *value = config_value(config, at, "dtoverlay");
	size_t length = strcspn(value, ",: \t");

	entry->name = trimmed(value, length);
	entry->overlay = overlay_load(entry->name);
	add_line(entry, at, value + length + (value[length] == ':'));
	while (++at < config->count) {
		value = config_value(config, at, "dtparam");
		if (value && entry->overlay && overlay_knows(entry->overlay, "spi") &&
		    is_for_pi(config, at, value))
			entry->shadowed = at;
		else if (value && continues(entry, value))
			add_line(entry, at, value);
		if (!config->lines[at].removed && !strcmp(config->lines[at].text, DARK_NOTE)) {
			add_line(entry, at, "");
			if (at + 1 < config->count && config_value(config, at + 1, "gpio"))
				add_line(entry, ++at, "");
		}
		value = config_value(config, at, "dtoverlay");
		if (value && !*value && entry->lines[entry->line_count - 1] == at - 1)
			add_line(entry, at, "");
		if (value)
			break;
	}
}

bool next_entry(const struct config *config, struct entry *entry)
{
	size_t at = entry->lines ? entry->lines[0] + 1 : 0;

	while (entry->setting_count)
		free(entry->settings[--entry->setting_count]);
	free(entry->settings);
	free(entry->lines);
	free(entry->overlay);
	free(entry->name);
	*entry = (struct entry) { };

	for (; at < config->count; at++) {
		if (starts_with(config_value(config, at, "dtoverlay") ?: "", OVERLAY_PREFIX)) {
			entry_read(config, at, entry);
			return true;
		}
	}
	return false;
}

void entry_apply(struct entry *entry)
{
	for (size_t i = 0; i < entry->setting_count; i++) {
		char *objection = setting_objection(entry->overlay, entry->settings[i]);

		if (!objection)
			overlay_apply(entry->overlay, entry->settings[i]);
		free(objection);
	}
}

void entry_remove(struct config *config, const struct entry *entry)
{
	for (size_t i = 0; i < entry->line_count; i++) {
		if (config->lines[entry->lines[i]].included)
			die("the %s is set up in %s, which setup does not edit\n%s",
			    panel_of(entry->name), config_place(config, entry->lines[i]),
			    "Take its lines out of that file first.");
		config->lines[entry->lines[i]].removed = true;
	}
}

const char *entry_dark_line(const struct panel *panel)
{
	static char line[CONFIG_LINE_MAX + 1];

	if (!next_fact(panel, FACT_DEFAULT, "idle-gpio", NULL))
		return NULL;
	snprintf(line, sizeof(line), "gpio=%d=op,%s", (int)panel_value(panel, "idle-gpio"),
		 panel_value(panel, "idle-high") ? "dh" : "dl");
	return line;
}

void entry_insert(struct config *config, size_t at, const char *name, char *const *settings,
		  size_t count, const struct panel *panel)
{
	const char *dark = entry_dark_line(panel);
	char line[CONFIG_LINE_MAX + 1];
	size_t length;

	if (at >= config->count && config_needs_all(config)) {
		config_insert(config, config->count, SECTION_NOTE);
		config_insert(config, config->count, "[all]");
		at = config->count;
	}
	at = MIN(at, config->count);

	length = snprintf(line, sizeof(line), "dtoverlay=%s", name);
	for (size_t i = 0; i < count; i++) {
		const char *before = ",";

		if (length + 1 + strlen(settings[i]) > CONFIG_LINE_MAX) {
			config_insert(config, at++, line);
			before = "dtparam=";
			length = 0;
		}
		length += snprintf(line + length, sizeof(line) - length, "%s%s", before,
				   settings[i]);
		if (length > CONFIG_LINE_MAX)
			die("%.*s is too long, by %zu, for a line of config.txt",
			    (int)strcspn(settings[i], "="), settings[i], length - CONFIG_LINE_MAX);
	}
	config_insert(config, at++, line);
	if (dark) {
		config_insert(config, at++, DARK_NOTE);
		config_insert(config, at++, dark);
	}
	/* So that no later dtparam line is taken for the display's. */
	config_insert(config, at, "dtoverlay=");
}

/* A dtparam line would otherwise pass from the Pi's tree to the overlay before the removed one. */
static void keep_scopes(struct config *config)
{
	size_t gap = 0;
	bool open = false;

	for (size_t at = 0; at < config->count; at++) {
		const char *overlay = config_value(config, at, "dtoverlay");

		if (overlay) {
			open = *overlay;
			gap = 0;
		} else if (open && config->lines[at].removed) {
			gap = at;
		} else if (open && gap && config_value(config, at, "dtparam")) {
			config_insert(config, gap, "dtoverlay=");
			open = false;
		}
	}
}

void entry_tidy(struct config *config)
{
	struct config_line *lines = config->lines;
	size_t end = config->count;

	while (end && lines[end - 1].removed)
		end--;
	if (end >= 2 && !lines[end - 1].included && config_is_section(config, end - 1) &&
	    !strcmp(lines[end - 2].text, SECTION_NOTE)) {
		lines[end - 2].removed = true;
		lines[end - 1].removed = true;
	}
	keep_scopes(config);
}

static bool switches_on(char *setting, const char *names)
{
	return has_word(names, strsep(&setting, "=")) &&
	       (!setting || truth_of_word(setting) == 1 || !strcmp(setting, "1"));
}

size_t base_parameter_line(const struct config *config, const char *names)
{
	size_t found = config->count;

	for (size_t at = 0; at < config->count; at++) {
		const char *list = config_value(config, at, "dtparam") ?: "";
		char *setting;

		while ((setting = next_item(&list))) {
			if (switches_on(setting, names))
				found = at;
			free(setting);
		}
	}
	return found;
}
