/* SPDX-License-Identifier: GPL-2.0-only */
/* Short ways to use the display under test. Those that can fail return -errno. */
#ifndef LEDMSG_SELFTESTS_ACCESS_H
#define LEDMSG_SELFTESTS_ACCESS_H

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include <linux/ledmsg.h>

#define TEXT_MAX	(1 << 20)
#define FRAME_MAX	(1 << 16)
/* A change shows by the next frame. */
#define FRAME_MS	30

static inline long or_errno(long result)
{
	return result < 0 ? -errno : result;
}

static inline void sleep_ms(unsigned int ms)
{
	usleep(ms * 1000);
}

static inline long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static inline const char *node(void)
{
	return getenv("LEDMSG_DEVICE") ?: "/dev/ledmsg";
}

static inline const char *attr_path(const char *name)
{
	static char path[PATH_MAX];
	struct stat status = { };

	stat(node(), &status);
	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u/%s", major(status.st_rdev),
		 minor(status.st_rdev), name);
	return path;
}

static inline long put(int fd, const char *text)
{
	return or_errno(write(fd, text, strlen(text)));
}

/* Writes all of @bytes through a file of its own. */
static inline int write_file(const char *path, int flags, const void *bytes, size_t size)
{
	int fd = open(path, O_WRONLY | flags);
	long count = 0;

	if (fd < 0)
		return -errno;
	for (size_t done = 0; done < size && count >= 0; done += count)
		count = or_errno(write(fd, (const char *)bytes + done, size - done));
	close(fd);
	return count < 0 ? count : 0;
}

/* The result lasts until the next call. */
static inline char *read_file(const char *path)
{
	static char text[TEXT_MAX];
	int fd = open(path, O_RDONLY);
	size_t length = 0;
	ssize_t count;

	while ((count = read(fd, text + length, sizeof(text) - 1 - length)) > 0)
		length += count;
	close(fd);
	strcpy(text + length, count < 0 ? "(unreadable)" : "");
	return text;
}

static inline int say(const char *text)
{
	return write_file(node(), 0, text, strlen(text));
}

static inline int enqueue(const char *text)
{
	return write_file(node(), O_APPEND, text, strlen(text));
}

static inline const char *message(void)
{
	return read_file(node());
}

/* Writes @text and reads the message back. */
static inline const char *echo(const char *text)
{
	return say(text) ? "(refused)" : message();
}

static inline bool has_attr(const char *name)
{
	return !access(attr_path(name), F_OK);
}

static inline const char *get(const char *name)
{
	char *value = read_file(attr_path(name));

	value[strcspn(value, "\n")] = '\0';
	return value;
}

static inline long number(const char *name)
{
	return atol(get(name));
}

static inline int set(const char *name, const char *value)
{
	return write_file(attr_path(name), 0, value, strlen(value));
}

static inline int set_number(const char *name, long value)
{
	char text[24];

	sprintf(text, "%ld", value);
	return set(name, text);
}

static inline long transfer(int fd, unsigned long request, const void *data, size_t size)
{
	struct ledmsg_buffer buffer = { .data = (uintptr_t)data, .size = size };

	return or_errno(ioctl(fd, request, &buffer));
}

static inline struct ledmsg_info get_info(int fd)
{
	struct ledmsg_info info = { };

	ioctl(fd, LEDMSG_GET_INFO, &info);
	return info;
}

/* The bytes in a frame of colours. */
static inline size_t colors_size(int fd)
{
	struct ledmsg_info info = get_info(fd);

	return sizeof(__u32) * info.width * info.height;
}

/* A hash of the frame now on show. */
static inline __u64 glance(int fd)
{
	static __u8 frame[FRAME_MAX];
	size_t size = get_info(fd).frame_size;
	__u64 hash = 0;

	if (size > sizeof(frame) || transfer(fd, LEDMSG_GET_FRAME, frame, size))
		abort();
	for (size_t i = 0; i < size; i++)
		hash = (hash ^ frame[i]) * 0x100000001b3 + 1;
	return hash;
}

/* The same, once the last change has had time to show. */
static inline __u64 look(int fd)
{
	sleep_ms(FRAME_MS);
	return glance(fd);
}

static inline __u64 look_of(int fd, const char *text)
{
	if (say(text))
		abort();
	return look(fd);
}

/* Returns @count copies of @unit and then @end. The result lasts until the next call. */
static inline const char *repeat(const char *unit, size_t count, const char *end)
{
	static char text[TEXT_MAX];
	char *at = text;

	while (count--)
		at = stpcpy(at, unit);
	strcpy(at, end);
	return text;
}

static inline void on_alarm(int signal)
{
}

/* Interrupts whatever call is running, every @ms; 0 stops that. */
static inline void interrupt_every(unsigned int ms)
{
	struct itimerval timer = { { 0, ms * 1000 }, { 0, ms * 1000 } };
	struct sigaction action = { .sa_handler = on_alarm };

	sigaction(SIGALRM, &action, NULL);
	setitimer(ITIMER_REAL, &timer, NULL);
}

/* Waits for a child. Returns its exit status, or minus the signal that ended it. */
static inline int reap(pid_t child)
{
	int status = 0;

	waitpid(child, &status, 0);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

static inline int kill_and_reap(pid_t child)
{
	kill(child, SIGKILL);
	return reap(child);
}

#endif
