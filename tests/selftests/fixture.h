/* SPDX-License-Identifier: GPL-2.0-only */
/* Gives each test a cleared display with the default settings, and then puts it back. */
#ifndef LEDMSG_SELFTESTS_FIXTURE_H
#define LEDMSG_SELFTESTS_FIXTURE_H

#include <kselftest_harness.h>

#include "access.h"

/* The harness stops a test by the clock; a kernel with sanitizers needs longer. */
#define TIMEOUT_S 300
#define DISPLAY_TEST(name) TEST_F_TIMEOUT(display, name, TIMEOUT_S)

/* Where the default is NULL, it depends on the panel. */
static const struct {
	const char *name;
	const char *initial;
} settings[] = {
	{ "mode", "auto" },
	{ "scroll_speed", "35" },
	{ "scroll_gap", NULL },
	{ "align", "left" },
	{ "dwell_ms", "2000" },
	{ "transition", "none" },
	{ "transition_ms", "500" },
	{ "entry", "line" },
	{ "cursor", "0" },
	{ "cursor_style", "auto" },
	{ "cursor_blink_ms", "500" },
	{ "styles", "1" },
	{ "color", "white" },
	{ "brightness", "255" },
	{ "blank", "0" },
	{ "refresh_hz", "100" },
	{ "scan_order", NULL },
};

FIXTURE(display) {
	int fd;
	struct ledmsg_info info;
	unsigned int cells;
	/* What the display had before the test. */
	char *values[ARRAY_SIZE(settings)];
	char *text, *cell_text, *font_name;
	void *font, *frame;
	long font_size;
	size_t frame_size;
	bool in_color;
};

static inline void save_state(FIXTURE_DATA(display) * self)
{
	struct ledmsg_info info = get_info(self->fd);

	if (info.flags & LEDMSG_INFO_FRAME_SET) {
		self->in_color = info.flags & LEDMSG_INFO_COLOR_SET;
		self->frame_size = self->in_color ? colors_size(self->fd) : info.frame_size;
		self->frame = malloc(self->frame_size);
		transfer(self->fd, self->in_color ? LEDMSG_GET_COLOR_FRAME : LEDMSG_GET_FRAME,
			 self->frame, self->frame_size);
	}
	self->font = malloc(LEDMSG_FONT_MAX_SIZE);
	self->font_size = transfer(self->fd, LEDMSG_GET_FONT, self->font, LEDMSG_FONT_MAX_SIZE);
	if (!self->font_size && has_attr("font"))
		self->font_name = strdup(get("font"));
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		self->values[i] = has_attr(settings[i].name) ? strdup(get(settings[i].name)) : NULL;
	set("entry", "left");
	self->cell_text = strdup(message());
	set("entry", "line");
	self->text = strdup(message());
}

static inline void wipe(int fd)
{
	ioctl(fd, LEDMSG_CLEAR_QUEUE);
	set("entry", "left");
	say("\f");
	set("entry", "line");
	say("\f");
}

FIXTURE_SETUP(display)
{
	self->fd = open(node(), O_RDWR);
	ASSERT_LE(0, self->fd) TH_LOG("%s: %s", node(), strerror(errno));
	ASSERT_EQ(0, number("queued")) TH_LOG("the display is in use");
	save_state(self);

	wipe(self->fd);
	transfer(self->fd, LEDMSG_SET_FONT, NULL, 0);
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (settings[i].initial)
			set(settings[i].name, settings[i].initial);
	set_number("scroll_gap", number("width"));
	self->info = get_info(self->fd);
	self->cells = self->info.columns * self->info.lines;
}

FIXTURE_TEARDOWN(display)
{
	/* The test may have unbound the display. */
	int fd = open(node(), O_RDWR);
	char *rest = self->cell_text;

	wipe(fd);
	transfer(fd, LEDMSG_SET_FONT, self->font, self->font_size > 0 ? self->font_size : 0);
	if (self->font_name)
		EXPECT_EQ(0, set("font", self->font_name));
	say(self->text);
	set("entry", "left");
	for (unsigned int line = 1; rest && *rest; line++)
		dprintf(fd, "\033[%u;1H%s", line, strsep(&rest, "\n"));
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (self->values[i])
			EXPECT_EQ(0, set(settings[i].name, self->values[i]));
	if (self->frame)
		transfer(fd, self->in_color ? LEDMSG_SET_COLOR_FRAME : LEDMSG_SET_FRAME,
			 self->frame, self->frame_size);
	close(fd);
}

#endif
