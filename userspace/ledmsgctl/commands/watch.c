// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl watch: draws the live display in the terminal. */
#include <fcntl.h>
#include <langinfo.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display/display.h"
#include "command.h"

#define INTERVAL_MS	20
#define FOREGROUND	38
#define BACKGROUND	48
#define NO_COLOR	UINT_MAX

static struct ledmsg_info info;
static bool terminal, unicode, in_color, true_color;
static size_t frame_size;
static unsigned int most_columns = UINT_MAX, most_rows = UINT_MAX;

static void end_row(void)
{
	puts(terminal ? "\033[m\033[K" : "");
}

/* A character is about twice as tall as wide, so two dots in each look square. */
static unsigned int draw_dots(const __u8 *dots)
{
	static const char *const halves[] = { " ", "\u2580", "\u2584", "\u2588" };
	unsigned int step = terminal && unicode ? 2 : 1, rows = 0;

	for (unsigned int y = 0; y < info.height && rows < most_rows; y += step, rows++) {
		if (step == 2)
			fputs("\033[91;40m", stdout);
		for (unsigned int x = 0; x < MIN(info.width, most_columns); x++) {
			bool upper = dot_is_lit(dots, info.width, x, y);
			bool lower = y + 1 < info.height && dot_is_lit(dots, info.width, x, y + 1);

			fputs(step == 2 ? halves[upper + 2 * lower] : upper ? "#" : ".", stdout);
		}
		end_row();
	}
	return rows;
}

/* The nearest of the 6x6x6 colours of an xterm, but none that is black for one that is not. */
static unsigned int xterm_color(unsigned int red, unsigned int green, unsigned int blue)
{
	const unsigned int values[] = { red, green, blue }, strongest = MAX(red, MAX(green, blue));
	unsigned int index = 0;

	for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
		unsigned int value = values[i];
		bool shows = value >= 48 || (value && 2 * value >= strongest);

		index = 6 * index + (value < 115 ? shows : (value - 35) / 40);
	}
	return 16 + index;
}

static void choose_color(int layer, __u32 color, __u32 *current)
{
	__u8 red = color >> 16, green = color >> 8, blue = color;

	if (color == *current)
		return;
	*current = color;
	if (true_color)
		printf("\033[%d;2;%u;%u;%um", layer, red, green, blue);
	else
		printf("\033[%d;5;%um", layer, xterm_color(red, green, blue));
}

static unsigned int draw_colors(const __u32 *colors)
{
	unsigned int step = unicode ? 2 : 1, rows = 0;

	for (unsigned int y = 0; y < info.height && rows < most_rows; y += step, rows++) {
		const __u32 *row = colors + y * info.width;
		__u32 text = NO_COLOR, ground = NO_COLOR;

		for (unsigned int x = 0; x < MIN(info.width, most_columns); x++) {
			__u32 lower = unicode && y + 1 < info.height ? row[info.width + x] : 0;

			choose_color(BACKGROUND, lower, &ground);
			if (row[x] != lower)
				choose_color(FOREGROUND, row[x], &text);
			fputs(row[x] == lower ? " " : unicode ? "\u2580" : "#", stdout);
		}
		end_row();
	}
	return rows;
}

static void draw_cell(__u32 cell)
{
	char bytes[MB_LEN_MAX + 1] = "";
	__u32 code = cell & LEDMSG_CELL_CHAR;
	bool underline = terminal && (cell & (LEDMSG_CELL_UNDERLINE | LEDMSG_CELL_UNDERLINED));
	bool inverse = terminal && (cell & LEDMSG_CELL_INVERSE);

	if (cell & LEDMSG_CELL_BLOCK)
		code = unicode ? 0x2588 : '#';
	if (wctomb(bytes, MAX(code, ' ')) < 0)
		bytes[0] = '?';
	fputs(inverse ? "\033[7m" : "", stdout);
	printf(underline ? "\033[4m%s\033[24m" : "%s", bytes);
	fputs(inverse ? "\033[27m" : "", stdout);
	if (cell & LEDMSG_CELL_POINT)
		putchar('.');
	if (cell & LEDMSG_CELL_COLON)
		putchar(':');
}

static unsigned int draw_cells(const __u32 *cells)
{
	unsigned int rows = MIN(info.lines, most_rows);

	for (unsigned int y = 0; y < rows; y++) {
		putchar('|');
		for (unsigned int x = 0; x < MIN(info.columns, most_columns - 2); x++)
			draw_cell(cells[y * info.columns + x]);
		putchar('|');
		end_row();
	}
	return rows;
}

/* A row that wrapped or scrolled off could not be drawn over. */
static unsigned int draw(const void *frame)
{
	struct winsize size;

	if (terminal && !ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) && size.ws_col > 2 &&
	    size.ws_row > 1) {
		most_columns = size.ws_col - 1;
		most_rows = size.ws_row - 1;
	}
	if (in_color)
		return draw_colors(frame);
	return info.format == LEDMSG_FORMAT_DOTS ? draw_dots(frame) : draw_cells(frame);
}

static void look(int fd, void *frame)
{
	(in_color ? display_get_colors : display_get_frame)(fd, frame, frame_size);
}

static void show_cursor(void)
{
	fputs("\033[?25h", stdout);
	fflush(stdout);
}

static _Noreturn void follow(int fd, void *frame, unsigned int rows)
{
	void *next = allocate(frame_size, 1);

	if (terminal) {
		undo_at_exit(show_cursor);
		fputs("\033[?25l", stdout);
	}
	for (;;) {
		flush_output();
		wait_for_input(-1, INTERVAL_MS);
		look(fd, next);
		if (!memcmp(frame, next, frame_size))
			continue;
		memcpy(frame, next, frame_size);
		if (terminal)
			printf("\r\033[%uA", rows);
		else
			putchar('\n');
		rows = draw(frame);
	}
}

static void watch(int argc, char **argv)
{
	static const struct option options[] = {
		{ "once", no_argument, NULL, '1' },
		{ }
	};
	const char *depth = getenv("COLORTERM") ?: "";
	bool once = false;
	unsigned int rows;
	void *frame;
	int fd;

	while (next_option(argc, argv, options) != -1)
		once = true;
	expect_arguments(argc, 0, 0);

	terminal = isatty(STDOUT_FILENO);
	unicode = !strcmp(nl_langinfo(CODESET), "UTF-8");
	true_color = !strcmp(depth, "truecolor") || !strcmp(depth, "24bit");
	fd = display_open(O_RDONLY);
	info = display_info(fd);
	in_color = terminal && has_colors(&info);
	frame_size = in_color ? colors_size(&info) : info.frame_size;
	frame = allocate(frame_size, 1);
	look(fd, frame);
	rows = draw(frame);
	if (!once)
		follow(fd, frame, rows);
	free(frame);
}

const struct command watch_command = {
	.name = "watch",
	.arguments = "[--once]",
	.summary = "draw the live display in the terminal",
	.help = "Draws what the display shows until Ctrl-C. Into a pipe or a file it writes\n"
		"each new frame as plain text, with # for a lit dot.\n\n"
		"  -1, --once  draw one frame and exit\n",
	.run = watch,
};
