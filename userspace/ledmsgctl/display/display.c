// SPDX-License-Identifier: GPL-2.0-only
/* Finds and opens the chosen display, and turns its errors into a cause and a cure. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "base/exit.h"
#include "base/suggest.h"
#include "display.h"

#define NODE	"/dev/ledmsg"
#define CLASS	"/sys/class/ledmsg"

static char *node, *directory;

static bool is_number(const char *text)
{
	return *text && !text[strspn(text, "0123456789")];
}

/* The node of the zone 0.clock, ledmsg0.clock or, on the first display with one, clock. */
static char *find_zone(const char *name)
{
	char *path = NULL, *pattern;
	glob_t found = { };
	size_t digits;

	if (!strncmp(name, NODE ".", strlen(NODE ".")))
		return format_string(NODE "0%s", name + strlen(NODE));
	if (strchr(name, '/') || !access(name, F_OK))
		return NULL;
	if (!strncmp(name, "ledmsg", 6) && strchr(name, '.'))
		name += 6;
	digits = strspn(name, "0123456789");
	if (name[digits] == '.')
		return format_string(NODE "%d%s", atoi(name), name + digits);

	pattern = format_string(NODE "*.%s", name);
	if (!glob(pattern, 0, NULL, &found))
		path = format_string("%s", found.gl_pathv[0]);
	globfree(&found);
	free(pattern);
	return path;
}

void display_choose(const char *name)
{
	/* The first display is ledmsg0 in sysfs, so people try that in /dev too. */
	if (!strcmp(name, NODE "0") || !strcmp(name, "ledmsg"))
		name = "0";
	if (!strncmp(name, "ledmsg", 6) && is_number(name + 6))
		name += 6;
	free(node);
	free(directory);
	directory = NULL;
	if (is_number(name))
		node = format_string(NODE "%s", name + strspn(name, "0"));
	else
		node = find_zone(name) ?: format_string("%s", name);
}

bool display_is_zone(void)
{
	return strchr(basename(display_sysfs()), '.');
}

void display_choose_whole(void)
{
	const char *name = basename(display_sysfs());

	if (display_is_zone())
		display_choose(strndupa(name, strcspn(name, ".")));
}

const char *display_path(void)
{
	return node;
}

static bool has_standard_name(void)
{
	return !strncmp(node, NODE, strlen(NODE));
}

/* Offers each display in the form that was typed: as a path, or as a name. */
static const char *nearest_display(void)
{
	struct suggestion suggestion = { .typed = node };
	glob_t found = { };

	glob(NODE "*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		suggestion_offer(&suggestion, strchr(node, '/') ? found.gl_pathv[i] :
								  basename(found.gl_pathv[i]));
	globfree(&found);
	return suggestion_text(&suggestion);
}

static _Noreturn void explain_absence(void)
{
	glob_t found;

	if (!has_standard_name())
		die("%s does not exist; a display is a number, or a path such as " NODE "%s", node,
		    nearest_display());
	if (access(CLASS, F_OK))
		die("%s does not exist: the ledmsg module is not loaded\n%s", node,
		    "Load it with 'sudo modprobe ledmsg'. It loads by itself at boot once\n"
		    "config.txt has the panel's overlay, such as dtoverlay=ledmsg-sign.");
	if (glob(CLASS "/ledmsg*", 0, NULL, &found))
		die("%s does not exist: the module is loaded, but no overlay gave it a display\n%s",
		    node, "Add one, such as dtoverlay=ledmsg-sign, to config.txt and reboot.\n"
		    "If it is there already, 'dmesg | grep ledmsg' says why it failed.");
	warnx("%s does not exist; choose one of these with --device:", node);
	for (size_t i = 0; i < found.gl_pathc; i++)
		fprintf(stderr, "  %s\n", basename(found.gl_pathv[i]));
	quit(EXIT_FAILURE);
}

/* This also keeps a mistyped --device from overwriting a file or a disk. */
const char *display_sysfs(void)
{
	struct stat status;
	char *link;

	if (directory)
		return directory;
	if (stat(node, &status)) {
		if (errno == ENOENT)
			explain_absence();
		die_errno("%s", node);
	}
	if (S_ISREG(status.st_mode) && has_standard_name())
		die("%s is a plain file, made by writing to it while there was no display\n%s",
		    node, "Remove it, then reboot or load the module again.");

	link = format_string("/sys/dev/char/%u:%u", major(status.st_rdev), minor(status.st_rdev));
	directory = S_ISCHR(status.st_mode) ? realpath(link, NULL) : NULL;
	free(link);
	if (!directory || !strstr(directory, "/ledmsg/ledmsg"))
		die("%s is not a ledmsg display", node);
	return directory;
}

void display_fail(const char *path)
{
	switch (errno) {
	case EACCES:
	case EPERM:
		if (directory && display_is_zone())
			die("no permission to use %s\nRoot can give it to you: %s %s $USER", path,
			    "sudo ledmsgctl zone give", strrchr(directory, '.') + 1);
		die("no permission to use %s\n%s", path,
		    "Join the group ledmsg with 'sudo adduser $USER ledmsg' and log in again,\n"
		    "or use sudo.");
	case ENODEV:
	case ENXIO:
		if (directory && display_is_zone())
			die("%s is gone: the zone was removed, or its display unbound", node);
		die("%s is gone: the display was unbound; 'dmesg | grep ledmsg' may say why", node);
	case EMSGSIZE:
		die("a line has more than %d characters; split it, as with 'fold -s -w %d'",
		    LEDMSG_LINE_MAX, LEDMSG_LINE_MAX);
	case ENOBUFS:
		die("other programs keep too much text open on %s; 'fuser' names them", node);
	case EILSEQ:
		die("the text looks like UTF-16; name its encoding, as in --encoding UTF-16LE");
	case ENOSPC:
		die("the text runs past the last cell; for messages: ledmsgctl set entry line");
	default:
		die_errno("%s", path);
	}
}

int display_open(int flags)
{
	int fd;

	display_sysfs();
	fd = open(node, flags | O_CLOEXEC);
	if (fd < 0)
		display_fail(node);
	return fd;
}

void display_write(int fd, const char *text, size_t length)
{
	while (length) {
		ssize_t count = write(fd, text, length);

		if (count < 0)
			display_fail(node);
		text += count;
		length -= count;
	}
}

void display_print(const char *text)
{
	int fd = display_open(O_WRONLY);

	display_write(fd, text, strlen(text));
	close(fd);
}

char *display_read(void)
{
	FILE *file = fdopen(display_open(O_RDONLY), "r");
	char *text = NULL;
	size_t size = 0;

	if (!file)
		display_fail(node);
	if (getdelim(&text, &size, '\0', file) < 0) {
		if (!feof(file))
			display_fail(node);
		free(text);
		text = allocate(1, 1);
	}
	fclose(file);
	return text;
}

void *display_read_glyphs(size_t *size)
{
	void *table = allocate(LEDMSG_FONT_MAX_SIZE, 1);
	int fd = display_open(O_RDONLY);
	int length = display_transfer(fd, LEDMSG_GET_FONT, table, LEDMSG_FONT_MAX_SIZE);

	if (length < 0 && errno != EOPNOTSUPP)
		display_fail(node);
	close(fd);
	*size = MAX(length, 0);
	if (*size)
		return table;
	free(table);
	return NULL;
}

struct ledmsg_info display_info(int fd)
{
	struct ledmsg_info info = { };

	if (ioctl(fd, LEDMSG_GET_INFO, &info))
		display_fail(node);
	return info;
}

int display_transfer(int fd, unsigned long request, const void *data, size_t size)
{
	struct ledmsg_buffer buffer = { .data = (uintptr_t)data, .size = size };

	return ioctl(fd, request, &buffer);
}

void display_get_frame(int fd, void *frame, size_t size)
{
	if (display_transfer(fd, LEDMSG_GET_FRAME, frame, size) < 0)
		display_fail(node);
}

void display_set_frame(int fd, const void *frame, size_t size)
{
	if (display_transfer(fd, LEDMSG_SET_FRAME, frame, size) < 0)
		display_fail(node);
}

void display_get_colors(int fd, void *frame, size_t size)
{
	if (display_transfer(fd, LEDMSG_GET_COLOR_FRAME, frame, size) < 0)
		display_fail(node);
}

void display_set_colors(int fd, const void *frame, size_t size)
{
	if (display_transfer(fd, LEDMSG_SET_COLOR_FRAME, frame, size) < 0)
		display_fail(node);
}
