// SPDX-License-Identifier: GPL-2.0-only
/* A stream of any length takes constant memory, and can be interrupted. */
#include "fixture.h"

#define MIB	(1 << 20)
/* 64 bytes, so that whole lines fill a MiB. */
#define LINE	"\033[32m12:00:00\033[0m caf\u00e9: a line of an ordinary coloured log....\n"

_Static_assert(sizeof(LINE) == 64 + 1, "LINE");

static long meminfo_kib(const char *field)
{
	const char *at = strstr(read_file("/proc/meminfo"), field);

	return at ? atol(at + strlen(field)) : 0;
}

static long kernel_kib(void)
{
	return meminfo_kib("SUnreclaim:") + meminfo_kib("VmallocUsed:");
}

/* Maps one MiB of lines @count times in a row. */
static char *map_lines(size_t count)
{
	char *lines = mmap(NULL, (count + 1) * MIB, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int fd = memfd_create("lines", 0);

	/* ARMv6 maps a shared file only at multiples of 16 KiB. */
	lines += -(unsigned long)lines % MIB;
	for (int i = 0; i < MIB / 64; i += 64)
		put(fd, repeat(LINE, 64, ""));
	for (size_t i = 0; i < count; i++)
		mmap(lines + i * MIB, MIB, PROT_READ, MAP_SHARED | MAP_FIXED, fd, 0);
	close(fd);
	return lines;
}

static bool pour(int fd, const char *lines, int mebibytes)
{
	for (long long left = (long long)mebibytes * MIB; left;) {
		size_t done = (MIB - left % MIB) % MIB;
		ssize_t count = write(fd, lines + done, MIB - done);

		if (count <= 0)
			return false;
		left -= count;
	}
	return true;
}

/* LEDMSG_STREAM_MB shortens the stream for a slow machine. */
DISPLAY_TEST(constant_memory)
{
	int mebibytes = atoi(getenv("LEDMSG_STREAM_MB") ?: "100");
	const char *lines = map_lines(1);
	long before;

	ASSERT_TRUE(pour(self->fd, lines, 1));
	before = kernel_kib();
	ASSERT_TRUE(pour(self->fd, lines, mebibytes));
	/* Keeping even a quarter of the bytes would show. */
	EXPECT_GT(mebibytes * 1024 / 4, kernel_kib() - before);
	ASSERT_EQ(5, put(self->fd, "\fend\n"));
	EXPECT_STREQ("end\n", message());
}

DISPLAY_TEST(a_signal_ends_one_huge_write)
{
	static const char *const entries[] = { "line", "left" };
	const char *lines = map_lines(1024);

	for (size_t i = 0; i < ARRAY_SIZE(entries); i++) {
		long count;

		ASSERT_EQ(0, set("entry", entries[i]));
		interrupt_every(10);
		count = or_errno(write(self->fd, lines, 1024 * MIB));
		interrupt_every(0);
		EXPECT_TRUE(count == -EINTR || (count > 0 && count < 1024 * MIB))
			TH_LOG("%s entry: %ld", entries[i], count);
	}
}

DISPLAY_TEST(others_get_their_turn_and_the_writer_can_be_killed)
{
	const char *lines = map_lines(1024);
	pid_t writer = fork();

	while (!writer)
		if (write(self->fd, lines, 1024 * MIB) < 0)
			_exit(1);
	sleep_ms(5);
	EXPECT_EQ(0, set("align", "center"));
	EXPECT_EQ(0, say("other\n"));
	EXPECT_EQ(-SIGKILL, kill_and_reap(writer));
	EXPECT_STREQ("end\n", echo("end\n"));
}

TEST_HARNESS_MAIN
