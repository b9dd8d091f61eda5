// SPDX-License-Identifier: GPL-2.0-only
/* Underline, inverse and blink. */
#include "display.h"
#include "support.h"

#define SGR(parameters) "\x1b[" parameters "m"

static struct display *display;

/* For each character a digit: 1 if it is underlined, plus 2 if inverse, plus 4 if it blinks. */
static const char *styles_of(const char *bytes)
{
	struct ledmsg_token tokens[64];
	int i, count = tokenize(bytes, strlen(bytes), tokens);
	static struct text text;

	text_clear(&text);
	for (i = 0; i < count; i++) {
		u32 c = tokens[i].value;

		if (tokens[i].type == LEDMSG_TOKEN_CHAR)
			text_add_char(&text, '0' + !!(c & LEDMSG_CHAR_UNDERLINE) +
					     2 * !!(c & LEDMSG_CHAR_INVERSE) +
					     4 * !!(c & LEDMSG_CHAR_BLINK));
	}
	return text.bytes;
}

#define STYLES(bytes, want) CHECK_TEXT(styles_of(bytes), want)

TEST(styles_go_on_and_off_one_by_one_or_together)
{
	STYLES("a" SGR("4") "b" SGR("7") "é" SGR("5") "\xe4 ", "01377");
	STYLES(SGR("4;5;7") "a" SGR("24") "b" SGR("27") "c" SGR("25") "d", "7640");
	STYLES(SGR("4") "a" SGR("") "b" SGR("7") "c" SGR("0") "d" SGR("5") "\033ce", "10200");
	STYLES(SGR("4;0;7") "a" SGR("4;") "b" SGR("7") SGR(";4") "c" SGR("00;05") "d", "2014");
	STYLES(SGR("1;2;3;9;31;42;91;39;49;22;1;1;1;1;1;1;1;1;1;1;1;1;7") "a", "2");
	STYLES(SGR("21") "a" SGR("6") "b" SGR("0;4:3") "c" SGR("4:0") "d", "1510");
	STYLES(SGR("7") "a\nb\rc\fd", "2222");
}

TEST(the_numbers_of_a_colour_are_not_styles)
{
	STYLES(SGR("38;5;4") "a" SGR("48;5;7") "b" SGR("58;5;5") "c", "000");
	STYLES(SGR("38;2;4;5;7") "a" SGR("48;2;7;7;7;4") "b" SGR("38;5;0;7") "c", "013");
	STYLES(SGR("4;38;2;0;0;0") "a" SGR("38;2;;;") "b" SGR("38;5;38;7") "c", "113");
	STYLES(SGR("38:5:4") "a" SGR("38:2::4:5:7;7") "b" SGR("48:2:0:0:0;4") "c", "023");
	STYLES(SGR("38;2") "a" SGR("4") "b" SGR("38") "c" SGR("5") "d", "0115");
}

TEST(only_a_whole_sgr_sequence_changes_the_style)
{
	STYLES("\x1b[4ha\x1b[7Cb\x1b[?7mc\x1b[>4;2md\x1b[4 me", "00000");
	STYLES("\x1b[4;\na\x1b[7;\030b\x1b[5;" SGR("4") "c" SGR("65543") "d", "0011");
	STYLES(SGR("4") "\x1b[0Ka\x1b[;Hb\x1b]0;m\ac", "111");
}

TEST(colons_spoil_any_other_sequence)
{
	struct ledmsg_token tokens[8];

	CHECK_INT(tokenize("\x1b[1:2H\x1b[2:1 k", 13, tokens), 0);
}

static void open_solid(unsigned int width, unsigned int height)
{
	display = display_open(NULL, width, height);
	display_load(solid_font(2, (u32[]){ 'a', 'b' }, (u8[]){ 1, 2 }, 2));
}

TEST(dots_are_underlined_and_inverted_through_the_spacing)
{
	open_solid(10, 3);
	display_write("a" SGR("4") "ba" SGR("") "a");
	SHOWS("#.##.#.#..|#.##.#.#..|..#####...");
	display_write("a" SGR("7") "ba" SGR("") "a");
	SHOWS("##..#.##..|##..#.##..|.######...");
	display_write(SGR("4;7") "b");
	SHOWS("..#.......|..#.......|..........");
	display_write(SGR("7") " ");
	SHOWS("####......|####......|####......");
	display_close();

	open_solid(4, 2);
	display_write(SGR("4") "a");
	SHOWS("#...|##..");
	display_close();
}

TEST(styles_scroll_in_and_out_with_their_letters)
{
	open_solid(3, 2);
	SET(mode, LEDMSG_MODE_SCROLL);
	display_write(SGR("7") "b");
	CHECK_TEXT(display_frames(6), ".#.|.#./#..|#../..#|..#/.#.|.#./#..|#../..#|..#");
	display_write("\x1b[2 k" SGR("7") "b");
	CHECK_TEXT(display_frames(6), "#..|#../.#.|.#./..#|..#/#..|#../.#.|.#./..#|..#");
	display_close();
}

TEST(a_style_covers_a_whole_cell_and_moves_with_it)
{
	open_solid(12, 3);
	SET(entry, LEDMSG_ENTRY_LEFT);
	SET(cursor_style, LEDMSG_CURSOR_NONE);
	display_type(SGR("4") "a\x1b[b\r\x1b[@");
	SHOWS("....#...#...|....#...#...|....########");
	display_close();
}

TEST(a_cell_of_dots_is_drawn_with_its_style)
{
	display = display_open(&lcd, 3, 1);
	display_write(SGR("4") "-" SGR("0;7") "-" SGR("") "-");
	CHECK(!memcmp(display->frame.glyphs[0], "\x00\x00\x00\xf8\x00\x00\x00\xf8", 8));
	CHECK(!memcmp(display->frame.glyphs[1], "\xf8\xf8\xf8\x00\xf8\xf8\xf8\xf8", 8));
	CHECK_INT(display->frame.cells[0], '-' | LEDMSG_CELL_UNDERLINED | LEDMSG_CELL_DRAWN);
	CHECK_INT(display->frame.cells[2], '-');
	display_close();

	display = display_open(&capitals, 1, 1);
	display_write(SGR("4;7") "A");
	CHECK_INT(display->frame.cells[0], 'A');
	display_close();
}

TEST(an_accent_composes_with_a_styled_letter)
{
	display = display_open(&lcd, 3, 1);
	display_write(SGR("4") "e" SGR("") "\u0301");
	CHECK_INT(display->scene.message.lines[0]->chars[0], 0xe9 | LEDMSG_CHAR_UNDERLINE);
	display_close();
}

static u64 ms_to_deadline(void)
{
	return (ledmsg_scene_deadline(&display->scene) - display->now) / NSEC_PER_MSEC;
}

TEST(blink_is_half_a_second_each_way_by_the_clock)
{
	display = display_open(&lcd, 5, 2);
	display_wait(200);
	display_write("a" SGR("5") "ß" SGR("") "c");
	CHECK_INT(ms_to_deadline(), 300);
	display_wait(299);
	SHOWS("assc |     ");
	display_wait(1);
	SHOWS("a  c |     ");
	CHECK_INT(ms_to_deadline(), 500);
	display_wait(100);
	display_write(SGR("5") "x" SGR("") "y\nz" SGR("5;7") "z");
	SHOWS(" y   |z    ");
	CHECK_INT(display->frame.cells[6], ' ');
	display_wait(400);
	SHOWS("xy   |zz   ");
	display_close();
}

TEST(a_colon_or_point_blinks_alone_and_so_does_its_digit)
{
	display = display_open(&digits, 4, 1);
	display_write("12" SGR("5") ":" SGR("25") "34");
	SHOWS("12:34");
	display_wait(500);
	SHOWS("1234");
	display_write(SGR("5") "1" SGR("") ".2" SGR("5") "3,4");
	SHOWS(" .2  ");
	display_wait(500);
	SHOWS("1.23.4");
	display_close();
}

TEST(there_is_a_deadline_only_while_something_on_show_blinks)
{
	display = display_open(&lcd, 3, 1);
	display_write(SGR("4;7") "abc");
	CHECK_INT(ledmsg_scene_deadline(&display->scene), LEDMSG_NEVER);
	SET(mode, LEDMSG_MODE_STATIC);
	display_write("abc" SGR("5") "d");
	CHECK_INT(ledmsg_scene_deadline(&display->scene), LEDMSG_NEVER);
	display_write("ab" SGR("5") "c");
	CHECK_INT(ms_to_deadline(), 500);
	display_queue("q");
	CHECK_INT(ms_to_deadline(), 2000);
	display_wait(2000);
	CHECK_INT(ms_to_deadline(), 500);

	SET(mode, LEDMSG_MODE_PAGE);
	display_write("one " SGR("5") "two");
	CHECK_INT(ms_to_deadline(), 2000);
	display_wait(2000);
	CHECK_INT(ms_to_deadline(), 500);

	SET(entry, LEDMSG_ENTRY_BLOCK);
	CHECK_INT(ledmsg_scene_deadline(&display->scene), LEDMSG_NEVER);
	display_type("a" SGR("5") "b");
	display_wait(500);
	SHOWS("a  ");
	display_type("\f");
	CHECK_INT(ledmsg_scene_deadline(&display->scene), LEDMSG_NEVER);
	display_close();
}

TEST(text_blinks_while_it_scrolls_and_a_new_style_keeps_its_place)
{
	display = display_open(&lcd, 3, 1);
	display_write("abcde");
	display_step(2);
	display_write("a" SGR("5") "b" SGR("") "cdef");
	SHOWS("abc");
	display_wait(500);
	CHECK_TEXT(display_frames(2), "a c/ cd");
	display_close();
}

TEST(the_styles_setting_turns_them_all_off)
{
	display = display_open(&lcd, 2, 1);
	display_write(SGR("4;5;7") "a");
	display_wait(500);
	SET(styles, 0);
	CHECK_INT(display->frame.cells[0], 'a');
	CHECK_INT(ledmsg_scene_deadline(&display->scene), LEDMSG_NEVER);
	SET(styles, 1);
	SHOWS("  ");
	display_close();
}
