// SPDX-License-Identifier: GPL-2.0-only
/* dtapply: merges an overlay into a device tree, with Raspberry Pi-style parameters. */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <stdarg.h>
#include <unistd.h>

#include "dtapply.h"

#define MAX_EDITS	64
#define GPIO_CELLS	3

static const char usage[] =
	"usage: dtapply BASE.dtb OUT.dtb OVERLAY.dtbo [PARAMETER[=VALUE]]... [OPTION]...\n"
	"  --live-pin-groups       nothing may refer to a pin group that BASE lacks\n"
	"The other options edit each ledmsg node of the result:\n"
	"  --set PROPERTY[=VALUE]  VALUE is a number, <cells>, [hex bytes] or a string\n"
	"  --delete PROPERTY\n"
	"  --sleeping PROPERTY     move these GPIOs to the rig's sleeping chip\n"
	"  --faulty-spi            have it plugged into the rig's SPI controller\n"
	"  --pi5                   the same, and the GPIOs are a Pi 5's while it is plugged";

static const struct option options[] = {
	{ "set", required_argument, NULL, 's' },
	{ "delete", required_argument, NULL, 'd' },
	{ "sleeping", required_argument, NULL, 'g' },
	{ "faulty-spi", no_argument, NULL, 'f' },
	{ "live-pin-groups", no_argument, NULL, 'l' },
	{ "pi5", no_argument, NULL, '5' },
	{ }
};

struct edit {
	int option;
	const char *name, *value;
};

/* The tool's die() would give status 1, which here says that no driver bound. */
void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	verrx(EXIT_TROUBLE, format, args);
}

/* In one write, as /dev/rig/plug wants it. That file says ENODEV if no driver bound. */
static void save(const char *path, void *fdt)
{
	int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666);
	ssize_t size;

	must(fdt_pack(fdt), path);
	size = fdt_totalsize(fdt);
	if (fd >= 0 && write(fd, fdt, size) == size && !close(fd))
		return;
	if (errno == ENODEV)
		errx(EXIT_FAILURE, "no driver took the display");
	err(EXIT_TROUBLE, "%s", path);
}

/* Cuts "name=value" in two and returns the value, or @otherwise. */
static const char *split_value(char *text, const char *otherwise)
{
	char *equals = strchr(text, '=');

	if (!equals)
		return otherwise;
	*equals = '\0';
	return equals + 1;
}

/* Takes <cells>, [hex bytes], a bare number for one cell, or a string. */
static void set_raw(void *fdt, int node, const char *name, const char *value)
{
	char *copy = strdup(value);
	char *word;

	if (!copy)
		die("out of memory");
	set_flag(fdt, node, name, true);
	if (*value == '[') {
		copy[strcspn(copy, "]")] = '\0';
		set_bytes(fdt, node, name, copy + 1);
	} else if (*value == '<' || isdigit(*value)) {
		for (word = strtok(copy, "<>, "); word; word = strtok(NULL, "<>, "))
			must(fdt_appendprop_u32(fdt, node, name, value_number(word)), name);
	} else if (*value) {
		must(fdt_setprop_string(fdt, node, name, value), name);
	}
	free(copy);
}

static void move_to_sleeping_chip(void *fdt, int node, const char *name)
{
	int chip = must(fdt_node_offset_by_compatible(fdt, -1, "rig,core"), "the sleeping chip");
	int length, i;
	fdt32_t *cells = fdt_getprop_w(fdt, node, name, &length);

	must(length, name);
	for (i = 0; i < length / (int)sizeof(*cells); i += GPIO_CELLS)
		cells[i] = cpu_to_fdt32(fdt_get_phandle(fdt, chip));
}

static void apply_edit(void *fdt, int node, const struct edit *edit)
{
	if (edit->option == 's')
		set_raw(fdt, node, edit->name, edit->value);
	else if (edit->option == 'd')
		set_flag(fdt, node, edit->name, false);
	else if (edit->option == 'g')
		move_to_sleeping_chip(fdt, node, edit->name);
	else
		set_flag(fdt, node, "rig,faulty-spi", true);
	if (edit->option == '5')
		set_flag(fdt, node, "rig,pi5", true);
}

static void edit_displays(void *fdt, const struct edit *edits, int count)
{
	int node, i;

	for (node = next_display(fdt, -1); node >= 0; node = next_display(fdt, node))
		for (i = 0; i < count; i++)
			apply_edit(fdt, node, &edits[i]);
}

/* It is off at boot, or the newest kernels would share its chip selects with SPI0. */
static void enable_rig_spi(void *fdt)
{
	int rig = fdt_node_offset_by_compatible(fdt, -1, "rig,core");
	int node = must(fdt_subnode_offset(fdt, must(rig, "the rig"), "rig-spi"), "rig-spi");

	must(fdt_setprop_string(fdt, node, "status", "okay"), "rig-spi");
}

static void drop_pin_groups_after(void *fdt, uint32_t phandle)
{
	for (int node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL)) {
		if (get_cell(fdt, node, "pinctrl-0", 0, 0) > phandle) {
			set_flag(fdt, node, "pinctrl-0", false);
			set_flag(fdt, node, "pinctrl-names", false);
		}
	}
}

int main(int argc, char **argv)
{
	static uint64_t base[MAX_TREE / sizeof(uint64_t)], overlay[MAX_TREE / sizeof(uint64_t)];
	struct edit edits[MAX_EDITS];
	int count = 0, option, i;
	bool live = false;
	uint32_t last;

	while ((option = getopt_long(argc, argv, "", options, NULL)) != -1) {
		if (option == '?' || count == MAX_EDITS)
			die("%s", usage);
		if (option == 'l') {
			live = true;
			continue;
		}
		edits[count++] = (struct edit) {
			.option = option,
			.name = optarg,
			.value = option == 's' ? split_value(optarg, "") : NULL,
		};
	}
	if (argc - optind < 3)
		die("%s", usage);
	tree_load(argv[optind], base);
	tree_load(argv[optind + 2], overlay);
	for (i = optind + 3; i < argc; i++) {
		const char *value = split_value(argv[i], "on");

		apply_parameter(overlay, argv[i], value, rename_later);
	}
	must(fdt_find_max_phandle(base, &last), "the base tree");
	merge_overlay(base, overlay);
	if (live)
		drop_pin_groups_after(base, last);
	edit_displays(base, edits, count);
	for (i = 0; i < count; i++)
		if (edits[i].option == 'f' || edits[i].option == '5')
			enable_rig_spi(base);
	save(argv[optind + 1], base);
	return 0;
}
