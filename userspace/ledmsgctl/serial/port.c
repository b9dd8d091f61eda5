// SPDX-License-Identifier: GPL-2.0-only
/* The one serial line: a real port, or a pseudo-terminal with a link to it. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "base/exit.h"
#include "display/display.h"
#include "port.h"

#define PTS "/dev/pts/"

static const char *name;
static int tty;
static struct termios old_line;
static bool line_changed;

/* The programs' end of a pseudo-terminal. While we have it open too, they can come and go. */
static int far_end = -1;
static char far_name[32];

bool port_has_rate(unsigned int baud)
{
	struct termios line = { };

	return !cfsetspeed(&line, baud);
}

static void set_line(int fd, unsigned int baud)
{
	struct termios line;

	if (tcgetattr(fd, &old_line))
		die("%s is not a serial line; try /dev/serial0 or /dev/ttyUSB0", name);
	line = old_line;
	cfmakeraw(&line);
	line.c_iflag &= ~(IXOFF | INPCK);
	line.c_iflag |= IGNBRK;
	line.c_cflag &= ~(CSTOPB | CRTSCTS);
	line.c_cflag |= CLOCAL | CREAD;
	cfsetspeed(&line, baud);
	line_changed = fd == tty;
	if (tcsetattr(fd, TCSANOW, &line))
		die_errno("cannot set %s to %u baud, 8N1", name, baud);
}

void port_open(const char *path, unsigned int baud, bool answers)
{
	name = path;
	/* Without O_NONBLOCK, a three-wire cable would wait for a carrier. */
	tty = open(path, (answers ? O_RDWR : O_RDONLY) | O_NOCTTY | O_NONBLOCK);
	if (tty < 0 && errno == EACCES)
		die("no permission to use %s; join its group: sudo adduser $USER dialout", path);
	if (tty < 0 && errno == ENOENT && answers)
		die("cannot open %s: there is no such port; --link makes a pseudo-terminal", path);
	if (tty < 0)
		die_errno("cannot open %s", path);
	set_line(tty, baud);
}

/* Empty if the path is no link. */
static const char *link_target(void)
{
	static char target[PATH_MAX];
	ssize_t length = readlink(name, target, sizeof(target) - 1);

	target[MAX(length, 0)] = '\0';
	return target;
}

static bool is_later(const struct timespec *a, const struct timespec *b)
{
	return a->tv_sec != b->tv_sec ? a->tv_sec > b->tv_sec : a->tv_nsec > b->tv_nsec;
}

/* A killed process leaves its link, and a later terminal may have been given the same number. */
static void remove_stale_link(void)
{
	struct stat link, terminal;

	if (lstat(name, &link))
		return;
	if (strncmp(link_target(), PTS, strlen(PTS)))
		die("%s exists; give --link a path that is free", name);
	if (strcmp(link_target(), far_name) && !stat(name, &terminal) &&
	    !is_later(&terminal.st_ctim, &link.st_mtim))
		die("%s is in use: it leads to %s", name, link_target());
	unlink(name);
}

static void give_far_end(void)
{
	struct stat node;

	if (stat(display_path(), &node))
		display_fail(display_path());
	/* Only root can give a file away, and only a member can give it to a group. */
	if (fchown(far_end, node.st_uid, node.st_gid) && fchown(far_end, -1, node.st_gid))
		node.st_mode &= ~0070;
	if (fchmod(far_end, (node.st_mode & 0666) | 0600))
		die_errno("cannot set the mode of %s", far_name);
}

void port_make(const char *path, unsigned int baud)
{
	name = path;
	tty = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
	if (tty >= 0 && !unlockpt(tty) && !ptsname_r(tty, far_name, sizeof(far_name)))
		far_end = open(far_name, O_RDWR | O_NOCTTY);
	if (far_end < 0)
		die_errno("cannot make a pseudo-terminal");
	set_line(far_end, baud);
	give_far_end();
	remove_stale_link();
	if (symlink(far_name, path))
		die_errno("cannot make the link %s", path);
}

void port_close(void)
{
	if (line_changed)
		tcsetattr(tty, TCSANOW, &old_line);
	if (far_end >= 0 && !strcmp(link_target(), far_name))
		unlink(name);
}

size_t port_read(void *bytes, size_t size, int timeout_ms)
{
	ssize_t count;

	if (!wait_for_input(tty, timeout_ms))
		return 0;
	count = read(tty, bytes, size);
	if (count < 0 && errno == EAGAIN)
		return 0;
	if (count <= 0)
		die("%s hung up", name);
	return count;
}

void port_answer(const void *bytes, size_t size)
{
	if (write(tty, bytes, size) < 0 && errno != EAGAIN)
		die("%s hung up", name);
}

void port_share(void)
{
	if (far_end >= 0)
		ioctl(far_end, TIOCNXCL);
}
