/* SPDX-License-Identifier: GPL-2.0-only */
/* Draws an emulated LCD as a frame of cells, with its custom characters in the glyph table. */
#ifndef LEDMSGCTL_LCD_CELLS_H
#define LEDMSGCTL_LCD_CELLS_H

#include "lcd.h"

/* Keeps @characters. Returns whether the panel can draw custom characters. */
bool lcd_cells_start(int fd, const __u32 characters[256]);
/* @marks are the LEDMSG_CELL_* of the cursor. */
void lcd_cells_draw(int fd, const struct lcd *lcd, __u32 marks, __u32 *frame);
/* Puts the display's own glyph table back, if it can. */
void lcd_cells_stop(int fd);

#endif
