// SPDX-License-Identifier: GPL-2.0-only
/* Loads a panel's overlay from the boot partition, and finds the display in it. */
#include <glob.h>
#include <unistd.h>

#include "config-file.h"
#include "overlay.h"

static const char *config_setting(const struct config *config, const char *key,
				  const char *otherwise)
{
	for (size_t at = config->count; at--;)
		if (config_value(config, at, key) && !config_condition(config, at))
			return config_value(config, at, key);
	return otherwise;
}

/* Ubuntu keeps its kernel and overlays under os_prefix=current/. */
const char *overlay_directory(void)
{
	static struct config config;
	static char *directory;
	const char *overlays;

	if (directory)
		return directory;
	config_read(&config, boot_directory());
	overlays = config_setting(&config, "overlay_prefix", "overlays/");
	directory = format_string("%s/%s%s", boot_directory(),
				  config_setting(&config, "os_prefix", ""), overlays);
	if (access(directory, F_OK)) {
		free(directory);
		directory = format_string("%s/%s", boot_directory(), overlays);
	}
	return directory;
}

void *overlay_load(const char *name)
{
	char *path = format_string("%s%s.dtbo", overlay_directory(), name);
	void *overlay = NULL;

	if (!strchr(name, '/') && !access(path, F_OK)) {
		overlay = allocate(MAX_TREE, 1);
		tree_load(path, overlay);
	}
	free(path);
	return overlay;
}

char **installed_panels(void)
{
	static glob_t found;
	char *pattern;

	if (found.gl_pathc)
		return found.gl_pathv;
	pattern = format_string("%s" OVERLAY_PREFIX "*.dtbo", overlay_directory());
	if (glob(pattern, 0, NULL, &found))
		die("%s has no ledmsg overlays\n%s", overlay_directory(),
		    "Put them there with 'sudo dpkg-reconfigure ledmsg' or 'sudo make install'.");
	for (char **path = found.gl_pathv; *path; path++) {
		const char *panel = panel_of(*path + strlen(overlay_directory()));

		*strrchr(*path, '.') = '\0';
		memmove(*path, panel, strlen(panel) + 1);
	}
	free(pattern);
	return found.gl_pathv;
}

int overlay_parameters(const void *overlay)
{
	return fdt_path_offset(overlay, "/__overrides__");
}

static bool open_setting(const void *overlay, const char *setting, struct reader *reader)
{
	return open_parameter(overlay, strndupa(setting, strcspn(setting, "=")), reader);
}

bool overlay_knows(const void *overlay, const char *setting)
{
	struct reader reader;

	return open_setting(overlay, setting, &reader);
}

static void note_name(void *overlay, int node, bool address_only, const char *text)
{
	if (!address_only)
		must(fdt_setprop_string(overlay, node, "name", text), text);
}

void overlay_apply(void *overlay, const char *setting)
{
	size_t length = strcspn(setting, "=");

	apply_parameter(overlay, strndupa(setting, length),
			setting[length] ? setting + length + 1 : "on", note_name);
}

bool overlay_is_active(const void *overlay, int node)
{
	int body = fdt_supernode_atdepth_offset(overlay, node, 2, NULL);

	return body >= 0 && !strcmp(fdt_get_name(overlay, body, NULL), "__overlay__");
}

static int target_node(const void *overlay, const struct target *target)
{
	return fdt_node_offset_by_phandle(overlay, target->phandle);
}

bool overlay_ignores(const void *overlay, const char *setting)
{
	struct reader reader;
	struct target target;

	open_setting(overlay, setting, &reader);
	while (read_target(&reader, "", &target))
		if (target.type == TARGET_FRAGMENTS ||
		    overlay_is_active(overlay, target_node(overlay, &target)))
			return false;
	return true;
}

unsigned int overlay_count_displays(const void *overlay)
{
	unsigned int count = 0;

	for (int node = next_display(overlay, -1); node >= 0; node = next_display(overlay, node))
		count += overlay_is_active(overlay, node) && !is_part(overlay, node);
	return count;
}

int overlay_owner(const void *overlay, int node)
{
	if (node < 0 || is_display(overlay, node))
		return node;
	node = fdt_parent_offset(overlay, node);
	return fdt_node_offset_by_phandle(overlay, get_cell(overlay, node, "target", 0, 0));
}

static int find_display(const void *overlay)
{
	int node;

	for (node = next_display(overlay, -1); node >= 0; node = next_display(overlay, node))
		if (overlay_is_active(overlay, node))
			return node;
	die("with these parameters the overlay has no display");
}

/* An optional line is a fragment of its own, whose target is the display. */
int overlay_display(void *overlay)
{
	void *before = memcpy(allocate(MAX_TREE, 1), overlay, MAX_TREE);
	int display = find_display(overlay), fragment, property;
	uint32_t phandle = fdt_get_phandle(overlay, display);

	fdt_for_each_subnode(fragment, before, 0) {
		int body = fdt_subnode_offset(before, fragment, "__overlay__");

		if (!phandle || get_cell(before, fragment, "target", 0, 0) != phandle)
			continue;
		fdt_for_each_property_offset(property, before, body) {
			const void *value;
			const char *name;
			int length;

			value = fdt_getprop_by_offset(before, property, &name, &length);
			if (strcmp(name, "phandle"))
				must(fdt_setprop(overlay, display, name, value, length), name);
		}
	}
	free(before);
	return display;
}

const char *overlay_bus(const void *overlay, int node)
{
	int fragment = fdt_supernode_atdepth_offset(overlay, node, 1, NULL), property;
	char place[MAX_TEXT];

	if (!has_property(overlay, fragment, "target"))
		return get_string(overlay, fragment, "target-path", "");
	snprintf(place, sizeof(place), "/%s:target:0", fdt_get_name(overlay, fragment, NULL));
	fdt_for_each_property_offset(property, overlay, fdt_path_offset(overlay, "/__fixups__")) {
		const char *label, *places;
		int length;

		places = fdt_getprop_by_offset(overlay, property, &label, &length);
		if (fdt_stringlist_contains(places, length, place))
			return label;
	}
	return "";
}

const char *overlay_parameter_for(const void *overlay, int node, const char *property, int cell)
{
	int entry;

	fdt_for_each_property_offset(entry, overlay, overlay_parameters(overlay)) {
		const char *name = property_name(overlay, entry);
		struct reader reader;
		struct target target;

		open_parameter(overlay, name, &reader);
		while (read_target(&reader, "", &target))
			if (!strcmp(target.property, property) && !is_pin_preset(&target) &&
			    target.offset == cell * (int)sizeof(fdt32_t) &&
			    overlay_owner(overlay, target_node(overlay, &target)) == node &&
			    overlay_is_active(overlay, target_node(overlay, &target)))
				return name;
	}
	return NULL;
}
