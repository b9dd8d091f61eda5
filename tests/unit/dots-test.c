// SPDX-License-Identifier: GPL-2.0-only
/* Text on a panel of dots, against a picture that is painted a dot at a time. */
#include "display.h"
#include "support.h"

static struct display *display;
static unsigned long lookups;

/* The linker sends the renderer's calls through here. */
bool real_find(u32 c, struct ledmsg_glyph *glyph) __asm__("__real_ledmsg_builtin_find");
bool counted_find(u32 c, struct ledmsg_glyph *glyph) __asm__("__wrap_ledmsg_builtin_find");

bool counted_find(u32 c, struct ledmsg_glyph *glyph)
{
	lookups++;
	return real_find(c, glyph);
}

/* A frame with only @string, whose first dot is at @left, @top. */
static const char *painted(const char *string, int left, int top)
{
	struct ledmsg_token chars[64];
	int x, y, count = tokenize(string, strlen(string), chars);
	struct ledmsg_glyph glyph;
	static struct text text;

	text_clear(&text);
	for (y = -top; y < (int)display->frame.height - top; y++) {
		text_add(&text, y > -top ? "|" : "");
		for (x = -left; x < (int)display->frame.width - left; x++) {
			bool lit = x >= 0 && x < 6 * count && y >= 0 && y < 7 &&
				   real_find(chars[x / 6].value, &glyph) &&
				   glyph.rows[y] << x % 6 & 0x80;

			text_add(&text, lit ? "#" : ".");
		}
	}
	return text.bytes;
}

TEST(a_letter_is_drawn_upright)
{
	display = display_open(NULL, 6, 7);
	display_write("F\n");
	SHOWS("#####.|#.....|#.....|####..|#.....|#.....|#.....");
	display_close();
}

TEST(ten_characters_stand_on_the_sign_and_eleven_scroll)
{
	display = display_open(NULL, 60, 7);
	CHECK(display->scene.flow.columns == 10 && display->scene.flow.lines == 1);
	display_write("0123456789");
	SHOWS(painted("0123456789", 0, 0));
	CHECK(!ledmsg_scene_moving(&display->scene));
	CHECK_INT(ledmsg_scene_deadline(&display->scene), LEDMSG_NEVER);
	display_write("Hello world");
	CHECK(ledmsg_scene_moving(&display->scene));
	display_close();
}

TEST(dots_are_aligned_without_the_last_spacing)
{
	display = display_open(NULL, 60, 7);
	display_write("Hi");
	SET(align, LEDMSG_ALIGN_RIGHT);
	SHOWS(painted("Hi", 49, 0));
	SET(align, LEDMSG_ALIGN_CENTER);
	SHOWS(painted("Hi", 24, 0));
	display_close();
}

TEST(text_enters_from_the_edge_a_dot_a_step_and_repeats)
{
	int step;

	display = display_open(NULL, 60, 7);
	display_write("Hello, world");
	for (step = 0; step < 3 * (72 + 60); step++, display_step(1))
		SHOWS(painted("Hello, world", 59 - step % (72 + 60), 0));

	SET(mode, LEDMSG_MODE_SCROLL_RIGHT);
	for (step = 0; step < 3 * (72 + 60); step++, display_step(1))
		SHOWS(painted("Hello, world", 1 - 72 + step % (72 + 60), 0));
	display_close();
}

TEST(a_bounce_shows_both_ends_to_the_dot)
{
	int step;

	display = display_open(NULL, 60, 7);
	SET(mode, LEDMSG_MODE_BOUNCE);
	display_write("Hello, world");
	for (step = 0; step < 50; step++, display_step(1))
		SHOWS(painted("Hello, world", abs(step % 22 - 11) - 11, 0));
	display_close();
}

TEST(a_scrolling_clock_keeps_its_position)
{
	display = display_open(NULL, 60, 7);
	display_write("Monday 12:00:59");
	display_step(70);
	display_write("Monday 12:01:00");
	SHOWS(painted("Monday 12:01:00", -11, 0));
	display_close();
}

TEST(what_the_font_lacks_is_a_look_alike_or_one_placeholder)
{
	display = display_open(NULL, 60, 7);
	display_write("‘ơ’…👩\u200d🚀ä");
	SHOWS(painted("'o'...\ufffdä", 0, 0));
	display_close();
}

TEST(lines_are_eight_dots_apart_and_centred_in_the_height)
{
	display = display_open(NULL, 32, 16);
	display_write("\nlow");
	SHOWS(painted("low", 0, 8));
	display_close();
	display = display_open(NULL, 32, 11);
	display_write("mid");
	SHOWS(painted("mid", 0, 2));
	display_close();
}

TEST(the_cursor_is_drawn_in_dots)
{
	display = display_open(NULL, 12, 7);
	SET(entry, LEDMSG_ENTRY_LEFT);
	display_type("a");
	SHOWS(painted("a_", 0, 0));
	SET(cursor_style, LEDMSG_CURSOR_BLOCK);
	SHOWS(painted("a█", 0, 0));
	display_close();

	display = display_open(NULL, 6, 8);
	SET(entry, LEDMSG_ENTRY_LEFT);
	display_type("L");
	SHOWS("#.....|#.....|#.....|#.....|#.....|#.....|#####.|#####.");
	display_close();
}

static unsigned long cost(enum ledmsg_mode mode, unsigned int length)
{
	display = display_open(NULL, 60, 7);
	SET(mode, mode);
	SET(align, LEDMSG_ALIGN_CENTER);
	lookups = 0;
	display_write(repeated("abc ", length / 4));
	display_step(150);
	display_close();
	return lookups;
}

TEST(frames_cost_the_same_for_40_characters_and_4096)
{
	enum ledmsg_mode mode;

	for (mode = LEDMSG_MODE_AUTO; mode <= LEDMSG_MODE_PAGE; mode++) {
		CHECK(cost(mode, 40) > 150);
		CHECK_INT(cost(mode, 4096), cost(mode, 40));
	}
}
