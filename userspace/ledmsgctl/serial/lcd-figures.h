/* SPDX-License-Identifier: GPL-2.0-only */
/* Bars and big digits, each put together from its own set of custom characters. No I/O. */
#ifndef LEDMSGCTL_LCD_FIGURES_H
#define LEDMSGCTL_LCD_FIGURES_H

#include "lcd.h"

#define LCD_MEDIUM_LINES	2
#define LCD_LARGE_LINES		4

void lcd_across_pieces(struct lcd_shape pieces[LCD_CUSTOM]);
/* @row has the dots of the bar's width. */
void lcd_upward_pieces(struct lcd_shape pieces[LCD_CUSTOM], __u8 row);
/* @stroke is the height of a digit's level strokes, in dots. */
void lcd_digit_pieces(struct lcd_shape pieces[LCD_CUSTOM], unsigned int stroke);

/* A bar also blanks what lies between its end and the edge, so that it can shrink. */
void lcd_bar_across(struct lcd *lcd, int x, int y, bool leftwards, int dots);
void lcd_bar_upward(struct lcd *lcd, int x, int dots);
/* It is three cells wide. With @lines at 1, it is the plain character in the middle one. */
void lcd_big_digit(struct lcd *lcd, int x, int y, unsigned int lines, unsigned int digit);

#endif
