/* SPDX-License-Identifier: GPL-2.0-only */
/* One open file, and the memory that it may keep. */
#ifndef LEDMSG_FILE_H
#define LEDMSG_FILE_H

#include <linux/fs.h>
#include <linux/mutex.h>

#include "zone.h"

enum ledmsg_target {
	LEDMSG_TARGET_MESSAGE,
	LEDMSG_TARGET_QUEUE,
	LEDMSG_TARGET_CELLS,
};

/**
 * struct ledmsg_file - one open file
 * @zone: what it is open on
 * @waiter: its place among the zone's waiters
 * @lock: guards the rest. Taken before the zone's locks, and never held while
 *	waiting for the queue.
 * @target: where its last write went
 * @draft: what it has written, or NULL. It ends where its open line does, so it
 *	can't be fed. For cells, only the decoder is used.
 * @draft_held: the memory that this takes
 * @begun: the queue keeps a place for its open line. Set under the display's lock too.
 * @last_queued: the number of its last line in the queue
 * @offset: the cell after its last write in ram entry
 * @snapshot: what it is reading, so that a read in parts is of one text
 * @snapshot_size: in bytes
 * @snapshot_held: the memory that this takes
 */
struct ledmsg_file {
	struct ledmsg_zone *zone;
	struct ledmsg_waiter waiter;
	struct mutex lock;	/* see above */

	enum ledmsg_target target;
	struct ledmsg_draft *draft;
	size_t draft_held;
	bool begun;
	u64 last_queued;
	loff_t offset;

	char *snapshot;
	size_t snapshot_size;
	size_t snapshot_held;
};

static inline bool ledmsg_file_gone(const struct ledmsg_file *file)
{
	return READ_ONCE(file->zone->gone);
}

/*
 * Sets @held, one of the file's two accounts, to @size. Gives -ENOBUFS if that is
 * more than before, and more than the zone's files may keep between them.
 */
int ledmsg_file_hold(struct ledmsg_file *file, size_t *held, size_t size);

#endif
