// SPDX-License-Identifier: GPL-2.0-only
/*
 * Control characters and terminal escape sequences: the grammar of ECMA-48,
 * with the Linux console's exceptions. A sequence that means something on a
 * display becomes a token, or the style of the text after it. Any other vanishes.
 */
#include <linux/ctype.h>
#include <linux/kernel.h>

#include "escape.h"

enum control {
	BEL = 0x07,
	CAN = 0x18,
	SUB = 0x1a,
	ESC = 0x1b,
	DEL = 0x7f,
	NEL = 0x85,
	CSI = 0x9b,
	ST = 0x9c,
	OSC = 0x9d,
	C1_LAST = 0x9f,
	LINE_SEPARATOR = 0x2028,
	PARAGRAPH_SEPARATOR = 0x2029,
};

enum state {
	IDLE,
	AFTER_ESC,
	INTERMEDIATE,	/* ESC ( B and the like */
	AFTER_CSI,
	PARAMETERS,
	AFTER_SPACE,	/* parameters, and the intermediate character of SCP */
	UNKNOWN_CSI,	/* private, or with other intermediate characters */
	AFTER_SS3,
	LAST_CHARACTER,
	AFTER_OSC,
	AFTER_C1_OSC,
	PALETTE,	/* the Linux console's ESC ] P nrrggbb has no terminator */
	STRING,
};

#define PALETTE_DIGITS	7
#define INSERT_MODE	4
#define RIGHT_TO_LEFT	2

static int enter(struct ledmsg_escape *escape, enum state state)
{
	struct ledmsg_pen pen = escape->pen;

	*escape = (struct ledmsg_escape){ .pen = pen, .sgr.pen = pen, .state = state };
	return 0;
}

static int after_esc(struct ledmsg_escape *escape, char c, struct ledmsg_token *token)
{
	enter(escape, IDLE);
	switch (c) {
	case ' ' ... '/':
		return enter(escape, INTERMEDIATE);
	case '[':
		return enter(escape, AFTER_CSI);
	case ']':
		return enter(escape, AFTER_OSC);
	case 'N':
		return enter(escape, LAST_CHARACTER);
	case 'O':
		return enter(escape, AFTER_SS3);
	case 'P':	/* DCS */
	case 'X':	/* SOS */
	case '^':	/* PM */
	case '_':	/* APC */
	case 'k':	/* a window title, in screen and tmux */
		return enter(escape, STRING);
	case '7':
		return ledmsg_token_set(token, LEDMSG_TOKEN_SAVE, 0);
	case '8':
		return ledmsg_token_set(token, LEDMSG_TOKEN_RESTORE, 0);
	case 'D':
		return ledmsg_token_set(token, LEDMSG_TOKEN_DOWN, 1);
	case 'E':
		return ledmsg_token_set(token, LEDMSG_TOKEN_NEXT_LINE, 1);
	case 'M':
		return ledmsg_token_set(token, LEDMSG_TOKEN_UP, 1);
	case 'c':
		escape->pen = (struct ledmsg_pen){};
		return ledmsg_token_set(token, LEDMSG_TOKEN_RESET, 0);
	default:
		return 0;
	}
}

/* The control sequences that take a count, by their final character. */
static const u8 counted[] = {
	['@'] = LEDMSG_TOKEN_INSERT,
	['A'] = LEDMSG_TOKEN_UP,
	['B'] = LEDMSG_TOKEN_DOWN,
	['C'] = LEDMSG_TOKEN_RIGHT,
	['D'] = LEDMSG_TOKEN_LEFT,
	['E'] = LEDMSG_TOKEN_NEXT_LINE,
	['F'] = LEDMSG_TOKEN_PREVIOUS_LINE,
	['L'] = LEDMSG_TOKEN_INSERT_LINES,
	['M'] = LEDMSG_TOKEN_DELETE_LINES,
	['P'] = LEDMSG_TOKEN_DELETE,
	['S'] = LEDMSG_TOKEN_SCROLL_UP,
	['T'] = LEDMSG_TOKEN_SCROLL_DOWN,
	['X'] = LEDMSG_TOKEN_ERASE,
	['a'] = LEDMSG_TOKEN_RIGHT,
	['b'] = LEDMSG_TOKEN_REPEAT,
	['e'] = LEDMSG_TOKEN_DOWN,
};

/* What a keyboard sends as ESC O and a letter. */
static int cursor_key(char c, struct ledmsg_token *token)
{
	switch (c) {
	case 'A' ... 'D':
		return ledmsg_token_set(token, counted[(u8)c], 1);
	case 'F':
		return ledmsg_token_set(token, LEDMSG_TOKEN_END, 0);
	case 'H':
		return ledmsg_token_set(token, LEDMSG_TOKEN_TO_COLUMN, 0);
	default:
		return 0;
	}
}

/* What a keyboard sends as ESC [, a number and a tilde. */
static int editing_key(unsigned int number, struct ledmsg_token *token)
{
	switch (number) {
	case 1:
	case 7:
		return ledmsg_token_set(token, LEDMSG_TOKEN_TO_COLUMN, 0);
	case 2:
		return ledmsg_token_set(token, LEDMSG_TOKEN_INSERT, 1);
	case 3:
		return ledmsg_token_set(token, LEDMSG_TOKEN_DELETE, 1);
	case 4:
	case 8:
		return ledmsg_token_set(token, LEDMSG_TOKEN_END, 0);
	default:
		return 0;
	}
}

static int control_sequence(const u16 *parameters, u8 final, struct ledmsg_token *token)
{
	unsigned int first = parameters[0];
	unsigned int count = first ?: 1;

	if (final < ARRAY_SIZE(counted) && counted[final])
		return ledmsg_token_set(token, counted[final], count);

	switch (final) {
	case 'G':
	case '`':
		return ledmsg_token_set(token, LEDMSG_TOKEN_TO_COLUMN, count - 1);
	case 'd':
		return ledmsg_token_set(token, LEDMSG_TOKEN_TO_LINE, count - 1);
	case 'H':
	case 'f':
		ledmsg_token_set(token, LEDMSG_TOKEN_TO_CELL, count - 1);
		token->column = (parameters[1] ?: 1) - 1;
		return 1;
	case 'J':
		if (first > LEDMSG_EXTENT_ALL)
			return 0;
		return ledmsg_token_set(token, LEDMSG_TOKEN_ERASE_DISPLAY, first);
	case 'K':
		if (first > LEDMSG_EXTENT_ALL)
			return 0;
		return ledmsg_token_set(token, LEDMSG_TOKEN_ERASE_LINE, first);
	case 'h':
	case 'l':
		if (first != INSERT_MODE)
			return 0;
		return ledmsg_token_set(token, LEDMSG_TOKEN_INSERT_MODE, final == 'h');
	case 's':
		return ledmsg_token_set(token, LEDMSG_TOKEN_SAVE, 0);
	case 'u':
		return ledmsg_token_set(token, LEDMSG_TOKEN_RESTORE, 0);
	case '~':
		return editing_key(first, token);
	default:
		return 0;
	}
}

static void end_number(struct ledmsg_escape *escape, char next)
{
	if (escape->count < ARRAY_SIZE(escape->parameters))
		escape->parameters[escape->count++] = escape->number;
	ledmsg_sgr_put(&escape->sgr, escape->number, escape->after_colon);
	escape->number = 0;
	escape->after_colon = next == ':';
	escape->has_colons |= escape->after_colon;
}

static int in_parameters(struct ledmsg_escape *escape, char c, struct ledmsg_token *token)
{
	escape->state = PARAMETERS;
	if (isdigit(c)) {
		escape->number = min_t(u32, escape->number * 10 + c - '0', U16_MAX);
		return 0;
	}

	end_number(escape, c);
	switch (c) {
	case ':':
	case ';':
		return 0;
	case ' ':
		escape->state = escape->has_colons ? UNKNOWN_CSI : AFTER_SPACE;
		return 0;
	case '@' ... '~':
		escape->state = IDLE;
		if (c == 'm')
			escape->pen = escape->sgr.pen;
		return escape->has_colons ? 0 : control_sequence(escape->parameters, c, token);
	default:
		return enter(escape, UNKNOWN_CSI);
	}
}

/* ESC [ n SP k is SCP, "select character path". */
static int after_space(struct ledmsg_escape *escape, char c, struct ledmsg_token *token)
{
	unsigned int path = escape->parameters[0];

	enter(escape, c >= '@' ? IDLE : UNKNOWN_CSI);
	if (c != 'k' || path > RIGHT_TO_LEFT)
		return 0;
	return ledmsg_token_set(token, LEDMSG_TOKEN_DIRECTION, path == RIGHT_TO_LEFT);
}

/* Takes a printable ASCII character. */
static int advance(struct ledmsg_escape *escape, char c, struct ledmsg_token *token)
{
	switch (escape->state) {
	case AFTER_ESC:
		return after_esc(escape, c, token);
	case INTERMEDIATE:
		return c > '/' ? enter(escape, IDLE) : 0;
	case AFTER_CSI:
		/* The Linux console's function keys are ESC [ [ and a letter. */
		if (c == '[')
			return enter(escape, LAST_CHARACTER);
		return in_parameters(escape, c, token);
	case PARAMETERS:
		return in_parameters(escape, c, token);
	case AFTER_SPACE:
		return after_space(escape, c, token);
	case UNKNOWN_CSI:
		return c >= '@' ? enter(escape, IDLE) : 0;
	case AFTER_SS3:
		enter(escape, IDLE);
		return cursor_key(c, token);
	case LAST_CHARACTER:
		return enter(escape, IDLE);
	case AFTER_OSC:
		/* ESC ] R resets the Linux console's palette. */
		return enter(escape, c == 'R' ? IDLE : c == 'P' ? PALETTE : STRING);
	case AFTER_C1_OSC:
		/* With no number after it, U+009D is the debris of a quote encoded twice. */
		if (isdigit(c))
			return enter(escape, STRING);
		break;
	case PALETTE:
		if (isxdigit(c))
			return ++escape->count == PALETTE_DIGITS ? enter(escape, IDLE) : 0;
		break;
	case STRING:
		return 0;
	}
	enter(escape, IDLE);
	return LEDMSG_ESCAPE_TEXT;
}

/* The end of a line ends any sequence, so that a broken one cannot swallow the stream. */
static int end_line(struct ledmsg_escape *escape, enum ledmsg_token_type type,
		    struct ledmsg_token *token)
{
	enter(escape, IDLE);
	return ledmsg_token_set(token, type, 0);
}

int ledmsg_escape_put(struct ledmsg_escape *escape, u32 c, struct ledmsg_token *token)
{
	bool in_string = escape->state == STRING || escape->state == AFTER_OSC;

	switch (c) {
	case ' ' ... '~':
		return advance(escape, c, token);
	case '\n':
	case '\v':
	case NEL:
	case LINE_SEPARATOR:
	case PARAGRAPH_SEPARATOR:
		return end_line(escape, LEDMSG_TOKEN_LF, token);
	case '\r':
		return end_line(escape, LEDMSG_TOKEN_CR, token);
	case '\f':
		return end_line(escape, LEDMSG_TOKEN_FF, token);
	case ESC:
		/* This ends a string too: its terminator, ESC \, is just a sequence. */
		return enter(escape, AFTER_ESC);
	case CAN:
	case SUB:
	case ST:
		return enter(escape, IDLE);
	case BEL:
		return in_string ? enter(escape, IDLE) : 0;
	}

	if (in_string)
		return enter(escape, STRING);

	switch (c) {
	case '\b':
		return ledmsg_token_set(token, LEDMSG_TOKEN_BS, 0);
	case DEL:
		if (!ledmsg_escape_is_idle(escape))
			return 0;
		return ledmsg_token_set(token, LEDMSG_TOKEN_DEL, 0);
	case CSI:
		return enter(escape, AFTER_CSI);
	case OSC:
		return enter(escape, AFTER_C1_OSC);
	}

	if (c <= C1_LAST && c != '\t')
		return 0;
	enter(escape, IDLE);
	return LEDMSG_ESCAPE_TEXT;
}
