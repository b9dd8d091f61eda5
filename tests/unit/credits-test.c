// SPDX-License-Identifier: GPL-2.0-only
/* Text that rolls upwards. */
#include "display.h"
#include "support.h"

static struct display *open_rolling(const struct ledmsg_charset *charset, unsigned int width,
				    unsigned int height, const char *text)
{
	struct display *display = display_open(charset, width, height);

	SET(mode, LEDMSG_MODE_SCROLL_UP);
	display_write(text);
	return display;
}

TEST(credits_wrap_at_words_and_repeat_after_the_gap)
{
	struct display *display = open_rolling(&lcd, 3, 2, "a b cde f");

	CHECK_TEXT(display_frames(7), "   |a b/a b|cde/cde|f  /f  |   /   |   /   |a b/a b|cde");
	display_step(1);
	SET(scroll_gap, LEDMSG_CELL_HEIGHT);
	CHECK_TEXT(display_frames(5), "cde|f  /f  |   /   |a b/a b|cde/cde|f  ");
	SET(scroll_gap, 0);
	CHECK_TEXT(display_frames(3), "cde|f  /f  |a b/a b|cde");
	display_close();
}

TEST(credits_keep_more_lines_than_the_display_has)
{
	struct display *display = open_rolling(&lcd, 3, 1, "a\nb\n\nc\n");

	SET(align, LEDMSG_ALIGN_CENTER);
	CHECK_TEXT(display_frames(6), " a / b /   / c /   / a ");
	SET(mode, LEDMSG_MODE_AUTO);
	SHOWS(" c ");
	display_close();
}

TEST(credits_read_from_the_right_too)
{
	open_rolling(&lcd, 3, 1, "\x1b[2 ke cd ab");
	CHECK_TEXT(display_frames(3), " ab/ cd/  e");
	display_close();
}

TEST(credits_go_on_in_a_message_that_grows)
{
	open_rolling(&lcd, 1, 1, "a\nb");
	display_step(1);
	display_write("a\nB\nc");
	CHECK_TEXT(display_frames(2), "B/c");
	display_write("x");
	CHECK_TEXT(display_frames(3), "x/ /x");
	display_close();
}

TEST(credits_that_are_held_or_empty_do_not_move)
{
	struct display *display = open_rolling(&lcd, 1, 3, "a b");

	SET(scroll_speed, 0);
	SET(scroll_gap, 0);
	CHECK_TEXT(display_frames(2), "a|b| /a|b| ");
	SET(scroll_speed, 1);
	display_write("");
	CHECK(!ledmsg_scene_moving(&display->scene));
	SHOWS(" | | ");
	display_close();
}

TEST(credits_blink)
{
	struct display *display = open_rolling(&lcd, 2, 1, "a\x1b[5mb");

	SHOWS("ab");
	CHECK_INT(ledmsg_scene_deadline(&display->scene), display->now + 500 * NSEC_PER_MSEC);
	display_wait(500);
	SHOWS("a ");
	display_close();
}

/* At any height, each frame is a window on what a tall display shows standing. */
TEST(credits_of_dots_move_one_row_a_step_with_their_styles)
{
	static const char text[] = "\x1b[4mAg\n\x1b[7mB\x1b[m\n\x1b[2 kj";
	enum { WIDTH = 13, TALL = 24, ROW = WIDTH + 1 };
	char sheet[TALL * ROW];
	int height, top, y;

	display_open(NULL, WIDTH, TALL);
	display_write(text);
	strcpy(sheet, display_text());
	display_close();

	for (height = 1; height < 30; height++) {
		struct display *display = open_rolling(NULL, WIDTH, height, text);

		SET(scroll_gap, height);
		for (top = 1 - height; top <= TALL; top++, display_step(1)) {
			const char *shown = display_text();

			for (y = top; y < top + height; y++, shown += ROW)
				CHECK(!strncmp(shown, y >= 0 && y < TALL ? sheet + y * ROW :
						      repeated(".", WIDTH), WIDTH));
		}
		display_close();
	}
}
