/* SPDX-License-Identifier: GPL-2.0-only */
/* Hebrew, Arabic and the other scripts that are written from the right. */
#ifndef LEDMSGCTL_BIDI_H
#define LEDMSGCTL_BIDI_H

#include <stdbool.h>
#include <stddef.h>

#include <linux/types.h>

/* These are the numbers of ESC [ n SP k. */
enum direction { BY_FIRST_LETTER, FROM_LEFT, FROM_RIGHT };

/* A line that has no such character is shown in the order that it is written in. */
bool bidi_matters(__u32 c);

/*
 * Puts a line in visual order, leftmost first, with Arabic letters joined,
 * brackets mirrored and each mark after its letter. @from gets each character's
 * old position. Returns the line's direction.
 */
enum direction bidi_order(__u32 *codes, int *from, size_t count, enum direction direction);

/* The likelier direction of a line that is in visual order already, as read() gives it. */
bool bidi_reads_from_right(const char *visual_line);

#endif
