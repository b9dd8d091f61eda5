// SPDX-License-Identifier: GPL-2.0-only
/* The proportional, narrow and large fonts. */
#include "display.h"
#include "support.h"

static struct ledmsg_glyph glyph_of(const struct ledmsg_font *font, u32 c)
{
	struct ledmsg_glyph glyph = {};

	CHECK(ledmsg_font_find(font, c, &glyph));
	return glyph;
}

static bool same_dots(struct ledmsg_glyph a, struct ledmsg_glyph b)
{
	return a.width == b.width && !memcmp(a.rows, b.rows, DIV_ROUND_UP(a.width, 8) * a.height);
}

static void shows_rows(const char *const *rows)
{
	static struct text text;

	for (text_clear(&text); *rows; rows++) {
		text_add(&text, *rows);
		text_add(&text, rows[1] ? "|" : "");
	}
	SHOWS(text.bytes);
}

TEST(each_builtin_font_is_a_sound_table_of_all_that_the_fixed_one_has)
{
	enum ledmsg_font_name name;
	struct ledmsg_glyph glyph;
	u32 c;

	CHECK(!ledmsg_font_make(LEDMSG_FONT_FIXED));
	CHECK_INT(ledmsg_font_name(NULL), LEDMSG_FONT_FIXED);
	for (name = LEDMSG_FONT_PROPORTIONAL; name <= LEDMSG_FONT_LARGE; name++) {
		struct ledmsg_font *font = ledmsg_font_make(name);

		CHECK_INT(ledmsg_font_check(font), 0);
		CHECK_INT(ledmsg_font_name(font), name);
		for (c = 0; c <= 0xffff; c++)
			CHECK(ledmsg_font_find(font, c, &glyph) == ledmsg_builtin_find(c, &glyph));
		ledmsg_font_put(font);

		failing_allocation = 1;
		CHECK_INT(PTR_ERR(ledmsg_font_make(name)), -ENOMEM);
	}
}

static void check_distinct(enum ledmsg_font_name name)
{
	struct ledmsg_font *font = ledmsg_font_make(name);
	u32 i, j;

	for (i = 0; i < font->header.count; i++) {
		u32 c = font->entries[i].code;
		struct ledmsg_glyph glyph = glyph_of(font, c);

		for (j = 0; j < i; j++)
			CHECK_INT(same_dots(glyph, glyph_of(font, font->entries[j].code)),
				  ledmsg_twin(c) == ledmsg_twin(font->entries[j].code));
	}
	ledmsg_font_put(font);
}

TEST(only_twins_look_alike_in_any_builtin_font)
{
	check_distinct(LEDMSG_FONT_PROPORTIONAL);
	check_distinct(LEDMSG_FONT_NARROW);
	check_distinct(LEDMSG_FONT_LARGE);
}

static void check_steady(enum ledmsg_font_name name, int figure, int colon)
{
	struct ledmsg_font *font = ledmsg_font_make(name);
	u32 c;

	for (c = '0'; c <= '9'; c++)
		CHECK(glyph_of(font, c).advance == figure &&
		      glyph_of(font, c).width == glyph_of(font, '0').width);
	CHECK_INT(glyph_of(font, ':').advance, colon);
	CHECK_INT(glyph_of(font, ' ').advance, colon);
	ledmsg_font_put(font);
}

TEST(a_clock_does_not_jitter_in_any_builtin_font)
{
	check_steady(LEDMSG_FONT_PROPORTIONAL, 6, 3);
	check_steady(LEDMSG_FONT_NARROW, 4, 2);
	check_steady(LEDMSG_FONT_LARGE, 12, 6);
}

TEST(the_proportional_font_has_one_dot_between_letters)
{
	display_open(NULL, 17, 7);
	CHECK_INT(display_load(ledmsg_font_make(LEDMSG_FONT_PROPORTIONAL)), 0);
	display_write("Hi!і");
	shows_rows((const char *[]){
		"#...#..#..#..#...",
		"#...#.....#......",
		"#...#.##..#.##...",
		"#####..#..#..#...",
		"#...#..#..#..#...",
		"#...#..#.....#...",
		"#...#.###.#.###..",
		NULL });
	display_close();
}

TEST(the_narrow_font_holds_the_time_with_seconds_in_32_dots)
{
	struct display *display = display_open(NULL, 32, 7);

	CHECK_INT(display_load(ledmsg_font_make(LEDMSG_FONT_NARROW)), 0);
	display_write("20:48:59");
	CHECK(!ledmsg_scene_moving(&display->scene));
	shows_rows((const char *[]){
		"###.###...#.#.###...###.###.....",
		"..#.#.#...#.#.#.#...#...#.#.....",
		"..#.#.#.#.#.#.#.#.#.#...#.#.....",
		"###.#.#...###.###...###.###.....",
		"#...#.#.#...#.#.#.#...#...#.....",
		"#...#.#.....#.#.#.....#...#.....",
		"###.###.....#.###...###.###.....",
		NULL });
	display_close();
}

TEST(the_large_font_is_twice_the_size_with_smooth_diagonals)
{
	struct display *display = display_open(NULL, 10, 14);

	CHECK_INT(display_load(ledmsg_font_make(LEDMSG_FONT_LARGE)), 0);
	display_write("7");
	shows_rows((const char *[]){
		"##########",
		"##########",
		"........##",
		".......###",
		"......###.",
		".....###..",
		"....###...",
		"....##....",
		"....##....",
		"....##....",
		"....##....",
		"....##....",
		"....##....",
		"....##....",
		NULL });
	display_close();

	display_open(NULL, 64, 32);
	CHECK_INT(display_load(ledmsg_font_make(LEDMSG_FONT_LARGE)), 0);
	CHECK(display->scene.editor->columns == 5 && display->scene.editor->lines == 2);
	display_close();
}

TEST(the_large_font_needs_14_rows)
{
	display_open(NULL, 64, 13);
	CHECK_INT(display_load(ledmsg_font_make(LEDMSG_FONT_LARGE)), -ERANGE);
	display_close();
}
