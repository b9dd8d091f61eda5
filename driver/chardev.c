// SPDX-License-Identifier: GPL-2.0-only
/* The device node: opening, closing, reading and polling. */
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "ioctl.h"
#include "text/unicode.h"
#include "write.h"

static int ledmsg_open(struct inode *inode, struct file *filp)
{
	struct ledmsg_display *display = container_of(inode->i_cdev, struct ledmsg_display, cdev);
	struct ledmsg_file *file;

	if (READ_ONCE(display->gone))
		return -ENODEV;

	file = kzalloc(sizeof(*file), GFP_KERNEL_ACCOUNT);
	if (!file)
		return -ENOMEM;

	/* The file holds the cdev, and the cdev holds the display. */
	file->display = display;
	mutex_init(&file->lock);
	filp->private_data = file;
	return 0;
}

static int ledmsg_release(struct inode *inode, struct file *filp)
{
	struct ledmsg_file *file = filp->private_data;

	ledmsg_write_release(file);
	kvfree(file->snapshot);
	mutex_destroy(&file->lock);
	kfree(file);
	return 0;
}

static int snapshot_reserve(struct ledmsg_file *file, size_t chars, size_t lines)
{
	kvfree(file->snapshot);
	file->snapshot = kvmalloc(chars * LEDMSG_UTF8_MAX + lines, GFP_KERNEL_ACCOUNT);
	file->snapshot_size = 0;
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
	struct ledmsg_display *display = file->display;
	const struct ledmsg_editor *editor;
	int err;

	if (mutex_lock_interruptible(&display->edit_lock))
		return -ERESTARTSYS;

	editor = display->scene.editor;
	err = snapshot_reserve(file, editor->columns * editor->lines * (1 + LEDMSG_MARKS_MAX),
			       editor->lines);
	if (!err)
		file->snapshot_size = ledmsg_editor_to_utf8(editor, file->snapshot);
	mutex_unlock(&display->edit_lock);
	return err;
}

static int snapshot_take(struct ledmsg_file *file)
{
	struct ledmsg_display *display = file->display;
	struct ledmsg_message message = {};
	bool cells;
	int err;

	spin_lock(&display->lock);
	cells = display->scene.settings.entry != LEDMSG_ENTRY_LINE;
	ledmsg_message_copy(&message, &display->scene.message);
	spin_unlock(&display->lock);

	err = cells ? snapshot_cells(file) : snapshot_message(file, &message);
	ledmsg_message_clear(&message);
	return err;
}

static ssize_t ledmsg_read(struct file *filp, char __user *buf, size_t count, loff_t *offset)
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

/* fopen() and Python seek to the end to append. They must land where a shell's >> does. */
static loff_t ledmsg_llseek(struct file *filp, loff_t offset, int whence)
{
	return no_seek_end_llseek(filp, offset, whence == SEEK_END ? SEEK_SET : whence);
}

static __poll_t ledmsg_poll(struct file *filp, poll_table *wait)
{
	struct ledmsg_file *file = filp->private_data;
	__poll_t mask = EPOLLIN | EPOLLRDNORM;

	poll_wait(filp, &file->display->queue_wait, wait);
	if (ledmsg_file_gone(file))
		return EPOLLERR | EPOLLHUP;

	if (ledmsg_write_ready(filp))
		mask |= EPOLLOUT | EPOLLWRNORM;
	return mask;
}

const struct file_operations ledmsg_fops = {
	.owner = THIS_MODULE,
	.open = ledmsg_open,
	.release = ledmsg_release,
	.llseek = ledmsg_llseek,
	.read = ledmsg_read,
	.write_iter = ledmsg_write_iter,
	.fsync = ledmsg_fsync,
	.poll = ledmsg_poll,
	.unlocked_ioctl = ledmsg_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
