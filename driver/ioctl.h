/* SPDX-License-Identifier: GPL-2.0-only */
/* The ioctls of the device node. */
#ifndef LEDMSG_IOCTL_H
#define LEDMSG_IOCTL_H

#include <linux/fs.h>

long ledmsg_ioctl(struct file *filp, unsigned int cmd, unsigned long arg);

#endif
