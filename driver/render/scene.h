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
#include "ribbon.h"
#include "transition.h"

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
	unsigned int transition;
	unsigned int transition_ms;
	unsigned int entry;
	unsigned int cursor_style;
	unsigned int cursor_blink_ms;
	unsigned int styles;
	unsigned int color;
};

enum ledmsg_source {
	LEDMSG_SOURCE_MESSAGE,
	LEDMSG_SOURCE_CELLS,
	LEDMSG_SOURCE_PICTURE,
	LEDMSG_SOURCE_QUEUE,
};

/* Whether a display that shows it hides its zones. */
static inline bool ledmsg_source_covers(enum ledmsg_source source)
{
	return source == LEDMSG_SOURCE_QUEUE || source == LEDMSG_SOURCE_PICTURE;
}

struct ledmsg_scene {
	struct ledmsg_frame shape;	/* of every frame; it has no data */

	/* After changing any of these, call ledmsg_scene_touch(). */
	struct ledmsg_settings settings;
	struct ledmsg_queue queue;
	struct ledmsg_editor *editor;
	void *picture;			/* the data of a raw frame, or NULL */
	enum ledmsg_format picture_format;
	struct ledmsg_transition *transition;	/* NULL if the setting is none */

	struct ledmsg_message message;
	struct ledmsg_face face;

	struct ledmsg_flow flow;
	struct ledmsg_ribbon ribbon;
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
int ledmsg_scene_init(struct ledmsg_scene *scene, const struct ledmsg_charset *charset, bool color,
		      unsigned int width, unsigned int height);
void ledmsg_scene_release(struct ledmsg_scene *scene);

static inline bool ledmsg_scene_has_color(const struct ledmsg_scene *scene)
{
	return scene->shape.format == LEDMSG_FORMAT_COLOR;
}

static inline unsigned int ledmsg_scene_dots_per_step(const struct ledmsg_scene *scene)
{
	if (!scene->face.charset)
		return 1;
	return scene->settings.mode == LEDMSG_MODE_SCROLL_UP ? LEDMSG_CELL_HEIGHT :
							       LEDMSG_CELL_WIDTH;
}

/* The size in dots, whatever the unit. */
static inline unsigned int ledmsg_scene_width(const struct ledmsg_scene *scene)
{
	return scene->shape.width * (scene->face.charset ? LEDMSG_CELL_WIDTH : 1);
}

static inline unsigned int ledmsg_scene_height(const struct ledmsg_scene *scene)
{
	return scene->shape.height * (scene->face.charset ? LEDMSG_CELL_HEIGHT : 1);
}

/* How many lines of a message are worth keeping. */
static inline unsigned int ledmsg_scene_lines_kept(const struct ledmsg_scene *scene)
{
	return scene->settings.mode == LEDMSG_MODE_SCROLL_UP ? LEDMSG_MAX_LINES : scene->flow.lines;
}

static inline bool ledmsg_scene_playing(const struct ledmsg_scene *scene)
{
	return scene->transition && scene->transition->playing;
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

/* @transition is new, or NULL for none. It is left with what the caller is to free. */
void ledmsg_scene_swap_transition(struct ledmsg_scene *scene, unsigned int kind,
				  struct ledmsg_transition **transition);

/* Brings the scene up to @now, with one step of its motion if @step. */
void ledmsg_scene_update(struct ledmsg_scene *scene, u64 now, bool step);
/*
 * While a transition is playing, it has steps of its own: @passed ticks have gone by, at
 * @rate a second. Returns the ticks until its next step, or 0 if it has ended.
 */
u64 ledmsg_scene_play(struct ledmsg_scene *scene, u64 now, u64 passed, u32 rate);
/* These three need an update since the last change. */
bool ledmsg_scene_moving(const struct ledmsg_scene *scene);
u64 ledmsg_scene_deadline(const struct ledmsg_scene *scene);
/* @frame has what is on show. If a transition is playing, it has yet to be mixed in. */
void ledmsg_scene_draw(const struct ledmsg_scene *scene, struct ledmsg_frame *frame);

#endif
