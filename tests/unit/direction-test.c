// SPDX-License-Identifier: GPL-2.0-only
/* Lines that read from the right. */
#include "display.h"
#include "support.h"

#define RTL "\x1b[2 k"

static struct display *display;

TEST(a_line_that_reads_from_the_right_stands_there)
{
	display = display_open(&lcd, 5, 2);
	SET(mode, LEDMSG_MODE_STATIC);
	display_write(RTL "ba\n" RTL "gfedcba");
	SHOWS("   ba|edcba");
	SET(align, LEDMSG_ALIGN_CENTER);
	SHOWS("  ba |edcba");
	SET(align, LEDMSG_ALIGN_RIGHT);
	SHOWS("   ba|edcba");
	display_close();
}

TEST(the_direction_belongs_to_one_line)
{
	static const char *const cases[][2] = {
		{ RTL "a\nb", "  a|b  " },
		{ RTL "a\r\nb", "  a|b  " },
		{ RTL "\nb", "   |b  " },
		{ "a" RTL, "  a|   " },
		{ "\x1b[2;1 ka", "  a|   " },
		{ RTL "\x1b[1 ka\n" RTL "\x1b[0 kb", "a  |b  " },
		{ RTL "\x1b[ ka\n\x1b[3 kb", "a  |b  " },
		{ "\x1b[2ka\n\x1b[2  k\x1b[?2 k\x1b[2 qb", "a  |b  " },
		{ RTL "a\rb", "b  |   " },
		{ "a\r" RTL, "a  |   " },
		{ "a\r" RTL "b", "  b|   " },
		{ "a\r" RTL "\nb", "a  |b  " },
		{ RTL "a\fb", "b  |   " },
	};
	unsigned int i;

	display = display_open(&lcd, 3, 2);
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		display_write(cases[i][0]);
		SHOWS(cases[i][1]);
	}
	display_close();
}

TEST(it_scrolls_and_bounces_from_its_right_end)
{
	display = display_open(&lcd, 3, 1);
	display_write(RTL "dcba");
	CHECK_TEXT(display_frames(8), "a  /ba /cba/dcb/ dc/  d/   /a  ");
	SET(mode, LEDMSG_MODE_SCROLL_RIGHT);
	CHECK_TEXT(display_frames(3), "a  /ba /cba");
	SET(mode, LEDMSG_MODE_BOUNCE);
	display_write(RTL "edcba");
	CHECK_TEXT(display_frames(6), "cba/dcb/edc/dcb/cba/dcb");
	display_write(RTL "x");
	CHECK_TEXT(display_frames(6), "  x/ x /x  / x /  x/ x ");
	display_close();
}

TEST(it_pages_from_its_right_end)
{
	display = display_open(&lcd, 5, 2);
	SET(mode, LEDMSG_MODE_PAGE);
	display_write(RTL "7654321 ruof  eb ot");
	SHOWS("eb ot| ruof");
	display_wait(2000);
	SHOWS("54321|   76");
	display_write(RTL "z 7654321 ruof  eb ot");
	SHOWS("54321| z 76");
	display_close();
}

TEST(it_keeps_its_place_when_it_is_rewritten_or_grows_to_the_left)
{
	display = display_open(&lcd, 3, 1);
	display_write(RTL "edcba");
	display_step(3);
	display_write(RTL "zyxwv");
	SHOWS("yxw");
	display_write(RTL "21zyxwv");
	CHECK_TEXT(display_frames(3), "yxw/zyx/1zy");
	display_write(RTL "21zyxwvu");
	CHECK_TEXT(display_frames(2), "u  /vu ");
	display_write("21zyxwvu");
	SHOWS("  2");
	display_close();
}

TEST(it_keeps_its_direction_in_the_queue)
{
	display = display_open(&lcd, 3, 1);
	display_write("s");
	display_queue(RTL "q");
	SHOWS("  q");
	display_wait(2000);
	display_queue(RTL "dcba");
	CHECK_TEXT(display_frames(6), "a  /ba /cba/dcb/ dc/  d");
	display_step(2);
	SHOWS("s  ");
	SET(mode, LEDMSG_MODE_BOUNCE);
	display_queue(RTL "dcba");
	CHECK_TEXT(display_frames(3), "cba/dcb/s  ");
	display_close();
}

TEST(its_points_stay_with_their_digits)
{
	display = display_open(&digits, 2, 1);
	display_write(RTL "1.2,3.");
	CHECK_TEXT(display_frames(4), "3. /2.3./1.2./ 1.");
	SET(mode, LEDMSG_MODE_PAGE);
	SHOWS("2.3.");
	display_wait(2000);
	SHOWS(" 1.");
	display_close();
}

TEST(the_entry_modes_have_no_direction)
{
	display = display_open(&lcd, 3, 1);
	SET(entry, LEDMSG_ENTRY_LEFT);
	display_type(RTL "a" RTL "\x1b[b");
	SHOWS("aa _");
	display_close();
}

/* Steps of a row of dots, with solid glyphs of 1, 2 and 4 dots and one dot after each. */
static const char *film(enum ledmsg_mode mode, const char *text, bool queued, unsigned int steps)
{
	display = display_open(NULL, 9, 1);
	display_load(solid_font(1, (u32[]){ 'a', 'b', 'c' }, (u8[]){ 1, 2, 4 }, 3));
	SET(mode, mode);
	(queued ? display_queue : display_write)(text);
	text = display_frames(steps);
	display_close();
	return text;
}

TEST(on_dots_it_touches_the_right_edge_and_turns_there)
{
	CHECK_TEXT(film(LEDMSG_MODE_AUTO, RTL "ba", false, 2), ".....##.#/.....##.#");
	CHECK_TEXT(film(LEDMSG_MODE_AUTO, RTL "cba", false, 2), "####.##.#/####.##.#");
	CHECK_TEXT(film(LEDMSG_MODE_STATIC, RTL "ccba", false, 1), "####.##.#");
	CHECK_TEXT(film(LEDMSG_MODE_PAGE, RTL "bcba", false, 1), "####.##.#");
	CHECK_TEXT(film(LEDMSG_MODE_AUTO, RTL "acba", false, 5),
		   "........./#......../.#......./#.#....../##.#.....");
	CHECK_TEXT(film(LEDMSG_MODE_BOUNCE, RTL "acba", false, 6),
		   "####.##.#/.####.##./#.####.##/.####.##./####.##.#/.####.##.");
	CHECK_TEXT(film(LEDMSG_MODE_BOUNCE, RTL "cb", true, 5),
		   "..####.##/.####.##./####.##../.####.##./.........");
}
