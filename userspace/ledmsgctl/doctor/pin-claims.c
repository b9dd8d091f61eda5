// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds who wants which pin. The tree says so to anybody, and also where two drivers have
 * both got a pin, as the Pi's pin controller allows.
 */
#include <dirent.h>
#include <fcntl.h>
#include <unistd.h>

#include "boot/binding.h"
#include "pin-claims.h"

#define LIVE_TREE_SIZE (4 * MAX_TREE)

struct search {
	const void *fdt;
	int device;
	struct claim *claims;
	size_t count;
};

static void copy_property(void *fdt, int directory, const char *name)
{
	int fd = openat(directory, name, O_RDONLY | O_CLOEXEC);
	static char value[MAX_VALUE];
	ssize_t length;

	if (fd < 0)
		return;
	length = read(fd, value, sizeof(value));
	if (length >= 0)
		must(fdt_property(fdt, name, value, length), LIVE_TREE);
	close(fd);
}

/* A node's properties have to come before its children. */
static void copy_node(void *fdt, int parent, const char *path, const char *name)
{
	DIR *directory = fdopendir(openat(parent, path, O_RDONLY | O_DIRECTORY | O_CLOEXEC));
	const struct dirent *file;

	if (!directory)
		return;
	must(fdt_begin_node(fdt, name), LIVE_TREE);
	while ((file = readdir(directory)))
		if (file->d_type == DT_REG)
			copy_property(fdt, dirfd(directory), file->d_name);
	rewinddir(directory);
	while ((file = readdir(directory)))
		if (file->d_type == DT_DIR && !strchr("._", *file->d_name))
			copy_node(fdt, dirfd(directory), file->d_name, file->d_name);
	must(fdt_end_node(fdt), LIVE_TREE);
	closedir(directory);
}

/* /sys/firmware/fdt is for root alone, and lacks the overlays that were loaded since boot. */
void *live_tree_load(void)
{
	void *fdt;

	if (access(LIVE_TREE, R_OK))
		return NULL;
	fdt = allocate(LIVE_TREE_SIZE, 1);
	must(fdt_create(fdt, LIVE_TREE_SIZE), LIVE_TREE);
	must(fdt_finish_reservemap(fdt), LIVE_TREE);
	copy_node(fdt, AT_FDCWD, LIVE_TREE, "");
	must(fdt_finish(fdt), LIVE_TREE);
	return fdt;
}

bool is_enabled(const void *fdt, int node)
{
	for (; node > 0; node = fdt_parent_offset(fdt, node))
		if (!starts_with(get_string(fdt, node, "status", "okay"), "ok"))
			return false;
	return true;
}

static void add_claim(struct search *search, int controller, unsigned int pin)
{
	search->claims = resize(search->claims, search->count + 1, sizeof(*search->claims));
	search->claims[search->count++] = (struct claim) { search->device, controller, pin };
}

/* A hog stands inside its controller, and so does not name it. */
static void claim_gpios(struct search *search, const char *list, int cells)
{
	const void *fdt = search->fdt;
	int device = search->device;

	if (has_property(fdt, device, "gpio-hog")) {
		for (int at = 0; at < cells; at += GPIO_CELLS - 1)
			add_claim(search, fdt_parent_offset(fdt, device),
				  get_cell(fdt, device, list, at, 0));
		return;
	}
	if (is_display(fdt, device))
		cells = entries_taken(&(struct panel) { fdt, device }, list) * GPIO_CELLS;
	for (int at = 0; at < cells; at++) {
		uint32_t phandle = get_cell(fdt, device, list, at, 0);
		int controller = fdt_node_offset_by_phandle(fdt, phandle);

		if (controller < 0)
			continue;
		add_claim(search, controller, get_cell(fdt, device, list, at + 1, 0));
		at += MIN(get_cell(fdt, controller, "#gpio-cells", 0, 0), (uint32_t)cells);
	}
}

/* Up to the Pi 4 a group lists numbers; on the Pi 5 it lists names such as "gpio10". */
static void claim_group(struct search *search, int group)
{
	const void *fdt = search->fdt;
	int controller = group, child;
	const char *name;
	uint32_t pin;

	while (controller > 0 && !has_property(fdt, controller, "gpio-controller"))
		controller = fdt_parent_offset(fdt, controller);
	if (controller <= 0)
		return;
	for (int i = 0; (pin = get_cell(fdt, group, "brcm,pins", i, UINT32_MAX)) != UINT32_MAX; i++)
		add_claim(search, controller, pin);
	for (int i = 0; (name = fdt_stringlist_get(fdt, group, "pins", i, NULL)); i++)
		if (starts_with(name, "gpio"))
			add_claim(search, controller, atoi(name + strlen("gpio")));
	fdt_for_each_subnode(child, fdt, group)
		claim_group(search, child);
}

static void claim_property(struct search *search, int property)
{
	const void *fdt = search->fdt;
	const fdt32_t *cells;
	const char *name;
	bool groups;
	int count;

	cells = fdt_getprop_by_offset(fdt, property, &name, &count);
	count /= sizeof(*cells);
	groups = !strcmp(name, "pinctrl-0");
	if (!(groups || is_gpio_list(name)) || !is_enabled(fdt, search->device))
		return;
	if (!groups)
		claim_gpios(search, name, count);
	while (groups && count--)
		claim_group(search, fdt_node_offset_by_phandle(fdt, fdt32_ld(cells++)));
}

size_t find_claims(const void *fdt, struct claim **claims)
{
	struct search search = { .fdt = fdt };
	int property;

	for (; search.device >= 0; search.device = fdt_next_node(fdt, search.device, NULL))
		fdt_for_each_property_offset(property, fdt, search.device)
			claim_property(&search, property);
	*claims = search.claims;
	return search.count;
}
