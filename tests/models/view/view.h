/* SPDX-License-Identifier: GPL-2.0-only */
/* Ways to show a picture to a person. */
#ifndef MODELS_VIEW_H
#define MODELS_VIEW_H

#include "core/picture.h"

struct palette {
	u8 lit[3], unlit[3], ground[3];
	bool glows;
};

const struct palette *palette_of(const struct picture *picture);
/* The colour of a place in the picture's art, if that is lit. */
void palette_lit_at(const struct picture *picture, int x, int y, u8 *rgb);

/* With @at_top the display keeps the top of the terminal, and other output scrolls below it. */
void terminal_open(const struct face *face, bool at_top);
void terminal_draw(const struct picture *picture);
/* What is left below a display that keeps the top. */
void terminal_room(int *rows, int *across);
/* Safe in a signal handler, as console_close() is. */
void terminal_close(void);

/* Joins the terminal to the FIFOs STEM.in and STEM.out of QEMU's serial port. */
void console_open(const char *stem);
/* Passes keys and text until that file can be read. With no console it returns at once. */
void console_serve(int until_readable);
void console_close(void);

void png_save(const struct picture *picture, const char *path);
/* Adds a frame that comes at @time; the first begins the file. */
void gif_add(struct picture *picture, u64 time, const char *path);
void gif_finish(void);

#endif
