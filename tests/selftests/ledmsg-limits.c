// SPDX-License-Identifier: GPL-2.0-only
/* Thousands of open files, against the limits in docs/safety.md. */
#include <poll.h>
#include <sys/resource.h>

#include "fixture.h"

#define FILES	3000
#define KIB	1024L

static int files[FILES];

static bool open_all(int flags)
{
	struct rlimit limit = { FILES + 100, FILES + 100 };

	setrlimit(RLIMIT_NOFILE, &limit);
	for (int i = 0; i < FILES; i++)
		files[i] = open(node(), flags);
	return files[FILES - 1] >= 0;
}

static void close_all(void)
{
	for (int i = 0; i < FILES; i++)
		close(files[i]);
}

/* Returns how many of the first @count files take @text; -1 if one fails but with @refusal. */
static int write_all(int count, const char *text, int refusal)
{
	int accepted = 0;

	for (int i = 0; i < count; i++) {
		long result = put(files[i], text);

		if (result != (long)strlen(text) && result != refusal)
			return -1;
		accepted += result > 0;
	}
	return accepted;
}

static long free_bytes(void)
{
	return KIB * atol(strstr(read_file("/proc/meminfo"), "MemFree:") + strlen("MemFree:"));
}

DISPLAY_TEST(unfinished_lines_neither_overfill_the_queue_nor_get_lost)
{
	struct pollfd last = { .events = POLLOUT };

	ASSERT_EQ(0, set("blank", "1"));
	ASSERT_TRUE(open_all(O_WRONLY | O_APPEND | O_NONBLOCK));
	EXPECT_EQ(LEDMSG_QUEUE_MAX - 1, write_all(FILES, "begun", -EAGAIN));
	EXPECT_EQ(0, number("queued"));
	last.fd = files[FILES - 1];
	EXPECT_EQ(0, poll(&last, 1, 0));

	/* They can't keep a whole line out, and it can't take their places. */
	EXPECT_EQ(6, put(last.fd, "whole\nmore\n"));
	EXPECT_EQ(4, put(files[0], " end"));
	EXPECT_EQ(1, put(files[1], "\n"));
	EXPECT_EQ(2, number("queued"));

	close_all();
	EXPECT_EQ(LEDMSG_QUEUE_MAX, number("queued"));
}

DISPLAY_TEST(half_a_character_begins_a_line)
{
	int fd = open(node(), O_WRONLY | O_APPEND);

	ASSERT_EQ(0, set("blank", "1"));
	ASSERT_EQ(1, put(fd, "\xc3"));
	EXPECT_EQ(-EAGAIN, write_file(node(), O_APPEND | O_NONBLOCK,
				      repeat("x\n", LEDMSG_QUEUE_MAX, ""), 2 * LEDMSG_QUEUE_MAX));
	close(fd);
	EXPECT_EQ(LEDMSG_QUEUE_MAX, number("queued"));
}

DISPLAY_TEST(a_line_that_stays_blank_gives_its_place_to_a_waiting_writer)
{
	int fd = open(node(), O_WRONLY | O_APPEND);
	pid_t writer;

	ASSERT_EQ(0, set("blank", "1"));
	ASSERT_EQ(2, put(fd, "  "));
	ASSERT_EQ(0, enqueue(repeat("x\n", LEDMSG_QUEUE_MAX - 1, "")));
	writer = fork();
	if (!writer)
		_exit(-enqueue("last"));
	sleep_ms(50);
	EXPECT_EQ(0, waitpid(writer, NULL, WNOHANG));

	EXPECT_EQ(1, put(fd, "\n"));
	EXPECT_EQ(0, reap(writer));
	EXPECT_EQ(LEDMSG_QUEUE_MAX, number("queued"));
	close(fd);
}

DISPLAY_TEST(files_with_short_texts_take_little_and_are_never_refused)
{
	long before = free_bytes();
	char byte;

	ASSERT_TRUE(open_all(O_RDWR));
	EXPECT_EQ(FILES, write_all(FILES, "Hello\n", 0));
	for (int i = 0; i < FILES; i++)
		ASSERT_EQ(1, read(files[i], &byte, 1));
	EXPECT_GT(FILES * 5 * KIB, before - free_bytes());
	close_all();
}

DISPLAY_TEST(long_texts_are_refused_once_the_files_keep_too_much)
{
	long limit = 4096 * KIB + 512 * KIB * self->info.lines, most = limit / (32 * KIB);
	char *text = strdup(repeat("W", LEDMSG_LINE_MAX, "\n")), byte;
	int accepted;

	ASSERT_EQ(0, set("blank", "1"));
	ASSERT_TRUE(open_all(O_RDWR));
	accepted = write_all(most + 10, text, -ENOBUFS);
	EXPECT_GE(most, accepted);
	EXPECT_LE(most * 9 / 10, accepted);
	EXPECT_EQ(-ENOBUFS, or_errno(read(self->fd, &byte, 1)));

	EXPECT_STREQ("short\n", echo("short\n"));
	EXPECT_EQ(-ENOBUFS, put(self->fd, text));
	EXPECT_STREQ("short\n", message());
	EXPECT_EQ(LEDMSG_LINE_MAX + 1, put(files[0], text));

	close_all();
	EXPECT_STREQ(text, echo(text));
}

TEST_HARNESS_MAIN
