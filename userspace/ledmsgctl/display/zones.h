/* SPDX-License-Identifier: GPL-2.0-only */
/* The zones of the chosen display. Every function exits, with the cause, on failure. */
#ifndef LEDMSGCTL_ZONES_H
#define LEDMSGCTL_ZONES_H

#include <stdbool.h>
#include <stddef.h>

#define ZONES_MAX 16

struct zone {
	char name[16];
	unsigned int width, height, x, y;
	char rectangle[48];	/* those four, as WIDTHxHEIGHT+X+Y */
};

/* Returns how many there are; none if a zone is chosen. */
size_t zones_list(struct zone zones[ZONES_MAX]);
/* Takes WIDTHxHEIGHT+X+Y, or WIDTHxHEIGHT for the top left corner. It must be on the panel. */
struct zone zone_parse(const char *name, const char *rectangle);
struct zone zone_find(const char *name);
bool zones_overlap(const struct zone *a, const struct zone *b);

/* Returns once udev has opened it to the group. */
void zone_add(const struct zone *zone);
void zone_remove(const struct zone *zone);

/* Its node, and the directory of its attributes. The caller frees them. */
char *zone_node(const struct zone *zone);
char *zone_sysfs(const struct zone *zone);

#endif
