/* SPDX-License-Identifier: GPL-2.0-only */
/* Putting one frame into another. */
#ifndef LEDMSG_RENDER_PASTE_H
#define LEDMSG_RENDER_PASTE_H

#include "frame.h"

/* Puts all of @from into @to, which has room for it, with its corner at @x, @y. */
void ledmsg_frame_paste(struct ledmsg_frame *to, unsigned int x, unsigned int y,
			const struct ledmsg_frame *from);

#endif
