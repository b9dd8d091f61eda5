/* SPDX-License-Identifier: GPL-2.0-only */
/* Which character each code of an emulated LCD stands for. */
#ifndef LEDMSGCTL_LCD_CHARSET_H
#define LEDMSGCTL_LCD_CHARSET_H

#include "lcd.h"

#define FULL_BLOCK	0x2588
#define PLACEHOLDER	0xfffd

/*
 * Fills in the code points, from the space on. The upper half is that of @encoding, or with NULL
 * that of the HD44780's A00 ROM. Exits if the encoding is not one of single bytes.
 */
void lcd_charset(__u32 characters[256], const char *encoding);

#endif
