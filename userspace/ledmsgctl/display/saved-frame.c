// SPDX-License-Identifier: GPL-2.0-only
/* Saves the frame that stands in place of the text, and puts it back. */
#include "base/exit.h"
#include "attribute.h"
#include "display.h"
#include "saved-frame.h"

static void *frame;
static size_t size;
static bool in_color;

void save_picture(int fd)
{
	struct ledmsg_info info = display_info(fd);
	bool dark = warn_if_dark();

	if (!(info.flags & LEDMSG_INFO_FRAME_SET))
		return;
	/* Only what is on show can be read. */
	if (dark || attribute_number("queued", 0))
		die("a hidden picture would be lost; let it show first, or: ledmsgctl clear");
	in_color = info.flags & LEDMSG_INFO_COLOR_SET;
	size = in_color ? colors_size(&info) : info.frame_size;
	frame = allocate(size, 1);
	(in_color ? display_get_colors : display_get_frame)(fd, frame, size);
}

void restore_picture(int fd)
{
	(in_color ? display_set_colors : display_set_frame)(fd, frame, size);
}
