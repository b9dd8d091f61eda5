/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Everything that a display has been given, and which of it is on show: a queued
 * line, else a raw frame, else the buffer of cells or the standing message.
 *
 * Changes are only noted when they are made, and take effect in the next
 * ledmsg_scene_update(). Only init and release may sleep. Times are in nanoseconds.
 */
#ifndef LEDMSG_RENDER_SCENE_H
#define LEDMSG_RENDER_SCENE_H

#include <linux/types.h>

#include "../text/editor.h"
#include "../text/queue.h"
#include "flow.h"

enum ledmsg_cursor_style {
	LEDMSG_CURSOR_AUTO,
	LEDMSG_CURSOR_NONE,
	LEDMSG_CURSOR_UNDERLINE,
	LEDMSG_CURSOR_BLOCK,
};

/* The attributes of the same names. */
struct ledmsg_settings {
	unsigned int mode;
	unsigned int scroll_speed;
	unsigned int scroll_gap;
	unsigned int align;
	unsigned int dwell_ms;
	unsigned int entry;
	unsigned int cursor_style;
	unsigned int cursor_blink_ms;
	unsigned int styles;
};

enum ledmsg_source {
	LEDMSG_SOURCE_MESSAGE,
	LEDMSG_SOURCE_CELLS,
	LEDMSG_SOURCE_PICTURE,
	LEDMSG_SOURCE_QUEUE,
};

struct ledmsg_scene {
	struct ledmsg_frame shape;	/* of every frame; it has no data */

	/* After changing any of these, call ledmsg_scene_touch(). */
	struct ledmsg_settings settings;
	struct ledmsg_queue queue;
	struct ledmsg_editor *editor;
	void *picture;			/* the data of a raw frame, or NULL */

	struct ledmsg_message message;
	struct ledmsg_face face;

	struct ledmsg_flow flow;
	enum ledmsg_source source;
	u64 queued_line;		/* the number of the one in the flow */
	bool touched;
	bool new_message;
	bool afresh;
	bool paused;
	bool blink_afresh;
	bool blink_off;
	u64 blink_since;
	u64 restyle_at;			/* when text that blinks next comes or goes */

	unsigned int serial;		/* changes whenever the frame may have */
	unsigned int starts;		/* changes whenever the motion starts over */
};

/* @width and @height are in cells if there is a @charset, else in dots. */
int ledmsg_scene_init(struct ledmsg_scene *scene, const struct ledmsg_charset *charset,
		      unsigned int width, unsigned int height);
void ledmsg_scene_release(struct ledmsg_scene *scene);

static inline unsigned int ledmsg_scene_dots_per_step(const struct ledmsg_scene *scene)
{
	return scene->face.charset ? LEDMSG_CELL_WIDTH : 1;
}

/* The size in dots, whatever the unit. */
static inline unsigned int ledmsg_scene_width(const struct ledmsg_scene *scene)
{
	return scene->shape.width * ledmsg_scene_dots_per_step(scene);
}

static inline unsigned int ledmsg_scene_height(const struct ledmsg_scene *scene)
{
	return scene->shape.height * (scene->face.charset ? LEDMSG_CELL_HEIGHT : 1);
}

static inline void ledmsg_scene_touch(struct ledmsg_scene *scene)
{
	scene->touched = true;
}

/* The cursor has moved or written: it shows at once, so that it can be followed. */
static inline void ledmsg_scene_touch_cursor(struct ledmsg_scene *scene)
{
	scene->blink_afresh = true;
	scene->touched = true;
}

/* Nobody can see the scene until the next update, so its time does not count. */
static inline void ledmsg_scene_pause(struct ledmsg_scene *scene)
{
	scene->paused = true;
}

void ledmsg_scene_set_message(struct ledmsg_scene *scene, const struct ledmsg_message *message,
			      bool afresh);

/*
 * Loading a font is in two parts. The first may sleep: it checks that @font (or
 * NULL) suits the display, and returns an editor of the size that it needs, or
 * an ERR_PTR(). The second exchanges both for the old ones.
 */
struct ledmsg_editor *ledmsg_scene_prepare_font(const struct ledmsg_scene *scene,
						struct ledmsg_font *font);
void ledmsg_scene_swap_font(struct ledmsg_scene *scene, struct ledmsg_font **font,
			    struct ledmsg_editor **editor);

/* Brings the scene up to @now, with one step of its motion if @step. */
void ledmsg_scene_update(struct ledmsg_scene *scene, u64 now, bool step);
/* These three need an update since the last change. */
bool ledmsg_scene_moving(const struct ledmsg_scene *scene);
u64 ledmsg_scene_deadline(const struct ledmsg_scene *scene);
void ledmsg_scene_draw(const struct ledmsg_scene *scene, struct ledmsg_frame *frame);

#endif
