// SPDX-License-Identifier: GPL-2.0-only
/*
 * bad-tree TREE OVERLAY TRIED: plugs in the display of TREE, with one property
 * spoilt at a time. It must work, or fail with a message that names the property.
 *
 * The properties are the node's and those that OVERLAY's parameters can add.
 * The file TRIED lists each with its compatible, and none is done twice.
 */
#include <libfdt.h>

#include "debug.h"

#define TREE_MAX	(64 * 1024)
#define CELLS_MAX	256
#define GPIO_CELLS	3

enum harm { MISSING, ODD_LENGTH, SHORTER, ZERO, HUGE, HARMS };

static const char *const harm_names[] = {
	"missing", "of three bytes", "a cell shorter", "zero", "huge",
};

static __u64 original[TREE_MAX / 8], overlay[TREE_MAX / 8], tree[TREE_MAX / 8];
static const char *compatible, *tried;
static int display, kernel_log, worked, refused, wrong;

static void load(const char *path, void *fdt)
{
	int fd = open(path, O_RDONLY);

	must(read(fd, fdt, TREE_MAX) > 0 && !fdt_check_header(fdt));
	close(fd);
}

static void find_display(void)
{
	for (display = 0; display >= 0; display = fdt_next_node(original, display, NULL)) {
		compatible = fdt_getprop(original, display, "compatible", NULL);
		if (compatible && !strncmp(compatible, "ledmsg,", 7))
			return;
	}
	errx(1, "the tree has no display");
}

/* Returns false if that harm means nothing for this property. */
static bool spoil(const char *name, enum harm harm)
{
	bool gpios = strstr(name, "-gpios");
	fdt32_t cells[CELLS_MAX] = { };
	const void *old;
	int size;

	must(!fdt_open_into(original, tree, TREE_MAX));
	old = fdt_getprop(original, display, name, &size);
	if (harm == MISSING)
		return !fdt_delprop(tree, display, name);
	if (old && size >= 4)
		memcpy(cells, old, size);
	else
		size = 4;

	/* Of GPIOs, only the numbers of the lines change. */
	for (int i = gpios; harm >= ZERO && i < size / 4; i += gpios ? GPIO_CELLS : 1)
		cells[i] = cpu_to_fdt32(harm == HUGE ? UINT32_MAX : 0);
	if (harm == SHORTER && size == 4)
		return false;
	if (harm < ZERO)
		size = harm == SHORTER ? size - 4 : 3;
	must(!fdt_setprop(tree, display, name, cells, size));
	return true;
}

/* Returns the kernel's messages since the last call, but for the device tree core's own. */
static const char *news(void)
{
	static char text[16 * 1024];
	char record[2048], *end = text;
	ssize_t length;

	*end = '\0';
	while ((length = read(kernel_log, record, sizeof(record) - 1)) > 0) {
		record[length] = '\0';
		if (strstr(record, ";ledmsg") && end + length < text + sizeof(text))
			end = stpcpy(end, strchr(record, ';') + 1);
	}
	return text;
}

static void try_tree(const char *name, enum harm harm)
{
	const char *log;
	int err;

	must(!fdt_pack(tree));
	err = write_file("/dev/rig/plug", 0, tree, fdt_totalsize(tree));
	if (!err) {
		must(!strcmp(echo("88\n"), "88\n"));
		sleep_ms(3);
		must(!write_file("/dev/rig/unplug", 0, "\n", 1));
	}

	log = news();
	if (!err) {
		worked++;
	} else if (err == -ENODEV && strstr(log, name)) {
		refused++;
	} else {
		printf("# %s %s: %s, and the driver said: %.*s\n", name, harm_names[harm],
		       strerror(-err), (int)strcspn(log, "\n"), log);
		wrong++;
	}
}

/* A flag's value is never read, so the first two harms are enough. */
static void try_property(const char *name, bool flag)
{
	char line[256];

	if (strncmp(name, "ledmsg,", 7) && !strstr(name, "-gpios") &&
	    (strcmp(name, "spi-max-frequency") || !fdt_getprop(original, display, name, NULL)))
		return;
	snprintf(line, sizeof(line), "%s %s\n", compatible, name);
	if (strstr(read_file(tried), line))
		return;
	must(!write_file(tried, O_APPEND, line, strlen(line)));

	for (enum harm harm = 0; harm < (flag ? SHORTER : HARMS); harm++)
		if (spoil(name, harm))
			try_tree(name, harm);
}

/* A parameter is a list of targets, each a phandle and a string such as "ledmsg,width:0". */
static void try_targets(const char *target, int size)
{
	const char *end = target + size;

	for (target += 4; target < end; target += strlen(target) + 1 + 4) {
		size_t length = strcspn(target, ":;.#?![={");
		char name[128];

		snprintf(name, sizeof(name), "%.*s", (int)length, target);
		/* GPIOs that this node lacks belong to the overlay's node for another bus. */
		if (!strstr(name, "-gpios"))
			try_property(name, target[length] == '?' || target[length] == '!');
		/* Cells follow a value or a table, and the rest cannot be told from them. */
		if (strchr(target, '{') || target[strlen(target) - 1] == '=')
			return;
	}
}

int main(int argc, char **argv)
{
	const char *name;
	int offset, size;

	if (argc != 4)
		errx(2, "usage: bad-tree TREE OVERLAY TRIED");
	load(argv[1], original);
	load(argv[2], overlay);
	tried = argv[3];
	kernel_log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	must(lseek(kernel_log, 0, SEEK_END) >= 0);
	find_display();

	fdt_for_each_property_offset(offset, original, display) {
		fdt_getprop_by_offset(original, offset, &name, &size);
		try_property(name, !size);
	}
	fdt_for_each_property_offset(offset, overlay, fdt_path_offset(overlay, "/__overrides__")) {
		const char *targets = fdt_getprop_by_offset(overlay, offset, NULL, &size);

		try_targets(targets, size);
	}

	printf("# %d worked, %d were refused\n", worked, refused);
	return wrong != 0;
}
