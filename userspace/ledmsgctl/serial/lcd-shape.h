/* SPDX-License-Identifier: GPL-2.0-only */
/* Fits the 5x8 dots of an LCD's cell to panels that have other dots, or none. No I/O. */
#ifndef LEDMSGCTL_LCD_SHAPE_H
#define LEDMSGCTL_LCD_SHAPE_H

#include "display/glyph-table.h"
#include "lcd.h"

/* Neither size is above LEDMSG_GLYPH_MAX. The glyph gets no code. */
struct glyph lcd_shape_glyph(const struct lcd_shape *shape, unsigned int width,
			     unsigned int height);
/* The character that is most like it. */
__u32 lcd_shape_likeness(const struct lcd_shape *shape);

#endif
