// SPDX-License-Identifier: GPL-2.0-only
/* The doctor's look at each display in the device tree: is it bound, and who is in its way? */
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "boot/pin-header.h"
#include "pin-claims.h"
#include "pins.h"
#include "report.h"

static void *tree;
static struct claim *claims;
static size_t claim_count;

bool read_live_tree(void)
{
	int node;

	tree = live_tree_load();
	if (!tree)
		return false;
	claim_count = find_claims(tree, &claims);
	for (node = next_display(tree, -1); node >= 0; node = next_display(tree, node))
		if (is_enabled(tree, node))
			return true;
	return false;
}

static const char *name_of(int node)
{
	return fdt_get_name(tree, node, NULL);
}

/* Of the devices that @pattern finds, returns the name of that whose @link leads to @node. */
static char *find_device(const char *pattern, const char *link, int node)
{
	char wanted[PATH_MAX] = LIVE_TREE, path[PATH_MAX], real[PATH_MAX], *name = NULL;
	size_t length = strlen(wanted);
	glob_t found;

	if (fdt_get_path(tree, node, wanted + length, sizeof(wanted) - length) ||
	    glob(pattern, 0, NULL, &found))
		return NULL;
	for (size_t i = 0; !name && i < found.gl_pathc; i++) {
		snprintf(path, sizeof(path), "%s/%s", found.gl_pathv[i], link);
		if (realpath(path, real) && !strcmp(real, wanted))
			name = format_string("%s", basename(found.gl_pathv[i]));
	}
	globfree(&found);
	return name;
}

static void cure_holder(int holder)
{
	static const struct {
		const char *node, *line;
	} usual[] = {
		{ "spi@", "dtparam=spi=on, or the overlay that uses SPI," },
		{ "i2c@", "dtparam=i2c_arm=on, or the overlay that uses I2C," },
		{ "i2s@", "dtparam=i2s=on, or the overlay of a sound card," },
		{ "serial@", "enable_uart=1" },
		{ "onewire", "dtoverlay=w1-gpio" },
	};
	const char *line = "the overlay that adds it";

	for (size_t i = 0; i < ARRAY_SIZE(usual); i++)
		if (starts_with(name_of(holder), usual[i].node))
			line = usual[i].line;
	report_cure("take %s out of config.txt and reboot,", line);
	report_detail("or choose other pins with: sudo ledmsgctl setup PANEL PARAMETER...");
}

static void report_holder(int display, const struct claim *ours, int holder)
{
	report_problem("%s needs GPIO %u (header pin %u)%s, which %s (%s) holds", name_of(display),
		       ours->pin, header_pin(ours->pin),
		       ours->device == display ? "" : " for its bus", name_of(holder),
		       get_string(tree, holder, "compatible", "no driver"));
	cure_holder(holder);
}

/* A bus stays down if another device has any pin of it, even one that the panel leaves open. */
static bool examine_claims(int display, int bus)
{
	int reported = -1;

	for (const struct claim *theirs = claims; theirs < claims + claim_count; theirs++) {
		for (const struct claim *ours = claims; ours < claims + claim_count; ours++) {
			if ((ours->device != display && ours->device != bus) ||
			    theirs->device == ours->device || theirs->device == display ||
			    theirs->device == reported || theirs->pin != ours->pin ||
			    theirs->controller != ours->controller)
				continue;
			reported = theirs->device;
			report_holder(display, ours, reported);
		}
	}
	return reported >= 0;
}

static bool examine_address(int display, int bus)
{
	uint32_t address = get_cell(tree, display, "reg", 0, UINT32_MAX);
	bool spi = starts_with(name_of(bus), "spi");
	int other;

	if (address == UINT32_MAX)
		return false;
	fdt_for_each_subnode(other, tree, bus) {
		if (other == display || get_cell(tree, other, "reg", 0, UINT32_MAX) != address ||
		    !is_enabled(tree, other))
			continue;
		report_problem(spi ? "%s needs chip select %u, which %s (%s) holds" :
				     "%s needs address %#x, which %s (%s) holds",
			       name_of(display), address, name_of(other),
			       get_string(tree, other, "compatible", "no driver"));
		report_cure("take the overlay that adds it out of config.txt, and reboot");
		return true;
	}
	return false;
}

/* Shift registers have no chip select, so they take the bits of every device on their bus. */
static void examine_company(int display, int bus)
{
	int other;

	if (!starts_with(name_of(bus), "spi") || !has_property(tree, display, "latch-gpios"))
		return;
	fdt_for_each_subnode(other, tree, bus) {
		if (other == display || !is_enabled(tree, other))
			continue;
		if (starts_with(name_of(other), "spidev")) {
			report_note("a program that used %s would write to %s too", name_of(other),
				    name_of(display));
			continue;
		}
		report_problem("%s needs its SPI bus to itself, but %s (%s) is on it too",
			       name_of(display), name_of(other),
			       get_string(tree, other, "compatible", "no driver"));
		report_cure("take the overlay that adds it out of config.txt and reboot,");
		report_detail("or set the display up on other pins, without SPI");
	}
}

/* Programs hold pins too, and only the GPIO chip knows of those. */
static bool examine_line(int display, const struct claim *claim)
{
	char *chip = find_device("/sys/bus/gpio/devices/*", "of_node", claim->controller);
	struct gpio_v2_line_info line = { .offset = claim->pin };
	char *path = format_string("/dev/%s", chip ?: "");
	int fd = chip ? open(path, O_RDONLY | O_CLOEXEC) : -1;
	bool held = !ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &line) &&
		    line.flags & GPIO_V2_LINE_FLAG_USED;

	if (held) {
		report_problem("%s needs GPIO %u (header pin %u), which '%s' holds",
			       name_of(display), claim->pin, header_pin(claim->pin),
			       *line.consumer ? line.consumer : "another driver");
		report_cure("stop that, then: sudo modprobe -r ledmsg && sudo modprobe ledmsg");
	}
	if (fd >= 0)
		close(fd);
	free(path);
	free(chip);
	return held;
}

static void explain_unbound(int display)
{
	for (size_t i = 0; i < claim_count; i++)
		if (claims[i].device == display && examine_line(display, &claims[i]))
			return;
	report_problem("the driver has not taken %s", name_of(display));
	if (report_kernel_log())
		report_cure("mend that with 'sudo ledmsgctl setup PANEL PARAMETER...', and reboot");
	else
		report_cure("sudo modprobe -r ledmsg && sudo modprobe ledmsg");
}

static void examine_node(int display, bool module_loaded)
{
	char *device = find_device("/sys/class/ledmsg/*", "device/of_node", display);
	int bus = fdt_parent_offset(tree, display);
	bool blocked = examine_address(display, bus);

	if (!blocked)
		examine_company(display, bus);
	blocked |= examine_claims(display, bus);
	/* A bus that displays share is bound too, but is no display. */
	if (!device)
		device = find_device("/sys/bus/platform/drivers/ledmsg-*/*", "of_node", display);
	if (device)
		report_ok("%s (%s) is %s", name_of(display),
			  get_string(tree, display, "compatible", ""), device);
	else if (module_loaded && !blocked)
		explain_unbound(display);
	free(device);
}

void examine_live_tree(bool module_loaded)
{
	int node;

	if (!tree)
		return;
	for (node = next_display(tree, -1); node >= 0; node = next_display(tree, node))
		if (is_enabled(tree, node))
			examine_node(node, module_loaded);
}
