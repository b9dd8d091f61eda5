// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes the chosen display's sysfs attributes. */
#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/exit.h"
#include "base/suggest.h"
#include "attribute.h"
#include "display.h"

#define VALUE_MAX 4096

/* Made from the manual, and for messages only: the driver alone decides what is valid. */
static const struct {
	const char *name;
	const char *values;
} hints[] = {
#include "attribute-values.h"
};

static const char *path_of(const char *name)
{
	static char *path;

	free(path);
	path = format_string("%s/%s", display_sysfs(), name);
	return path;
}

static bool has_mode(const char *name, mode_t mode)
{
	struct stat status;

	return !stat(path_of(name), &status) && S_ISREG(status.st_mode) && status.st_mode & mode;
}

static bool changes_zones(const char *name)
{
	return !strcmp(name, "new_zone") || !strcmp(name, "delete_zone");
}

bool attribute_exists(const char *name)
{
	if (changes_zones(name))
		return false;
	return !strchr(name, '/') && strcmp(name, "dev") && strcmp(name, "uevent") &&
	       strncmp(name, SEGMENT_MAP, strlen(SEGMENT_MAP)) && has_mode(name, 0600);
}

bool attribute_is_writable(const char *name)
{
	return has_mode(name, 0200);
}

char **attribute_list(void)
{
	struct dirent **entries;
	int count = scandir(display_sysfs(), &entries, NULL, alphasort), kept = 0;
	char **names;

	if (count < 0)
		display_fail(display_sysfs());
	names = allocate(count + 1, sizeof(*names));
	for (int i = 0; i < count; i++) {
		if (attribute_exists(entries[i]->d_name) && has_mode(entries[i]->d_name, 0400))
			names[kept++] = format_string("%s", entries[i]->d_name);
		free(entries[i]);
	}
	free(entries);
	return names;
}

char **attribute_paths_writable(const char *directory)
{
	char *pattern = format_string("%s/*", directory), **paths;
	glob_t found = { };
	size_t kept = 0;

	glob(pattern, 0, NULL, &found);
	paths = allocate(found.gl_pathc + 1, sizeof(*paths));
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];
		struct stat status;

		/* A write to uevent would run udev's rules as root. */
		if (!lstat(path, &status) && S_ISREG(status.st_mode) && status.st_mode & 0200 &&
		    strcmp(basename(path), "uevent"))
			paths[kept++] = format_string("%s", path);
	}
	globfree(&found);
	free(pattern);
	return paths;
}

char *attribute_name(char *typed)
{
	for (char *c = typed; *c; c++)
		*c = *c == '-' ? '_' : tolower((unsigned char)*c);
	return typed;
}

static const char *documented_values(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(hints); i++)
		if (!strcmp(name, hints[i].name))
			return hints[i].values;
	return NULL;
}

static _Noreturn void explain_absence(const char *name)
{
	struct suggestion suggestion = { .typed = name };

	if (access(display_sysfs(), F_OK)) {
		errno = ENODEV;
		display_fail(display_path());
	}
	if (!strcmp(name, "message") || !strcmp(name, "text"))
		die("the message is no attribute: 'ledmsgctl show' sets it, and 'get' prints it");
	if (changes_zones(name))
		die("zones are added and removed with 'ledmsgctl zone'");
	if (display_is_zone()) {
		display_choose_whole();
		if (attribute_exists(name))
			die("%s belongs to the whole display: use --device %s", name,
			    display_path());
	}
	/* Another panel's attribute is not misspelt. */
	for (char **names = attribute_list(); *names && !documented_values(name); names++)
		suggestion_offer(&suggestion, *names);
	die("this display has no attribute '%s'%s", name,
	    *suggestion.best ? suggestion_text(&suggestion) : "; 'ledmsgctl status' lists them");
}

static int open_attribute(const char *name, int flags)
{
	int fd;

	if (!attribute_exists(name))
		explain_absence(name);
	if (flags == O_WRONLY && !attribute_is_writable(name))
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
	ssize_t length = read(fd, value, VALUE_MAX);

	if (length < 0)
		display_fail(name);
	close(fd);
	if (length && value[length - 1] == '\n')
		value[length - 1] = '\0';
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

const char *attribute_values(const char *name)
{
	static char *values;
	char *list = format_string("available_%ss", name), *words;

	if (!attribute_exists(name))
		explain_absence(name);
	words = attribute_exists(list) ? attribute_get(list) : NULL;
	free(values);
	values = words ? format_string("one of: %s", words) : NULL;
	free(words);
	free(list);
	return values ?: documented_values(name);
}

static _Noreturn void explain_bad_value(const char *name, const char *value)
{
	const char *values = attribute_values(name);

	if (!values)
		die("%s cannot be '%s'", name, value);
	/* Only words can be misspelt: a range of numbers has none to offer. */
	die("%s cannot be '%s'; it takes %s%s", name, value, values,
	    isalpha((unsigned char)*value) && isalpha(*values) ?
	    did_you_mean(value, strchr(values, ':') ?: values) : "");
}

/* The name of a font can be right, and still not suit the display. */
static void explain_misfit(const char *font)
{
	if (errno == ERANGE)
		die("the %s font is too high for this display; it needs %d dots", font,
		    strcasecmp(font, "large") ? 7 : 14);
	if (errno == EOPNOTSUPP)
		die("this panel has character cells, so its only built-in font is fixed");
}

void attribute_set(const char *name, const char *value)
{
	int fd = open_attribute(name, O_WRONLY);

	/* The newline lets an empty value reach the driver, to be refused. */
	if (dprintf(fd, "%s\n", value) < 0) {
		if (!strcmp(name, "font"))
			explain_misfit(value);
		if (errno != EINVAL && errno != ERANGE)
			display_fail(name);
		/* Whatever an attribute reads can be set, even a state such as a loaded font. */
		if (!has_mode(name, 0400) || !attribute_is(name, value))
			explain_bad_value(name, value);
	}
	close(fd);
}

bool warn_if_dark(void)
{
	char *chosen = strdupa(display_path());
	bool blank, off;

	display_choose_whole();
	blank = attribute_number("blank", 0);
	off = !attribute_number("brightness", 1);
	display_choose(chosen);
	if (blank || off)
		warnx("the display is dark until: ledmsgctl set%s%s", blank ? " blank 0" : "",
		      off ? " brightness 255" : "");
	return blank || off;
}
