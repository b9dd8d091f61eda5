// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes the first allocation or user copy of a call fail, then the second, and
 * so on until the call gets through.
 *
 * fail-each calls: open, read, the three kinds of write, close and the ioctls
 * fail-each probe [N]: the probe, or its first N
 * fail-each zone: making a zone, and deleting it
 */
#include "debug.h"

static struct binding binding;
static char table[64 * 1024], frame[4 * FRAME_MAX];
static size_t frame_size, color_size, font_size;
static int nth_file, fd;

static void arm(int nth)
{
	char text[16];

	sprintf(text, "%d", nth);
	must(put(nth_file, text) > 0);
}

/* Returns how many were still to go; 0 if one has failed. */
static int disarm(void)
{
	char text[16] = "";

	/* This read copies to us, and may itself be the one that fails. */
	if (pread(nth_file, text, sizeof(text) - 1, 0) < 0 || put(nth_file, "0") < 0)
		return disarm() + 1;
	return atoi(text);
}

static long call_open(void)
{
	long result = or_errno(open(node(), O_RDWR));

	return result < 0 ? result : close(result);
}

static long call_read(void)
{
	return or_errno(read(fd, frame, sizeof(frame)));
}

static long call_write(void)
{
	return put(fd, "\fone\n\033[31mtwo\nthr\xc3");
}

static long call_write_line(void)
{
	return put(fd, "one line\n");
}

static long call_fsync(void)
{
	return or_errno(fsync(fd));
}

static long call_close(void)
{
	return or_errno(close(fd));
}

static long call_get_frame(void)
{
	return transfer(fd, LEDMSG_GET_FRAME, frame, frame_size);
}

static long call_set_frame(void)
{
	return transfer(fd, LEDMSG_SET_FRAME, frame, frame_size);
}

static long call_get_colors(void)
{
	return transfer(fd, LEDMSG_GET_COLOR_FRAME, frame, color_size);
}

static long call_set_colors(void)
{
	return transfer(fd, LEDMSG_SET_COLOR_FRAME, frame, color_size);
}

static long call_color(void)
{
	return put(fd, "#123456");
}

static long call_get_font(void)
{
	return transfer(fd, LEDMSG_GET_FONT, table, font_size);
}

static long call_set_font(void)
{
	return transfer(fd, LEDMSG_SET_FONT, table, font_size);
}

static long call_reset_font(void)
{
	return transfer(fd, LEDMSG_SET_FONT, NULL, 0);
}

static long call_transition(void)
{
	long result = put(fd, "wipe");

	return result < 0 ? result : put(fd, "none");
}

static const struct call {
	const char *name;
	long (*run)(void);
	const char *entry;
	int flags;
	const char *written;	/* through the file beforehand */
	bool needs_color;
	const char *attribute;	/* the file, if it is not the node */
} calls[] = {
	{ "open", call_open, "line" },
	{ "choice of a transition", call_transition, "line", .attribute = "transition" },
	{ "read of a message", call_read, "line" },
	{ "read of cells", call_read, "left" },
	{ "first write of a message", call_write, "line" },
	{ "later write of a message", call_write, "line", 0, "a\nb" },
	{ "write to the queue", call_write_line, "line", O_APPEND },
	{ "write of cells", call_write, "left" },
	{ "fsync of an open line", call_fsync, "line", O_APPEND, "a" },
	{ "close of a message", call_close, "line", 0, "a\xc3" },
	{ "close of a queued line", call_close, "line", O_APPEND, "a" },
	{ "close of cells", call_close, "left", 0, "\fa\xc3" },
	{ "GET_FRAME", call_get_frame, "line" },
	{ "SET_FRAME", call_set_frame, "line" },
	{ "GET_COLOR_FRAME", call_get_colors, "line", .needs_color = true },
	{ "SET_COLOR_FRAME", call_set_colors, "line", .needs_color = true },
	{ "choice of a colour", call_color, "line", .needs_color = true, .attribute = "color" },
	{ "SET_FONT", call_set_font, "line" },
	{ "GET_FONT", call_get_font, "line" },
	{ "SET_FONT of none", call_reset_font, "line" },
};

/* Returns a description of all that a call could change, to be freed. */
static char *state(int observer)
{
	long queued = number("queued");
	char *text;

	must(asprintf(&text, "%ld %ld %u %s", queued, transfer(observer, LEDMSG_GET_FONT, NULL, 0),
		      get_info(observer).flags, message()) > 0);
	return text;
}

/* Returns whether a failure was injected. */
static bool try_call(const struct call *call, int nth)
{
	int observer = open(node(), O_RDWR), left;
	char *before, *after;
	long result;

	must(!ioctl(observer, LEDMSG_CLEAR_QUEUE) && !set("entry", call->entry) && !say("\fold"));
	fd = open(call->attribute ? attr_path(call->attribute) : node(), O_RDWR | call->flags);
	must(!call->written || put(fd, call->written) > 0);
	before = state(observer);

	arm(nth);
	result = call->run();
	left = disarm();

	after = state(observer);
	if (result < 0 && (left || (result != -ENOMEM && result != -EFAULT)))
		errx(1, "%s, failure %d: %s", call->name, nth, strerror(-result));
	if (result < 0 && strcmp(before, after))
		errx(1, "%s, failure %d: '%s' became '%s'", call->name, nth, before, after);
	if (result < 0 && call->run() < 0)
		errx(1, "%s, failure %d: the call cannot be repeated", call->name, nth);

	if (call->run != call_close)
		close(fd);
	close(observer);
	free(before);
	free(after);
	return !left;
}

static void try_calls(void)
{
	fd = open(node(), O_RDONLY);
	frame_size = get_info(fd).frame_size;
	color_size = colors_size(fd);
	close(fd);
	font_size = make_font(table, 4000, 5, 7);
	must(!set("dwell_ms", "1"));

	for (size_t i = 0; i < sizeof(calls) / sizeof(*calls); i++) {
		int nth = 1;

		if (calls[i].needs_color && !has_attr("color"))
			continue;
		while (try_call(&calls[i], nth))
			nth++;
		printf("# %s: %d failures\n", calls[i].name, nth - 1);
		must(nth > 1);
	}
}

/* Leaves the display unbound, and returns what disarm() did. */
static int try_probe(int nth, int *refusals)
{
	long result;
	int left;

	arm(nth);
	result = put(binding.bind, binding.name);
	left = disarm();

	must(result > 0 || !left);
	must((result > 0) == !access(SYS, F_OK));
	must(result < 0 || put(binding.unbind, binding.name) > 0);
	*refusals += result < 0;
	/* A node whose name could not be allocated gets the device's, and stays behind. */
	unlink("/dev/ledmsg0");
	return left;
}

static void try_zone(void)
{
	int make = open(SYS "new_zone", O_WRONLY), delete = open(SYS "delete_zone", O_WRONLY);
	int nth = 0, refusals = 0, left;

	do {
		long result;

		arm(++nth);
		result = put(make, "a 4x1+1+0");
		left = disarm();
		must(result > 0 || !left);
		must(!strcmp(get("zones"), result > 0 ? "a 4x1+1+0" : ""));
		must((result > 0) == !access(SYS "ledmsg0.a", F_OK));
		refusals += result < 0;
		must(result > 0 || put(make, "a 4x1+1+0") > 0);

		arm(nth);
		result = put(delete, "a");
		disarm();
		must(result > 0 || put(delete, "a") > 0);
		must(!*get("zones"));
	} while (!left);
	printf("# %d failures, of which %d refused the zone\n", nth - 1, refusals);
	must(refusals > 4);
}

int main(int argc, char **argv)
{
	int nth = 1, refusals = 0;

	nth_file = open("/proc/thread-self/fail-nth", O_RDWR);
	if (argc < 2 || nth_file < 0)
		errx(2, "usage, on the debug kernel: fail-each calls|zone|probe [N]");
	if (!strcmp(argv[1], "zone")) {
		try_zone();
		return 0;
	}
	if (!strcmp(argv[1], "calls")) {
		try_calls();
		return 0;
	}

	binding_open(&binding);
	must(put(binding.unbind, binding.name) > 0);
	while (nth <= (argc > 2 ? atoi(argv[2]) : INT_MAX) && !try_probe(nth, &refusals))
		nth++;
	printf("# %d failures, of which %d ended the probe\n", nth - 1, refusals);
	must(refusals > 4);
	must(put(binding.bind, binding.name) > 0);
	must(!strcmp(echo("1234\n"), "1234\n"));
	return 0;
}
