// SPDX-License-Identifier: GPL-2.0-only
/* Transitions and scroll-up, through their attributes and the frames that they give. */
#include "fixture.h"

static bool reaches(int fd, __u64 picture)
{
	for (int i = 0; i < 1000 && glance(fd) != picture; i++)
		sleep_ms(5);
	return glance(fd) == picture;
}

DISPLAY_TEST(every_transition_that_is_listed_ends_on_the_new_text)
{
	const char *const texts[] = { "AB\n", "12\n" };
	char *list = strdup(get("available_transitions")), *rest = list, *kind;
	__u64 pictures[] = { look_of(self->fd, texts[0]), look_of(self->fd, texts[1]) };
	int count = 0;

	ASSERT_EQ(0, set("transition_ms", "30"));
	for (; (kind = strsep(&rest, " ")); count++) {
		EXPECT_EQ(0, set("transition", kind));
		EXPECT_STREQ(kind, get("transition"));
		say(texts[count % 2]);
		EXPECT_TRUE(reaches(self->fd, pictures[count % 2])) TH_LOG("%s", kind);
	}
	EXPECT_LT(self->info.format == LEDMSG_FORMAT_DOTS ? 29 : 12, count);
	free(list);
}

DISPLAY_TEST(only_those_that_are_listed_are_taken)
{
	bool dots = self->info.format == LEDMSG_FORMAT_DOTS;

	EXPECT_EQ(0, set("transition", " Push-Left \r\n"));
	EXPECT_EQ(-EINVAL, set("transition", "push"));
	EXPECT_STREQ("push-left", get("transition"));
	EXPECT_EQ(dots, !!strstr(get("available_transitions"), "fade"));
	EXPECT_EQ(dots ? 0 : -EINVAL, set("transition", "fade"));
	EXPECT_EQ(-EACCES, set("available_transitions", "none"));
}

DISPLAY_TEST(choosing_none_ends_a_transition_at_once)
{
	__u64 new = look_of(self->fd, "12\n");

	look_of(self->fd, "AB\n");
	ASSERT_EQ(0, set("transition_ms", "60000"));
	ASSERT_EQ(0, set("transition", "push-right"));
	EXPECT_NE(new, look_of(self->fd, "12\n"));
	EXPECT_STREQ("12\n", message());
	ASSERT_EQ(0, set("transition", "none"));
	EXPECT_EQ(new, look(self->fd));
}

DISPLAY_TEST(scroll_up_keeps_32_lines)
{
	ASSERT_EQ(0, set("mode", "scroll-up"));
	say(repeat("a\n", 40, ""));
	EXPECT_STREQ(repeat("a\n", 32, ""), message());
}

TEST_HARNESS_MAIN
