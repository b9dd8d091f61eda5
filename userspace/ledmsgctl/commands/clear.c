// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl clear: takes the text, any picture and the queue off the display. */
#include <fcntl.h>
#include <sys/ioctl.h>

#include "display/display.h"
#include "command.h"

static void clear(int argc, char **argv)
{
	int fd;

	no_options(argc, argv);
	expect_arguments(argc, 0, 0);

	/* From the bottom layer up, so that nothing hidden shows for a moment. */
	fd = display_open(O_WRONLY);
	display_write(fd, "\f", 1);
	display_set_frame(fd, NULL, 0);
	if (ioctl(fd, LEDMSG_CLEAR_QUEUE))
		display_fail(display_path());
}

const struct command clear_command = {
	.name = "clear",
	.arguments = "",
	.summary = "clear the display and empty the queue",
	.help = "Removes the text, any picture and all queued lines. Settings and the font stay.\n",
	.run = clear,
};
