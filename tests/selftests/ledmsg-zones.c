// SPDX-License-Identifier: GPL-2.0-only
/* Zones, on a display of at least 16 dots or cells across. Deletes those that it has. */
#include <poll.h>

#include "fixture.h"

#define MAX_ZONES 16

/* The display, in its own unit. */
static unsigned int width, height, cell;
static char display_name[NAME_MAX];

static void delete_all(void)
{
	char name[16];

	while (sscanf(get("zones"), "%15s", name) == 1 && !set("delete_zone", name))
		;
}

static void start(FIXTURE_DATA(display) * self)
{
	bool dots = self->info.format == LEDMSG_FORMAT_DOTS;
	char path[PATH_MAX];

	width = dots ? self->info.width : self->info.columns;
	height = dots ? self->info.height : self->info.lines;
	cell = dots ? 6 : 1;
	strcpy(display_name, basename(realpath(attr_path(""), path)));
	delete_all();
}

static int add(const char *name, unsigned int w, unsigned int h, unsigned int x, unsigned int y)
{
	char text[80];

	sprintf(text, "%s %ux%u+%u+%u\n", name, w, h, x, y);
	return set("new_zone", text);
}

static const char *zone_node(const char *name)
{
	static char path[PATH_MAX];

	sprintf(path, "/dev/%s.%s", display_name, name);
	return path;
}

static const char *zone_attr(const char *name, const char *attribute)
{
	static char path[2 * NAME_MAX];

	sprintf(path, "%s.%s/%s", display_name, name, attribute);
	return path;
}

/* Adds a zone of @cells across, at cell @first, and opens it. */
static int open_zone(const char *name, unsigned int first, unsigned int cells, int flags)
{
	return add(name, cells * cell, height, first * cell, 0) ?: open(zone_node(name), flags);
}

DISPLAY_TEST(zones_are_listed_as_they_were_given)
{
	char path[PATH_MAX];

	start(self);
	EXPECT_STREQ("", read_file(attr_path("zones")));
	ASSERT_EQ(0, set("new_zone", "clock 5x1+0+0"));
	ASSERT_EQ(0, set("new_zone", " fifteen-chars_9 \t 3x1+5+0 \r\n"));
	EXPECT_STREQ("clock 5x1+0+0\nfifteen-chars_9 3x1+5+0\n", read_file(attr_path("zones")));
	sprintf(path, "/sys/class/ledmsg/%s.clock/align", display_name);
	EXPECT_STREQ("left\n", read_file(path));
	EXPECT_EQ(0, access(zone_node("clock"), W_OK));

	ASSERT_EQ(0, set("delete_zone", "clock\n"));
	EXPECT_STREQ("fifteen-chars_9 3x1+5+0\n", read_file(attr_path("zones")));
	EXPECT_EQ(-ENOENT, or_errno(access(zone_node("clock"), F_OK)));
	EXPECT_EQ(-ENOENT, or_errno(access(path, F_OK)));
	delete_all();
}

DISPLAY_TEST(writing_back_what_was_read_changes_nothing)
{
	start(self);
	ASSERT_EQ(0, add("a", 4, 1, 2, 0));
	EXPECT_EQ(0, set("new_zone", get("new_zone")));
	EXPECT_EQ(0, set("delete_zone", get("delete_zone")));
	EXPECT_STREQ("(none)", get("new_zone"));
	EXPECT_STREQ("a 4x1+2+0\n", read_file(attr_path("zones")));
	delete_all();
}

DISPLAY_TEST(each_mistake_has_its_own_error_and_changes_nothing)
{
	static const char *const malformed[] = {
		"\n", "b", "1x1+9+0", "B 1x1+9+0", "b.c 1x1+9+0", "../b 1x1+9+0",
		"\xc3\xa9 1x1+9+0",
		"sixteen-chars-16 1x1+9+0", "b 1x1", "b 1x1+9", "b 0x1+9+0", "b 1x0+9+0",
		"b 1x1+-1+0", "b 1x1+9+0+0", "b 1x1+9+0 c", "b 4294967297x1+9+0",
		"b 1x1+9+0\nc 1x1+10+0",
	};

	start(self);
	ASSERT_EQ(0, add("a", 4, 1, 2, 0));
	for (size_t i = 0; i < ARRAY_SIZE(malformed); i++) {
		EXPECT_EQ(-EINVAL, set("new_zone", malformed[i]))
			TH_LOG("%s", malformed[i]);
	}
	EXPECT_EQ(-EINVAL, write_file(attr_path("new_zone"), 0, "b 1x1+9+0\0", 10));
	EXPECT_EQ(-EEXIST, add("a", 1, 1, 9, 0));
	EXPECT_EQ(-ERANGE, add("b", 2, 1, width - 1, 0));
	EXPECT_EQ(-ERANGE, add("b", 1, 2, 9, height - 1));
	EXPECT_EQ(-ERANGE, add("b", 999999999, 1, 999999999, 0));
	EXPECT_EQ(-EBUSY, add("b", 3, 1, 0, 0));
	EXPECT_EQ(-EBUSY, add("b", 1, 1, 5, 0));
	EXPECT_EQ(-EBUSY, add("b", width, height, 0, 0));
	EXPECT_EQ(-ENOENT, set("delete_zone", "b"));
	EXPECT_EQ(-EINVAL, set("delete_zone", "\n"));
	EXPECT_EQ(-EINVAL, set("delete_zone", "a b"));
	EXPECT_STREQ("a 4x1+2+0\n", read_file(attr_path("zones")));

	/* Touching is not overlapping. */
	EXPECT_EQ(0, add("b", 2, 1, 0, 0));
	EXPECT_EQ(0, add("c", width - 6, height, 6, 0));
	delete_all();
}

DISPLAY_TEST(there_are_sixteen_and_as_many_deleted_ones_that_are_open)
{
	int files[2 * MAX_ZONES];

	start(self);
	for (int i = 0; i < 2 * MAX_ZONES; i++) {
		char name[] = { 'a' + i % MAX_ZONES, '\0' };

		ASSERT_EQ(0, add(name, 1, 1, i % MAX_ZONES, 0));
		files[i] = open(zone_node(name), O_RDONLY);
		if (i % MAX_ZONES == MAX_ZONES - 1) {
			EXPECT_EQ(-ENOSPC, add("more", 1, 1, width - 1, height - 1));
			delete_all();
		}
	}
	EXPECT_EQ(-EMFILE, add("more", 1, 1, 0, 0));
	close(files[0]);
	EXPECT_EQ(0, add("more", 1, 1, 0, 0));
	delete_all();
}

DISPLAY_TEST(a_zone_has_all_but_the_light)
{
	static const char *const light[] = {
		"brightness", "blank", "refresh_hz", "scan_order", "frame_rate", "new_zone", "zones"
	};
	int fd;

	start(self);
	fd = open_zone("a", 1, 3, O_RDWR);
	for (size_t i = 0; i < ARRAY_SIZE(light); i++) {
		EXPECT_FALSE(has_attr(zone_attr("a", light[i])))
			TH_LOG("%s", light[i]);
	}
	EXPECT_EQ(3, get_info(fd).columns);
	EXPECT_EQ(18, number(zone_attr("a", "width")));
	EXPECT_EQ(18, number(zone_attr("a", "scroll_gap")));

	ASSERT_EQ(0, say("own\n"));
	ASSERT_EQ(3, put(fd, "in\n"));
	ASSERT_EQ(0, set(zone_attr("a", "mode"), "page"));
	EXPECT_STREQ("own\n", message());
	EXPECT_STREQ("in\n", read_file(zone_node("a")));
	EXPECT_STREQ("auto", get("mode"));
	delete_all();
}

DISPLAY_TEST(zones_lie_over_the_message_and_under_its_queue_and_pictures)
{
	__u64 plain = look_of(self->fd, "ABCD\n"), mixed = look_of(self->fd, "Ax D\n");
	__u64 fire = look_of(self->fd, "Fire\n");
	static char picture[FRAME_MAX];
	int fd;

	start(self);
	ASSERT_EQ(0, transfer(self->fd, LEDMSG_GET_FRAME, picture, self->info.frame_size));
	ASSERT_EQ(0, say("ABCD\n"));
	fd = open_zone("a", 1, 2, O_RDWR);
	ASSERT_EQ(2, put(fd, "x\n"));
	EXPECT_EQ(mixed, glance(self->fd));

	ASSERT_EQ(0, enqueue("Fire\n"));
	EXPECT_EQ(fire, look(self->fd));
	ASSERT_EQ(0, ioctl(self->fd, LEDMSG_CLEAR_QUEUE));
	EXPECT_EQ(mixed, look(self->fd));

	ASSERT_EQ(0, transfer(self->fd, LEDMSG_SET_FRAME, picture, self->info.frame_size));
	EXPECT_EQ(fire, look(self->fd));
	EXPECT_EQ(mixed, look_of(self->fd, "ABCD\n"));

	delete_all();
	EXPECT_EQ(plain, look(self->fd));
}

DISPLAY_TEST(a_zone_that_is_covered_or_blanked_loses_no_line)
{
	int fd;

	start(self);
	fd = open_zone("a", 0, 2, O_RDWR | O_APPEND);
	ASSERT_EQ(0, set(zone_attr("a", "dwell_ms"), "1"));
	ASSERT_EQ(0, enqueue("Fire\n"));
	ASSERT_EQ(4, put(fd, "1\n2\n"));
	for (int i = 0; i < 3; i++)
		look(fd);
	ASSERT_EQ(0, set("blank", "1"));
	ASSERT_EQ(0, ioctl(self->fd, LEDMSG_CLEAR_QUEUE));
	for (int i = 0; i < 3; i++)
		look(fd);
	EXPECT_EQ(2, number(zone_attr("a", "queued")));

	ASSERT_EQ(0, set("blank", "0"));
	EXPECT_EQ(0, fsync(fd));
	EXPECT_EQ(0, number(zone_attr("a", "queued")));
	delete_all();
}

DISPLAY_TEST(files_on_a_deleted_zone_get_enodev)
{
	struct pollfd request = { .events = POLLOUT };
	pid_t writer, syncer, poller;
	struct ledmsg_info info;
	char byte;

	start(self);
	ASSERT_EQ(0, set("blank", "1"));
	request.fd = open_zone("a", 0, 2, O_RDWR | O_APPEND);
	ASSERT_EQ(2 * LEDMSG_QUEUE_MAX, put(request.fd, repeat("x\n", LEDMSG_QUEUE_MAX, "")));
	EXPECT_EQ(0, enqueue("the display has a queue of its own\n"));
	syncer = fork();
	if (!syncer)
		_exit(-or_errno(fsync(request.fd)));
	poller = fork();
	if (!poller)
		_exit(poll(&request, 1, -1) == 1 ? request.revents : 0);
	writer = fork();
	if (!writer)
		_exit(-put(request.fd, "y\n"));
	sleep_ms(100);

	ASSERT_EQ(0, set("delete_zone", "a"));
	EXPECT_EQ(ENODEV, reap(writer));
	EXPECT_EQ(ENODEV, reap(syncer));
	EXPECT_EQ(POLLHUP | POLLERR, reap(poller));

	/* They don't come to life with a new zone of that name. */
	ASSERT_LE(0, open_zone("a", 0, 2, O_RDWR));
	EXPECT_EQ(-ENODEV, put(request.fd, "text\n"));
	EXPECT_EQ(-ENODEV, or_errno(read(request.fd, &byte, 1)));
	EXPECT_EQ(-ENODEV, or_errno(ioctl(request.fd, LEDMSG_GET_INFO, &info)));
	EXPECT_EQ(0, number(zone_attr("a", "queued")));
	delete_all();
}

TEST_HARNESS_MAIN
