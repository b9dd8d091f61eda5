/* SPDX-License-Identifier: GPL-2.0-only */
/* Shows an emulated LCD on the chosen display, as a picture over its standing message. */
#ifndef LEDMSGCTL_LCD_VIEW_H
#define LEDMSGCTL_LCD_VIEW_H

#include "lcd.h"

struct lcd_view {
	unsigned int columns, lines;
	bool has_dots;		/* else custom characters are shown as look-alikes */
	__u8 brightness;
};

/* Changes nothing yet. @encoding is that of lcd_charset(). */
struct lcd_view lcd_view_start(const char *encoding);
/* Times are in milliseconds. Returns when a blinking cursor next changes, or 0. */
__u64 lcd_view_show(const struct lcd *lcd, __u64 now);
/* Gives the display its message, glyphs and brightness back. It never exits. */
void lcd_view_stop(void);

#endif
