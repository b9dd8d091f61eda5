// SPDX-License-Identifier: GPL-2.0-only
/* What else config.txt puts on the pins and buses that a display wants. */
#include <sys/wait.h>
#include <unistd.h>

#include "config-entry.h"
#include "neighbours.h"
#include "overlay.h"

#define EXIT_ON_BUS 3

static void check_display(const struct config *config, struct entry *entry,
			  const struct wiring *ours)
{
	struct wiring theirs;
	char *clash;

	if (entry->shadowed)
		warnx("%s sets the parameter spi of %s, not the Pi's; put 'dtoverlay=' before it",
		      config_place(config, entry->shadowed), entry->name);
	/* It may be meant for another Pi that the same card goes into. */
	if (!entry->overlay || config_condition(config, entry->lines[0]))
		return;
	entry_apply(entry);
	wiring_read(&theirs, entry->overlay);
	clash = wiring_clash(ours, &theirs);
	if (clash)
		die("this clashes with the %s in %s: %s\n%s%s", panel_of(entry->name),
		    config_place(config, entry->lines[0]), clash,
		    "If that display is gone: sudo ledmsgctl setup --remove ",
		    panel_of(entry->name));
}

/* A parameter that points a fragment at another bus is beyond us. */
static bool moves_fragment(const void *overlay, const char *setting)
{
	struct reader reader;
	struct target target;

	open_parameter(overlay, strndupa(setting, strcspn(setting, "=")), &reader);
	while (read_target(&reader, "", &target))
		if (starts_with(target.property, "target"))
			return true;
	return false;
}

static bool is_rival(const void *overlay, int node, const struct wiring *ours)
{
	return fdt_node_depth(overlay, node) == 3 && overlay_is_active(overlay, node) &&
	       !strcasecmp(overlay_bus(overlay, node), ours->bus) &&
	       has_property(overlay, node, "compatible") &&
	       starts_with(get_string(overlay, node, "status", "okay"), "ok") &&
	       (ours->whole_bus || get_cell(overlay, node, "reg", 0, 0) == ours->address);
}

static bool adds_rival(const struct config *config, size_t at, const struct wiring *ours)
{
	static struct entry entry;

	entry_read(config, at, &entry);
	if (!entry.overlay)
		return false;
	for (size_t i = 0; i < entry.setting_count; i++) {
		if (!overlay_knows(entry.overlay, entry.settings[i]))
			continue;
		if (moves_fragment(entry.overlay, entry.settings[i]))
			return false;
		overlay_apply(entry.overlay, entry.settings[i]);
	}
	for (int node = 0; node >= 0; node = fdt_next_node(entry.overlay, node, NULL))
		if (is_rival(entry.overlay, node, ours))
			return true;
	return false;
}

/* Whatever is wrong with somebody else's overlay must not stop setup, so a child reads it. */
static void check_foreign_overlay(const struct config *config, size_t at, const struct wiring *ours)
{
	int status = 0;
	pid_t child = fork();

	if (!child) {
		close(STDERR_FILENO);
		_exit(adds_rival(config, at, ours) ? EXIT_ON_BUS : EXIT_SUCCESS);
	}
	if (child < 0 || waitpid(child, &status, 0) < 0)
		die_errno("cannot look at the other overlays");
	if (WIFEXITED(status) && WEXITSTATUS(status) == EXIT_ON_BUS)
		die("%s, %s, has a device on %s, and this panel needs %s", config->lines[at].text,
		    config_place(config, at), ours->bus,
		    ours->whole_bus ? "that bus to itself: it has no chip select" :
				      "the same chip select");
}

static void warn_of_pins(const struct config *config, size_t at, const struct wiring *wiring,
			 const char *user, unsigned int first, unsigned int last)
{
	for (const struct wire *wire = wiring->wires; wire < wiring->wires + wiring->count; wire++)
		if (!starts_with(wire->signal, user) && wire->gpio >= first && wire->gpio <= last)
			warnx("%s gives GPIO %u to %s; remove it, or move %s",
			      config_place(config, at), wire->gpio, user, wire->signal);
}

static void warn_of_buses(const struct config *config, const struct wiring *wiring)
{
	static const struct {
		const char *name, *parameters;
		unsigned int first, last;
	} buses[] = {
		{ "SPI0", "spi", 7, 11 },
		{ "I2C1", "i2c_arm|i2c|i2c1", 2, 3 },
		{ "I2S", "i2s", 18, 21 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++) {
		size_t at = base_parameter_line(config, buses[i].parameters);

		if (at < config->count)
			warn_of_pins(config, at, wiring, buses[i].name, buses[i].first,
				     buses[i].last);
	}
}

/* What raspi-config switches on by other lines than dtparam. */
static void warn_of_interfaces(const struct config *config, const struct wiring *wiring)
{
	for (size_t at = 0; at < config->count; at++) {
		if (!strcmp(config_value(config, at, "enable_uart") ?: "", "1"))
			warn_of_pins(config, at, wiring, "the serial port", 14, 15);
		if (!strcmp(config_value(config, at, "dtoverlay") ?: "", "w1-gpio"))
			warn_of_pins(config, at, wiring, "1-Wire", 4, 4);
	}
}

void check_neighbours(const struct config *config, const struct wiring *ours)
{
	bool on_spi = ours->bus && starts_with(ours->bus, "SPI");
	struct entry entry = { };

	while (next_entry(config, &entry))
		check_display(config, &entry, ours);
	for (size_t at = 0; on_spi && at < config->count; at++) {
		const char *name = config_value(config, at, "dtoverlay") ?: "";

		if (*name && !starts_with(name, OVERLAY_PREFIX) && !config_condition(config, at))
			check_foreign_overlay(config, at, ours);
	}
	warn_of_buses(config, ours);
	warn_of_interfaces(config, ours);
}
