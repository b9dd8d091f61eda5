// SPDX-License-Identifier: GPL-2.0-only
/* Saves the frame that stands in place of the text, and puts it back. */
#include "base/exit.h"
#include "attribute.h"
#include "display.h"
#include "saved-frame.h"

static void *frame;
static size_t size;

void save_picture(int fd)
{
	struct ledmsg_info info = display_info(fd);
	bool dark = warn_if_dark();

	if (!(info.flags & LEDMSG_INFO_FRAME_SET))
		return;
	/* Only what is on show can be read. */
	if (dark || attribute_number("queued", 0))
		die("a hidden picture would be lost; let it show first, or: ledmsgctl clear");
	frame = allocate(info.frame_size, 1);
	display_get_frame(fd, frame, info.frame_size);
	size = info.frame_size;
}

void restore_picture(int fd)
{
	display_set_frame(fd, frame, size);
}
