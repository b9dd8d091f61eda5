/* SPDX-License-Identifier: GPL-2.0-only */
/* Draws an emulated LCD as a frame of dots, in the cells of the display's font. */
#ifndef LEDMSGCTL_LCD_DOTS_H
#define LEDMSGCTL_LCD_DOTS_H

#include <linux/ledmsg.h>

#include "lcd.h"

/* Takes the font that the display has now. */
void lcd_dots_start(int fd, const struct ledmsg_info *info, const __u32 characters[256]);
/* @frame is dark. @marks are the LEDMSG_CELL_* of the cursor. */
void lcd_dots_draw(const struct lcd *lcd, __u32 marks, __u8 *frame);

#endif
