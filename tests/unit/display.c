// SPDX-License-Identifier: GPL-2.0-only
/* A scene with a clock and a frame, driven as the rest of the driver drives it. */
#include "display.h"
#include "support.h"
#include "text/draft.h"

static struct display display;

static bool lcd_has(const struct ledmsg_charset *charset, const struct ledmsg_font *font, u32 c)
{
	struct ledmsg_glyph glyph;

	return (c >= ' ' && c <= '~') || ledmsg_font_find(font, c, &glyph);
}

static bool capitals_has(const struct ledmsg_charset *charset, const struct ledmsg_font *font,
			 u32 c)
{
	return c >= ' ' && c <= '_';
}

const struct ledmsg_charset lcd = {
	lcd_has, '?', LEDMSG_CELL_UNDERLINE | LEDMSG_CELL_BLOCK, LEDMSG_CELL_HEIGHT
};

const struct ledmsg_charset capitals = { capitals_has, '*' };
const struct ledmsg_charset digits = { capitals_has, '-', LEDMSG_CELL_POINT | LEDMSG_CELL_COLON };

static struct display *open_scene(const struct ledmsg_charset *charset, bool color,
				  unsigned int width, unsigned int height)
{
	CHECK_INT(ledmsg_scene_init(&display.scene, charset, color, width, height), 0);
	display.frame = display.scene.shape;
	ledmsg_frame_attach(&display.frame, malloc(ledmsg_frame_room(&display.frame)));
	display.rate = 50;
	display.now = 1000000 * NSEC_PER_MSEC;
	display_update();
	return &display;
}

struct display *display_open(const struct ledmsg_charset *charset, unsigned int width,
			     unsigned int height)
{
	return open_scene(charset, false, width, height);
}

struct display *display_open_color(unsigned int width, unsigned int height)
{
	return open_scene(NULL, true, width, height);
}

void display_close(void)
{
	ledmsg_scene_release(&display.scene);
	free(display.frame.data);
}

static void advance(bool step)
{
	ledmsg_scene_update(&display.scene, display.now, step);
	if (ledmsg_scene_playing(&display.scene))
		ledmsg_scene_play(&display.scene, display.now, step, display.rate);
	ledmsg_scene_draw(&display.scene, &display.frame);
	if (ledmsg_scene_playing(&display.scene))
		ledmsg_transition_mix(display.scene.transition, &display.frame);
}

void display_choose(unsigned int kind)
{
	struct ledmsg_scene *scene = &display.scene;
	struct ledmsg_transition *transition = NULL;

	if (kind != LEDMSG_EFFECT_NONE)
		transition = ledmsg_transition_new(&scene->flow, &scene->shape);
	ledmsg_scene_swap_transition(scene, kind, &transition);
	kvfree(transition);
	display_update();
}

void display_update(void)
{
	ledmsg_scene_touch(&display.scene);
	advance(false);
}

/* Returns true if the text had a form feed. */
static bool parse(const char *text, struct ledmsg_message *message, unsigned int keep)
{
	static struct ledmsg_draft draft;
	bool form_fed;

	draft.colored = ledmsg_scene_has_color(&display.scene);
	CHECK_INT(ledmsg_draft_feed(&draft, (const u8 *)text, strlen(text), keep), 0);
	CHECK_INT(ledmsg_draft_message(&draft, message, keep), 0);
	form_fed = draft.form_fed;
	ledmsg_draft_clear(&draft);
	return form_fed;
}

void display_write(const char *text)
{
	struct ledmsg_message message = {};
	bool afresh = parse(text, &message, ledmsg_scene_lines_kept(&display.scene));

	ledmsg_scene_set_message(&display.scene, &message, afresh);
	ledmsg_message_clear(&message);
	advance(false);
}

void display_queue(const char *text)
{
	struct ledmsg_message message = {};

	parse(text, &message, 1);
	if (message.count)
		ledmsg_queue_push(&display.scene.queue, message.lines[0]);
	ledmsg_message_clear(&message);
	display_update();
}

void display_type(const char *text)
{
	struct ledmsg_token tokens[256];
	int i, count = tokenize(text, strnlen(text, ARRAY_SIZE(tokens)), tokens);
	loff_t offset = 0;

	for (i = 0; i < count; i++)
		ledmsg_editor_put(display.scene.editor, display.scene.settings.entry, &tokens[i],
				  &offset);
	ledmsg_scene_touch_cursor(&display.scene);
	advance(false);
}

void display_step(unsigned int steps)
{
	while (steps--) {
		display.now += 20 * NSEC_PER_MSEC;
		advance(true);
	}
}

void display_wait(unsigned int ms)
{
	display.now += (u64)ms * NSEC_PER_MSEC;
	advance(false);
}

int display_load(struct ledmsg_font *font)
{
	struct ledmsg_editor *editor = ledmsg_scene_prepare_font(&display.scene, font);
	int err = IS_ERR(editor) ? PTR_ERR(editor) : 0;

	if (!err) {
		ledmsg_scene_swap_font(&display.scene, &font, &editor);
		kvfree(editor);
	}
	ledmsg_font_put(font);
	advance(false);
	return err;
}

static void add_cell(struct text *text, u32 cell)
{
	text_add_char(text, cell & LEDMSG_CELL_CHAR);
	text_add(text, cell & LEDMSG_CELL_POINT ? "." : "");
	text_add(text, cell & LEDMSG_CELL_COLON ? ":" : "");
	text_add(text, cell & LEDMSG_CELL_UNDERLINE ? "_" : "");
	text_add(text, cell & LEDMSG_CELL_BLOCK ? "#" : "");
}

const char *display_text(void)
{
	const struct ledmsg_frame *frame = &display.frame;
	static struct text text;
	unsigned int x, y;

	text_clear(&text);
	for (y = 0; y < frame->height; y++) {
		text_add(&text, y ? "|" : "");
		for (x = 0; x < frame->width; x++) {
			if (frame->format == LEDMSG_FORMAT_CELLS)
				add_cell(&text, frame->cells[y * frame->width + x]);
			else
				text_add(&text, ledmsg_frame_get(frame, x, y) ? "#" : ".");
		}
	}
	return text.bytes;
}

const char *display_frames(unsigned int count)
{
	static struct text text;

	text_clear(&text);
	text_add(&text, display_text());
	while (--count) {
		display_step(1);
		text_add(&text, "/");
		text_add(&text, display_text());
	}
	return text.bytes;
}
