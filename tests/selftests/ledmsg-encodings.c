// SPDX-License-Identifier: GPL-2.0-only
/* Any bytes come out legible, however they are split into writes. */
#include "fixture.h"

static const struct {
	const char *bytes;
	const char *text;
} samples[] = {
	{ "V\u00e4xj\u00f6 4\u00b0C\n", "V\u00e4xj\u00f6 4\u00b0C\n" },
	{ "Va\u0308xjo\u0308\n", "V\u00e4xj\u00f6\n" },
	{ "V\xe4xj\xf6 4\260C\n", "V\u00e4xj\u00f6 4\u00b0C\n" },
	{ "\2235\x80\x94\n", "\u201c5\u20ac\u201d\n" },
	{ "\xc0\x80\xff\n", "\u00c0\u20ac\u00ff\n" },
	{ "\xed\xa0\x80!\n", "\u00ed \u20ac!\n" },
	{ "caf\xe9", "caf\u00e9\n" },
	{ "\ufeffmark\r\n", "mark\n" },
	{ "a\u200bb\u00adc\u200e\a\n", "abc\n" },
	{ "a\tb\u00a0c\u2009d\u3000e\n", "a b c d e\n" },
	{ "\033[1;31mred\033[0m\033[K\n", "red\n" },
	{ "\033]0;title\aa\033]8;;x\033\\b\033(Bc\033Pq\033\\\n", "abc\n" },
	{ "\u0416\u03a9 \U0001f389\n", "\u0416\u03a9 \U0001f389\n" },
	{ "\u0e17\u0e35\u0e48 \u05e9\u05b8\u05c1\n", "\u0e17\u0e35\u0e48 \u05e9\u05b8\u05c1\n" },
	{ "\033[2 k\033[4;38;5;7me\u0301\u0331\033[m\n", "\u00e9\u0331\n" },
	{ "gone\r\n\f1%\r50%\rdone\r\n\r\n", "done\n" },
};

/* Writes @first bytes, and then the rest @step at a time. */
static const char *echo_split(const char *bytes, size_t first, size_t step)
{
	size_t left = strlen(bytes);
	int fd;

	say("stale\n");
	fd = open(node(), O_WRONLY);
	for (size_t count = first; left; count = step < left ? step : left) {
		if (write(fd, bytes, count) != (ssize_t)count)
			break;
		bytes += count;
		left -= count;
	}
	close(fd);
	return left ? "(refused)" : message();
}

DISPLAY_TEST(whole)
{
	for (size_t i = 0; i < ARRAY_SIZE(samples); i++)
		EXPECT_STREQ(samples[i].text, echo(samples[i].bytes));
}

DISPLAY_TEST(a_byte_at_a_time)
{
	for (size_t i = 0; i < ARRAY_SIZE(samples); i++)
		EXPECT_STREQ(samples[i].text, echo_split(samples[i].bytes, 1, 1));
}

DISPLAY_TEST(split_anywhere)
{
	for (size_t i = 0; i < ARRAY_SIZE(samples); i++)
		for (size_t at = 1; at < strlen(samples[i].bytes); at++)
			EXPECT_STREQ(samples[i].text, echo_split(samples[i].bytes, at, SIZE_MAX));
}

DISPLAY_TEST(utf16_is_refused)
{
	ASSERT_EQ(0, say("kept\n"));
	EXPECT_EQ(-EILSEQ, write_file(node(), 0, "\xff\xfeH\0i\0\n\0", 8));
	EXPECT_EQ(-EILSEQ, write_file(node(), 0, "\xfe\xff\0H\0i\0\n", 8));
	EXPECT_EQ(-EILSEQ, write_file(node(), 0, "H\0e\0l\0l\0o\0\n\0", 12));
	EXPECT_EQ(-EILSEQ, write_file(node(), O_APPEND, "\xff\xfeH\0i\0\n\0", 8));
	EXPECT_STREQ("kept\n", message());
	EXPECT_EQ(0, number("queued"));
}

DISPLAY_TEST(accents_look_the_same_however_written)
{
	__u64 composed = look_of(self->fd, "V\u00e4x\n");

	EXPECT_EQ(composed, look_of(self->fd, "Va\u0308x\n"));
	EXPECT_EQ(composed, look_of(self->fd, "V\xe4x\n"));
	if (self->info.format == LEDMSG_FORMAT_DOTS)
		EXPECT_NE(composed, look_of(self->fd, "Vax\n"));
}

DISPLAY_TEST(missing_characters_become_look_alikes)
{
	EXPECT_EQ(look_of(self->fd, "\"o\"\n"), look_of(self->fd, "\u201c\u01a1\u201d\n"));
	EXPECT_EQ(look_of(self->fd, "a...\n"), look_of(self->fd, "a\u2026\n"));
	EXPECT_EQ(look_of(self->fd, "'-'\n"), look_of(self->fd, "\u2018\u2013\u2019\n"));
}

DISPLAY_TEST(anything_else_is_one_visible_placeholder)
{
	__u64 emoji = look_of(self->fd, "\U0001f389X\n");

	EXPECT_EQ(emoji, look_of(self->fd, "\U0001f680X\n"));
	EXPECT_NE(emoji, look_of(self->fd, " X\n"));
	EXPECT_NE(emoji, look_of(self->fd, "X\n"));
}

TEST_HARNESS_MAIN
