/* SPDX-License-Identifier: GPL-2.0-only */
/* The rectangle around some dots or pixels. */
#ifndef LEDMSGCTL_BOX_H
#define LEDMSGCTL_BOX_H

#include <limits.h>
#include <sys/param.h>

/* Counts to the right and down. @right and @bottom are just outside. */
struct box {
	int left, right, top, bottom;
};

#define EMPTY_BOX ((struct box){ INT_MAX, INT_MIN, INT_MAX, INT_MIN })

static inline int box_width(struct box box)
{
	return box.left < box.right ? box.right - box.left : 0;
}

static inline int box_height(struct box box)
{
	return box.top < box.bottom ? box.bottom - box.top : 0;
}

static inline struct box box_union(struct box a, struct box b)
{
	return (struct box){ MIN(a.left, b.left), MAX(a.right, b.right),
			     MIN(a.top, b.top), MAX(a.bottom, b.bottom) };
}

static inline void box_add_dot(struct box *box, int x, int y)
{
	*box = box_union(*box, (struct box){ x, x + 1, y, y + 1 });
}

#endif
