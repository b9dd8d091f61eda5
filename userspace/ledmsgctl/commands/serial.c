// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl serial: takes messages from a serial line, in Zilog's or National's protocol. */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "base/suggest.h"
#include "display/attribute.h"
#include "display/display.h"
#include "command.h"

/* National's controller sees a byte only if this bit is set. */
#define NATIONAL_STROBE	0x80
#define NATIONAL_BACK	0x0c
#define NATIONAL_CLEAR	0x0d

static bool speak_zilog = true, speak_national = true;

static struct {
	enum { DUMMY, COMMAND, TEXT, SKIP } state;
	unsigned char dummy;
	bool scrolls;
	size_t length;
	char text[LEDMSG_LINE_MAX];
} zilog;

static struct {
	unsigned int columns, size, cursor;
	bool changed;
	char *cells;
} national;

static struct termios old_line;
static int tty;

static void national_byte(unsigned char byte)
{
	unsigned int step = 1;

	if (!speak_national || !(byte & NATIONAL_STROBE))
		return;
	byte &= ~NATIONAL_STROBE;
	national.changed = true;
	/* Like the original, take any code below 0x0c as forward, and 0x0d to 0x0f as clear. */
	if (byte >= 0x10) {
		national.cells[national.cursor] = byte < ' ' || byte == 0x7f ? ' ' : byte;
	} else if (byte >= NATIONAL_CLEAR) {
		memset(national.cells, ' ', national.size);
		step = national.size - national.cursor;
	} else if (byte == NATIONAL_BACK) {
		step = national.size - 1;
	}
	national.cursor = (national.cursor + step) % national.size;
}

/* The cells become an ordinary message, which outlives this process. */
static void national_show(void)
{
	char *page = allocate(2 * national.size + 1, 1), *end = page;

	for (unsigned int cell = 0; cell < national.size; cell += national.columns) {
		end = mempcpy(end, national.cells + cell, national.columns);
		*end++ = '\n';
	}
	attribute_set("entry", "line");
	attribute_set("mode", "static");
	attribute_set("align", "left");
	display_print(page);
	free(page);
	national.changed = false;
}

static void zilog_show(void)
{
	char *line = format_string("\f%.*s\n", (int)zilog.length, zilog.text);
	int fd = display_open(O_WRONLY);

	attribute_set("entry", "line");
	attribute_set("mode", zilog.scrolls ? "scroll" : "static");
	/* Noise on the line must not end the service. */
	if (write(fd, line, strlen(line)) < 0)
		warn("dropped a message");
	close(fd);
	free(line);
	national.changed = false;
}

static void zilog_dummy(unsigned char byte)
{
	zilog.dummy = byte;
	zilog.state = COMMAND;
	national_byte(byte);
}

static void zilog_command(unsigned char byte)
{
	if (toupper(byte) == 'L' || toupper(byte) == 'S') {
		zilog.scrolls = toupper(byte) == 'L';
		zilog.length = 0;
		zilog.state = TEXT;
	} else if (zilog.dummy < ' ' || byte == '\r' || ((zilog.dummy | byte) & NATIONAL_STROBE)) {
		/* That was no dummy, but the LF of a CRLF, noise, or National's. */
		zilog_dummy(byte);
	} else {
		warnx("dropped a message: its second byte is 0x%02X, not L or S", byte);
		zilog.state = SKIP;
	}
}

static void zilog_byte(unsigned char byte)
{
	switch (zilog.state) {
	case DUMMY:
		zilog_dummy(byte);
		break;
	case COMMAND:
		zilog_command(byte);
		break;
	case TEXT:
		if (byte == '\r') {
			zilog_show();
			zilog.state = DUMMY;
		} else if (byte && zilog.length < sizeof(zilog.text)) {
			zilog.text[zilog.length++] = byte;
		}
		break;
	case SKIP:
		if (byte == '\r')
			zilog.state = DUMMY;
		break;
	}
}

static void restore_line(void)
{
	tcsetattr(tty, TCSANOW, &old_line);
}

static void open_line(const char *path, unsigned int baud)
{
	struct termios line;

	/* Without O_NONBLOCK, a three-wire cable would wait for a carrier. */
	tty = open(path, O_RDONLY | O_NOCTTY | O_NONBLOCK);
	if (tty < 0 && errno == EACCES)
		die("no permission to use %s; join its group: sudo adduser $USER dialout", path);
	if (tty < 0)
		die_errno("cannot open %s", path);
	if (tcgetattr(tty, &old_line))
		die("%s is not a serial line; try /dev/serial0 or /dev/ttyUSB0", path);

	line = old_line;
	cfmakeraw(&line);
	line.c_iflag &= ~(IXOFF | INPCK);
	line.c_iflag |= IGNBRK;
	line.c_cflag &= ~(CSTOPB | CRTSCTS);
	line.c_cflag |= CLOCAL | CREAD;
	if (cfsetspeed(&line, baud))
		usage_error("%u is not a standard baud rate, such as 9600, 19200 or 115200", baud);
	undo_at_exit(restore_line);
	if (tcsetattr(tty, TCSANOW, &line))
		die_errno("cannot set %s to %u baud, 8N1", path, baud);
}

static _Noreturn void serve(const char *path)
{
	unsigned char bytes[256];

	for (;;) {
		ssize_t count;

		wait_for_input(tty, -1);
		count = read(tty, bytes, sizeof(bytes));
		if (count < 0 && errno == EAGAIN)
			continue;
		if (count <= 0)
			die("%s hung up", path);
		for (ssize_t i = 0; i < count; i++) {
			if (speak_zilog)
				zilog_byte(bytes[i]);
			else
				national_byte(bytes[i]);
		}
		if (national.changed)
			national_show();
	}
}

static void serial(int argc, char **argv)
{
	static const struct option options[] = {
		{ "baud", required_argument, NULL, 'b' },
		{ "protocol", required_argument, NULL, 'p' },
		{ }
	};
	unsigned int baud = 9600;
	struct ledmsg_info info;
	int option;

	while ((option = next_option(argc, argv, options)) != -1) {
		if (option == 'b') {
			baud = parse_number("--baud", optarg, 50, 4000000);
			continue;
		}
		speak_zilog = !strcasecmp(optarg, "zilog");
		speak_national = !strcasecmp(optarg, "national");
		if (!speak_zilog && !speak_national)
			usage_error("--protocol takes zilog or national, not '%s'%s", optarg,
				    did_you_mean(optarg, "zilog national"));
	}
	expect_arguments(argc, 1, 1);

	info = display_info(display_open(O_RDWR));
	national.columns = info.columns;
	national.size = info.columns * info.lines;
	national.cells = memset(allocate(national.size, 1), ' ', national.size);
	open_line(argv[optind], baud);
	serve(argv[optind]);
}

const struct command serial_command = {
	.name = "serial",
	.arguments = "[-b RATE] [-p PROTOCOL] TTY",
	.summary = "take messages from a serial line",
	.help = "Shows what arrives on a serial line (8N1), in either of two protocols.\n\n"
		"  zilog     any byte, L (scroll) or S (static), the text, CR\n"
		"  national  characters with bit 7 set; 0x88 moves forward, 0x8C back,\n"
		"            and 0x8D clears\n\n"
		"  -b, --baud RATE          default 9600\n"
		"  -p, --protocol PROTOCOL  take only that one\n",
	.run = serial,
};
