// SPDX-License-Identifier: GPL-2.0-only
/* Colours, of text and of frames, on a colour display of at least 24x8 dots. */
#include "fixture.h"

#define DOTS_MAX	65536
#define BLACK		0x000000
#define RED		0xff0000
#define GREEN		0x00ff00
#define BLUE		0x0000ff
#define WHITE		0xffffff

static __u32 frame[DOTS_MAX + 1], got[DOTS_MAX + 1];

static long get_colors(int fd)
{
	sleep_ms(FRAME_MS);
	return transfer(fd, LEDMSG_GET_COLOR_FRAME, got, colors_size(fd));
}

/* The colours on show besides black, each once, column by column from the left. */
static const char *palette(int fd)
{
	struct ledmsg_info info = get_info(fd);
	static char list[256];
	size_t length = 0;

	if (get_colors(fd))
		return "(refused)";
	*list = '\0';
	for (size_t i = 0; i < info.width * info.height && length < sizeof(list) - 10; i++) {
		__u32 color = got[i % info.height * info.width + i / info.height];
		char name[10];

		sprintf(name, "%06x", color);
		if (color && !strstr(list, name))
			length += sprintf(list + length, "%s%s", length ? " " : "", name);
	}
	return list;
}

static const char *palette_of(int fd, const char *text)
{
	return say(text) ? "(refused)" : palette(fd);
}

static size_t count_of(int fd, __u32 color)
{
	size_t count = 0, dots = get_colors(fd) ? 0 : colors_size(fd) / sizeof(*got);

	while (dots--)
		count += got[dots] == color;
	return count;
}

/* Every third dot is black, and no two others are alike. */
static long show_pattern(int fd)
{
	for (size_t i = 0; i < DOTS_MAX; i++)
		frame[i] = i % 3 ? i * 0x3779b1 & WHITE : BLACK;
	return transfer(fd, LEDMSG_SET_COLOR_FRAME, frame, colors_size(fd));
}

static bool shows_pattern(int fd)
{
	return !get_colors(fd) && !memcmp(frame, got, colors_size(fd));
}

TEST(layout_is_fixed)
{
	EXPECT_EQ(0x4020bc07, LEDMSG_GET_COLOR_FRAME);
	EXPECT_EQ(0x4020bc08, LEDMSG_SET_COLOR_FRAME);
	EXPECT_EQ(2, LEDMSG_INFO_COLOR);
	EXPECT_EQ(4, LEDMSG_INFO_COLOR_SET);
}

DISPLAY_TEST(a_display_of_one_colour_has_none_of_it)
{
	if (self->info.flags & LEDMSG_INFO_COLOR)
		SKIP(return, "the display has colours");
	EXPECT_FALSE(has_attr("color") || has_attr("color_bits"));
	EXPECT_EQ(-EOPNOTSUPP, get_colors(self->fd));
	EXPECT_EQ(-EOPNOTSUPP, transfer(self->fd, LEDMSG_SET_COLOR_FRAME, NULL, 0));
	EXPECT_EQ(look_of(self->fd, "17\n"), look_of(self->fd, "\033[30;41m17\n"));
}

DISPLAY_TEST(a_frame_reads_back_and_stands_until_text)
{
	const __u32 all = LEDMSG_INFO_COLOR | LEDMSG_INFO_FRAME_SET | LEDMSG_INFO_COLOR_SET;
	size_t size = colors_size(self->fd);

	if (!has_attr("color"))
		SKIP(return, "the display has one colour");
	ASSERT_EQ(0, say("\033[31m17\n"));
	ASSERT_EQ(0, show_pattern(self->fd));
	EXPECT_EQ(all, get_info(self->fd).flags);
	got[size / sizeof(*got)] = 0xa5;
	EXPECT_TRUE(shows_pattern(self->fd));
	EXPECT_EQ(0xa5, got[size / sizeof(*got)]);

	ASSERT_EQ(0, enqueue("\033[34m17\n"));
	EXPECT_STREQ("0000ff", palette(self->fd));
	ASSERT_EQ(0, ioctl(self->fd, LEDMSG_CLEAR_QUEUE));
	EXPECT_TRUE(shows_pattern(self->fd));

	ASSERT_EQ(0, transfer(self->fd, LEDMSG_SET_COLOR_FRAME, NULL, 0));
	EXPECT_STREQ("ff0000", palette(self->fd));
	ASSERT_EQ(0, show_pattern(self->fd));
	EXPECT_STREQ("ffffff", palette_of(self->fd, "17\n"));
	EXPECT_EQ(LEDMSG_INFO_COLOR, get_info(self->fd).flags);
}

DISPLAY_TEST(the_high_byte_is_ignored)
{
	if (!has_attr("color"))
		SKIP(return, "the display has one colour");
	memset(frame, 0, sizeof(frame));
	frame[0] = 0xff000000;
	frame[1] = 0x80123456;
	ASSERT_EQ(0, transfer(self->fd, LEDMSG_SET_COLOR_FRAME, frame, colors_size(self->fd)));
	EXPECT_STREQ("123456", palette(self->fd));
}

DISPLAY_TEST(a_refusal_changes_nothing)
{
	void *bad = mmap(NULL, sizeof(frame), PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	const unsigned long requests[] = { LEDMSG_GET_COLOR_FRAME, LEDMSG_SET_COLOR_FRAME };
	size_t size = colors_size(self->fd);
	size_t sizes[] = { 1, self->info.frame_size, size - 1, size + 4, UINT32_MAX };
	struct ledmsg_buffer padded = { (uintptr_t)got, size, { 1 } };
	int reader = open(node(), O_RDONLY);

	if (!has_attr("color"))
		SKIP(return, "the display has one colour");
	ASSERT_EQ(0, show_pattern(self->fd));
	for (size_t i = 0; i < ARRAY_SIZE(requests); i++) {
		for (size_t j = 0; j < ARRAY_SIZE(sizes); j++)
			EXPECT_EQ(-EINVAL, transfer(self->fd, requests[i], got, sizes[j]));
		EXPECT_EQ(-EINVAL, or_errno(ioctl(self->fd, requests[i], &padded)));
		EXPECT_EQ(-EFAULT, or_errno(ioctl(self->fd, requests[i], bad)));
		EXPECT_EQ(-EFAULT, transfer(self->fd, requests[i], bad, size));
	}
	EXPECT_EQ(-EINVAL, transfer(self->fd, LEDMSG_GET_COLOR_FRAME, got, 0));
	EXPECT_EQ(-EINVAL, transfer(self->fd, LEDMSG_SET_FRAME, got, size));
	EXPECT_EQ(-EBADF, transfer(reader, LEDMSG_SET_COLOR_FRAME, got, size));
	EXPECT_TRUE(shows_pattern(reader));
	EXPECT_NE(0, get_info(reader).flags & LEDMSG_INFO_COLOR_SET);
}

DISPLAY_TEST(a_program_that_knows_only_dots_draws_in_color)
{
	size_t width = self->info.width, stride = (width + 7) / 8, wrong = 0;
	static __u8 dots[FRAME_MAX];

	if (!has_attr("color"))
		SKIP(return, "the display has one colour");
	ASSERT_EQ(LEDMSG_FORMAT_DOTS, self->info.format);
	ASSERT_EQ(0, show_pattern(self->fd));
	ASSERT_EQ(0, transfer(self->fd, LEDMSG_GET_FRAME, dots, self->info.frame_size));
	for (size_t i = 0; i < width * self->info.height; i++)
		wrong += !frame[i] != !(dots[i / width * stride + i % width / 8] &
					0x80 >> i % width % 8);
	EXPECT_EQ(0, wrong);

	ASSERT_EQ(0, transfer(self->fd, LEDMSG_SET_FRAME, dots, self->info.frame_size));
	EXPECT_EQ(LEDMSG_INFO_COLOR | LEDMSG_INFO_FRAME_SET, get_info(self->fd).flags);
	EXPECT_STREQ("ffffff", palette(self->fd));
	ASSERT_EQ(0, set("color", "green"));
	for (size_t i = 0; i < DOTS_MAX; i++)
		frame[i] = frame[i] ? GREEN : BLACK;
	EXPECT_TRUE(shows_pattern(self->fd));
}

DISPLAY_TEST(color_is_the_colour_of_plain_text)
{
	static const struct {
		const char *written, *read, *shown;
	} cases[] = {
		{ "red", "red", "ff0000" }, { "green", "green", "00ff00" },
		{ "blue", "blue", "0000ff" }, { "yellow", "yellow", "ffff00" },
		{ "cyan", "cyan", "00ffff" }, { "magenta", "magenta", "ff00ff" },
		{ " Orange\n", "orange", "ff8000" }, { "#FFFFFF", "white", "ffffff" },
		{ "#000000", "#000000", "" }, { "#0A1b2c", "#0a1b2c", "0a1b2c" },
	};
	static const char *const wrong[] = { "\n", "pink", "ff0000", "#f00", "#ff00000", "#gg0000",
					     "#-00001", "red blue" };

	if (!has_attr("color"))
		SKIP(return, "the display has one colour");
	ASSERT_EQ(0, say("17\n"));
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(0, set("color", cases[i].written));
		EXPECT_STREQ(cases[i].read, get("color"));
		EXPECT_STREQ(cases[i].shown, palette(self->fd));
	}
	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++)
		EXPECT_EQ(-EINVAL, set("color", wrong[i]));
	EXPECT_STREQ("0a1b2c ff0000", palette_of(self->fd, "1\033[31m4\033[39m7\n"));
}

DISPLAY_TEST(sequences_colour_the_text_and_its_background)
{
	static const struct {
		const char *text, *background;
		__u32 color;
	} cases[] = {
		{ "31", "41", RED }, { "32", "42", GREEN }, { "33", "43", 0xffff00 },
		{ "34", "44", BLUE }, { "35", "45", 0xff00ff }, { "36", "46", 0x00ffff },
		{ "37", "47", WHITE }, { "90", "100", 0x808080 }, { "91", "101", RED },
		{ "97", "107", WHITE }, { "38;5;4", "48;5;4", BLUE },
		{ "38;5;208", "48:5:208", 0xff8700 }, { "38:5:244", "48;5;244", 0x808080 },
		{ "38;2;1;2;3", "48:2::1:2:3", 0x010203 },
		{ "38:2::4:5:7", "48;2;4;5;7", 0x040507 },
		{ "32;38;5;256", "42;48;2;1", GREEN },
	};
	size_t letters, ground;

	if (!has_attr("color"))
		SKIP(return, "the display has one colour");
	ASSERT_EQ(0, say("17\n"));
	letters = count_of(self->fd, WHITE);
	ASSERT_EQ(0, say("\033[7m17\n"));
	ground = count_of(self->fd, WHITE);
	ASSERT_TRUE(letters && ground > letters);

	ASSERT_EQ(0, set("color", "#123456"));
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		dprintf(self->fd, "\f\033[0;%sm17\n", cases[i].text);
		EXPECT_EQ(letters, count_of(self->fd, cases[i].color)) TH_LOG("%s", cases[i].text);
		dprintf(self->fd, "\f\033[0;%sm17\n", cases[i].background);
		EXPECT_EQ(ground, count_of(self->fd, cases[i].color)) TH_LOG("%s", cases[i].text);
		EXPECT_EQ(letters, count_of(self->fd, 0x123456));
	}
	EXPECT_STREQ("17\n", message());

	EXPECT_STREQ("ff0000", palette_of(self->fd, "\033[30;41m17\n"));
	EXPECT_EQ(ground, count_of(self->fd, RED));
	EXPECT_STREQ("123456", palette_of(self->fd, "\033[31;44m\033[39;49m17\n"));
	ASSERT_EQ(0, say("\033[7;31;44m17\n"));
	EXPECT_EQ(letters, count_of(self->fd, BLUE));
	EXPECT_EQ(ground, count_of(self->fd, RED));
}

DISPLAY_TEST(colours_stay_with_their_open_file)
{
	if (!has_attr("color"))
		SKIP(return, "the display has one colour");
	ASSERT_LT(0, put(self->fd, "\033[38;2;1;"));
	ASSERT_LT(0, put(self->fd, "2;3mfirst\n"));
	EXPECT_STREQ("ffffff", palette_of(self->fd, "17\n"));
	ASSERT_LT(0, put(self->fd, "\f17\n"));
	EXPECT_STREQ("010203", palette(self->fd));
}

DISPLAY_TEST(without_styles_all_is_in_color)
{
	__u64 plain = look_of(self->fd, "17\n");

	if (!has_attr("color"))
		SKIP(return, "the display has one colour");
	ASSERT_EQ(0, set("color", "yellow"));
	EXPECT_STREQ("ff0000 0000ff ffff00", palette_of(self->fd, "\033[31m1\033[39;44m7\n"));
	ASSERT_EQ(0, set("styles", "0"));
	EXPECT_STREQ("ffff00", palette(self->fd));
	EXPECT_EQ(plain, look(self->fd));
	ASSERT_EQ(0, set("styles", "1"));
	EXPECT_STREQ("ff0000 0000ff ffff00", palette(self->fd));
}

DISPLAY_TEST(cells_have_colours_in_each_entry_mode)
{
	static const char *const entries[] = { "left", "right", "block", "ram" };

	if (!has_attr("color"))
		SKIP(return, "the display has one colour");
	ASSERT_EQ(0, set("cursor_style", "none"));
	for (size_t i = 0; i < ARRAY_SIZE(entries); i++) {
		wipe(self->fd);
		ASSERT_EQ(0, set("entry", entries[i]));
		EXPECT_STREQ("ff0000 00ff00 ffffff",
			     palette_of(self->fd, "\033[31m1\033[32m4\033[m7"));
	}
	ASSERT_EQ(0, set("entry", "left"));
	EXPECT_STREQ("00ff00 ffffff", palette_of(self->fd, "\033[H\033[P"));
}

DISPLAY_TEST(a_transition_has_the_colours_of_both_texts)
{
	bool mixed = false;

	if (!has_attr("color"))
		SKIP(return, "the display has one colour");
	ASSERT_EQ(0, set("transition", "dissolve"));
	ASSERT_EQ(0, set("transition_ms", "300"));
	ASSERT_EQ(0, say("\033[31m888\n"));
	sleep_ms(400);
	ASSERT_STREQ("ff0000", palette(self->fd));
	ASSERT_EQ(0, say("\033[34m888\n"));
	for (int i = 0; i < 100 && strcmp("0000ff", palette(self->fd)); i++)
		mixed |= count_of(self->fd, RED) && count_of(self->fd, BLUE);
	EXPECT_TRUE(mixed);
	EXPECT_STREQ("0000ff", palette(self->fd));
}

DISPLAY_TEST(a_zone_has_its_own_colours)
{
	char path[PATH_MAX], name[2 * NAME_MAX], display[NAME_MAX];
	int zone;

	if (!has_attr("color"))
		SKIP(return, "the display has one colour");
	strcpy(display, basename(realpath(attr_path(""), path)));
	sprintf(name, "%s.tint/color", display);
	sprintf(path, "/dev/%s.tint", display);
	ASSERT_EQ(0, set("new_zone", "tint 13x8+7+0"));
	zone = open(path, O_RDWR);

	EXPECT_EQ(0, set(name, "green"));
	EXPECT_STREQ("white", get("color"));
	EXPECT_LT(0, put(zone, "4\033[34m7\n"));
	EXPECT_STREQ("ffffff 00ff00 0000ff", palette_of(self->fd, "1\n"));
	EXPECT_STREQ("00ff00 0000ff", palette(zone));

	EXPECT_EQ(0, show_pattern(zone));
	EXPECT_TRUE(shows_pattern(zone));
	EXPECT_EQ(0, get_colors(self->fd));
	for (size_t y = 0; y < 8; y++)
		EXPECT_EQ(0, memcmp(frame + 13 * y, got + y * self->info.width + 7, 13 * 4));
	close(zone);
	EXPECT_EQ(0, set("delete_zone", "tint"));
}

TEST_HARNESS_MAIN
