// SPDX-License-Identifier: GPL-2.0-only
/*
 * fill-up CGROUP: makes open files and the display, or its zone, hold all that they can, and
 * compares what the cgroup is charged with the limits in docs/safety.md.
 */
#include "debug.h"

#define KIB		1024L
#define MIB		(1024 * KIB)
#define FILE_LIMIT(lines)	(80 * KIB + 64 * KIB * (lines))
#define DISPLAY_LIMIT	(16 * MIB)
/* The kernel charges in batches, and this program has page tables. */
#define SLACK		(512 * KIB)

#define FILES		8
#define LINE_BYTES	(LEDMSG_LINE_MAX * 4L)
#define GLYPHS		((LEDMSG_FONT_MAX_SIZE - 32) / sizeof(struct ledmsg_font_entry))

static const char *cgroup;

static const char *in_cgroup(const char *name)
{
	static char path[PATH_MAX];

	sprintf(path, "%s/%s", cgroup, name);
	return path;
}

static long charged(void)
{
	const char *line;

	/* The figures are gathered every two seconds. */
	sleep_ms(2500);
	line = strstr(read_file(in_cgroup("memory.stat")), "\nkernel ");
	must(line);
	return atol(line + strlen("\nkernel "));
}

static void between(const char *what, long bytes, long least, long most)
{
	printf("# %s: %ld KiB\n", what, bytes / KIB);
	if (bytes < least || bytes > most)
		errx(1, "%s: not %ld to %ld KiB", what, least / KIB, most / KIB);
}

static void write_lines(int fd, long count)
{
	const char *line = repeat("W", LEDMSG_LINE_MAX, "\n");

	while (count--)
		must(put(fd, line) == LEDMSG_LINE_MAX + 1);
}

/* Each holds lines of its own, and the text that it has begun to read. */
static void fill_files(long lines)
{
	long before = charged();
	int files[FILES];
	char byte;

	for (int i = 0; i < FILES; i++) {
		files[i] = open(node(), O_RDWR);
		write_lines(files[i], lines + 3);
		must(read(files[i], &byte, 1) == 1);
	}
	between("an open file", (charged() - before) / FILES, 2 * lines * LINE_BYTES,
		FILE_LIMIT(lines));
	for (int i = 0; i < FILES; i++)
		close(files[i]);
}

static void fill_display(void)
{
	static char table[LEDMSG_FONT_MAX_SIZE];
	int fd = open(node(), O_WRONLY | O_APPEND | O_NONBLOCK);
	size_t size = make_font(table, GLYPHS, 5, 7);

	must(!write_file(SYS "blank", 0, "1", 1));
	for (int again = 0; again < 2; again++) {
		must(!transfer(fd, LEDMSG_SET_FONT, table, size));
		must(!transfer(fd, LEDMSG_SET_FRAME, table, get_info(fd).frame_size));
	}
	write_lines(fd, LEDMSG_QUEUE_MAX);
	must(put(fd, "more") == -EAGAIN);
	close(fd);
}

int main(int argc, char **argv)
{
	struct binding binding;
	long start;

	if (argc != 2)
		errx(2, "usage: fill-up CGROUP");
	cgroup = argv[1];
	binding_open(&binding);
	must(!write_file(in_cgroup("cgroup.procs"), 0, "0", 1));
	start = charged();

	fill_files(number("lines"));
	fill_display();
	between("the display", charged() - start,
		LEDMSG_FONT_MAX_SIZE + LEDMSG_QUEUE_MAX * LINE_BYTES, DISPLAY_LIMIT);

	must(put(binding.unbind, binding.name) > 0);
	between("after unbinding", charged() - start, -SLACK, SLACK);
	return 0;
}
