// SPDX-License-Identifier: GPL-2.0-only
/* Merges an overlay into a base tree, and renames the nodes that its parameters ask for. */
#include "dtapply.h"

#define MAX_RENAMES 16

/* Fixups name nodes by path, so new names wait until the overlay is merged. */
static struct rename {
	uint32_t phandle;
	bool address_only;
	char text[MAX_TEXT];
} renames[MAX_RENAMES];
static int rename_count;

void rename_later(void *overlay, int node, bool address_only, const char *text)
{
	struct rename *entry = &renames[rename_count++];

	if (rename_count > MAX_RENAMES)
		die("too many nodes are renamed");
	entry->phandle = fdt_get_phandle(overlay, node);
	entry->address_only = address_only;
	snprintf(entry->text, sizeof(entry->text), "%s", text);
}

static void delete_node(void *fdt, const char *path)
{
	int node = fdt_path_offset(fdt, path);

	if (node >= 0)
		must(fdt_del_node(fdt, node), path);
}

/* A label on a fragment's body would replace the phandle of the fragment's target. */
static void unlabel_fragments(void *overlay)
{
	int fragment, body;

	fdt_for_each_subnode(fragment, overlay, 0) {
		body = fdt_subnode_offset(overlay, fragment, "__overlay__");
		if (body >= 0)
			set_flag(overlay, body, "phandle", false);
	}
}

/* The firmware merges a fragment into a node of the overlay even if that node is then dropped. */
static void drop_fragments_of_dormant_nodes(void *overlay)
{
	int fragment;

	fdt_for_each_subnode(fragment, overlay, 0) {
		uint32_t phandle = get_cell(overlay, fragment, "target", 0, 0);
		int target = fdt_node_offset_by_phandle(overlay, phandle);
		const char *name = fdt_get_name(overlay, fragment, NULL);

		target = fdt_supernode_atdepth_offset(overlay, target, 2, NULL);
		if (target >= 0 && !strcmp(fdt_get_name(overlay, target, NULL), "__dormant__"))
			switch_fragment(overlay, atoi(name + strlen("fragment@")), false);
	}
}

/* The firmware resolves labels before a parameter can delete a target, and libfdt after. */
static void drop_fixups_of_deleted_targets(void *overlay)
{
	int fixups = fdt_path_offset(overlay, "/__fixups__"), property;

	fdt_for_each_property_offset(property, overlay, fixups) {
		const char *label, *place = fdt_getprop_by_offset(overlay, property, &label, NULL);
		int node = fdt_path_offset_namelen(overlay, place, strcspn(place, ":"));

		if (strstr(place, ":target:") && !has_property(overlay, node, "target") &&
		    fdt_stringlist_count(overlay, fixups, label) == 1)
			must(fdt_nop_property(overlay, fixups, label), label);
	}
}

static void rename_node(void *fdt, int node, const struct rename *entry)
{
	const char *old = fdt_get_name(fdt, node, NULL);
	char name[2 * MAX_TEXT];

	if (entry->address_only)
		snprintf(name, sizeof(name), "%.*s@%s", (int)strcspn(old, "@"), old, entry->text);
	else
		snprintf(name, sizeof(name), "%s", entry->text);
	must(fdt_set_name(fdt, node, name), name);
}

void merge_overlay(void *base, void *overlay)
{
	uint32_t shift;
	int i, node;

	must(fdt_find_max_phandle(base, &shift), "the base tree");
	delete_node(overlay, "/__local_fixups__/__overrides__");
	drop_fixups_of_deleted_targets(overlay);
	drop_fragments_of_dormant_nodes(overlay);
	unlabel_fragments(overlay);
	must(fdt_overlay_apply(base, overlay), "cannot merge the overlay");
	for (i = 0; i < rename_count; i++) {
		/* A node in a dormant fragment is not there. */
		node = fdt_node_offset_by_phandle(base, renames[i].phandle + shift);
		if (node >= 0)
			rename_node(base, node, &renames[i]);
	}
}
