// SPDX-License-Identifier: GPL-2.0-only
/* Loads a panel's overlay from the boot partition, and finds the display in it. */
#include <glob.h>
#include <unistd.h>

#include "config-file.h"
#include "overlay.h"

char *overlay_path(const char *name)
{
	return format_string("%s/overlays/%s.dtbo", boot_directory(), name);
}

void *overlay_load(const char *name)
{
	char *path = overlay_path(name);
	void *overlay = NULL;

	if (!strchr(name, '/') && !access(path, F_OK)) {
		overlay = allocate(MAX_TREE, 1);
		tree_load(path, overlay);
	}
	free(path);
	return overlay;
}

void overlay_list_panels(FILE *out)
{
	char *pattern = overlay_path(OVERLAY_PREFIX "*");
	glob_t found;

	if (glob(pattern, 0, NULL, &found))
		die("%s/overlays has no ledmsg overlays\n%s", boot_directory(),
		    "Put them there with 'sudo dpkg-reconfigure ledmsg' or 'sudo make install'.");
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *panel = basename(found.gl_pathv[i]) + strlen(OVERLAY_PREFIX);

		fprintf(out, "%.*s\n", (int)(strlen(panel) - strlen(".dtbo")), panel);
	}
	globfree(&found);
	free(pattern);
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

static bool is_active(const void *overlay, int node)
{
	int body = fdt_supernode_atdepth_offset(overlay, node, 2, NULL);

	return body >= 0 && !strcmp(fdt_get_name(overlay, body, NULL), "__overlay__");
}

bool overlay_ignores(const void *overlay, const char *setting)
{
	struct reader reader;
	struct target target;

	open_setting(overlay, setting, &reader);
	while (read_target(&reader, "", &target))
		if (target.type == TARGET_FRAGMENTS ||
		    is_active(overlay, fdt_node_offset_by_phandle(overlay, target.phandle)))
			return false;
	return true;
}

static int find_display(const void *overlay)
{
	int node;

	for (node = next_display(overlay, -1); node >= 0; node = next_display(overlay, node))
		if (is_active(overlay, node))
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

const char *overlay_parameter_for(const void *overlay, const char *property, int cell)
{
	int entry;

	fdt_for_each_property_offset(entry, overlay, fdt_path_offset(overlay, "/__overrides__")) {
		struct reader reader;
		struct target target;
		const char *name;

		fdt_getprop_by_offset(overlay, entry, &name, NULL);
		open_parameter(overlay, name, &reader);
		while (read_target(&reader, "", &target))
			if (target.type == TARGET_INTEGER && !strcmp(target.property, property) &&
			    target.offset == cell * (int)sizeof(fdt32_t) &&
			    is_active(overlay, fdt_node_offset_by_phandle(overlay, target.phandle)))
				return name;
	}
	return NULL;
}
