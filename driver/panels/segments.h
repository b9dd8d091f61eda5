/* SPDX-License-Identifier: GPL-2.0-only */
/* The fonts of 7-, 14- and 16-segment digits, which the user can replace. */
#ifndef LEDMSG_PANELS_SEGMENTS_H
#define LEDMSG_PANELS_SEGMENTS_H

#include "../display.h"

/**
 * struct ledmsg_segments - a segment font. A pattern has the segments in Linux's
 *	order from bit 0, then the point, then the colon.
 * @charset: what the core sees of it
 * @count: 7, 14 or 16. Of 16, the left half of a bar comes before the right.
 * @extras: 0 if the digits have neither point nor colon, 1 with a point, 2 with both
 * @map: the patterns of ASCII; changed under the display's lock
 */
struct ledmsg_segments {
	struct ledmsg_charset charset;
	unsigned int count;
	unsigned int extras;
	u32 *map;
};

/* @lit has Linux's letters, a capital for the right half of a bar, and . and : for the dots. */
struct ledmsg_segment_shape {
	char c;
	const char *lit;
};

/*
 * Makes @segments the character set of @panel. With @merge, a point or colon
 * goes into the digit before it.
 */
int devm_ledmsg_segments_init(struct device *dev, struct ledmsg_segments *segments,
			      struct ledmsg_panel *panel, unsigned int count, unsigned int extras,
			      bool merge);
/* Changes some characters of a panel that is not registered yet. An empty shape ends @shapes. */
void ledmsg_segments_redraw(const struct ledmsg_segments *segments,
			    const struct ledmsg_segment_shape *shapes);
u32 ledmsg_segments_pattern(const struct ledmsg_segments *segments, u32 cell);

#endif
