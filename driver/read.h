/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading from the device node. */
#ifndef LEDMSG_READ_H
#define LEDMSG_READ_H

#include "file.h"

ssize_t ledmsg_read(struct file *filp, char __user *buf, size_t count, loff_t *offset);
void ledmsg_read_release(struct ledmsg_file *file);

#endif
