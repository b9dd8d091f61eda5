// SPDX-License-Identifier: GPL-2.0-only
/* Shows an emulated LCD on the chosen display: its picture, its cursor and its light. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/exit.h"
#include "display/attribute.h"
#include "display/display.h"
#include "lcd-cells.h"
#include "lcd-charset.h"
#include "lcd-dots.h"
#include "lcd-view.h"

#define FULL_LIGHT 255

static int fd;
static struct ledmsg_info info;
static __u32 characters[256];
static void *frame, *shown;
static unsigned int blink_ms;

static struct {
	char *path;		/* NULL on a zone, and on a panel that cannot dim */
	__u8 own, level;
} light;

struct lcd_view lcd_view_start(const char *encoding)
{
	bool has_dots = true;

	lcd_charset(characters, encoding);
	fd = display_open(O_RDWR);
	info = display_info(fd);
	frame = allocate(info.frame_size, 1);
	if (info.format == LEDMSG_FORMAT_DOTS)
		lcd_dots_start(fd, &info, characters);
	else
		has_dots = lcd_cells_start(fd, characters);

	blink_ms = attribute_number("cursor_blink_ms", 0);
	light.own = attribute_number("brightness", FULL_LIGHT);
	light.level = light.own;
	if (attribute_exists("brightness"))
		light.path = format_string("%s/brightness", display_sysfs());
	return (struct lcd_view){ info.columns, info.lines, has_dots, light.own };
}

static bool write_light(__u8 level)
{
	int file = open(light.path, O_WRONLY | O_CLOEXEC);
	bool taken = file >= 0 && dprintf(file, "%u\n", level) > 0;

	/* A backlight is either off or full. */
	if (!taken && errno == EINVAL)
		taken = dprintf(file, "%u\n", FULL_LIGHT) > 0;
	if (file >= 0)
		close(file);
	return taken;
}

/* Programs repeat the level with every screen, which must not undo what a person has set. */
static void set_light(__u8 level)
{
	if (!light.path || level == light.level)
		return;
	if (!write_light(level))
		display_fail(light.path);
	light.level = level;
}

static bool is_on_show(void)
{
	return shown && !memcmp(frame, shown, info.frame_size) &&
	       (display_info(fd).flags & LEDMSG_INFO_FRAME_SET);
}

__u64 lcd_view_show(const struct lcd *lcd, __u64 now)
{
	__u32 marks = lcd->underline ? LEDMSG_CELL_UNDERLINE : 0;
	__u8 level = lcd->lit ? lcd->brightness : 0;

	if (lcd->block && !(blink_ms && now / blink_ms % 2))
		marks |= LEDMSG_CELL_BLOCK;
	memset(frame, 0, info.frame_size);
	/* A zone of dots has no light to switch off, but it can be dark all the same. */
	if (info.format != LEDMSG_FORMAT_DOTS)
		lcd_cells_draw(fd, lcd, marks, frame);
	else if (level || light.path)
		lcd_dots_draw(lcd, marks, frame);

	if (!is_on_show()) {
		display_set_frame(fd, frame, info.frame_size);
		shown = memcpy(shown ?: allocate(info.frame_size, 1), frame, info.frame_size);
	}
	set_light(level);
	return lcd->block && blink_ms ? (now / blink_ms + 1) * blink_ms : 0;
}

void lcd_view_stop(void)
{
	if (shown)
		display_transfer(fd, LEDMSG_SET_FRAME, NULL, 0);
	lcd_cells_stop(fd);
	if (light.level != light.own)
		write_light(light.own);
}
