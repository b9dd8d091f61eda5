// SPDX-License-Identifier: GPL-2.0-only
/*
 * ledmsgctl edit: a prompt on the display, and a line typed after it. The line
 * is kept here, so it can outgrow the display and no key can reach the prompt.
 */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "display/attribute.h"
#include "display/display.h"
#include "display/saved-frame.h"
#include "text/keys.h"
#include "command.h"

/* A prompt that leaves fewer cells than this scrolls with the line. */
#define LEAST_ROOM 4

/* The prompt and then the line, in UTF-8. The three offsets count bytes. */
static char text[4 * LEDMSG_LINE_MAX];
static size_t prompt_end, cursor, length;

static struct ledmsg_info info;
static struct termios old_terminal;
static bool on_terminal;
static int fd;
static char *old_entry, *old_cells, *old_cursor;

/* Not a UTF-8 continuation byte, nor the start of an accent from U+0300 to U+036F. */
static bool starts_cell(size_t at)
{
	unsigned char byte = text[at], next = text[at + 1];

	return (byte & 0xc0) != 0x80 && byte != 0xcc && (byte != 0xcd || next >= 0xb0);
}

static size_t cell_after(size_t at)
{
	while (at < length && !starts_cell(++at))
		;
	return at;
}

static size_t cell_before(size_t at)
{
	while (at > prompt_end && !starts_cell(--at))
		;
	return at;
}

static unsigned int count_cells(size_t from, size_t to)
{
	unsigned int count = 0;

	for (; from < to; from = cell_after(from))
		count++;
	return count;
}

static void print_position(FILE *out, unsigned int cell)
{
	fprintf(out, "\033[%u;%uH", cell / info.columns + 1, cell % info.columns + 1);
}

/* One write, so that the display never shows half of a change. */
static void redraw(void)
{
	unsigned int cells = info.columns * info.lines, before = count_cells(0, cursor);
	unsigned int hidden = before < cells ? 0 : before - (cells - 1);
	size_t pinned = count_cells(0, prompt_end) + LEAST_ROOM <= cells ? prompt_end : 0;
	size_t at = 0, size;
	char *screen;
	FILE *out = open_memstream(&screen, &size);

	if (!out)
		die_errno("cannot draw");
	fputc('\f', out);
	for (unsigned int cell = 0; cell < cells && at < length; cell++) {
		if (at == pinned)
			for (unsigned int i = 0; i < hidden; i++)
				at = cell_after(at);
		print_position(out, cell);
		fwrite(text + at, 1, cell_after(at) - at, out);
		at = cell_after(at);
	}
	print_position(out, before - hidden);
	if (fclose(out))
		die_errno("cannot draw");
	display_print(screen);
	free(screen);
}

static void erase(size_t from, size_t to)
{
	memmove(text + from, text + to, length - to + 1);
	length -= to - from;
	cursor = from;
}

static void insert(char byte)
{
	if (length + 2 >= sizeof(text))
		die("the line is longer than %zu bytes", length);
	memmove(text + cursor + 1, text + cursor, length++ - cursor + 1);
	text[cursor++] = byte;
}

static void apply(int key)
{
	switch (key) {
	case KEY_LEFT:
		cursor = cell_before(cursor);
		break;
	case KEY_RIGHT:
		cursor = cell_after(cursor);
		break;
	case KEY_HOME:
		cursor = prompt_end;
		break;
	case KEY_END:
		cursor = length;
		break;
	case KEY_BACKSPACE:
		erase(cell_before(cursor), cursor);
		break;
	case KEY_DELETE:
	case CTRL('D'):
		erase(cursor, cell_after(cursor));
		break;
	case CTRL('U'):
		erase(prompt_end, cursor);
		break;
	case CTRL('K'):
		erase(cursor, length);
		break;
	case '\t':
		insert(' ');
		break;
	default:
		if (key >= ' ' && key <= 0xff)
			insert(key);
	}
}

/* Returns false if the input ended with nothing typed. */
static bool edit_line(void)
{
	redraw();
	for (;;) {
		int key = read_key();

		if (key == KEY_ENTER)
			return true;
		if (key == KEY_NO_MORE || (key == CTRL('D') && length == prompt_end))
			return length > prompt_end && !on_terminal;
		apply(key);
		if (!wait_for_input(STDIN_FILENO, 0))
			redraw();
	}
}

static void restore(void)
{
	char *rest = old_cells;

	if (on_terminal)
		tcsetattr(STDIN_FILENO, TCSANOW, &old_terminal);
	if (!old_entry)
		return;
	for (unsigned int line = 1; rest && *rest; line++) {
		char *row = format_string("\033[%u;1H%s", line, strsep(&rest, "\n"));

		display_print(row);
		free(row);
	}
	if (old_cursor)
		attribute_set("cursor", old_cursor);
	attribute_set("entry", old_entry);
	restore_picture(fd);
}

static void take_terminal(void)
{
	struct termios raw;

	on_terminal = !tcgetattr(STDIN_FILENO, &old_terminal);
	if (!on_terminal)
		return;
	raw = old_terminal;
	raw.c_lflag &= ~(ICANON | ECHO);
	raw.c_cc[VMIN] = 1;
	raw.c_cc[VTIME] = 0;
	/* Ctrl-Z would leave the display taken. */
	raw.c_cc[VSUSP] = _POSIX_VDISABLE;
	tcsetattr(STDIN_FILENO, TCSANOW, &raw);
	fputs("Type on the display. Enter ends the line, and Ctrl-C drops it.\n", stderr);
}

static void take_display(void)
{
	char *entry = attribute_get("entry");

	attribute_set("entry", "left");
	old_entry = entry;
	old_cursor = attribute_get("cursor");
	old_cells = display_read();
}

static void edit(int argc, char **argv)
{
	no_options(argc, argv);
	expect_arguments(argc, 0, 1);
	for (const char *c = argv[optind]; c && *c; c++)
		insert((unsigned char)*c < ' ' || *c == 0x7f ? ' ' : *c);
	prompt_end = length;

	fd = display_open(O_RDWR);
	info = display_info(fd);
	save_picture(fd);
	undo_at_exit(restore);
	take_display();
	take_terminal();
	if (!edit_line())
		quit(EXIT_FAILURE);
	puts(text + prompt_end);
}

const struct command edit_command = {
	.name = "edit",
	.arguments = "[PROMPT]",
	.summary = "let a person type a line on the display, and print it",
	.help = "Shows the prompt, lets you type after it, and prints the line on Enter.\n"
		"Then the display is as it was.\n\n"
		"  Left, Right, Home, End  move\n"
		"  Backspace, Delete       erase a character\n"
		"  Ctrl-U, Ctrl-K          erase to the start, to the end\n"
		"  Ctrl-C                  give up\n",
	.run = edit,
};
