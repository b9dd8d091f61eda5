// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds where each sequence ends, by the rules of driver/text/escape.c. What
 * a sequence means is still the driver's business.
 */
#include <ctype.h>
#include <stdbool.h>
#include <string.h>

#include "escapes.h"

#define CAN		0x18
#define SUB		0x1a
#define ESC		0x1b
#define DEL		0x7f
#define NEL		0x85
#define CSI		0x9b
#define ST		0x9c
#define OSC		0x9d
#define C1_LAST		0x9f
#define LINE_SEPARATOR	0x2028
#define PARAGRAPH_END	0x2029

#define PALETTE_LENGTH	(sizeof("\033]Pnrrggbb") - 1)

enum state { IDLE, AFTER_ESC, INTERMEDIATE, PARAMETERS, LAST, AFTER_OSC, C1_OSC, PALETTE, STRING };

static enum token enter(struct scanner *scanner, enum state state)
{
	scanner->state = state;
	return TOKEN_NONE;
}

static enum token begin(struct scanner *scanner, enum state state, const char *sequence)
{
	scanner->length = stpcpy(scanner->sequence, sequence) - scanner->sequence;
	return enter(scanner, state);
}

static enum token finish(struct scanner *scanner, enum token token)
{
	scanner->state = IDLE;
	return scanner->length < sizeof(scanner->sequence) ? token : TOKEN_NONE;
}

static enum token control_sequence(const char *sequence)
{
	const char *end = sequence + 2 + strspn(sequence + 2, "0123456789;:");

	if (!strcmp(end, "m"))
		return TOKEN_STYLE;
	return strcmp(end, " k") ? TOKEN_CONTROL : TOKEN_DIRECTION;
}

static enum token after_esc(struct scanner *scanner, char c)
{
	if (c <= '/')
		return enter(scanner, INTERMEDIATE);
	if (c == '[' || c == ']')
		return enter(scanner, c == '[' ? PARAMETERS : AFTER_OSC);
	if (c == 'N' || c == 'O')
		return enter(scanner, LAST);
	return strchr("PX^_k", c) ? enter(scanner, STRING) : finish(scanner, TOKEN_CONTROL);
}

/* Takes a printable ASCII character. */
static enum token advance(struct scanner *scanner, char c)
{
	if (scanner->length < sizeof(scanner->sequence) - 1)
		memcpy(scanner->sequence + scanner->length++, (char[]){ c, '\0' }, 2);
	else
		scanner->length = sizeof(scanner->sequence);

	switch (scanner->state) {
	case AFTER_ESC:
		return after_esc(scanner, c);
	case INTERMEDIATE:
		return c > '/' ? finish(scanner, TOKEN_CONTROL) : TOKEN_NONE;
	case PARAMETERS:
		if (c == '[' && scanner->length == 3)
			return enter(scanner, LAST);
		return c < '@' ? TOKEN_NONE : finish(scanner, control_sequence(scanner->sequence));
	case LAST:
		return finish(scanner, TOKEN_CONTROL);
	case AFTER_OSC:
		return enter(scanner, c == 'R' ? IDLE : c == 'P' ? PALETTE : STRING);
	case C1_OSC:
		if (isdigit(c))
			return enter(scanner, STRING);
		break;
	case PALETTE:
		if (isxdigit(c))
			return enter(scanner, scanner->length < PALETTE_LENGTH ? PALETTE : IDLE);
		break;
	case STRING:
		return TOKEN_NONE;
	}
	scanner->state = IDLE;
	return TOKEN_TEXT;
}

enum token scan_character(struct scanner *scanner, __u32 c)
{
	bool in_string = scanner->state == STRING || scanner->state == AFTER_OSC;

	switch (c) {
	case ' ' ... '~':
		return scanner->state == IDLE ? TOKEN_TEXT : advance(scanner, c);
	case '\n':
	case '\v':
	case NEL:
	case LINE_SEPARATOR:
	case PARAGRAPH_END:
	case '\r':
	case '\f':
		scanner->state = IDLE;
		return c == '\r' ? TOKEN_CR : c == '\f' ? TOKEN_FF : TOKEN_LF;
	case ESC:
		return begin(scanner, AFTER_ESC, "\033");
	case CAN:
	case SUB:
	case ST:
		return enter(scanner, IDLE);
	}
	if (in_string)
		return enter(scanner, c == '\a' ? IDLE : STRING);
	if (c == CSI || c == OSC)
		return begin(scanner, c == CSI ? PARAMETERS : C1_OSC, "\033[");
	if ((c == '\b' || c == DEL) && scanner->state == IDLE) {
		begin(scanner, IDLE, (char[]){ c, '\0' });
		return TOKEN_CONTROL;
	}
	if (c <= C1_LAST && c != '\t')
		return TOKEN_NONE;
	scanner->state = IDLE;
	return TOKEN_TEXT;
}
