// SPDX-License-Identifier: GPL-2.0-only
/* The Pi's 40-pin header. */
#include <stdio.h>
#include <string.h>

#include "pin-header.h"

static const char *const roles[HEADER_PINS + 1] = {
	"",
	"3.3V",	  "5V",		"GPIO2",  "5V",		"GPIO3",  "GND",	"GPIO4",  "GPIO14",
	"GND",	  "GPIO15",	"GPIO17", "GPIO18",	"GPIO27", "GND",	"GPIO22", "GPIO23",
	"3.3V",	  "GPIO24",	"GPIO10", "GND",	"GPIO9",  "GPIO25",	"GPIO11", "GPIO8",
	"GND",	  "GPIO7",	"GPIO0",  "GPIO1",	"GPIO5",  "GND",	"GPIO6",  "GPIO12",
	"GPIO13", "GND",	"GPIO19", "GPIO16",	"GPIO26", "GPIO20",	"GND",	  "GPIO21",
};

unsigned int header_next(const char *role, unsigned int after)
{
	while (++after <= HEADER_PINS)
		if (!strcmp(roles[after], role))
			return after;
	return 0;
}

unsigned int header_pin(unsigned int gpio)
{
	char role[sizeof("GPIO4294967295")];

	snprintf(role, sizeof(role), "GPIO%u", gpio);
	return header_next(role, 0);
}

static char mark(const char *label)
{
	return !label ? '.' : *label ? '#' : 'x';
}

void header_draw(const char *const labels[HEADER_PINS + 1])
{
	puts("The header from above, with pin 1 at the SD card's end of the Pi");
	puts("(# is wired; x belongs to the bus, and stays unconnected):");
	for (unsigned int pin = 1; pin < HEADER_PINS; pin += 2) {
		const char *left = labels[pin], *right = labels[pin + 1];

		printf("  %20s  %6s %2u |%c %c| %-2u ", left ?: "", roles[pin], pin, mark(left),
		       mark(right), pin + 1);
		if (right && *right)
			printf("%-6s  %s\n", roles[pin + 1], right);
		else
			puts(roles[pin + 1]);
	}
}
