// SPDX-License-Identifier: GPL-2.0-only
/* Tells a person how to wire a display. */
#include "base/wrap.h"
#include "pin-header.h"
#include "wiring-sheet.h"

/* Notes the wire in @labels. A @pin of 0 is none of the header's. */
static void print_wire(const char **labels, const char *label, unsigned int pin, const char *to,
		       const char *remark)
{
	char number[MOST_LABEL] = "", *lead, *text = format_string("%s%s", to, remark);

	if (pin)
		snprintf(number, sizeof(number), "%u", pin);
	labels[pin] = label;
	lead = format_string("  %-18s %10s  ", label, number);
	print_wrapped(lead, text);
	free(lead);
	free(text);
}

static unsigned int free_pin(const char *const *labels, const char *role)
{
	unsigned int pin = 0;

	do
		pin = header_next(role, pin);
	while (pin && labels[pin]);
	return pin;
}

/* @goal is where it goes, and may end in ": REMARK". */
static void print_fixed_wire(const char **labels, const char *label, const char *goal)
{
	static const struct {
		const char *goal, *role, *text;
	} goals[] = {
		{ "ground", "GND", "ground" },
		{ "5V", "5V", "5 V" },
		{ "3.3V", "3.3V", "3.3 V" },
		{ "supply", "", "5 V from a supply of its own, whose ground joins the Pi's" },
	};
	const char *remark = strchrnul(goal, ':'), *to = strndupa(goal, remark - goal);
	unsigned int pin = 0;

	for (size_t i = 0; i < ARRAY_SIZE(goals); i++) {
		if (!strcmp(to, goals[i].goal)) {
			pin = free_pin(labels, goals[i].role);
			to = goals[i].text;
		}
	}
	print_wire(labels, label, pin, to, remark);
}

static void print_fixed_wires(const struct panel *panel, const char **labels)
{
	const struct fact *fact = NULL;
	int part;

	while ((fact = next_fact(panel, FACT_WIRE, NULL, fact)))
		print_fixed_wire(labels, fact->subject, fact->text);
	fdt_for_each_subnode(part, panel->fdt, panel->node)
		print_fixed_wires(&(struct panel) { panel->fdt, part }, labels);
}

static void print_wires(const struct wiring *wiring, const char **labels)
{
	printf("  %-18s %10s  %s\n", "signal", "header pin", "goes to");
	print_fixed_wires(&wiring->panel, labels);
	if (!labels[header_next("GND", 0)])
		print_fixed_wire(labels, "GND", "ground");

	for (size_t i = 0; i < wiring->count; i++) {
		const struct wire *wire = &wiring->wires[i];
		char to[MAX_TEXT];

		snprintf(to, sizeof(to), wire->of_bus ? "GPIO %u, %s" : "GPIO %u", wire->gpio,
			 wire->signal);
		if (*wire->label)
			print_wire(labels, wire->label, header_pin(wire->gpio), to, "");
		else
			labels[header_pin(wire->gpio)] = "";
	}
}

static void print_parameters(const struct wiring *wiring)
{
	bool headed = false;

	for (size_t i = 0; i < wiring->count; i++) {
		const struct wire *wire = &wiring->wires[i];

		if (wire->of_bus)
			continue;
		if (!headed)
			printf("\n  %-17s %4s  %s\n", "to move a wire", "GPIO", "header pin");
		headed = true;
		printf("  %-17s %4u  %10u%s\n", wire->signal, wire->gpio, header_pin(wire->gpio),
		       wire->active_low ? "  active low" : "");
	}
}

static void print_warnings(const struct panel *panel)
{
	const struct fact *fact = NULL;
	int part;

	while ((fact = next_fact(panel, FACT_WARNING, NULL, fact)))
		print_wrapped("! ", fact->text);
	fdt_for_each_subnode(part, panel->fdt, panel->node)
		print_warnings(&(struct panel) { panel->fdt, part });
}

void wiring_print(const struct wiring *wiring)
{
	const char *labels[HEADER_PINS + 1] = { };

	print_wires(wiring, labels);
	print_parameters(wiring);
	putchar('\n');
	header_draw(labels);
	putchar('\n');
	print_warnings(&wiring->panel);
}
