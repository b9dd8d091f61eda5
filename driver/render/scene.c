// SPDX-License-Identifier: GPL-2.0-only
/* Everything that a display has been given, and which of it is on show. */
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "scene.h"

#define TEXT_BLINK_NS (500 * NSEC_PER_MSEC)

static struct ledmsg_rect scene_rect(const struct ledmsg_scene *scene)
{
	return (struct ledmsg_rect){ .width = scene->shape.width, .height = scene->shape.height };
}

static void scene_set_face(struct ledmsg_scene *scene, const struct ledmsg_charset *charset,
			   struct ledmsg_font *font)
{
	struct ledmsg_rect rect = scene_rect(scene);

	ledmsg_face_init(&scene->face, charset, font);
	ledmsg_flow_layout(&scene->flow, &scene->face, &rect);
	scene->queued_line = 0;
	scene->afresh = true;
	scene->touched = true;
}

int ledmsg_scene_init(struct ledmsg_scene *scene, const struct ledmsg_charset *charset, bool color,
		      unsigned int width, unsigned int height)
{
	enum ledmsg_format dots = color ? LEDMSG_FORMAT_COLOR : LEDMSG_FORMAT_DOTS;

	memset(scene, 0, sizeof(*scene));
	ledmsg_frame_init(&scene->shape, charset ? LEDMSG_FORMAT_CELLS : dots, width, height);
	ledmsg_queue_init(&scene->queue);
	scene->ribbon = (struct ledmsg_ribbon){ &scene->flow, &scene->queue };
	scene_set_face(scene, charset, NULL);
	scene->settings = (struct ledmsg_settings){
		.scroll_speed = 35,
		.scroll_gap = ledmsg_scene_width(scene),
		.dwell_ms = 2000,
		.transition_ms = 500,
		.cursor_blink_ms = 500,
		.styles = 1,
		.color = LEDMSG_WHITE,
	};

	scene->editor = ledmsg_editor_new(scene->flow.columns, scene->flow.lines, NULL);
	return scene->editor ? 0 : -ENOMEM;
}

void ledmsg_scene_release(struct ledmsg_scene *scene)
{
	ledmsg_flow_release(&scene->flow);
	ledmsg_queue_clear(&scene->queue);
	ledmsg_message_clear(&scene->message);
	ledmsg_font_put(scene->face.font);
	kvfree(scene->editor);
	kvfree(scene->picture);
	kvfree(scene->transition);
}

void ledmsg_scene_set_message(struct ledmsg_scene *scene, const struct ledmsg_message *message,
			      bool afresh)
{
	ledmsg_message_copy(&scene->message, message);
	scene->new_message = true;
	scene->afresh |= afresh || !message->count;
	scene->touched = true;
}

static int scene_check_font(const struct ledmsg_scene *scene, const struct ledmsg_font *font)
{
	const struct ledmsg_charset *charset = scene->face.charset;
	unsigned int i;

	if (charset && !charset->glyph_height)
		return -EOPNOTSUPP;
	if (!font)
		return 0;
	if (font->header.height > (charset ? charset->glyph_height : scene->shape.height))
		return -ERANGE;

	for (i = 0; charset && i < font->header.count; i++)
		if (font->entries[i].width > LEDMSG_BUILTIN_WIDTH)
			return -ERANGE;
	return 0;
}

struct ledmsg_editor *ledmsg_scene_prepare_font(const struct ledmsg_scene *scene,
						struct ledmsg_font *font)
{
	struct ledmsg_rect rect = scene_rect(scene);
	int err = scene_check_font(scene, font);
	struct ledmsg_face face;

	if (err)
		return ERR_PTR(err);

	ledmsg_face_init(&face, scene->face.charset, font);
	return ledmsg_editor_new(ledmsg_flow_columns(&face, &rect), ledmsg_flow_lines(&face, &rect),
				 scene->editor) ?: ERR_PTR(-ENOMEM);
}

void ledmsg_scene_swap_font(struct ledmsg_scene *scene, struct ledmsg_font **font,
			    struct ledmsg_editor **editor)
{
	struct ledmsg_font *old = scene->face.font;

	scene_set_face(scene, scene->face.charset, *font);
	*font = old;
	swap(scene->editor, *editor);
}

void ledmsg_scene_swap_transition(struct ledmsg_scene *scene, unsigned int kind,
				  struct ledmsg_transition **transition)
{
	/* One that is playing ends as the kind that it began as. */
	if (!*transition || !scene->transition)
		swap(scene->transition, *transition);
	WRITE_ONCE(scene->settings.transition, kind);
}

static enum ledmsg_source scene_pick_source(const struct ledmsg_scene *scene)
{
	if (ledmsg_queue_length(&scene->queue))
		return LEDMSG_SOURCE_QUEUE;
	if (scene->picture)
		return LEDMSG_SOURCE_PICTURE;
	if (scene->settings.entry != LEDMSG_ENTRY_LINE)
		return LEDMSG_SOURCE_CELLS;
	return LEDMSG_SOURCE_MESSAGE;
}

static bool scene_shows_flow(const struct ledmsg_scene *scene)
{
	return scene->source == LEDMSG_SOURCE_MESSAGE || scene->source == LEDMSG_SOURCE_QUEUE;
}

static void scene_apply_settings(struct ledmsg_scene *scene)
{
	const struct ledmsg_settings *settings = &scene->settings;
	struct ledmsg_style *style = &scene->flow.style;

	style->mode = settings->mode;
	style->align = settings->align;
	style->gap = DIV_ROUND_UP(settings->scroll_gap, ledmsg_scene_dots_per_step(scene));
	style->dwell_ns = (u64)settings->dwell_ms * NSEC_PER_MSEC;
	style->held = !settings->scroll_speed;
	style->once = scene->source == LEDMSG_SOURCE_QUEUE;

	/* The default gap is the width, which is a long time to wait for the next row. */
	scene->face.rolling = style->mode == LEDMSG_MODE_SCROLL_UP && scene_shows_flow(scene);
	if (scene->face.rolling)
		style->gap = min(style->gap, style->height);
}

static bool scene_show_queued(struct ledmsg_scene *scene, bool afresh, u64 now)
{
	struct ledmsg_message message = { .count = 1 };

	if (!afresh && scene->queued_line == scene->queue.retired + 1)
		return false;

	scene->queued_line = scene->queue.retired + 1;
	message.lines[0] = ledmsg_queue_first(&scene->queue);
	ledmsg_flow_show(&scene->flow, &message, true, now);
	return true;
}

static bool scene_show_standing(struct ledmsg_scene *scene, bool afresh, u64 now)
{
	bool is_new = scene->new_message;

	afresh |= scene->afresh;
	scene->afresh = false;
	scene->new_message = false;
	return (afresh || is_new) && !ledmsg_flow_show(&scene->flow, &scene->message, afresh, now);
}

/* Plays the transition if any of the @replaced lines stands. Text that moves enters by itself. */
static void scene_cue(struct ledmsg_scene *scene, u32 replaced, enum ledmsg_source was)
{
	const struct ledmsg_settings *settings = &scene->settings;
	struct ledmsg_transition *transition = scene->transition;
	struct ledmsg_rect area = scene_rect(scene);
	u32 standing = U32_MAX;

	if (scene_shows_flow(scene))
		area = ledmsg_flow_standing(&scene->flow, &standing);

	if (replaced & standing)
		ledmsg_transition_start(transition, settings->transition, settings->transition_ms,
					&area, ledmsg_source_covers(was) ||
					ledmsg_source_covers(scene->source));
	else if (was != scene->source || memcmp(&area, &transition->mix.area, sizeof(area)))
		transition->playing = false;
}

/* Which lines are about to get other text, now that @source is to be shown. */
static u32 scene_replaced(const struct ledmsg_scene *scene, enum ledmsg_source source)
{
	if (source == LEDMSG_SOURCE_QUEUE)
		return scene->queued_line == scene->queue.retired + 1 ? 0 : U32_MAX;
	if (scene->source == LEDMSG_SOURCE_QUEUE)
		return U32_MAX;
	if (source != LEDMSG_SOURCE_MESSAGE || !scene->new_message)
		return 0;
	if (scene->source != source)
		return U32_MAX;
	return ledmsg_message_changes(&scene->message, &scene->flow.message);
}

/* Acts on what has changed. Returns true if the motion starts over. */
static bool scene_settle(struct ledmsg_scene *scene, u64 now)
{
	enum ledmsg_source source = scene_pick_source(scene);
	bool afresh = source != scene->source || scene->settings.mode != scene->flow.style.mode;
	u32 replaced = scene->transition ? scene_replaced(scene, source) : 0;
	enum ledmsg_source was = scene->source;
	bool started = false;

	scene->source = source;
	scene_apply_settings(scene);
	if (source == LEDMSG_SOURCE_QUEUE)
		started = scene_show_queued(scene, afresh, now);
	else if (source == LEDMSG_SOURCE_MESSAGE)
		started = scene_show_standing(scene, afresh, now);

	if (started || source != was)
		scene->ribbon.joined = 0;
	if (scene->transition)
		scene_cue(scene, replaced, was);

	scene->touched = false;
	scene->starts += started;
	scene->serial++;
	return started;
}

static u32 scene_cursor_mark(const struct ledmsg_scene *scene)
{
	if (scene->source == LEDMSG_SOURCE_QUEUE || scene->source == LEDMSG_SOURCE_PICTURE)
		return 0;

	switch (scene->settings.cursor_style) {
	case LEDMSG_CURSOR_AUTO:
		return scene->settings.entry == LEDMSG_ENTRY_LEFT ? LEDMSG_CELL_UNDERLINE : 0;
	case LEDMSG_CURSOR_UNDERLINE:
		return LEDMSG_CELL_UNDERLINE;
	case LEDMSG_CURSOR_BLOCK:
		return LEDMSG_CELL_BLOCK;
	default:
		return 0;
	}
}

static u64 scene_blink_deadline(const struct ledmsg_scene *scene)
{
	if (!scene_cursor_mark(scene) || !scene->settings.cursor_blink_ms)
		return LEDMSG_NEVER;
	return scene->blink_since + (u64)scene->settings.cursor_blink_ms * NSEC_PER_MSEC;
}

static void scene_blink(struct ledmsg_scene *scene, u64 now)
{
	u64 deadline = scene_blink_deadline(scene);
	bool off = false;

	if (deadline != LEDMSG_NEVER && !scene->blink_afresh) {
		if (now < deadline)
			return;
		off = !scene->blink_off;
	}

	/* A cursor that isn't blinking starts with a whole lit half when it does. */
	scene->blink_afresh = deadline == LEDMSG_NEVER;
	scene->blink_since = now;
	scene->serial += off != scene->blink_off;
	scene->blink_off = off;
}

static bool scene_text_blinks(const struct ledmsg_scene *scene)
{
	if (scene_shows_flow(scene))
		return ledmsg_flow_blinks(&scene->flow) ||
		       (scene->ribbon.joined && ledmsg_ribbon_blinks(&scene->ribbon));
	return scene->source == LEDMSG_SOURCE_CELLS && ledmsg_editor_blinks(scene->editor);
}

/* Text blinks by the clock alone, so that all of it is in step, in every zone. */
static void scene_restyle(struct ledmsg_scene *scene, u64 now)
{
	u32 styles = scene->settings.styles ? LEDMSG_CHAR_LIT_STYLES : 0;

	if (styles && ledmsg_scene_has_color(scene))
		styles |= LEDMSG_CHAR_COLORED;
	scene->restyle_at = LEDMSG_NEVER;
	if (styles && scene_text_blinks(scene)) {
		u64 halves = div_u64(now, TEXT_BLINK_NS);

		scene->restyle_at = (halves + 1) * TEXT_BLINK_NS;
		styles |= halves & 1 ? LEDMSG_CHAR_BLINK : 0;
	}
	scene->serial += styles != scene->face.styles;
	scene->face.styles = styles;
}

/* A page or a queued line stays for its whole time after it has come in. */
static u64 scene_flow_deadline(const struct ledmsg_scene *scene)
{
	if (!scene_shows_flow(scene) || ledmsg_scene_playing(scene))
		return LEDMSG_NEVER;
	return ledmsg_flow_deadline(&scene->flow);
}

static void scene_retire_line(struct ledmsg_scene *scene, u64 now)
{
	enum ledmsg_mode way = ledmsg_flow_way(&scene->flow);
	unsigned int joined = scene->ribbon.joined;

	ledmsg_queue_pop(&scene->queue);
	scene_settle(scene, now);
	if (scene->source == LEDMSG_SOURCE_QUEUE)
		ledmsg_ribbon_hand_over(&scene->ribbon, joined, way);
}

static void scene_move(struct ledmsg_scene *scene, u64 now, bool step)
{
	struct ledmsg_flow *flow = &scene->flow;
	bool seen;

	step = step && ledmsg_flow_moving(flow);
	if (!step && now < scene_flow_deadline(scene))
		return;

	seen = step ? ledmsg_flow_step(flow, now) : ledmsg_flow_expire(flow, now);
	scene->serial++;
	if (seen && scene->source == LEDMSG_SOURCE_QUEUE)
		scene_retire_line(scene, now);
	else if (!step && scene->transition)
		scene_cue(scene, U32_MAX, scene->source);
	if (scene->source == LEDMSG_SOURCE_QUEUE)
		ledmsg_ribbon_extend(&scene->ribbon);
}

void ledmsg_scene_update(struct ledmsg_scene *scene, u64 now, bool step)
{
	unsigned int serial = scene->serial;

	if (scene->paused) {
		scene->paused = false;
		scene->flow.since = now;
		scene->blink_afresh = true;
	}
	if (scene->touched && scene_settle(scene, now))
		step = false;
	if (scene_shows_flow(scene))
		scene_move(scene, now, step);
	if (scene->serial != serial || now >= scene->restyle_at)
		scene_restyle(scene, now);
	scene_blink(scene, now);
}

u64 ledmsg_scene_play(struct ledmsg_scene *scene, u64 now, u64 passed, u32 rate)
{
	struct ledmsg_transition *transition = scene->transition;

	scene->serial += ledmsg_transition_tick(transition, passed, rate);
	scene->flow.since = now;
	return transition->playing ? transition->period - transition->waited : 0;
}

bool ledmsg_scene_moving(const struct ledmsg_scene *scene)
{
	return scene_shows_flow(scene) && ledmsg_flow_moving(&scene->flow);
}

u64 ledmsg_scene_deadline(const struct ledmsg_scene *scene)
{
	u64 flow = scene_flow_deadline(scene);
	u64 blink = scene_blink_deadline(scene);

	blink = min(blink, scene->restyle_at);
	return min(flow, blink);
}

static void scene_draw_editor(const struct ledmsg_scene *scene, struct ledmsg_frame *frame)
{
	unsigned int i;

	for (i = 0; i < scene->flow.columns * scene->flow.lines; i++) {
		struct ledmsg_rect rect = ledmsg_flow_cell(&scene->flow, i);

		ledmsg_face_draw_cell(&scene->face, frame, &rect, &scene->editor->cells[i]);
	}
}

static void scene_draw_cells(const struct ledmsg_scene *scene, struct ledmsg_frame *frame,
			     const u32 *cells)
{
	unsigned int i;

	for (i = 0; i < scene->flow.columns * scene->flow.lines; i++) {
		struct ledmsg_char c = { cells[i] & (LEDMSG_CELL_CHAR | LEDMSG_CHAR_LIT_STYLES) };
		struct ledmsg_rect rect = ledmsg_flow_cell(&scene->flow, i);

		ledmsg_face_draw_cell(&scene->face, frame, &rect, &c);
		if (cells[i] != c.letter)
			ledmsg_face_draw_marks(&scene->face, frame, &rect, cells[i] ^ c.letter);
	}
}

static void scene_draw_picture(const struct ledmsg_scene *scene, struct ledmsg_frame *frame)
{
	struct ledmsg_frame picture;

	ledmsg_frame_init(&picture, scene->picture_format, frame->width, frame->height);
	picture.data = scene->picture;
	ledmsg_frame_copy(frame, &picture);
}

void ledmsg_scene_draw(const struct ledmsg_scene *scene, struct ledmsg_frame *frame)
{
	u32 cursor = scene_cursor_mark(scene);

	if (ledmsg_scene_playing(scene))
		ledmsg_transition_keep(scene->transition, frame);

	ledmsg_frame_clear(frame);
	frame->ink = scene->settings.color;
	if (scene_shows_flow(scene))
		ledmsg_flow_draw(&scene->flow, frame);
	else if (scene->source == LEDMSG_SOURCE_CELLS)
		scene_draw_editor(scene, frame);
	else if (scene->face.charset)
		scene_draw_cells(scene, frame, scene->picture);
	else
		scene_draw_picture(scene, frame);

	if (scene->ribbon.joined)
		ledmsg_ribbon_draw(&scene->ribbon, frame);
	if (cursor && !scene->blink_off) {
		struct ledmsg_rect rect = ledmsg_flow_cell(&scene->flow, scene->editor->cursor);

		ledmsg_face_draw_marks(&scene->face, frame, &rect, cursor);
	}
}
