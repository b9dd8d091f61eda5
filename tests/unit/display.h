/* SPDX-License-Identifier: GPL-2.0-only */
/* A scene with a clock and a frame, driven as the rest of the driver drives it. */
#ifndef UNIT_DISPLAY_H
#define UNIT_DISPLAY_H

#include "render/scene.h"

struct display {
	struct ledmsg_scene scene;
	struct ledmsg_frame frame;
	u64 now;
	u32 rate;	/* to a transition, so many steps are a second: 50 */
};

/* Printable ASCII with both cursors; the 64 characters with none; digits with points. */
extern const struct ledmsg_charset lcd, capitals, digits;

/* Opens the one display, which is there until display_close(). */
struct display *display_open(const struct ledmsg_charset *charset, unsigned int width,
			     unsigned int height);
struct display *display_open_color(unsigned int width, unsigned int height);
void display_close(void);

/* Each of these ends with a new frame. */
void display_update(void);
void display_choose(unsigned int transition);
void display_write(const char *text);
void display_queue(const char *text);
void display_type(const char *text);
void display_step(unsigned int steps);
void display_wait(unsigned int ms);
/* Takes over the reference to @font. */
int display_load(struct ledmsg_font *font);

/*
 * The frame, with "|" between rows. A dot is "#" or "."; a cell is its character,
 * then "." or ":" if it has that mark, and "_" or "#" if it has a cursor.
 */
const char *display_text(void);
/* This frame and those of the next steps, with "/" between them. */
const char *display_frames(unsigned int count);

#define SET(setting, value) (display->scene.settings.setting = (value), display_update())
#define SHOWS(want) CHECK_TEXT(display_text(), want)

#endif
