// SPDX-License-Identifier: GPL-2.0-only
/*
 * The costliest calls on a display. All of it runs on the caller's one core.
 *
 * contend CALL: makes the call, and prints the longest that a task of the highest
 * priority had to wait for the core meanwhile, in microseconds.
 * contend inversion: writes and reads frames while a real-time task that is below
 * the scan keeps taking the core away. Prints the slots that the scan missed.
 */
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <sys/epoll.h>
#include <sys/resource.h>

#include "../debug/debug.h"

#define POLLERS 3000

static char table[LEDMSG_FONT_MAX_SIZE], frame[4096 * 256 / 8];
static struct ledmsg_info info;
static size_t table_size;
static atomic_bool done;
static long worst_us;
static int fd;

static long long now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

static void become_realtime(int priority)
{
	struct sched_param param = { .sched_priority = priority };

	must(!pthread_setschedparam(pthread_self(), SCHED_FIFO, &param));
}

static void *watch(void *unused)
{
	become_realtime(99);
	while (!done) {
		long long due = now_us() + 200;

		usleep(200);
		if (now_us() - due > worst_us)
			worst_us = now_us() - due;
	}
	return NULL;
}

static void *interfere(void *unused)
{
	become_realtime(10);
	for (int i = 0; i < 12; i++) {
		usleep(1500 + 130 * i);
		for (long long until = now_us() + 15000; now_us() < until; )
			;
	}
	done = true;
	return NULL;
}

/* Glyphs as large as they come, each nearly on top of the last. */
static void load_dense_font(void)
{
	struct ledmsg_font_header *header = (void *)table;
	struct ledmsg_font_entry *entries = (void *)(header + 1);

	table_size = make_font(table, 95, LEDMSG_GLYPH_MAX,
			       info.height < LEDMSG_GLYPH_MAX ? info.height : LEDMSG_GLYPH_MAX);
	header->leading = 0;
	header->pitch = 1;
	for (unsigned int i = 0; i < header->count; i++)
		entries[i].advance = 1;
	must(!transfer(fd, LEDMSG_SET_FONT, table, table_size));
}

static void write_lines(int to, const char *unit, unsigned int count)
{
	while (count--)
		must(put(to, repeat(unit, LEDMSG_LINE_MAX, "\n")) > 0);
}

static void get_frame(void)
{
	must(!transfer(fd, LEDMSG_GET_FRAME, frame, info.frame_size));
}

static void draw(void)
{
	must(!say(repeat("W", LEDMSG_LINE_MAX, "\n")));
	get_frame();
}

static void draw_marks(void)
{
	must(!say(repeat("k\xcc\xa3\xcc\x87\xcc\x8a", LEDMSG_LINE_MAX / 4, "\n")));
	get_frame();
}

static void ready_cells(void)
{
	load_dense_font();
	must(!set("entry", "left"));
}

static void edit_cells(void)
{
	must(!say(repeat("W\033[L", 50, "")) && *message());
	get_frame();
}

static void write_and_read(void)
{
	write_lines(fd, "\xd0\x96", info.lines);
	must(*message());
}

static void set_frame(void)
{
	must(!transfer(fd, LEDMSG_SET_FRAME, frame, info.frame_size));
	get_frame();
}

static void make_largest_font(void)
{
	size_t count = (sizeof(table) - 32) / sizeof(struct ledmsg_font_entry);

	table_size = make_font(table, count, 5, 7);
}

static void exchange_fonts(void)
{
	must(!transfer(fd, LEDMSG_SET_FONT, table, table_size));
	must(transfer(fd, LEDMSG_GET_FONT, table, table_size) > 0);
	must(!transfer(fd, LEDMSG_SET_FONT, NULL, 0));
}

/* And a crowd that waits for room in it. */
static void fill_queue(void)
{
	struct rlimit limit = { POLLERS + 100, POLLERS + 100 };
	struct epoll_event event = { .events = EPOLLOUT };
	int poller = epoll_create1(0);

	must(!set("blank", "1") && !setrlimit(RLIMIT_NOFILE, &limit));
	write_lines(open(node(), O_WRONLY | O_APPEND), "W", LEDMSG_QUEUE_MAX);
	for (int i = 0; i < POLLERS; i++)
		must(!epoll_ctl(poller, EPOLL_CTL_ADD, open(node(), O_WRONLY | O_APPEND), &event));
}

static void clear_queue(void)
{
	must(!ioctl(fd, LEDMSG_CLEAR_QUEUE));
}

static const struct {
	const char *name;
	void (*prepare)(void);
	void (*run)(void);
} calls[] = {
	{ "draw", load_dense_font, draw },
	{ "marks", load_dense_font, draw_marks },
	{ "cells", ready_cells, edit_cells },
	{ "read", NULL, write_and_read },
	{ "frame", NULL, set_frame },
	{ "font", make_largest_font, exchange_fonts },
	{ "queue", fill_queue, clear_queue },
};

static long inversion(void)
{
	pthread_t thread;
	long before;

	load_dense_font();
	draw();
	sleep_ms(100);
	must(number("frame_rate"));
	before = number("missed_slots");

	must(!pthread_create(&thread, NULL, interfere, NULL));
	while (!done) {
		must(put(fd, repeat("W", info.width, "\n")) > 0);
		get_frame();
	}
	return number("missed_slots") - before;
}

static long latency(const char *name)
{
	pthread_t thread;
	size_t i;

	for (i = 0; strcmp(name, calls[i].name); i++)
		must(i + 1 < sizeof(calls) / sizeof(*calls));
	if (calls[i].prepare)
		calls[i].prepare();

	must(!pthread_create(&thread, NULL, watch, NULL));
	sleep_ms(2);
	worst_us = 0;
	calls[i].run();
	sleep_ms(5);
	done = true;
	pthread_join(thread, NULL);
	return worst_us;
}

int main(int argc, char **argv)
{
	if (argc != 2)
		errx(2, "usage: contend draw|marks|cells|read|frame|font|queue|inversion");
	fd = open(node(), O_RDWR);
	info = get_info(fd);
	must(!set("mode", "static"));
	printf("%ld\n", strcmp(argv[1], "inversion") ? latency(argv[1]) : inversion());
	return 0;
}
