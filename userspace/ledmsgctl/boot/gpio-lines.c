// SPDX-License-Identifier: GPL-2.0-only
/*
 * A parameter cannot shorten a list, so overlays list spare lines, and the driver takes only
 * as many as the other properties call for. These are its rules; a test holds the two together.
 */
#include <limits.h>

#include "device-tree.h"
#include "gpio-lines.h"

#define MOST_ROWS		64
#define HD44780_CELLS		80
#define DIGITS_PER_MODULE	4

bool is_gpio_list(const char *property)
{
	const char *last = strrchr(property, '-');

	last = last ? last + 1 : property;
	return !strcmp(last, "gpios") || !strcmp(last, "gpio");
}

static unsigned int bits_for(uint32_t highest)
{
	return highest ? 32 - __builtin_clz(highest) : 0;
}

static unsigned int row_lines(const void *fdt, int node, uint32_t columns)
{
	const char *select = get_string(fdt, node, "ledmsg,row-select", "direct");
	uint32_t rows = get_cell(fdt, node, "ledmsg,height", 0, columns), highest = 0;

	if (starts_with(select, "chain"))
		return 0;
	for (uint32_t row = 0; row < MIN(rows, MOST_ROWS); row++)
		highest = MAX(highest, get_cell(fdt, node, "ledmsg,row-codes", row, row));
	return strcmp(select, "address") ? highest + 1 : bits_for(highest);
}

/* The DL1414 has no enable and no cursor: each module has a write line instead. */
static unsigned int module_lines(const void *fdt, int node, const char *list, uint32_t columns)
{
	bool dl1414 = !fdt_node_check_compatible(fdt, node, "ledmsg,dl1414");
	bool decoder = has_property(fdt, node, "ledmsg,decoder");
	unsigned int enables = decoder ? 1 : columns / DIGITS_PER_MODULE;

	if (!strcmp(list, "address-gpios"))
		return decoder ? bits_for(columns - 1) : 2;
	if (!strcmp(list, "select-gpios"))
		return dl1414 ? 0 : enables;
	if (!strcmp(list, "write-gpios"))
		return dl1414 ? enables : 1;
	return !strcmp(list, "cursor-gpios") && dl1414 ? 0 : UINT_MAX;
}

static unsigned int lines_wanted(const void *fdt, int node, const char *list)
{
	uint32_t columns = get_cell(fdt, node, "ledmsg,columns", 0, 0);
	uint32_t lines = get_cell(fdt, node, "ledmsg,lines", 0, 1);

	if (has_property(fdt, node, "cursor-gpios"))
		return module_lines(fdt, node, list, columns);
	if (!strcmp(list, "row-gpios"))
		return row_lines(fdt, node, columns);
	if (!strcmp(list, "segment-gpios"))
		return get_cell(fdt, node, "ledmsg,segments", 0, UINT_MAX);
	if (!strcmp(list, "enable-gpios"))
		return columns * lines > HD44780_CELLS ? 2 : 1;
	if (!strcmp(list, "data-gpios") && has_property(fdt, node, "rs-gpios"))
		return get_cell(fdt, node, "ledmsg,bus-width", 0, 4);
	return UINT_MAX;
}

unsigned int lines_taken(const void *fdt, int node, const char *list)
{
	int length;

	if (!fdt_getprop(fdt, node, list, &length))
		return 0;
	return MIN(length / (GPIO_CELLS * sizeof(fdt32_t)), lines_wanted(fdt, node, list));
}

unsigned int header_pin(unsigned int gpio)
{
	static const unsigned char pins[HEADER_GPIOS] = {
		27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
		8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
	};

	return gpio < HEADER_GPIOS ? pins[gpio] : 0;
}
