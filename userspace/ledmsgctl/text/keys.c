// SPDX-License-Identifier: GPL-2.0-only
/* Turns the bytes and escape sequences of a terminal into keys. */
#include <sys/ttydefaults.h>
#include <unistd.h>

#include "base/exit.h"
#include "keys.h"

#define ESC 0x1b

/* A byte at a time, so that what follows the line is left for the next reader. */
static int read_byte(void)
{
	unsigned char byte;

	wait_for_input(STDIN_FILENO, -1);
	return read(STDIN_FILENO, &byte, 1) == 1 ? byte : KEY_NO_MORE;
}

/* What follows ESC [ or ESC O. */
static int read_sequence(void)
{
	unsigned int number = 0;
	int byte;

	for (byte = read_byte(); byte >= '0' && byte <= '9'; byte = read_byte())
		number = number * 10 + byte - '0';
	while (byte >= ' ' && byte < '@')
		byte = read_byte();

	if (byte == 'D')
		return KEY_LEFT;
	if (byte == 'C')
		return KEY_RIGHT;
	if (byte == 'H' || (byte == '~' && (number == 1 || number == 7)))
		return KEY_HOME;
	if (byte == 'F' || (byte == '~' && (number == 4 || number == 8)))
		return KEY_END;
	if (byte == '~' && number == 3)
		return KEY_DELETE;
	/* The Linux console sends F1 to F5 as ESC [ [ and a letter. */
	if (byte == '[')
		byte = read_byte();
	return byte == KEY_NO_MORE ? KEY_NO_MORE : KEY_UNKNOWN;
}

int read_key(void)
{
	int byte = read_byte();

	/* The Escape key alone does nothing, and swallows nothing. */
	while (byte == ESC) {
		byte = read_byte();
		if (byte == '[' || byte == 'O')
			return read_sequence();
	}
	switch (byte) {
	case '\r':
	case '\n':
		return KEY_ENTER;
	case '\b':
	case 0x7f:
		return KEY_BACKSPACE;
	case CTRL('A'):
		return KEY_HOME;
	case CTRL('E'):
		return KEY_END;
	default:
		return byte;
	}
}
