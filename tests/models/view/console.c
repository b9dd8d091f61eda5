// SPDX-License-Identifier: GPL-2.0-only
/*
 * The guest's serial console, in the part of the terminal below the display.
 *
 * All of it passes through here, so that a picture never lands inside an escape sequence,
 * and the guest cannot erase the display. Keys are held back until its shell reads them.
 */
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "view.h"

#define ACK	0x06
#define ESC	0x1b

static enum { BOOTING, STARTING, READY } stage;
static int from_guest = -1, to_guest = -1;
static struct termios cooked;

static int open_fifo(const char *stem, const char *suffix)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), "%s%s", stem, suffix);
	/* Open both ways, it waits for nobody and never ends. */
	fd = open(path, O_RDWR | O_NONBLOCK);
	if (fd < 0)
		die("cannot open %s", path);
	return fd;
}

/* While it boots, Ctrl-C still ends the demo. */
static void take_keys(tcflag_t kept)
{
	struct termios raw = cooked;

	cfmakeraw(&raw);
	raw.c_lflag |= kept;
	tcsetattr(STDIN_FILENO, TCSANOW, &raw);
}

void console_open(const char *stem)
{
	if (tcgetattr(STDIN_FILENO, &cooked))
		die("--console needs a terminal");
	to_guest = open_fifo(stem, ".in");
	from_guest = open_fifo(stem, ".out");
	take_keys(ISIG);
	fputs("Booting Linux on an emulated Raspberry Pi. You can type already. ", stdout);
	fflush(stdout);
}

void console_close(void)
{
	if (to_guest >= 0)
		tcsetattr(STDIN_FILENO, TCSANOW, &cooked);
}

static void acknowledge(void)
{
	int rows, columns;

	if (stage == BOOTING) {
		terminal_room(&rows, &columns);
		dprintf(to_guest, "%d %d\n", rows, columns);
		fputs("\033[H\033[J", stdout);
		stage = STARTING;
	} else if (stage == STARTING) {
		take_keys(0);
		stage = READY;
	}
}

static bool is_whole(const u8 *unit, size_t length)
{
	if (unit[0] != ESC)
		return length > (unit[0] >= 0xc0) + (unit[0] >= 0xe0) + (unit[0] >= 0xf0);
	if (length > 1 && unit[1] == '[')
		return length > 2 && unit[length - 1] >= '@';
	return length > 1 && unit[length - 1] >= '0';
}

/* Passes one character or sequence on, unless it would act on the whole terminal. */
static void put_unit(const char *unit, size_t length)
{
	if (*unit == ACK)
		acknowledge();
	else if (!strcmp(unit, "\033[2J") || !strcmp(unit, "\033c") || strstr(unit, "[?1049"))
		fputs("\033[H\033[J", stdout);
	else if (*unit != ESC || (unit[length - 1] != 'r' && !strstr(unit, "[?6")))
		fwrite(unit, 1, length, stdout);
}

static void read_guest(void)
{
	static char unit[64];
	static size_t length;
	char bytes[4096];
	ssize_t count = read(from_guest, bytes, sizeof(bytes));

	for (ssize_t i = 0; i < count; i++) {
		unit[length++] = bytes[i];
		unit[length] = '\0';
		if (is_whole((u8 *)unit, length) || length == sizeof(unit) - 1) {
			put_unit(unit, length);
			length = 0;
		}
	}
	fflush(stdout);
}

static void read_keys(void)
{
	char keys[256];
	ssize_t count = read(STDIN_FILENO, keys, sizeof(keys));

	if (count <= 0 || write(to_guest, keys, count) < 0)
		die("the terminal or the guest has gone");
}

void console_serve(int until_readable)
{
	static time_t ticked;

	while (from_guest >= 0) {
		struct pollfd fds[] = {
			{ until_readable, POLLIN, 0 },
			{ from_guest, POLLIN, 0 },
			{ stage == READY ? STDIN_FILENO : -1, POLLIN, 0 },
		};

		poll(fds, ARRAY_SIZE(fds), 1000);
		if (stage == BOOTING && ticked != time(NULL)) {
			ticked = time(NULL);
			putchar('.');
			fflush(stdout);
		}
		if (fds[1].revents)
			read_guest();
		if (fds[2].revents)
			read_keys();
		if (fds[0].revents)
			break;
	}
}
