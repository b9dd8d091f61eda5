// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes the chosen display's sysfs attributes. */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/exit.h"
#include "attribute.h"
#include "display.h"

#define VALUE_MAX 4096

/* For messages only: the driver alone decides what is valid. */
static const struct {
	const char *name;
	const char *values;
} hints[] = {
	{ "align", "left, center or right" },
	{ "blank", "0 or 1" },
	{ "brightness", "0 to 255" },
	{ "cursor", "a cell, from 0 to one less than columns x lines" },
	{ "cursor_blink_ms", "0 to 60000" },
	{ "cursor_style", "auto, none, underline or block" },
	{ "dwell_ms", "1 to 3600000" },
	{ "entry", "line, left, right, block or ram" },
	{ "refresh_hz", "1 to 1000" },
	{ "scan_order", "each row once, as numbers from 0 with commas between" },
	{ "scroll_gap", "0 to 65535" },
	{ "scroll_speed", "0 to 200" },
};

static const char *path_of(const char *name)
{
	static char *path;

	free(path);
	path = format_string("%s/%s", display_sysfs(), name);
	return path;
}

bool attribute_exists(const char *name)
{
	struct stat status;

	if (strchr(name, '/') || !strcmp(name, "dev") || !strcmp(name, "uevent"))
		return false;
	/* sysfs gives each text attribute the size of a page. */
	return !stat(path_of(name), &status) && S_ISREG(status.st_mode) &&
	       status.st_size == sysconf(_SC_PAGESIZE);
}

char *attribute_name(char *typed)
{
	for (char *c = typed; *c; c++)
		*c = *c == '-' ? '_' : tolower((unsigned char)*c);
	return typed;
}

static int open_attribute(const char *name, int flags)
{
	struct stat status;
	int fd;

	if (!attribute_exists(name)) {
		if (access(display_sysfs(), F_OK)) {
			errno = ENODEV;
			display_fail(display_path());
		}
		die("this display has no attribute '%s'; 'ledmsgctl status' lists them", name);
	}
	if (flags == O_WRONLY && !stat(path_of(name), &status) && !(status.st_mode & 0200))
		die("%s is read-only", name);
	fd = open(path_of(name), flags | O_CLOEXEC);
	if (fd < 0)
		display_fail(path_of(name));
	return fd;
}

char *attribute_get(const char *name)
{
	int fd = open_attribute(name, O_RDONLY);
	char *value = allocate(VALUE_MAX + 1, 1);

	if (read(fd, value, VALUE_MAX) < 0)
		display_fail(name);
	close(fd);
	value[strcspn(value, "\n")] = '\0';
	return value;
}

bool attribute_is(const char *name, const char *value)
{
	char *current = attribute_get(name);
	bool same = !strcmp(current, value);

	free(current);
	return same;
}

unsigned long attribute_number(const char *name, unsigned long fallback)
{
	unsigned long number;
	char *value;

	if (!attribute_exists(name))
		return fallback;
	value = attribute_get(name);
	number = strtoul(value, NULL, 10);
	free(value);
	return number;
}

static _Noreturn void explain_bad_value(const char *name, const char *value)
{
	if (!strcmp(name, "mode"))
		die("mode cannot be '%s'; it takes one of: %s", value,
		    attribute_get("available_modes"));
	for (size_t i = 0; i < ARRAY_SIZE(hints); i++)
		if (!strcmp(name, hints[i].name))
			die("%s cannot be '%s'; it takes %s", name, value, hints[i].values);
	die("%s cannot be '%s'", name, value);
}

void attribute_set(const char *name, const char *value)
{
	int fd = open_attribute(name, O_WRONLY);

	/* The newline lets an empty value reach the driver, to be refused. */
	if (dprintf(fd, "%s\n", value) < 0) {
		if (errno == EINVAL || errno == ERANGE)
			explain_bad_value(name, value);
		display_fail(name);
	}
	close(fd);
}

bool warn_if_dark(void)
{
	bool blank = attribute_number("blank", 0), off = !attribute_number("brightness", 1);

	if (blank || off)
		warnx("the display is dark until: ledmsgctl set%s%s", blank ? " blank 0" : "",
		      off ? " brightness 255" : "");
	return blank || off;
}
