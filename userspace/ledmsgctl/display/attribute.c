// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes the chosen display's sysfs attributes. */
#include <ctype.h>
#include <dirent.h>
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

bool attribute_exists(const char *name)
{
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

void attribute_set(const char *name, const char *value)
{
	int fd = open_attribute(name, O_WRONLY);

	/* The newline lets an empty value reach the driver, to be refused. */
	if (dprintf(fd, "%s\n", value) < 0) {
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
	bool blank = attribute_number("blank", 0), off = !attribute_number("brightness", 1);

	if (blank || off)
		warnx("the display is dark until: ledmsgctl set%s%s", blank ? " blank 0" : "",
		      off ? " brightness 255" : "");
	return blank || off;
}
