// SPDX-License-Identifier: GPL-2.0-only
/* Reading from the device node: the standing message, or the cells, as UTF-8. */
#include <linux/slab.h>

#include "read.h"
#include "text/unicode.h"

void ledmsg_read_release(struct ledmsg_file *file)
{
	kvfree(file->snapshot);
	file->snapshot = NULL;
	file->snapshot_size = 0;
	ledmsg_file_hold(file, &file->snapshot_held, 0);
}

static int snapshot_reserve(struct ledmsg_file *file, size_t chars, size_t lines)
{
	size_t size = kmalloc_size_roundup(chars * LEDMSG_UTF8_MAX + lines);
	int err;

	ledmsg_read_release(file);
	err = ledmsg_file_hold(file, &file->snapshot_held, size);
	if (err)
		return err;

	file->snapshot = kvmalloc(size, GFP_KERNEL_ACCOUNT);
	return file->snapshot ? 0 : -ENOMEM;
}

static int snapshot_message(struct ledmsg_file *file, const struct ledmsg_message *message)
{
	struct ledmsg_line *const *lines = message->lines;
	size_t chars = 0;
	unsigned int i;
	int err;

	for (i = 0; i < message->count; i++)
		chars += lines[i] ? lines[i]->length + lines[i]->marks : 0;

	err = snapshot_reserve(file, chars, message->count);
	for (i = 0; !err && i < message->count; i++) {
		if (lines[i])
			file->snapshot_size += ledmsg_line_to_utf8(lines[i], file->snapshot +
								   file->snapshot_size);
		file->snapshot[file->snapshot_size++] = '\n';
	}
	return err;
}

static int snapshot_cells(struct ledmsg_file *file)
{
	struct ledmsg_zone *zone = file->zone;
	const struct ledmsg_editor *editor;
	int err;

	if (mutex_lock_interruptible(&zone->edit_lock))
		return -ERESTARTSYS;

	editor = zone->scene.editor;
	err = snapshot_reserve(file, editor->columns * editor->lines * (1 + LEDMSG_MARKS_MAX),
			       editor->lines);
	if (!err)
		file->snapshot_size = ledmsg_editor_to_utf8(editor, file->snapshot);
	mutex_unlock(&zone->edit_lock);
	return err;
}

static int snapshot_take(struct ledmsg_file *file)
{
	struct ledmsg_zone *zone = file->zone;
	struct ledmsg_message message = {};
	bool cells;
	int err;

	ledmsg_zone_lock(zone);
	cells = zone->scene.settings.entry != LEDMSG_ENTRY_LINE;
	ledmsg_message_copy(&message, &zone->scene.message);
	ledmsg_zone_unlock(zone);

	err = cells ? snapshot_cells(file) : snapshot_message(file, &message);
	ledmsg_message_clear(&message);
	return err;
}

ssize_t ledmsg_read(struct file *filp, char __user *buf, size_t count, loff_t *offset)
{
	struct ledmsg_file *file = filp->private_data;
	ssize_t ret = 0;

	if (ledmsg_file_gone(file))
		return -ENODEV;
	if (mutex_lock_interruptible(&file->lock))
		return -ERESTARTSYS;

	if (!*offset || !file->snapshot)
		ret = snapshot_take(file);
	if (!ret)
		ret = simple_read_from_buffer(buf, count, offset, file->snapshot,
					      file->snapshot_size);

	mutex_unlock(&file->lock);
	return ret;
}
