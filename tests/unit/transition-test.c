// SPDX-License-Identifier: GPL-2.0-only
/* Transitions: what they look like, when they play, and how long they take. */
#include <stdio.h>

#include "display.h"
#include "support.h"

#define MAX_STEPS 4000

static struct display *open_with(const char *kind, const struct ledmsg_charset *charset,
				 unsigned int width, unsigned int height, const char *text)
{
	struct display *display = display_open(charset, width, height);

	display_write(text);
	display_choose(ledmsg_effect_find(kind, &display->frame));
	return display;
}

/* The different frames from now until the transition has ended. */
static const char *film(const struct display *display)
{
	static struct text text;
	int at = 0;

	text_clear(&text);
	for (; ledmsg_scene_playing(&display->scene); display_step(1)) {
		if (display->scene.transition->mix.at == at)
			continue;
		at = display->scene.transition->mix.at;
		text_add(&text, display_text());
		text_add(&text, "/");
	}
	text_add(&text, display_text());
	return text.bytes;
}

static void *copy_of(const struct ledmsg_frame *frame)
{
	return memcpy(malloc(ledmsg_frame_size(frame)), frame->data, ledmsg_frame_size(frame));
}

static bool looks_like(const struct ledmsg_frame *frame, const void *data)
{
	return !memcmp(frame->data, data, ledmsg_frame_size(frame));
}

TEST(transitions_on_cells_look_like_their_names)
{
	static const char *const films[][2] = {
		{ "push-left", "bcd1/cd12/d123/1234" },
		{ "push-right", "4abc/34ab/234a/1234" },
		{ "wipe", "1bcd/12cd/123d/1234" },
		{ "wipe-cursor", "#bcd/1#cd/12#d/123#/1234" },
		{ "wipe-left", "abc4/ab34/a234/1234" },
		{ "wipe-left-cursor", "abc#/ab#4/a#34/#234/1234" },
		{ "opening", "a23d/1234" },
		{ "opening-cursor", "a##d/#23#/1234" },
		{ "closing", "1bc4/1234" },
		{ "closing-cursor", "#bc#/1##4/1234" },
		{ "scan-horizontal", "1   / 2  /  3 /   4/1234" },
		{ "scan-horizontal-dark", " bcd/1 cd/12 d/123 /1234" },
		{ "blinds", "#bcd/##cd/###d/####/1###/12##/123#/1234" },
		{ "checker", " b d/    /1 3 /1234" },
		{ "roll", "____/----/1234" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(films); i++) {
		struct display *display = open_with(films[i][0], &lcd, 4, 1, "abcd");

		display->rate = 1000;
		display_write("1234");
		CHECK_TEXT(film(display), films[i][1]);
		display_close();
	}
}

TEST(transitions_by_rows_look_like_their_names)
{
	static const char *const films[][2] = {
		{ "push-up", "b|c|1/c|1|2/1|2|3" },
		{ "push-down", "3|a|b/2|3|a/1|2|3" },
		{ "grow-up", "a|b|3/a|2|3/1|2|3" },
		{ "grow-down", "1|b|c/1|2|c/1|2|3" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(films); i++) {
		struct display *display = open_with(films[i][0], &lcd, 1, 3, "a\nb\nc");

		display_write("1\n2\n3");
		CHECK_TEXT(film(display), films[i][1]);
		display_close();
	}
}

static bool dot_of(const struct ledmsg_frame *frame, int x, int y)
{
	return x >= 0 && x < frame->width && y >= 0 && y < frame->height &&
	       ledmsg_frame_dot(frame, x, y);
}

/* On one line of 7 dots, the two texts are 8 apart. */
static void check_push(const char *kind, int dx, int dy, bool mesh)
{
	struct display *display = open_with(kind, NULL, 21, 7, "WMB%");
	const struct ledmsg_mix *mix = &display->scene.transition->mix;
	int x, y, length = dy ? 8 : 21;

	SET(mode, LEDMSG_MODE_STATIC);
	display_write("8#Qg");
	for (CHECK(mix->at); ledmsg_scene_playing(&display->scene); display_step(1)) {
		for (x = 0; x < 21; x++) {
			int down = mesh && x % 2 ? -dy : dy, left = length - mix->at;

			for (y = 0; y < 7; y++)
				CHECK_INT(dot_of(&display->frame, x, y),
					  dot_of(&mix->from, x - dx * mix->at, y - down * mix->at) |
					  dot_of(&mix->to, x + dx * left, y + down * left));
		}
	}
	display_close();
}

TEST(a_push_moves_both_texts_whole_in_each_of_eight_directions)
{
	check_push("push-left", -1, 0, false);
	check_push("push-right", 1, 0, false);
	check_push("push-up", 0, -1, false);
	check_push("push-down", 0, 1, false);
	check_push("push-up-left", -1, -1, false);
	check_push("push-up-right", 1, -1, false);
	check_push("push-down-left", -1, 1, false);
	check_push("push-down-right", 1, 1, false);
	check_push("mesh", 0, -1, true);
}

TEST(there_are_at_least_28_kinds_and_no_two_look_alike)
{
	char *films[64];
	unsigned int i, kind;

	for (kind = LEDMSG_EFFECT_RANDOM + 1; ledmsg_effect_name(kind); kind++) {
		struct display *display = open_with(ledmsg_effect_name(kind), NULL, 32, 8, "12:39");

		display_write("12:40");
		films[kind] = strdup(film(display));
		CHECK(strchr(films[kind], '/'));
		for (i = LEDMSG_EFFECT_RANDOM + 1; i < kind; i++)
			CHECK(strcmp(films[i], films[kind]));
		display_close();
	}
	CHECK(kind > 28 + LEDMSG_EFFECT_RANDOM);
}

/* Plays the chosen transition to @text, which is to end on @want. */
static void check_even_steps(struct display *display, const char *text, const void *want)
{
	const struct ledmsg_mix *mix = &display->scene.transition->mix;
	unsigned int ticks = 0, held = 0, period = 0;
	int at, stride;

	display_write(text);
	stride = mix->at;
	while (ledmsg_scene_playing(&display->scene) && CHECK(++ticks < MAX_STEPS)) {
		at = mix->at;
		display_step(1);
		held++;
		if (mix->at == at)
			continue;
		period = period ?: held;
		CHECK_INT(held, period);
		CHECK_INT(mix->at - at, stride);
		held = 0;
	}
	if (!CHECK(looks_like(&display->frame, want)))
		printf("# %s at %ux%u\n", ledmsg_effect_name(display->scene.transition->kind),
		       display->frame.width, display->frame.height);
}

static void check_every_kind(const struct ledmsg_charset *charset, unsigned int width,
			     unsigned int height, unsigned int rate)
{
	static const char *const texts[] = {
		"\x1b[7mW1.\x1b[m8:Mg#\nNext\n", "i\x1b[4mé🎉\n\x1b[2 kab"
	};
	struct display *display = display_open(charset, width, height);
	unsigned int i, kind;
	void *want[2];

	display->rate = rate;
	SET(mode, LEDMSG_MODE_STATIC);
	for (i = 0; i < 2; i++) {
		display_write(texts[i]);
		want[i] = copy_of(&display->frame);
	}
	for (kind = LEDMSG_EFFECT_RANDOM; ledmsg_effect_name(kind); kind++) {
		if (!ledmsg_effect_suits(kind, &display->frame))
			continue;
		display_choose(kind);
		check_even_steps(display, texts[i % 2], want[i % 2]);
		i++;
	}
	free(want[0]);
	free(want[1]);
	display_close();
}

TEST(every_transition_ends_on_the_new_text_in_even_steps_on_dots)
{
	static const unsigned int widths[] = { 1, 2, 3, 7, 8, 9, 15, 16, 17, 32, 60, 131 };
	static const unsigned int heights[] = { 1, 2, 6, 7, 8, 9, 15, 16, 33 };
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(widths); i++)
		for (j = 0; j < ARRAY_SIZE(heights); j++)
			check_every_kind(NULL, widths[i], heights[j], 50);
}

TEST(every_transition_ends_on_the_new_text_in_even_steps_at_the_largest_sizes)
{
	check_every_kind(NULL, 4096, 256, 6);
	check_every_kind(NULL, 4096, 1, 20);
	check_every_kind(NULL, 1, 256, 20);
}

TEST(every_transition_ends_on_the_new_text_in_even_steps_on_cells)
{
	static const unsigned int widths[] = { 1, 2, 3, 4, 5, 8, 16, 40, 256 };
	unsigned int i, height;

	for (i = 0; i < ARRAY_SIZE(widths); i++) {
		for (height = 1; height <= 4; height++) {
			check_every_kind(&lcd, widths[i], height, 50);
			check_every_kind(&digits, widths[i], height, 50);
		}
	}
}

TEST(a_transition_takes_its_time_at_any_rate)
{
	static const u32 rates[] = { 30, 100, 105, 140, 1000, 1000 * NSEC_PER_MSEC };
	static const unsigned int times[] = { 40, 100, 333, 500, 2000, 60000 };
	struct display *display = open_with("wipe", NULL, 4096, 1, "");
	struct ledmsg_transition *transition = display->scene.transition;
	struct ledmsg_rect area = { .height = 1 };
	unsigned int i;

	for (area.width = 2; area.width <= 4096; area.width += 1 + area.width / 8) {
		for (i = 0; i < ARRAY_SIZE(rates) * ARRAY_SIZE(times); i++) {
			unsigned int rate = rates[i / ARRAY_SIZE(times)];
			unsigned int ms = times[i % ARRAY_SIZE(times)];
			double left = rate / 1000.0 * ms, slack = max(left / 8, 0.5) + 0.001;

			ledmsg_transition_start(transition, display->scene.settings.transition, ms,
						&area, false);
			while (ledmsg_transition_tick(transition, transition->period, rate) &&
			       transition->playing)
				left -= transition->period;
			CHECK(left <= slack && left >= -slack && transition->period * 125 >= rate);
		}
	}
	display_close();
}

TEST(a_transition_of_no_time_is_a_cut)
{
	struct display *display = open_with("wipe", &lcd, 3, 1, "abc");

	SET(transition_ms, 0);
	display_write("123");
	CHECK_TEXT(film(display), "123");
	display_close();
}

TEST(cells_take_only_the_transitions_that_make_sense_on_them)
{
	struct ledmsg_frame shape;

	ledmsg_frame_init(&shape, LEDMSG_FORMAT_CELLS, 16, 1);
	CHECK(ledmsg_effect_find("roll", &shape) > 0);
	CHECK_INT(ledmsg_effect_find("push-up", &shape), -EINVAL);
	shape.height = 2;
	CHECK(ledmsg_effect_find("push-up", &shape) > 0);
	CHECK_INT(ledmsg_effect_find("fade", &shape), -EINVAL);
}

TEST(random_plays_every_kind_that_suits_and_none_twice_running)
{
	struct display *display = open_with("random", &lcd, 4, 1, "");
	unsigned int i, kind = 0;
	u64 seen = 0;

	for (i = 0; i < 500; i++) {
		display_write(i % 2 ? "a" : "b");
		CHECK(display->scene.transition->kind != kind);
		kind = display->scene.transition->kind;
		seen |= 1ULL << kind;
	}
	for (kind = LEDMSG_EFFECT_RANDOM + 1; ledmsg_effect_name(kind); kind++)
		seen ^= (u64)ledmsg_effect_suits(kind, &display->frame) << kind;
	CHECK_INT(seen, 0);
	display_close();
}

/* Has a bit for each column of dots that was ever other than in the new picture. */
static u64 columns_that_roll(const char *from, const char *to, enum ledmsg_align align)
{
	struct display *display = display_open(NULL, 40, 7);
	u64 columns = 0;
	int x, y;

	SET(align, align);
	display_write(from);
	display_choose(ledmsg_effect_find("roll", &display->frame));
	SET(transition_ms, 1400);
	for (display_write(to); ledmsg_scene_playing(&display->scene); display_step(1))
		for (x = 0; x < 40; x++)
			for (y = 0; y < 7; y++)
				if (dot_of(&display->frame, x, y) !=
				    dot_of(&display->scene.transition->mix.to, x, y))
					columns |= 1ULL << x;
	display_close();
	return columns;
}

TEST(roll_moves_whole_characters_and_only_those_that_changed)
{
	CHECK_INT(columns_that_roll("12:38", "12:39", LEDMSG_ALIGN_LEFT), 0x1fULL << 24);
	CHECK_INT(columns_that_roll("08:08", "09:09", LEDMSG_ALIGN_RIGHT),
		  0x1fULL << 17 | 0x1fULL << 35);
	CHECK_INT(columns_that_roll("EEE", "EFE", LEDMSG_ALIGN_LEFT), 0x1f << 6);
	CHECK_INT(columns_that_roll("\x1b[7m88", "\x1b[7m89", LEDMSG_ALIGN_LEFT), 0x3f << 6);
	CHECK_INT(columns_that_roll("88", "8", LEDMSG_ALIGN_LEFT), 0x1f << 6);
	CHECK_INT(columns_that_roll("\x1b[2 k88", "\x1b[2 k98", LEDMSG_ALIGN_LEFT), 0x1fULL << 29);
	CHECK_INT(columns_that_roll("8\x1b[5m:\x1b[m8", "8\x1b[5m:\x1b[m9", LEDMSG_ALIGN_LEFT),
		  0x1f << 12);
}

TEST(roll_on_digits_leaves_the_colon_and_the_blanks)
{
	struct display *display = open_with("roll", &digits, 6, 1, "12:39 ");

	display_write("12:40");
	CHECK_TEXT(film(display), "12:__  /12:--  /12:40  ");
	display_write("1");
	CHECK_TEXT(film(display), "1___  /1---  /1     ");
	display_write("2:0");
	CHECK_TEXT(film(display), "_:_    /-:-    /2:0    ");
	display_close();
}

TEST(a_write_during_a_transition_starts_from_what_is_on_show)
{
	struct display *display = open_with("push-left", &lcd, 3, 1, "abc");

	display_write("123");
	SHOWS("bc1");
	display_write("xyz");
	CHECK_TEXT(film(display), "c1x/1xy/xyz");
	display_close();
}

TEST(the_same_text_or_a_setting_neither_starts_nor_stops_a_transition)
{
	struct display *display = open_with("wipe", &lcd, 3, 1, "abc");

	display_write("\fabc");
	CHECK(!ledmsg_scene_playing(&display->scene));
	display_write("123");
	display_write("\f123");
	display_choose(ledmsg_effect_find("blinds", &display->frame));
	CHECK_TEXT(film(display), "1bc/12c/123");
	display_write("");
	display_choose(LEDMSG_EFFECT_NONE);
	SHOWS("   ");
	display_close();
}

TEST(text_that_scrolls_enters_without_a_transition)
{
	open_with("wipe", &lcd, 3, 1, "abc");
	display_write("123");
	display_write("vwxyz");
	CHECK_TEXT(display_frames(3), "  v/ vw/vwx");
	display_write("123");
	SHOWS("1wx");
	display_queue("vwxyz");
	CHECK_TEXT(display_frames(2), "  v/ vw");
	display_close();
}

TEST(a_line_that_stands_has_its_transition_beside_one_that_scrolls)
{
	struct display *display = open_with("push-left", &lcd, 3, 2, "vwxyz\nabc");

	SET(transition_ms, 40);
	display_write("vwxyz\n123");
	CHECK_TEXT(display_frames(3), "  v|bc1/ vw|c12/vwx|123");
	display_write("VWXYZ\n123");
	CHECK_TEXT(display_frames(2), "VWX|123/WXY|123");
	display_close();
}

TEST(pages_turn_with_the_transition_and_then_stay_for_the_dwell)
{
	struct display *display = open_with("wipe", &lcd, 2, 1, "");

	SET(mode, LEDMSG_MODE_PAGE);
	SET(dwell_ms, 100);
	display_write("ab cd");
	CHECK_INT(ledmsg_scene_deadline(&display->scene), LEDMSG_NEVER);
	CHECK_TEXT(film(display), "a /ab");
	display_wait(99);
	SHOWS("ab");
	display_wait(1);
	CHECK_TEXT(film(display), "cb/cd");
	display_close();
}

TEST(queued_lines_come_and_go_with_the_transition)
{
	struct display *display = open_with("push-left", &lcd, 2, 1, "ab");

	display_queue("12");
	display_queue("12");
	CHECK_TEXT(film(display), "b1/12");
	display_wait(1999);
	SHOWS("12");
	display_wait(1);
	CHECK_TEXT(film(display), "21/12");
	display_wait(2000);
	CHECK_TEXT(film(display), "2a/ab");
	display_close();
}

TEST(typing_and_raw_frames_have_no_transition)
{
	const u32 cells[] = { 'x', 'y' };
	struct display *display = open_with("wipe", &lcd, 2, 1, "ab");

	display_write("12");
	SET(entry, LEDMSG_ENTRY_RAM);
	display_type("cd");
	SHOWS("cd");
	display->scene.picture = memcpy(kmalloc(sizeof(cells), 0), cells, sizeof(cells));
	display_update();
	SHOWS("xy");
	display_close();
}

TEST(a_transition_moves_the_glyphs_of_cells)
{
	struct display *display = open_with("push-left", &lcd, 2, 1, "a\x1b[7mb");
	u8 glyph[LEDMSG_CELL_HEIGHT];

	memcpy(glyph, display->frame.glyphs[1], sizeof(glyph));
	display_write("12");
	CHECK(display->frame.cells[0] & LEDMSG_CELL_DRAWN);
	CHECK(!memcmp(glyph, display->frame.glyphs[0], sizeof(glyph)));
	display_close();
}

TEST(only_a_chosen_transition_takes_memory)
{
	struct display *display = open_with("none", NULL, 60, 7, "a");
	long plain = live_allocations;

	display_choose(LEDMSG_EFFECT_RANDOM);
	CHECK_INT(live_allocations, plain + 1);
	display_choose(LEDMSG_EFFECT_NONE);
	CHECK_INT(live_allocations, plain);
	failing_allocation = 1;
	CHECK(!ledmsg_transition_new(&display->scene.flow, &display->frame));
	display_close();
}
