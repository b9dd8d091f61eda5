// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl serial: takes messages from a serial line, in one of three makers' protocols. */
#include <ctype.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/service.h"
#include "base/suggest.h"
#include "display/attribute.h"
#include "display/display.h"
#include "serial/orbital-server.h"
#include "serial/port.h"
#include "command.h"

/* National's controller sees a byte only if this bit is set. */
#define NATIONAL_STROBE	0x80
#define NATIONAL_BACK	0x0c
#define NATIONAL_CLEAR	0x0d

static bool speak_zilog = true, speak_national = true, speak_orbital;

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

static _Noreturn void serve(const struct ledmsg_info *info)
{
	unsigned char bytes[256];

	national.columns = info->columns;
	national.size = info->columns * info->lines;
	national.cells = memset(allocate(national.size, 1), ' ', national.size);
	for (;;) {
		size_t count = port_read(bytes, sizeof(bytes), -1);

		for (size_t i = 0; i < count; i++) {
			if (speak_zilog)
				zilog_byte(bytes[i]);
			else
				national_byte(bytes[i]);
		}
		if (national.changed)
			national_show();
	}
}

static void choose_protocol(const char *name)
{
	speak_zilog = !strcasecmp(name, "zilog");
	speak_national = !strcasecmp(name, "national");
	speak_orbital = !strcasecmp(name, "matrix-orbital");
	if (!speak_zilog && !speak_national && !speak_orbital)
		usage_error("--protocol takes matrix-orbital, zilog or national, not '%s'%s", name,
			    did_you_mean(name, "matrix-orbital zilog national"));
}

static void stop(void)
{
	port_close();
	lcd_view_stop();
}

static void open_line(const char *path, const char *link, unsigned int baud)
{
	undo_at_exit(stop);
	if (link)
		port_make(link, baud);
	else
		port_open(path, baud, speak_orbital);
	service_is_ready();
}

static void serial(int argc, char **argv)
{
	static const struct option options[] = {
		{ "baud", required_argument, NULL, 'b' },
		{ "encoding", required_argument, NULL, 'e' },
		{ "link", required_argument, NULL, 'l' },
		{ "protocol", required_argument, NULL, 'p' },
		{ }
	};
	const char *encoding = NULL, *link = NULL;
	struct ledmsg_info info;
	unsigned int baud = 0;
	int option;

	while ((option = next_option(argc, argv, options)) != -1) {
		if (option == 'b')
			baud = parse_number("--baud", optarg, 50, 4000000);
		else if (option == 'e')
			encoding = optarg;
		else if (option == 'l')
			link = optarg;
		else
			choose_protocol(optarg);
	}
	if (link && optind < argc)
		usage_error("give either a port or --link, not both");
	expect_arguments(argc, !link, 1);
	if (baud && !port_has_rate(baud))
		usage_error("%u is not a standard baud rate, such as 9600, 19200 or 115200", baud);
	if (encoding && !speak_orbital)
		usage_error("--encoding is for --protocol matrix-orbital");

	if (speak_orbital) {
		struct lcd_view view = lcd_view_start(encoding);

		open_line(argv[optind], link, baud ?: 19200);
		printf("%s is a Matrix Orbital display of size %ux%u\n", link ?: argv[optind],
		       view.columns, view.lines);
		fflush(stdout);
		orbital_serve(&view);
	}
	info = display_info(display_open(O_RDWR));
	open_line(argv[optind], link, baud ?: 9600);
	serve(&info);
}

const struct command serial_command = {
	.name = "serial",
	.arguments = "[-b RATE] [-p PROTOCOL] [-e ENCODING] TTY | -l PATH",
	.summary = "take messages from a serial line, LCDproc or lcd4linux",
	.help = "Shows what arrives on a serial line (8N1): by default in either of the first\n"
		"two protocols.\n\n"
		"  zilog           any byte, L (scroll) or S (static), the text, CR\n"
		"  national        characters with bit 7 set; 0x88 moves forward, 0x8C back,\n"
		"                  and 0x8D clears\n"
		"  matrix-orbital  that maker's LCDs, which LCDproc and lcd4linux can drive\n\n"
		"  -b, --baud RATE          default 9600; for matrix-orbital, 19200\n"
		"  -p, --protocol PROTOCOL  take only that one\n"
		"  -l, --link PATH          make a pseudo-terminal for a program to open as PATH\n"
		"  -e, --encoding ENCODING  of matrix-orbital's text; default an LCD's own ROM\n",
	.run = serial,
};
