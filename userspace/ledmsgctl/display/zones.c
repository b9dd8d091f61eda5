// SPDX-License-Identifier: GPL-2.0-only
/* The zones of the chosen display. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/exit.h"
#include "base/suggest.h"
#include "attribute.h"
#include "display.h"
#include "zones.h"

#define RECTANGLE	"%ux%u+%u+%u"
#define UDEV_WAIT_MS	5000
#define UDEV_POLL_MS	10

char *zone_node(const struct zone *zone)
{
	return format_string("/dev/%s.%s", basename(display_sysfs()), zone->name);
}

char *zone_sysfs(const struct zone *zone)
{
	return format_string("%s/%s.%s", display_sysfs(), basename(display_sysfs()), zone->name);
}

size_t zones_list(struct zone zones[ZONES_MAX])
{
	char *path = format_string("%s/zones", display_sysfs());
	FILE *file = fopen(path, "re");
	struct zone *zone = zones;

	free(path);
	if (!file)
		return 0;
	while (zone < zones + ZONES_MAX &&
	       fscanf(file, "%15s %47s", zone->name, zone->rectangle) == 2 &&
	       sscanf(zone->rectangle, RECTANGLE, &zone->width, &zone->height, &zone->x,
		      &zone->y) == 4)
		zone++;
	fclose(file);
	return zone - zones;
}

struct zone zone_find(const char *name)
{
	struct suggestion suggestion = { .typed = name };
	struct zone zones[ZONES_MAX];
	size_t count = zones_list(zones);

	for (size_t i = 0; i < count; i++) {
		if (!strcmp(zones[i].name, name))
			return zones[i];
		suggestion_offer(&suggestion, zones[i].name);
	}
	die("%s has no zone '%s'%s", display_path(), name,
	    *suggestion.best ? suggestion_text(&suggestion) : "; 'ledmsgctl zone' lists them");
}

static void expect_on_panel(const struct zone *zone)
{
	int fd = display_open(O_RDONLY);
	struct ledmsg_info info = display_info(fd);
	bool dots = info.format == LEDMSG_FORMAT_DOTS;
	unsigned int width = dots ? info.width : info.columns;
	unsigned int height = dots ? info.height : info.lines;

	close(fd);
	if (zone->x + zone->width > width || zone->y + zone->height > height)
		die("%s leaves the panel, which is %ux%u %s", zone->rectangle, width, height,
		    dots ? "dots" : "cells");
}

struct zone zone_parse(const char *name, const char *rectangle)
{
	struct zone zone = { };
	int end = 0;

	if (!*name || strlen(name) >= sizeof(zone.name) ||
	    name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_-")])
		die("a zone's name is 1 to 15 of a-z, 0-9, _ and -, not '%s'", name);
	strcpy(zone.name, name);

	if (sscanf(rectangle, "%9u%*1[xX]%9u%n+%9u+%9u%n", &zone.width, &zone.height, &end, &zone.x,
		   &zone.y, &end) < 2 || rectangle[end] || strchr(rectangle, '-') || !zone.width ||
	    !zone.height)
		die("a rectangle is WIDTHxHEIGHT+X+Y, such as 30x7+0+0, not '%s'", rectangle);
	sprintf(zone.rectangle, RECTANGLE, zone.width, zone.height, zone.x, zone.y);
	expect_on_panel(&zone);
	return zone;
}

bool zones_overlap(const struct zone *a, const struct zone *b)
{
	return a->x < b->x + b->width && b->x < a->x + a->width &&
	       a->y < b->y + b->height && b->y < a->y + a->height;
}

static _Noreturn void explain_refusal(const struct zone *zone, int error, const char *path)
{
	struct zone zones[ZONES_MAX];
	size_t count = zones_list(zones);

	if (error == EEXIST)
		die("there is a zone %s already; remove it first", zone->name);
	if (error == ENOSPC)
		die("the display has %d zones, which is the most", ZONES_MAX);
	if (error == EMFILE)
		die("too many removed zones are still open; end the programs that wrote to them");
	for (size_t i = 0; error == EBUSY && i < count; i++)
		if (zones_overlap(zone, &zones[i]))
			die("%s overlaps the zone %s, at %s", zone->rectangle, zones[i].name,
			    zones[i].rectangle);
	errno = error;
	display_fail(path);
}

static void tell_driver(const char *attribute, const struct zone *zone, char *text)
{
	char *path = format_string("%s/%s", display_sysfs(), attribute);
	int fd = open(path, O_WRONLY | O_CLOEXEC);

	if (fd < 0 && errno == ENOENT)
		die(display_is_zone() ? "a zone cannot have zones" :
		    "the loaded module has no zones; reboot, to load the installed one");
	if (fd < 0 || write(fd, text, strlen(text)) < 0)
		explain_refusal(zone, errno, path);
	close(fd);
	free(path);
	free(text);
}

/* Whether the group may write all the attributes in @directory that their owner may. */
static bool is_open_to_group(const char *directory)
{
	char **paths = attribute_paths_writable(directory);
	bool open = true;

	for (char **path = paths; *path; free(*path++)) {
		struct stat status;

		open &= stat(*path, &status) || status.st_mode & 0020;
	}
	free(paths);
	return open;
}

void zone_add(const struct zone *zone)
{
	char *directory = zone_sysfs(zone);

	tell_driver("new_zone", zone, format_string("%s %s", zone->name, zone->rectangle));

	/* What udev did for the display, it is about to do for the zone. */
	for (int ms = 0; ms < UDEV_WAIT_MS && is_open_to_group(display_sysfs()) &&
	     !is_open_to_group(directory); ms += UDEV_POLL_MS)
		wait_for_input(-1, UDEV_POLL_MS);
	free(directory);
}

void zone_remove(const struct zone *zone)
{
	tell_driver("delete_zone", zone, format_string("%s", zone->name));
}
