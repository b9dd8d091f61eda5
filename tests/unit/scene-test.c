// SPDX-License-Identifier: GPL-2.0-only
/* What is on show and for how long: the queue, raw frames, the cells and the cursor. */
#include "display.h"
#include "support.h"

static struct display *open_with_message(void)
{
	struct display *display = display_open(&lcd, 3, 1);

	display_write("std");
	return display;
}

static unsigned int steps_until_shown(struct display *display)
{
	unsigned int steps;

	for (steps = 0; steps < 100 && ledmsg_queue_length(&display->scene.queue); steps++)
		display_step(1);
	return steps;
}

TEST(queued_lines_that_fit_stay_for_the_dwell)
{
	struct display *display = open_with_message();

	display_queue("one");
	display_wait(1000);
	display_queue("two");
	display_write("new");
	display_wait(999);
	SHOWS("one");
	display_wait(1);
	SHOWS("two");
	CHECK_INT(display->scene.queue.retired, 1);
	display_wait(1999);
	SHOWS("two");
	display_wait(1);
	SHOWS("new");
	CHECK_INT(ledmsg_scene_deadline(&display->scene), LEDMSG_NEVER);
	display_close();
}

TEST(a_long_queued_line_scrolls_through_once)
{
	struct display *display = open_with_message();

	SET(scroll_gap, 0);
	display_queue("abcde");
	SHOWS("  a");
	display_wait(9000);
	display_step(6);
	SHOWS("e  ");
	display_step(1);
	SHOWS("   ");
	display_step(1);
	SHOWS("std");
	display_close();
}

TEST(a_queued_line_ends_in_every_mode)
{
	struct display *display = open_with_message();

	SET(mode, LEDMSG_MODE_SCROLL_RIGHT);
	display_queue("abcde");
	CHECK_INT(steps_until_shown(display), 8);
	SET(mode, LEDMSG_MODE_BOUNCE);
	display_queue("abcde");
	CHECK_INT(steps_until_shown(display), 4);
	SET(mode, LEDMSG_MODE_PAGE);
	display_queue("ab cd");
	display_wait(2000);
	SHOWS("cd ");
	display_wait(2000);
	SHOWS("std");
	SET(mode, LEDMSG_MODE_STATIC);
	display_queue("abcde");
	display_wait(2000);
	SHOWS("std");
	display_close();
}

TEST(a_queued_line_that_is_stopped_stays_for_the_dwell)
{
	struct display *display = open_with_message();

	display_queue("abcdefgh");
	display_wait(5000);
	display_step(3);
	SET(scroll_speed, 0);
	display_wait(1999);
	SHOWS("bcd");
	display_wait(1);
	SHOWS("std");
	display_close();
}

TEST(the_standing_message_starts_again_after_the_queue)
{
	struct display *display = open_with_message();

	display_write("abcde");
	display_step(3);
	display_queue("one");
	display_queue("two");
	ledmsg_queue_clear(&display->scene.queue);
	display_update();
	SHOWS("  a");
	display_close();
}

TEST(time_in_the_dark_does_not_count)
{
	struct display *display = open_with_message();

	display_queue("one");
	ledmsg_scene_pause(&display->scene);
	display_wait(60000);
	display_wait(1999);
	SHOWS("one");
	display_wait(1);
	SHOWS("std");
	display_close();
}

TEST(a_raw_frame_hides_the_text_but_not_the_queue)
{
	const u32 cells[] = { 'a' | LEDMSG_CELL_BLOCK, 0xe9, 0x1f389 };
	struct display *display = open_with_message();

	display->scene.picture = memcpy(kmalloc(sizeof(cells), 0), cells, sizeof(cells));
	display_update();
	SHOWS("a#e?");
	display_queue("one");
	SHOWS("one");
	display_wait(2000);
	SHOWS("a#e?");
	display_close();
}

TEST(the_cells_and_the_message_both_survive_a_change_of_entry)
{
	struct display *display = open_with_message();

	SET(entry, LEDMSG_ENTRY_RIGHT);
	display_type("12");
	SHOWS(" 12");
	SET(entry, LEDMSG_ENTRY_LINE);
	SHOWS("std");
	SET(entry, LEDMSG_ENTRY_RAM);
	SHOWS(" 12");
	display_close();
}

TEST(the_cursor_blinks_and_shows_at_once_when_it_moves)
{
	struct display *display = open_with_message();

	SET(entry, LEDMSG_ENTRY_LEFT);
	display_wait(499);
	SHOWS(" _  ");
	display_wait(1);
	SHOWS("   ");
	display_type("a");
	SHOWS("a _ ");
	display_wait(500);
	SHOWS("a  ");
	display_wait(500);
	SHOWS("a _ ");
	display_wait(500);
	SET(cursor_blink_ms, 0);
	SHOWS("a _ ");
	CHECK_INT(ledmsg_scene_deadline(&display->scene), LEDMSG_NEVER);
	display_close();
}

TEST(the_cursor_has_styles)
{
	struct display *display = open_with_message();

	ledmsg_editor_set_cursor(display->scene.editor, 1);
	SET(cursor_style, LEDMSG_CURSOR_UNDERLINE);
	SHOWS("st_d");
	SET(cursor_style, LEDMSG_CURSOR_BLOCK);
	SHOWS("st#d");
	SET(cursor_style, LEDMSG_CURSOR_NONE);
	SET(entry, LEDMSG_ENTRY_LEFT);
	SHOWS("   ");
	display_close();
}

TEST(a_panel_without_a_cursor_gets_a_character)
{
	struct display *display = display_open(&capitals, 3, 1);

	SET(entry, LEDMSG_ENTRY_LEFT);
	display_type("ab\b");
	SHOWS("A_ ");
	SET(cursor_style, LEDMSG_CURSOR_BLOCK);
	SHOWS("A# ");
	display_wait(500);
	SHOWS("AB ");
	display_close();
}

TEST(the_serial_number_changes_only_when_the_frame_may_have)
{
	struct display *display = open_with_message();
	unsigned int serial = display->scene.serial;

	display_step(200);
	CHECK_INT(display->scene.serial, serial);
	display_write("abcde");
	CHECK(display->scene.serial != serial);
	serial = display->scene.serial;
	display_step(1);
	CHECK(display->scene.serial != serial);
	display_close();
}

TEST(a_scene_reports_a_failed_allocation)
{
	struct ledmsg_scene scene;

	failing_allocation = 1;
	CHECK_INT(ledmsg_scene_init(&scene, NULL, false, 60, 7), -ENOMEM);
	ledmsg_scene_release(&scene);
}
