// SPDX-License-Identifier: GPL-2.0-only
/* Reads the wiring off an overlay, and finds pins that have two jobs. */
#include <ctype.h>

#include "overlay.h"
#include "wiring.h"

void line_label(char label[MOST_LABEL], const struct panel *panel, const char *list,
		unsigned int line, const char *otherwise)
{
	const char *name = fact_text(panel, FACT_PINS, list);
	int length;

	/* A name that ends in # stands for all the rest. */
	for (unsigned int skip = line; skip && strcspn(name, "#") >= strcspn(name, ","); skip--) {
		name += strcspn(name, ",");
		name += strspn(name, ", ");
	}
	length = strcspn(name, ",#");
	if (name[length] == '#') {
		snprintf(label, MOST_LABEL, "%.*s%u", length, name, line);
	} else if (length) {
		snprintf(label, MOST_LABEL, "%.*s", length, name);
	} else {
		length = (strrchr(otherwise, '_') ?: strchr(otherwise, '\0')) - otherwise;
		snprintf(label, MOST_LABEL, "%.*s", length, otherwise);
		for (; *label; label++)
			*label = toupper(*label);
	}
}

static struct wire *add_wire(struct wiring *wiring, const char *signal, unsigned int gpio)
{
	struct wire *wire = &wiring->wires[wiring->count];

	if (wiring->count++ == MOST_WIRES)
		die("the overlay has more lines than the header has pins");
	*wire = (struct wire) { .signal = signal, .gpio = gpio };
	return wire;
}

/* On the board it has the name that it would have as a line of @list. NULL leaves it open. */
static void add_bus_wire(struct wiring *wiring, const char *signal, unsigned int gpio,
			 const char *list)
{
	struct wire *wire = add_wire(wiring, signal, gpio);

	wire->of_bus = true;
	if (list)
		line_label(wire->label, &wiring->panel, list, 0, strchr(signal, ' ') + 1);
}

/* A chip select is wired if it is the display's, and that has no line of its own instead. */
static void add_select(struct wiring *wiring, const char *signal, unsigned int gpio,
		       unsigned int address)
{
	bool wired = address == wiring->address && !wiring->whole_bus &&
		     !entries_given(&wiring->panel, "load-gpios");

	add_bus_wire(wiring, signal, gpio, wired ? "cs-gpios" : NULL);
}

static void add_spi0(struct wiring *wiring)
{
	wiring->bus = "SPI0";
	add_bus_wire(wiring, "SPI0 MOSI", 10, "data-gpios");
	add_bus_wire(wiring, "SPI0 SCLK", 11, "clock-gpios");
	add_select(wiring, "SPI0 CE0", 8, 0);
	add_select(wiring, "SPI0 CE1", 7, 1);
	add_bus_wire(wiring, "SPI0 MISO", 9, NULL);
}

static void add_spi1(struct wiring *wiring)
{
	wiring->bus = "SPI1";
	add_bus_wire(wiring, "SPI1 MOSI", 20, "data-gpios");
	add_bus_wire(wiring, "SPI1 SCLK", 21, "clock-gpios");
	if (wiring->whole_bus) {
		add_bus_wire(wiring, "SPI1 CE2", 16, NULL);
	} else {
		add_select(wiring, "SPI1 CE0", 18, 0);
		add_select(wiring, "SPI1 CE1", 17, 1);
	}
	add_bus_wire(wiring, "SPI1 MISO", 19, NULL);
}

static void add_i2c(struct wiring *wiring)
{
	wiring->bus = "I2C1";
	add_bus_wire(wiring, "I2C1 SDA", 2, "sda-gpios");
	add_bus_wire(wiring, "I2C1 SCL", 3, "scl-gpios");
}

static void add_list(struct wiring *wiring, const struct panel *panel, const char *list)
{
	for (unsigned int line = 0; line < entries_taken(panel, list); line++) {
		int pin = line * GPIO_CELLS + GPIO_PIN_CELL;
		int flags = line * GPIO_CELLS + GPIO_FLAGS_CELL;
		const char *parameter = overlay_parameter_for(panel->fdt, panel->node, list, pin);
		struct wire *wire;

		wire = add_wire(wiring, parameter ?: list,
				get_cell(panel->fdt, panel->node, list, pin, 0));
		wire->active_low = get_cell(panel->fdt, panel->node, list, flags, 0) &
				   GPIO_ACTIVE_LOW;
		line_label(wire->label, panel, list, line, wire->signal);
	}
}

static void add_lists(struct wiring *wiring, const struct panel *panel)
{
	int property, part;

	fdt_for_each_property_offset(property, panel->fdt, panel->node)
		if (is_gpio_list(property_name(panel->fdt, property)))
			add_list(wiring, panel, property_name(panel->fdt, property));
	fdt_for_each_subnode(part, panel->fdt, panel->node)
		add_lists(wiring, &(struct panel) { panel->fdt, part });
}

void wiring_read(struct wiring *wiring, void *overlay)
{
	int node = overlay_display(overlay);
	const char *bus = overlay_bus(overlay, node);

	*wiring = (struct wiring) {
		.panel = { overlay, node },
		.address = get_cell(overlay, node, "reg", 0, 0),
		.node = get_string(overlay, node, "name", fdt_get_name(overlay, node, NULL)),
	};
	wiring->whole_bus = starts_with(bus, "spi") && has_property(overlay, node, "latch-gpios");
	if (!strcmp(bus, "spi0"))
		add_spi0(wiring);
	else if (!strcmp(bus, "spi1"))
		add_spi1(wiring);
	else if (!strcmp(bus, "i2c_arm"))
		add_i2c(wiring);
	add_lists(wiring, &wiring->panel);
}

bool wiring_has(const struct wiring *wiring, const char *signal)
{
	for (size_t i = 0; i < wiring->count; i++)
		if (!strcmp(wiring->wires[i].signal, signal))
			return true;
	return false;
}

/* A display of several chips has the addresses after its own too. */
static bool has_address(const struct wiring *wiring, unsigned int address)
{
	return address >= wiring->address &&
	       address - wiring->address < MAX(panel_value(&wiring->panel, "addresses"), 1);
}

static char *place_clash(const struct wiring *ours, const struct wiring *theirs)
{
	unsigned int address = MAX(ours->address, theirs->address);

	if (ours->bus && ours->bus == theirs->bus && has_address(ours, address) &&
	    has_address(theirs, address))
		return format_string("both are device %#x on %s", address, ours->bus);
	if (ours->bus && ours->bus == theirs->bus && (ours->whole_bus || theirs->whole_bus))
		return format_string("with no chip select, shift registers need %s to themselves",
				     ours->bus);
	if (!ours->bus && !theirs->bus && !strcmp(ours->node, theirs->node))
		return format_string("both are called %s; add node=NAME to this one", ours->node);
	return NULL;
}

char *wiring_clash(const struct wiring *ours, const struct wiring *theirs)
{
	for (const struct wire *a = ours->wires; a < ours->wires + ours->count; a++)
		for (const struct wire *b = theirs->wires; b < theirs->wires + theirs->count; b++)
			if (a != b && a->gpio == b->gpio && !(a->of_bus && b->of_bus))
				return format_string("GPIO %u is both %s and %s", a->gpio,
						     a->signal, b->signal);
	return ours == theirs ? NULL : place_clash(ours, theirs);
}
