// SPDX-License-Identifier: GPL-2.0-only
/* The parameters of ESC [ ... m, "select graphic rendition", a number at a time. */
#include <linux/kernel.h>

#include "sgr.h"

enum command {
	PLAIN = 0,
	UNDERLINE = 4,
	BLINK = 5,
	RAPID_BLINK = 6,
	INVERSE = 7,
	DOUBLE_UNDERLINE = 21,
	NO_UNDERLINE = 24,
	NO_BLINK = 25,
	NO_INVERSE = 27,
	BLACK_INK = 30,
	INK = 38,
	PLAIN_INK = 39,
	BLACK_PAPER = 40,
	PAPER = 48,
	NO_PAPER = 49,
	UNDERLINE_COLOR = 58,
	GREY_INK = 90,
	GREY_PAPER = 100,
};

/* What follows INK, PAPER and UNDERLINE_COLOR: one of these, and its arguments. */
enum color_form {
	RGB = 2,
	INDEXED = 5,
};

/* A terminal's 256 colours: eight, their bright twins, a cube with six shades a side, and greys. */
#define BRIGHT		8
#define CUBE		16
#define GREYS		232
#define GREY		0x808080

static u32 cube_shade(unsigned int n)
{
	return n % 6 ? 55 + n % 6 * 40 : 0;
}

/* The first eight are fully on already, so only black has a brighter twin. */
static u32 palette(unsigned int n)
{
	if (n >= GREYS)
		return (8 + (n - GREYS) * 10) * 0x010101;
	if (n >= CUBE) {
		n -= CUBE;
		return cube_shade(n / 36) << 16 | cube_shade(n / 6) << 8 | cube_shade(n);
	}
	if (n == BRIGHT)
		return GREY;
	return (n & 1 ? 0xff0000 : 0) | (n & 2 ? 0x00ff00 : 0) | (n & 4 ? 0x0000ff : 0);
}

static void set_color(struct ledmsg_pen *pen, enum command which, u32 color)
{
	if (which == INK)
		pen->colors.ink = color | LEDMSG_INK_SET;
	else if (which == PAPER)
		pen->colors.paper = color;
}

static void obey(struct ledmsg_pen *pen, unsigned int command)
{
	switch (command) {
	case PLAIN:
		*pen = (struct ledmsg_pen){};
		break;
	case UNDERLINE:
	case DOUBLE_UNDERLINE:
		pen->style |= LEDMSG_CHAR_UNDERLINE;
		break;
	case BLINK:
	case RAPID_BLINK:
		pen->style |= LEDMSG_CHAR_BLINK;
		break;
	case INVERSE:
		pen->style |= LEDMSG_CHAR_INVERSE;
		break;
	case NO_UNDERLINE:
		pen->style &= ~LEDMSG_CHAR_UNDERLINE;
		break;
	case NO_BLINK:
		pen->style &= ~LEDMSG_CHAR_BLINK;
		break;
	case NO_INVERSE:
		pen->style &= ~LEDMSG_CHAR_INVERSE;
		break;
	case BLACK_INK ... INK - 1:
		set_color(pen, INK, palette(command - BLACK_INK));
		break;
	case GREY_INK ... GREY_INK + BRIGHT - 1:
		set_color(pen, INK, palette(command - GREY_INK + BRIGHT));
		break;
	case PLAIN_INK:
		pen->colors.ink = 0;
		break;
	case BLACK_PAPER ... PAPER - 1:
		set_color(pen, PAPER, palette(command - BLACK_PAPER));
		break;
	case GREY_PAPER ... GREY_PAPER + BRIGHT - 1:
		set_color(pen, PAPER, palette(command - GREY_PAPER + BRIGHT));
		break;
	case NO_PAPER:
		pen->colors.paper = 0;
		break;
	}
}

/* Whether a number after a semicolon still belongs to the command before. */
static bool wants_argument(const struct ledmsg_sgr *sgr)
{
	if (sgr->colons ||
	    (sgr->command != INK && sgr->command != PAPER && sgr->command != UNDERLINE_COLOR))
		return false;
	return sgr->arguments <= (sgr->form == RGB ? 3 : sgr->form == INDEXED);
}

/* With colons, a colour space may come before red, green and blue. */
static void take_argument(struct ledmsg_sgr *sgr, unsigned int number)
{
	unsigned int place = sgr->arguments;

	if (place > 4)
		return;
	sgr->arguments++;
	sgr->rgb = (sgr->rgb << 8 | min_t(u32, number, U8_MAX)) & LEDMSG_WHITE;

	if (!place)
		sgr->form = number;
	else if (sgr->form == INDEXED && place == 1 && number <= U8_MAX)
		set_color(&sgr->pen, sgr->command, palette(number));
	else if (sgr->form == RGB && place >= 3)
		set_color(&sgr->pen, sgr->command, sgr->rgb);

	/* 4:1 to 4:5 are kinds of underline, and 4:0 is none. */
	if (sgr->command == UNDERLINE && !sgr->form)
		obey(&sgr->pen, NO_UNDERLINE);
}

void ledmsg_sgr_put(struct ledmsg_sgr *sgr, unsigned int number, bool after_colon)
{
	sgr->colons |= after_colon;
	if (after_colon || wants_argument(sgr)) {
		take_argument(sgr, number);
	} else {
		*sgr = (struct ledmsg_sgr){ .pen = sgr->pen, .command = number };
		obey(&sgr->pen, number);
	}

	sgr->pen.style &= ~LEDMSG_CHAR_COLORED;
	if (sgr->pen.colors.ink || sgr->pen.colors.paper)
		sgr->pen.style |= LEDMSG_CHAR_COLORED;
}
