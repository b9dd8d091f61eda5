// SPDX-License-Identifier: GPL-2.0-only
/* Queued lines that follow each other at the gap. */
#include "display.h"
#include "support.h"

static struct display *open_ribbon(unsigned int width, enum ledmsg_mode mode, unsigned int gap)
{
	struct display *display = display_open(&lcd, width, 1);

	SET(mode, mode);
	SET(scroll_gap, gap * LEDMSG_CELL_WIDTH);
	return display;
}

TEST(a_ribbon_keeps_the_gap_and_retires_each_line_as_it_leaves)
{
	struct display *display = open_ribbon(3, LEDMSG_MODE_AUTO, 1);

	display_queue("abcd");
	display_queue("efgh");
	CHECK_TEXT(display_frames(7), "  a/ ab/abc/bcd/cd /d e/ ef");
	CHECK_INT(display->scene.queue.retired, 0);
	display_step(1);
	CHECK_INT(display->scene.queue.retired, 1);
	CHECK_TEXT(display_frames(5), "efg/fgh/gh /h  /   ");
	display_close();
}

TEST(a_ribbon_at_the_default_gap_lets_each_line_leave_first)
{
	open_ribbon(2, LEDMSG_MODE_AUTO, 2);
	display_queue("abc");
	display_queue("def");
	CHECK_TEXT(display_frames(7), " a/ab/bc/c /  / d/de");
	display_close();
}

TEST(a_ribbon_keeps_a_gap_that_is_wider_than_the_display)
{
	open_ribbon(2, LEDMSG_MODE_AUTO, 4);
	display_queue("abc");
	display_queue("def");
	CHECK_TEXT(display_frames(8), " a/ab/bc/c /  /  /  / d");
	display_close();
}

TEST(a_line_that_joins_a_ribbon_late_comes_in_at_the_edge)
{
	open_ribbon(6, LEDMSG_MODE_SCROLL, 0);
	display_queue("a");
	display_step(2);
	display_queue("b");
	display_queue("c");
	CHECK_TEXT(display_frames(4), "   a  /  a  b/ a  bc/a  bc ");
	display_queue("d");
	CHECK_TEXT(display_frames(6), "a  bc /  bc d/ bc d /bc d  /c d   / d    ");
	display_close();
}

TEST(a_ribbon_ends_before_a_line_that_stands_or_goes_the_other_way)
{
	open_ribbon(2, LEDMSG_MODE_AUTO, 0);
	display_queue("abc");
	display_queue("\x1b[2 kfed");
	display_queue("\x1b[2 kihg");
	display_queue("j");
	CHECK_TEXT(display_frames(14), " a/ab/bc/c /  /d /ed/fe/gf/hg/ih/ i/  /j ");
	display_close();
}

TEST(a_ribbon_rolls_upwards)
{
	struct display *display = display_open(&lcd, 1, 3);

	SET(mode, LEDMSG_MODE_SCROLL_UP);
	SET(scroll_gap, LEDMSG_CELL_HEIGHT);
	display_queue("a b");
	display_queue("c d");
	CHECK_TEXT(display_frames(8), " | |a/ |a|b/a|b| /b| |c/ |c|d/c|d| /d| | / | | ");
	display_step(1);
	CHECK_INT(display->scene.queue.retired, 2);
	display_close();
}

TEST(a_ribbon_goes_with_its_queue)
{
	struct display *display = open_ribbon(3, LEDMSG_MODE_SCROLL, 0);

	display_queue("a");
	display_queue("b");
	display_step(1);
	SHOWS(" ab");
	ledmsg_queue_clear(&display->scene.queue);
	display_update();
	SHOWS("   ");
	display_close();
}

TEST(a_line_blinks_as_soon_as_it_joins_a_ribbon)
{
	open_ribbon(3, LEDMSG_MODE_SCROLL, 0);
	display_queue("a");
	display_queue("\x1b[5mb");
	display_step(1);
	SHOWS(" ab");
	display_wait(500);
	SHOWS(" a ");
	display_close();
}

static const char *film_of_queue(const char *const *lines, unsigned int gap)
{
	struct display *display = display_open(NULL, 20, 7);
	const char *film;

	SET(mode, LEDMSG_MODE_SCROLL);
	SET(scroll_gap, gap);
	while (*lines)
		display_queue(*lines++);
	film = display_frames(110);
	display_close();
	return film;
}

TEST(a_ribbon_of_dots_looks_like_one_line)
{
	char *one = strdup(film_of_queue((const char *[]){ "Hello i News !", NULL }, 0));

	CHECK_TEXT(film_of_queue((const char *[]){ "Hello", "i", "News", "!", NULL }, 6), one);
	free(one);
}
