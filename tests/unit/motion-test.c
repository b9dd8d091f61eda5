// SPDX-License-Identifier: GPL-2.0-only
/* The modes, on panels of character cells, where a frame reads as text. */
#include "display.h"
#include "support.h"

TEST(auto_scrolls_only_the_line_that_does_not_fit)
{
	display_open(&lcd, 3, 2);
	display_write("abc\nwxyz");
	CHECK_TEXT(display_frames(4), "abc|  w/abc| wx/abc|wxy/abc|xyz");
	display_close();
}

TEST(static_text_is_aligned_or_cut)
{
	struct display *display = display_open(&lcd, 5, 2);

	SET(mode, LEDMSG_MODE_STATIC);
	display_write("ab\nabcdefg");
	CHECK_TEXT(display_frames(2), "ab   |abcde/ab   |abcde");
	SET(align, LEDMSG_ALIGN_CENTER);
	SHOWS(" ab  |abcde");
	SET(align, LEDMSG_ALIGN_RIGHT);
	SHOWS("   ab|abcde");
	display_write("\n");
	SHOWS("     |     ");
	display_close();
}

TEST(text_scrolls_either_way_and_repeats_after_the_gap)
{
	struct display *display = display_open(&lcd, 3, 1);

	SET(mode, LEDMSG_MODE_SCROLL);
	display_write("ab");
	CHECK_TEXT(display_frames(7), "  a/ ab/ab /b  /   /  a/ ab");
	SET(mode, LEDMSG_MODE_SCROLL_RIGHT);
	CHECK_TEXT(display_frames(7), "b  /ab / ab/  a/   /b  /ab ");
	SET(scroll_gap, 1);
	SET(mode, LEDMSG_MODE_SCROLL);
	CHECK_TEXT(display_frames(6), "  a/ ab/ab /b a/ ab/ab ");
	SET(scroll_gap, 0);
	display_write("\fab");
	CHECK_TEXT(display_frames(6), "  a/ ab/aba/bab/aba/bab");
	display_close();
}

TEST(text_bounces_between_the_edges)
{
	struct display *display = display_open(&lcd, 3, 1);

	SET(mode, LEDMSG_MODE_BOUNCE);
	display_write("abcde");
	CHECK_TEXT(display_frames(6), "abc/bcd/cde/bcd/abc/bcd");
	display_write("x");
	CHECK_TEXT(display_frames(6), "x  / x /  x/ x /x  / x ");
	display_write("abc");
	CHECK(!ledmsg_scene_moving(&display->scene));
	SHOWS("abc");
	display_close();
}

TEST(a_speed_of_0_holds_the_text)
{
	struct display *display = display_open(&lcd, 3, 1);

	display_write("abcde");
	display_step(3);
	SET(scroll_speed, 0);
	CHECK(!ledmsg_scene_moving(&display->scene));
	CHECK_TEXT(display_frames(2), "bcd/bcd");
	SET(scroll_speed, 1);
	CHECK_TEXT(display_frames(2), "bcd/cde");
	SET(scroll_speed, 0);
	display_write("new text");
	SHOWS("new");
	display_close();
}

TEST(only_text_that_continues_keeps_the_position)
{
	display_open(&lcd, 3, 1);
	display_write("abcde");
	display_step(3);
	display_write("vwxyz");
	SHOWS("wxy");
	display_write("vwxyz12");
	CHECK_TEXT(display_frames(3), "wxy/xyz/yz1");
	display_write("\fvwxyz12");
	CHECK_TEXT(display_frames(3), "  v/ vw/vwx");
	display_write("Vwxyz123");
	CHECK_TEXT(display_frames(3), "  V/ Vw/Vwx");
	display_write("Vwxy");
	CHECK_TEXT(display_frames(3), "  V/ Vw/Vwx");
	display_write("\n");
	display_write("Vwxy");
	SHOWS("  V");
	display_close();
}

TEST(extended_text_does_not_jump_when_it_scrolls_right)
{
	struct display *display = display_open(&lcd, 3, 1);

	SET(mode, LEDMSG_MODE_SCROLL_RIGHT);
	display_write("abcde");
	display_step(3);
	display_write("abcdefg");
	CHECK_TEXT(display_frames(2), "bcd/abc");
	display_close();
}

TEST(a_message_rewritten_a_line_at_a_time_keeps_its_positions)
{
	display_open(&lcd, 3, 2);
	display_write("a\n12345");
	display_step(3);
	display_write("b\n");
	SHOWS("b  |   ");
	display_write("b\n67890\n");
	SHOWS("b  |789");
	display_write("c\n");
	display_wait(1000);
	display_write("c\n12345\n");
	SHOWS("c  |  1");
	display_close();
}

TEST(pages_wrap_at_words_and_turn_every_dwell)
{
	struct display *display = display_open(&lcd, 5, 2);

	SET(mode, LEDMSG_MODE_PAGE);
	display_write("to be  exact enormously\nso");
	SHOWS("to be|exact");
	CHECK_INT(ledmsg_scene_deadline(&display->scene), display->now + 2000 * NSEC_PER_MSEC);
	display_wait(1999);
	SHOWS("to be|exact");
	display_wait(1);
	SHOWS("enorm|ously");
	display_write("to be  exact ENORMOUSLY\nso");
	SHOWS("ENORM|OUSLY");
	display_wait(2000);
	SET(align, LEDMSG_ALIGN_RIGHT);
	SHOWS("   so|     ");
	display_wait(2000);
	SHOWS("to be|exact");
	SET(align, LEDMSG_ALIGN_LEFT);
	display_write("a word");
	SHOWS("a    |word ");
	CHECK_INT(ledmsg_scene_deadline(&display->scene), LEDMSG_NEVER);
	display_close();
}

TEST(a_64_character_panel_gets_only_its_own_codes)
{
	display_open(&capitals, 10, 1);
	display_write("é{ß…🎉");
	SHOWS("E(SS...*  ");
	display_close();
}

TEST(points_merge_into_the_digit_before)
{
	struct display *display = display_open(&digits, 5, 1);

	display_write("10.0.0.7");
	SHOWS("10.0.0.7");
	display_write("12:345.");
	SHOWS("12:345.");
	CHECK(!ledmsg_scene_moving(&display->scene));
	display_write("1...5");
	SHOWS("1...5 ");
	CHECK_INT(display->frame.cells[0], '1' | LEDMSG_CELL_POINT);
	display_write(".25");
	SHOWS(".25  ");
	SET(align, LEDMSG_ALIGN_RIGHT);
	display_write("1.5");
	SHOWS("   1.5");
	display_close();
}

TEST(points_move_with_their_digits)
{
	struct display *display = display_open(&digits, 2, 1);

	display_write("1.2.3.");
	CHECK_TEXT(display_frames(6), " 1./1.2./2.3./3. /  / 1.");
	SET(mode, LEDMSG_MODE_SCROLL_RIGHT);
	CHECK_TEXT(display_frames(6), "3. /2.3./1.2./ 1./  /3. ");
	SET(mode, LEDMSG_MODE_BOUNCE);
	CHECK_TEXT(display_frames(4), "1.2./2.3./1.2./2.3.");
	SET(mode, LEDMSG_MODE_PAGE);
	SHOWS("1.2.");
	display_wait(2000);
	SHOWS("3. ");
	display_close();
}

TEST(a_comma_between_figures_is_a_point)
{
	struct display *display = display_open(&digits, 4, 1);

	display_write("-21,5");
	SHOWS("-21.5");
	CHECK_INT(display->frame.cells[2], '1' | LEDMSG_CELL_POINT);
	display_write("1,2,34");
	SHOWS("1.2.34");
	display_write("1, 2");
	SHOWS("1, 2");
	display_write(",1A,");
	SHOWS(",1A,");
	display_write("1,,2");
	SHOWS("1,,2");
	display_write("1,234,5");
	CHECK_TEXT(display_frames(5), "   1./  1.2/ 1.23/1.234./234.5");
	SET(mode, LEDMSG_MODE_PAGE);
	SHOWS("1.234.");
	display_close();

	display = display_open(&lcd, 4, 1);
	display_write("21,5");
	SHOWS("21,5");
	display_close();
}

TEST(a_page_keeps_the_point_after_a_space)
{
	struct display *display = display_open(&digits, 3, 2);

	SET(mode, LEDMSG_MODE_PAGE);
	display_write("123 .5");
	SHOWS("123| .5 ");
	display_close();
}
