// SPDX-License-Identifier: GPL-2.0-only
/* The values that each attribute takes and refuses, and what they do to the frame. */
#include <ctype.h>

#include "fixture.h"

static const struct {
	const char *name;
	const char *words[8];
} choices[] = {
	{ "mode", { "static", "scroll", "scroll-right", "bounce", "page", "scroll-up", "auto" } },
	{ "transition", { "push-left", "push-right", "wipe", "roll", "random", "none" } },
	{ "align", { "center", "right", "left" } },
	{ "entry", { "left", "right", "block", "ram", "line" } },
	{ "cursor_style", { "none", "underline", "block", "auto" } },
};

static const struct {
	const char *name;
	long least, most;
} ranges[] = {
	{ "scroll_speed", 0, 200 },
	{ "scroll_gap", 0, 65535 },
	{ "dwell_ms", 1, 3600000 },
	{ "transition_ms", 0, 60000 },
	{ "cursor_blink_ms", 0, 60000 },
	{ "styles", 0, 1 },
	{ "brightness", 0, 255 },
	{ "blank", 0, 1 },
	{ "refresh_hz", 1, 1000 },
};

DISPLAY_TEST(words_in_any_case_and_white_space)
{
	for (size_t i = 0; i < ARRAY_SIZE(choices); i++) {
		for (const char *const *word = choices[i].words; *word; word++) {
			char shouted[32];

			sprintf(shouted, " \t%s \r\n", *word);
			for (char *c = shouted; *c; c++)
				*c = toupper(*c);
			EXPECT_EQ(0, set(choices[i].name, shouted));
			EXPECT_STREQ(*word, get(choices[i].name));
			EXPECT_EQ(0, set(choices[i].name, *word));
		}
	}
	EXPECT_EQ(0, set("mode", "scroll-left\n"));
	EXPECT_STREQ("scroll", get("mode"));
}

DISPLAY_TEST(numbers_within_their_range)
{
	for (size_t i = 0; i < ARRAY_SIZE(ranges); i++) {
		const char *name = ranges[i].name;

		if (!has_attr(name))
			continue;
		EXPECT_EQ(0, set_number(name, ranges[i].least));
		EXPECT_EQ(-EINVAL, set_number(name, ranges[i].least - 1)) TH_LOG("%s", name);
		EXPECT_EQ(ranges[i].least, number(name));
		EXPECT_EQ(0, set_number(name, ranges[i].most));
		EXPECT_EQ(-EINVAL, set_number(name, ranges[i].most + 1)) TH_LOG("%s", name);
		EXPECT_EQ(ranges[i].most, number(name));
		EXPECT_EQ(0, set(name, " 1 \r\n")) TH_LOG("%s", name);
		EXPECT_EQ(1, number(name));
	}
	EXPECT_EQ(0, set_number("cursor", self->cells - 1));
	EXPECT_EQ(-EINVAL, set_number("cursor", self->cells));
	EXPECT_EQ(self->cells - 1, number("cursor"));
}

DISPLAY_TEST(bad_values_change_nothing)
{
	static const char *const bad[] = {
		"\n", " ", "bogus", "lef", "leftx", "left right", "1x", "1.5", "1 1", "-1",
		"4294967297", "18446744073709551617", "\xff",
	};

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++) {
		const char *name = settings[i].name;
		char before[1024];

		if (!has_attr(name))
			continue;
		strcpy(before, get(name));
		for (size_t j = 0; j < ARRAY_SIZE(bad); j++) {
			EXPECT_EQ(-EINVAL, set(name, bad[j]))
				TH_LOG("%s = '%s'", name, bad[j]);
		}
		EXPECT_EQ(-EINVAL, set(name, repeat("9", 4000, "")));
		EXPECT_STREQ(before, get(name));
	}
}

DISPLAY_TEST(read_only_ones)
{
	static const char *const names[] = {
		"panel", "columns", "lines", "width", "height", "available_modes", "queued",
		"bus_errors",
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		EXPECT_TRUE(has_attr(names[i])) TH_LOG("%s", names[i]);
		EXPECT_STRNE("", get(names[i]));
		EXPECT_EQ(-EACCES, set(names[i], "1"));
	}
	EXPECT_STREQ("auto static scroll scroll-right bounce page scroll-up",
		     get("available_modes"));
	EXPECT_EQ(number("width") / 6, number("columns"));
}

DISPLAY_TEST(scan_order_is_each_row_once)
{
	char order[1024] = "", shorter[1024];
	unsigned int rows = 1;

	if (!has_attr("scan_order"))
		SKIP(return, "the panel is not scanned");
	for (const char *c = get("scan_order"); *c; c++)
		rows += *c == ' ';
	for (unsigned int row = rows - 1; row; row--)
		sprintf(order + strlen(order), "%u ", row);
	strcpy(shorter, order);
	strcat(order, "0");

	EXPECT_EQ(0, set("scan_order", order));
	EXPECT_EQ(-EINVAL, set("scan_order", shorter));
	EXPECT_EQ(-EINVAL, set("scan_order", strcat(shorter, "1")));
	EXPECT_EQ(-EINVAL, set("scan_order", strcat(shorter, " 0")));
	EXPECT_STREQ(order, get("scan_order"));
	for (char *c = order; *c; c++)
		*c = *c == ' ' ? ',' : *c;
	EXPECT_EQ(0, set("scan_order", order));
}

DISPLAY_TEST(align_moves_text_that_fits)
{
	__u64 left = look_of(self->fd, "AB\n"), center;

	ASSERT_EQ(0, set("align", "center"));
	center = look(self->fd);
	EXPECT_NE(left, center);
	ASSERT_EQ(0, set("align", "right"));
	EXPECT_NE(left, look(self->fd));
	EXPECT_NE(center, look(self->fd));
}

static bool moves(int fd, const char *mode, const char *text)
{
	__u64 first;

	set("mode", mode);
	first = look_of(fd, text);
	for (int i = 0; i < 8; i++)
		if (look(fd) != first)
			return true;
	return false;
}

DISPLAY_TEST(modes_move_what_they_should)
{
	const char *wide = repeat("Wi 1 xyz. ", self->cells, "\n");

	ASSERT_EQ(0, set("scroll_speed", "100"));
	ASSERT_EQ(0, set("dwell_ms", "50"));
	EXPECT_FALSE(moves(self->fd, "auto", "Hi\n"));
	EXPECT_TRUE(moves(self->fd, "auto", wide));
	EXPECT_FALSE(moves(self->fd, "static", wide));
	EXPECT_TRUE(moves(self->fd, "scroll", "Hi\n"));
	EXPECT_TRUE(moves(self->fd, "scroll-right", "Hi\n"));
	EXPECT_TRUE(moves(self->fd, "bounce", wide));
	EXPECT_TRUE(moves(self->fd, "scroll-up", "Hi\n"));
	EXPECT_FALSE(moves(self->fd, "page", "Hi\n"));
	EXPECT_TRUE(moves(self->fd, "page", repeat("A ", self->cells, "B\n")));
	ASSERT_EQ(0, set("scroll_speed", "0"));
	EXPECT_FALSE(moves(self->fd, "scroll", "Hi\n"));
}

DISPLAY_TEST(blank_keeps_the_content)
{
	__u64 lit = look_of(self->fd, "kept\n");

	ASSERT_EQ(0, set("blank", "1"));
	EXPECT_STREQ("kept\n", message());
	ASSERT_EQ(0, set("blank", "0"));
	EXPECT_EQ(lit, look(self->fd));
}

TEST_HARNESS_MAIN
