/* SPDX-License-Identifier: GPL-2.0-only */
/* A zone's device node. */
#ifndef LEDMSG_CHARDEV_H
#define LEDMSG_CHARDEV_H

#include <linux/fs.h>

extern const struct file_operations ledmsg_fops;

#endif
