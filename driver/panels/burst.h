/* SPDX-License-Identifier: GPL-2.0-only */
/* For chips whose memory is written as an address and a run of bytes. */
#ifndef LEDMSG_PANELS_BURST_H
#define LEDMSG_PANELS_BURST_H

#include <linux/types.h>

struct ledmsg_burst {
	unsigned int first;
	unsigned int count;
};

/* The shortest run that turns @sent into @wanted; with @afresh, all @size bytes. */
static inline struct ledmsg_burst ledmsg_burst_for(const u8 *sent, const u8 *wanted,
						   unsigned int size, bool afresh)
{
	unsigned int first = 0;

	while (!afresh && size && sent[size - 1] == wanted[size - 1])
		size--;
	while (!afresh && first < size && sent[first] == wanted[first])
		first++;
	return (struct ledmsg_burst){ first, size - first };
}

#endif
