// SPDX-License-Identifier: GPL-2.0-only
/* A terminal's colours, and frames that have them. */
#include <stdio.h>

#include "display.h"
#include "support.h"
#include "text/draft.h"

#define SGR(parameters) "\x1b[" parameters "m"

static struct display *display;

/* For each character "INK/PAPER", where a plain ink is "-". */
static const char *colors_of(const char *bytes)
{
	struct ledmsg_token tokens[64];
	int i, count = tokenize(bytes, strlen(bytes), tokens);
	static struct text text;
	char ink[8], both[32];

	text_clear(&text);
	for (i = 0; i < count; i++) {
		struct ledmsg_colors *colors = &tokens[i].colors;

		snprintf(ink, sizeof(ink), "%06x", colors->ink & LEDMSG_WHITE);
		snprintf(both, sizeof(both), "%s%s/%x", i ? " " : "", colors->ink ? ink : "-",
			 colors->paper);
		text_add(&text, both);
		CHECK_INT(!!(tokens[i].value & LEDMSG_CHAR_COLORED), colors->ink || colors->paper);
	}
	return text.bytes;
}

#define COLORS(bytes, want) CHECK_TEXT(colors_of(bytes), want)

TEST(every_form_of_a_colour_is_understood)
{
	COLORS(SGR("31") "a" SGR("44") "é" SGR("39") "c" SGR("49") "d",
	       "ff0000/0 ff0000/ff -/ff -/0");
	COLORS(SGR("30;47") "a" SGR("90;102") "b" SGR("96;100") "c" SGR("") "d",
	       "000000/ffffff 808080/ff00 00ffff/808080 -/0");
	COLORS(SGR("38;5;3") "a" SGR("38;5;208") "b" SGR("48;5;232;38;5;255") "c",
	       "ffff00/0 ff8700/0 eeeeee/80808");
	COLORS(SGR("38;2;1;2;3;48;2;4;5;6") "a" SGR("0;38;2;;999;") "b", "010203/40506 00ff00/0");
	COLORS(SGR("38:2:1:2:3") "a" SGR("38:2::4:5:6;41") "b" SGR("48:5:21") "c",
	       "010203/0 040506/ff0000 040506/ff");
	COLORS(SGR("32") SGR("38;5;256") "a" SGR("38;2;1;2") "b" SGR("58;5;1") "c\x1b[31hd",
	       "00ff00/0 00ff00/0 00ff00/0 00ff00/0");
}

/* One row of the frame: the initial of a pure colour, "." for black and "?" for any other. */
static const char *row_of(unsigned int y)
{
	static struct text text;
	unsigned int x;

	text_clear(&text);
	for (x = 0; x < display->frame.width; x++) {
		u32 c = ledmsg_frame_get(&display->frame, x, y);
		unsigned int n = (c >> 16 & 1) | (c >> 7 & 2) | (c << 2 & 4);

		text_add_char(&text, c == (c & 0x010101) * 0xff ? ".rgybmcw"[n] : '?');
	}
	return text.bytes;
}

TEST(text_has_its_colours_and_plain_text_follows_the_attribute)
{
	display = display_open_color(24, 8);
	display_write("T" SGR("31") "T" SGR("30;43") "T" SGR("39;44") " ");
	CHECK_TEXT(row_of(0), "wwwww.rrrrry.....ybbbbbb");
	CHECK_TEXT(row_of(7), "...........yyyyyyybbbbbb");
	SET(color, 0x00ff00);
	CHECK_TEXT(row_of(1), "..g.....r..yyy.yyybbbbbb");
	SET(styles, 0);
	CHECK_TEXT(row_of(0), "ggggg.ggggg.ggggg.......");
	display_close();
}

TEST(inverse_exchanges_the_colours_and_blinking_keeps_the_paper)
{
	display = display_open_color(18, 8);
	display_write(SGR("7;31;44") "T" SGR("0;7") "T" SGR("0;5;42") "T");
	CHECK_TEXT(row_of(0), "bbbbbr.....wwwwwwg");
	display_wait(500);
	CHECK_TEXT(row_of(0), "bbbbbr.....wgggggg");
	display_close();
}

TEST(cells_keep_their_colours)
{
	display = display_open_color(18, 8);
	SET(entry, LEDMSG_ENTRY_LEFT);
	SET(cursor_style, LEDMSG_CURSOR_NONE);
	display_type(SGR("36") "T" SGR("0;45") "T" SGR("") "\r\x1b[@");
	CHECK_TEXT(row_of(0), "......ccccc.wwwwwm");
	display_close();
}

TEST(colours_do_not_count_towards_the_length_of_a_line)
{
	static struct ledmsg_draft draft;
	const u8 *piece = (const u8 *)SGR("31;42") "a";
	struct ledmsg_message message = {};
	unsigned int i, size = strlen((const char *)piece);

	draft.colored = true;
	for (i = 0; i < LEDMSG_LINE_MAX; i++)
		CHECK_INT(ledmsg_draft_feed(&draft, piece, size, 1), 0);
	CHECK_INT(ledmsg_draft_message(&draft, &message, 1), 0);
	CHECK_INT(message.lines[0]->length, LEDMSG_LINE_MAX);
	CHECK_INT(ledmsg_line_colors(message.lines[0])[LEDMSG_LINE_MAX - 1].paper, 0x00ff00);
	CHECK_INT(ledmsg_draft_feed(&draft, piece, size, 1), -EMSGSIZE);
	ledmsg_message_clear(&message);
	ledmsg_draft_clear(&draft);
}

/* Returns the colours that were seen, added up by their bits. */
static u32 play(struct text *film, unsigned int kind, bool color)
{
	unsigned int step, i;
	u32 seen = 0;

	display = color ? display_open_color(21, 9) : display_open(NULL, 21, 9);
	display_write(SGR("31") "Ab" SGR("4") "c");
	display_choose(kind);
	SET(color, 0x000080);
	display_write(SGR("32") "X" SGR("7") "yz");
	text_clear(film);
	for (step = 0; step < 40; step++, display_step(1)) {
		text_add(film, display_text());
		for (i = 0; color && i < 21 * 9; i++)
			seen |= display->frame.colors[i];
	}
	display_close();
	return seen;
}

TEST(every_transition_moves_colours_as_it_moves_dots)
{
	static struct text dots, colors;
	unsigned int kind;
	u32 seen;

	for (kind = LEDMSG_EFFECT_RANDOM + 1; ledmsg_effect_name(kind); kind++) {
		play(&dots, kind, false);
		seen = play(&colors, kind, true) | 0x000080;
		/* A beam shows nothing of the old text. */
		CHECK_INT(seen, seen & 0xff0000 || !strstr(ledmsg_effect_name(kind), "scan") ?
				0xffff80 : 0x00ff80);
		CHECK_TEXT(colors.bytes, dots.bytes);
	}
}

TEST(a_frame_of_dots_is_drawn_in_the_plain_colour)
{
	u8 dots = 0xa0;

	display = display_open_color(4, 1);
	display->scene.picture = memcpy(kmalloc(1, 0), &dots, 1);
	display->scene.picture_format = LEDMSG_FORMAT_DOTS;
	SET(color, 0xff00ff);
	CHECK_TEXT(row_of(0), "m.m.");
	display_close();
}
