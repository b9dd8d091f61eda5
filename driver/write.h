/* SPDX-License-Identifier: GPL-2.0-only */
/* Writing to the device node. */
#ifndef LEDMSG_WRITE_H
#define LEDMSG_WRITE_H

#include "file.h"

ssize_t ledmsg_write_iter(struct kiocb *iocb, struct iov_iter *from);
int ledmsg_fsync(struct file *filp, loff_t start, loff_t end, int datasync);
/* Whether a write would go through without waiting. */
bool ledmsg_write_ready(struct file *filp);
/* Shows what the file has left unfinished, and frees its text. */
void ledmsg_write_release(struct ledmsg_file *file);

#endif
