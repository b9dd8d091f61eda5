/* SPDX-License-Identifier: GPL-2.0-only */
/* One open file. */
#ifndef LEDMSG_FILE_H
#define LEDMSG_FILE_H

#include <linux/fs.h>
#include <linux/mutex.h>

#include "display.h"

struct ledmsg_writer;

/**
 * struct ledmsg_file - one open file
 * @display: what it is open on
 * @lock: guards the rest. Taken before the display's locks, and never held
 *	while waiting for the queue.
 * @writer: its text, from the first write on
 * @snapshot: what it is reading, so that a read in parts is of one text
 * @snapshot_size: in bytes
 */
struct ledmsg_file {
	struct ledmsg_display *display;
	struct mutex lock;	/* see above */
	struct ledmsg_writer *writer;
	char *snapshot;
	size_t snapshot_size;
};

static inline bool ledmsg_file_gone(const struct ledmsg_file *file)
{
	return READ_ONCE(file->display->gone);
}

#endif
