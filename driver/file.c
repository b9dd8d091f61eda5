// SPDX-License-Identifier: GPL-2.0-only
/*
 * The memory that open files may keep. Charging it to a cgroup is not enough:
 * Raspberry Pi OS boots without the memory controller.
 */
#include <linux/sizes.h>

#include "file.h"

/* So much is never refused, so that no other file can keep a short message out. */
#define FREE_PER_ACCOUNT	SZ_2K
#define SHARED_BASE		SZ_4M
#define SHARED_PER_LINE		SZ_512K

static long charge_for(size_t size)
{
	return size > FREE_PER_ACCOUNT ? size : 0;
}

int ledmsg_file_hold(struct ledmsg_file *file, size_t *held, size_t size)
{
	long more = charge_for(size) - charge_for(*held);
	struct ledmsg_zone *zone = file->zone;
	long total = atomic_long_add_return(more, &zone->held);

	if (more > 0 && total > SHARED_BASE + SHARED_PER_LINE * ledmsg_zone_lines(zone)) {
		atomic_long_sub(more, &zone->held);
		return -ENOBUFS;
	}
	*held = size;
	return 0;
}
