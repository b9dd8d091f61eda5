// SPDX-License-Identifier: GPL-2.0-only
/* Underline, inverse and blink, on a panel that can show them, and a line's direction. */
#include "fixture.h"

DISPLAY_TEST(each_style_has_its_own_look_and_is_not_read_back)
{
	__u64 plain = look_of(self->fd, "17\n");
	__u64 underlined = look_of(self->fd, "\033[4m1\033[24m7\n");

	EXPECT_STREQ("17\n", message());
	EXPECT_NE(plain, underlined);
	EXPECT_NE(plain, look_of(self->fd, "\033[7m1\033[m7\n"));
	EXPECT_NE(underlined, look(self->fd));
	EXPECT_STREQ("17\n", message());
}

DISPLAY_TEST(the_numbers_of_a_colour_are_no_styles)
{
	__u64 colored = look_of(self->fd, "\033[38;5;4m1\033[38;2;4;5;7m7\n");

	EXPECT_EQ(colored, look_of(self->fd, "\033[38:5:4m1\033[38:2::4:5:7m7\n"));
	EXPECT_EQ(colored, look_of(self->fd, "\033[38;5;4;24m1\033[38;2;4;5;7;24;25;27m7\n"));
}

DISPLAY_TEST(a_style_stays_with_its_open_file)
{
	__u64 plain = look_of(self->fd, "17\n");
	__u64 inverse = look_of(self->fd, "\033[7m17\n");

	EXPECT_EQ(plain, look_of(self->fd, "17\n"));
	ASSERT_LT(0, put(self->fd, "\033["));
	ASSERT_LT(0, put(self->fd, "7mfirst\n"));
	EXPECT_EQ(plain, look_of(self->fd, "17\n"));
	ASSERT_LT(0, put(self->fd, "\f17\n"));
	EXPECT_EQ(inverse, look(self->fd));
}

DISPLAY_TEST(a_refused_write_leaves_the_style)
{
	__u64 plain = look_of(self->fd, "17\n");

	ASSERT_EQ(-EILSEQ, or_errno(write(self->fd, "\033[7mH\0i\0", 8)));
	ASSERT_LT(0, put(self->fd, "17\n"));
	EXPECT_EQ(plain, look(self->fd));
}

DISPLAY_TEST(queued_lines_and_cells_have_styles)
{
	__u64 inverse = look_of(self->fd, "\033[7m17\n");

	ASSERT_EQ(0, say("\f"));
	ASSERT_EQ(0, enqueue("\033[7m17\n"));
	EXPECT_EQ(inverse, look(self->fd));
	ioctl(self->fd, LEDMSG_CLEAR_QUEUE);

	ASSERT_EQ(0, set("entry", "block"));
	EXPECT_EQ(inverse, look_of(self->fd, "\033[7m17"));
	EXPECT_EQ(0, strncmp("17 ", message(), 3));
}

DISPLAY_TEST(a_styled_frame_can_be_set_again)
{
	__u64 styled = look_of(self->fd, "\033[4m1\033[7m7\n");
	void *frame = malloc(self->info.frame_size);

	ASSERT_EQ(0, transfer(self->fd, LEDMSG_GET_FRAME, frame, self->info.frame_size));
	ASSERT_EQ(0, say("\f"));
	EXPECT_EQ(0, transfer(self->fd, LEDMSG_SET_FRAME, frame, self->info.frame_size));
	EXPECT_EQ(styled, look(self->fd));
	free(frame);
}

DISPLAY_TEST(the_attribute_turns_them_off_and_on)
{
	__u64 plain = look_of(self->fd, "17\n");
	__u64 styled = look_of(self->fd, "\033[4;7m17\n");

	EXPECT_STREQ("1", get("styles"));
	EXPECT_EQ(-EINVAL, set("styles", "2"));
	ASSERT_EQ(0, set("styles", "0"));
	EXPECT_EQ(plain, look(self->fd));
	ASSERT_EQ(0, set("styles", "1"));
	EXPECT_EQ(styled, look(self->fd));
}

DISPLAY_TEST(a_blinking_character_comes_and_goes_in_its_place)
{
	__u64 shown = look_of(self->fd, "147\n"), hidden = look_of(self->fd, "1 7\n");
	unsigned int shows = 0, hides = 0;

	ASSERT_EQ(0, say("1\033[5m4\033[25m7\n"));
	for (int i = 0; i < 200 && !(shows && hides); i++) {
		__u64 now = look(self->fd);

		shows += now == shown;
		hides += now == hidden;
		ASSERT_TRUE(now == shown || now == hidden);
	}
	EXPECT_TRUE(shows && hides);
}

DISPLAY_TEST(a_line_that_reads_from_the_right_stands_there)
{
	__u64 reversed = look_of(self->fd, "\033[2 k17\n");

	EXPECT_STREQ("17\n", message());
	EXPECT_NE(reversed, look_of(self->fd, "17\n"));
	ASSERT_EQ(0, set("align", "right"));
	EXPECT_EQ(reversed, look(self->fd));
}

TEST_HARNESS_MAIN
