// SPDX-License-Identifier: GPL-2.0-only
/* Reads the wiring off an overlay, prints it, and finds pins that have two jobs. */
#include "gpio-lines.h"
#include "overlay.h"
#include "wiring.h"

#define GPIO_ACTIVE_LOW 1

static void add_wire(struct wiring *wiring, const char *signal, unsigned int gpio,
		     const char *remark, bool of_bus)
{
	struct wire *wire = &wiring->wires[wiring->count];

	if (wiring->count++ == MOST_WIRES)
		die("the overlay has more lines than the header has pins");
	*wire = (struct wire) { .gpio = gpio, .remark = remark, .of_bus = of_bus };
	snprintf(wire->signal, sizeof(wire->signal), "%s", signal);
}

/* SPI0 takes all five of its pins. A panel with a latch of its own has no use for a select. */
static void add_spi(struct wiring *wiring, bool has_latch)
{
	static const char unused[] = "leave unconnected";

	wiring->bus = "SPI0";
	add_wire(wiring, "SPI0 MOSI", 10, "data", true);
	add_wire(wiring, "SPI0 SCLK", 11, "clock", true);
	add_wire(wiring, "SPI0 CE0", 8, has_latch || wiring->address ? unused : "load", true);
	add_wire(wiring, "SPI0 CE1", 7, has_latch || !wiring->address ? unused : "load", true);
	add_wire(wiring, "SPI0 MISO", 9, unused, true);
}

static void add_i2c(struct wiring *wiring)
{
	wiring->bus = "I2C1";
	add_wire(wiring, "I2C1 SDA", 2, "data", true);
	add_wire(wiring, "I2C1 SCL", 3, "clock", true);
}

static void add_list(struct wiring *wiring, const void *overlay, int node, const char *list)
{
	for (unsigned int line = 0; line < lines_taken(overlay, node, list); line++) {
		int cell = line * GPIO_CELLS + 1;
		bool low = get_cell(overlay, node, list, cell + 1, 0) & GPIO_ACTIVE_LOW;

		add_wire(wiring, overlay_parameter_for(overlay, list, cell) ?: list,
			 get_cell(overlay, node, list, cell, 0), low ? "active low" : "", false);
	}
}

void wiring_read(struct wiring *wiring, void *overlay)
{
	int node = overlay_display(overlay), property;
	const char *bus = overlay_bus(overlay, node);

	*wiring = (struct wiring) { .address = get_cell(overlay, node, "reg", 0, 0) };
	snprintf(wiring->node, sizeof(wiring->node), "%s",
		 get_string(overlay, node, "name", fdt_get_name(overlay, node, NULL)));
	if (!strcmp(bus, "spi0"))
		add_spi(wiring, has_property(overlay, node, "latch-gpios"));
	else if (!strcmp(bus, "i2c_arm"))
		add_i2c(wiring);
	fdt_for_each_property_offset(property, overlay, node) {
		const char *name;

		fdt_getprop_by_offset(overlay, property, &name, NULL);
		if (is_gpio_list(name))
			add_list(wiring, overlay, node, name);
	}
}

void wiring_print(const struct wiring *wiring)
{
	printf("  %-17s %4s  %s\n", "signal", "GPIO", "header pin");
	for (const struct wire *wire = wiring->wires; wire < wiring->wires + wiring->count; wire++)
		printf("  %-17s %4u  %10u%s%s\n", wire->signal, wire->gpio, header_pin(wire->gpio),
		       *wire->remark ? "  " : "", wire->remark);
	printf("  %-17s %4s  %10u\n", "ground", "", 6);
}

bool wiring_has(const struct wiring *wiring, const char *signal)
{
	for (size_t i = 0; i < wiring->count; i++)
		if (!strcmp(wiring->wires[i].signal, signal))
			return true;
	return false;
}

static char *place_clash(const struct wiring *ours, const struct wiring *theirs)
{
	if (ours->bus && ours->bus == theirs->bus && ours->address == theirs->address)
		return format_string("both are device %#x on %s", ours->address, ours->bus);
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
