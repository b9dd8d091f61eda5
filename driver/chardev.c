// SPDX-License-Identifier: GPL-2.0-only
/* The device node: opening, closing, seeking and polling. */
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/slab.h>

#include "chardev.h"
#include "ioctl.h"
#include "read.h"
#include "write.h"

static int ledmsg_open(struct inode *inode, struct file *filp)
{
	struct ledmsg_zone *zone = container_of(inode->i_cdev, struct ledmsg_zone, cdev);
	struct ledmsg_file *file;

	if (READ_ONCE(zone->gone))
		return -ENODEV;

	file = kzalloc(sizeof(*file), GFP_KERNEL_ACCOUNT);
	if (!file)
		return -ENOMEM;

	/* The file holds the cdev, and the cdev holds the zone. */
	file->zone = zone;
	mutex_init(&file->lock);
	ledmsg_waiters_add(&zone->waiters, &file->waiter);
	filp->private_data = file;
	return 0;
}

static int ledmsg_release(struct inode *inode, struct file *filp)
{
	struct ledmsg_file *file = filp->private_data;

	ledmsg_write_release(file);
	ledmsg_read_release(file);
	ledmsg_waiters_remove(&file->zone->waiters, &file->waiter);
	mutex_destroy(&file->lock);
	kfree(file);
	return 0;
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

	poll_wait(filp, &file->waiter.wait, wait);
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
