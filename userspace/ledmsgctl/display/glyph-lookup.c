// SPDX-License-Identifier: GPL-2.0-only
/* Asks the driver how it shows a character. */
#include <errno.h>
#include <sys/ioctl.h>

#include "display.h"
#include "glyph-lookup.h"

#define SHIN 0x5e9

bool look_up(int fd, struct ledmsg_lookup *lookup)
{
	if (!ioctl(fd, LEDMSG_LOOK_UP, lookup))
		return true;
	if (errno != ENOTTY)
		display_fail(display_path());
	return false;
}

bool spells_hebrew(int fd)
{
	struct ledmsg_lookup lookup = { .code = SHIN };

	return look_up(fd, &lookup) && lookup.shown == LEDMSG_SHOWN_ALIKE;
}
