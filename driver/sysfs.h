/* SPDX-License-Identifier: GPL-2.0-only */
/* The attributes. */
#ifndef LEDMSG_SYSFS_H
#define LEDMSG_SYSFS_H

#include <linux/sysfs.h>

/* Those that every zone has, and those that only a display has. */
extern const struct attribute_group ledmsg_zone_group;
extern const struct attribute_group ledmsg_output_group;

#endif
