// SPDX-License-Identifier: GPL-2.0-only
/* Finds, removes and writes the entries of displays in config.txt. */
#include "config-entry.h"
#include "overlay.h"

#define SECTION_NOTE "# ledmsg: the display is there on every model"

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

/* An overlay's scope lasts until the next dtoverlay line, which may name none. */
static void read_entry(const struct config *config, size_t at, struct entry *entry)
{
	const char *value = config_value(config, at, "dtoverlay");
	size_t length = strcspn(value, ",: \t");

	entry->name = trimmed(value, length);
	entry->overlay = overlay_load(entry->name);
	add_line(entry, at, value + length + (value[length] == ':'));
	while (++at < config->count) {
		value = config_value(config, at, "dtparam");
		if (value && continues(entry, value))
			add_line(entry, at, value);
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
			read_entry(config, at, entry);
			return true;
		}
	}
	return false;
}

void entry_remove(struct config *config, const struct entry *entry)
{
	for (size_t i = 0; i < entry->line_count; i++)
		config->lines[entry->lines[i]].removed = true;
}

void entry_insert(struct config *config, size_t at, const char *name, char *const *settings,
		  size_t count)
{
	char line[CONFIG_LINE_MAX + 1];
	size_t length;

	if (at >= config->count && config_condition(config, config->count)) {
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
	/* So that no later dtparam line is taken for the display's. */
	config_insert(config, at, "dtoverlay=");
}

void entry_tidy(struct config *config)
{
	struct config_line *lines = config->lines;
	size_t end = config->count;

	while (end && lines[end - 1].removed)
		end--;
	if (end >= 2 && config_is_section(config, end - 1) &&
	    !strcmp(lines[end - 2].text, SECTION_NOTE)) {
		lines[end - 2].removed = true;
		lines[end - 1].removed = true;
	}
}

static bool switches_on(char *setting, const char *const *names)
{
	const char *name = strsep(&setting, "=");

	while (*names && strcmp(*names, name))
		names++;
	return *names && (!setting || truth_of_word(setting) == 1 || !strcmp(setting, "1"));
}

size_t base_parameter_line(const struct config *config, const char *const *names)
{
	size_t found = 0;

	for (size_t at = 0; at < config->count; at++) {
		const char *list = config_value(config, at, "dtparam") ?: "";
		char *setting;

		while ((setting = next_item(&list))) {
			if (switches_on(setting, names))
				found = at + 1;
			free(setting);
		}
	}
	return found;
}
