/* SPDX-License-Identifier: GPL-2.0-only */
/* Copying and filling any part of a frame, of dots or of cells. */
#ifndef LEDMSG_RENDER_STENCIL_H
#define LEDMSG_RENDER_STENCIL_H

#include "face.h"

/* Some rows of a rectangle that lies in the frame: its first, and then each @pitch'th. */
struct ledmsg_stencil {
	struct ledmsg_frame *frame;
	struct ledmsg_rect rect;
	int pitch;
};

/* Copies that rectangle of @from, moved by @dx and @dy. What it no longer covers stays. */
void ledmsg_stencil_copy(const struct ledmsg_stencil *stencil, const struct ledmsg_frame *from,
			 int dx, int dy);
/* Cells get the character @c. Dots are lit, unless that is a space. */
void ledmsg_stencil_fill(const struct ledmsg_stencil *stencil, const struct ledmsg_face *face,
			 u32 c);

#endif
