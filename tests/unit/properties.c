// SPDX-License-Identifier: GPL-2.0-only
/* What must hold for any input. Sizes and choices come from the input too. */
#include "display.h"
#include "properties.h"
#include "support.h"
#include "text/draft.h"

struct input {
	const u8 *data;
	size_t size;
};

static unsigned int pick(struct input *input, unsigned int limit)
{
	if (!input->size)
		return 0;
	input->size--;
	return *input->data++ % limit;
}

static bool is_printable(u32 c)
{
	return (c >= ' ' && c <= '~') || (c > 0xa0 && c < 0xd800) || (c > 0xdfff && c < 0x10fffe);
}

/* As write() does it: feeds a copy, and publishes that. A @seed of 0 is one write. */
static int write_in_pieces(struct input input, u64 seed, unsigned int keep,
			   struct ledmsg_message *message)
{
	static struct ledmsg_draft draft, copy;
	int err = 0;

	draft.colored = keep % 2;
	while (input.size && !err) {
		size_t size = seed ? min(input.size, 1 + random_below(&seed, 5)) : input.size;

		ledmsg_draft_copy(&copy, &draft);
		err = ledmsg_draft_feed(&copy, input.data, size, keep) ?:
		      ledmsg_draft_message(&copy, message, keep);
		ledmsg_draft_copy(&draft, &copy);
		input.data += size;
		input.size -= size;
	}
	if (!err)
		err = min(ledmsg_draft_finish(&draft, keep), 0) ?:
		      ledmsg_draft_message(&draft, message, keep);
	ledmsg_draft_clear(&draft);
	ledmsg_draft_clear(&copy);
	return err;
}

static void check_same_line(const struct ledmsg_line *a, const struct ledmsg_line *b)
{
	struct ledmsg_char c;
	unsigned int i;

	if (!CHECK_INT(!a, !b) || !a || !CHECK_INT(a->length, b->length))
		return;
	if (CHECK(a->rtl == b->rtl && a->marks == b->marks))
		CHECK(!memcmp(a->chars, b->chars, (a->length + a->marks) * sizeof(u32)));
	if (CHECK(a->colored == b->colored) && a->colored)
		CHECK(!memcmp(ledmsg_line_colors(a), ledmsg_line_colors(b),
			      a->length * sizeof(struct ledmsg_colors)));

	for (i = 0; i < a->length; i++) {
		ledmsg_line_char(a, i, &c);
		CHECK(is_printable(ledmsg_code(c.letter)));
		CHECK_INT(ledmsg_classify(c.marks[0]) == LEDMSG_CLASS_ACCENT,
			  !!(c.letter & LEDMSG_CHAR_MARKED));
	}
}

void decoder_property(const u8 *data, size_t size)
{
	struct ledmsg_message whole = {}, split = {};
	struct input input = { data, size };
	unsigned int i, keep = 1 + pick(&input, 4);
	u64 seed = 1 + pick(&input, 256);
	int err = write_in_pieces(input, 0, keep, &whole);

	CHECK(!err || err == -EILSEQ || err == -EMSGSIZE);
	CHECK_INT(write_in_pieces(input, seed, keep, &split), err);
	if (!err && CHECK_INT(split.count, whole.count) && CHECK(whole.count <= keep))
		for (i = 0; i < whole.count; i++)
			check_same_line(whole.lines[i], split.lines[i]);
	ledmsg_message_clear(&whole);
	ledmsg_message_clear(&split);
}

static struct ledmsg_editor *resize(struct ledmsg_editor *old, unsigned int columns,
				    unsigned int lines)
{
	struct ledmsg_editor *editor = ledmsg_editor_new(columns, lines, old);

	kvfree(old);
	return editor;
}

/* Each write works on a copy of the editor. With @split, every byte is a write. */
static struct ledmsg_editor *edit(const u8 *data, size_t size, bool split)
{
	struct input input = { data, size };
	unsigned int columns = 1 + pick(&input, 8);
	struct ledmsg_editor *editor = resize(NULL, columns, 1 + pick(&input, 4));
	enum ledmsg_entry entry = LEDMSG_ENTRY_LEFT;
	struct ledmsg_decoder decoder = {};
	loff_t offset = 0;

	while (input.size) {
		struct ledmsg_token tokens[LEDMSG_TOKENS_MAX];
		u8 byte = pick(&input, 256);
		int i, count = ledmsg_decode(&decoder, byte, tokens);

		if (split)
			editor = resize(editor, editor->columns, editor->lines);

		/* The decoder drops these bytes, so they are free to mean something else. */
		if (byte == 1) {
			entry = LEDMSG_ENTRY_LEFT + pick(&input, 7) % 4;
		} else if (byte == 2) {
			columns = 1 + pick(&input, 8);
			editor = resize(editor, columns, 1 + pick(&input, 4));
		} else if (byte == 3) {
			offset = pick(&input, 40);
		} else if (byte == 4) {
			ledmsg_editor_set_cursor(editor, pick(&input, editor->columns));
		}

		for (i = 0; i < count; i++) {
			int err = ledmsg_editor_put(editor, entry, &tokens[i], &offset);

			CHECK(!err || (err == -ENOSPC && entry == LEDMSG_ENTRY_RAM));
		}
		CHECK(editor->cursor < editor->columns * editor->lines);
		for (i = 0; i < editor->columns * editor->lines; i++)
			CHECK(is_printable(ledmsg_code(editor->cells[i].letter)));
	}
	return editor;
}

void editor_property(const u8 *data, size_t size)
{
	struct ledmsg_editor *whole = edit(data, size, false), *split = edit(data, size, true);

	CHECK_INT(split->cursor, whole->cursor);
	CHECK(!memcmp(split->cells, whole->cells,
		      whole->columns * whole->lines * sizeof(whole->cells[0])));
	kvfree(whole);
	kvfree(split);
}

static void draw_every_glyph(const struct ledmsg_font *font)
{
	const struct ledmsg_rect all = { 0, 0, LEDMSG_GLYPH_MAX, LEDMSG_GLYPH_MAX };
	u8 dots[LEDMSG_GLYPH_MAX * LEDMSG_GLYPH_MAX / 8] = {};
	struct ledmsg_frame frame;
	struct ledmsg_glyph glyph;
	unsigned int i;

	ledmsg_frame_init(&frame, LEDMSG_FORMAT_DOTS, all.width, all.height);
	frame.dots = dots;
	for (i = 0; i < font->header.count; i++) {
		if (!CHECK(ledmsg_font_find(font, font->entries[i].code, &glyph)))
			continue;
		CHECK(glyph.advance && glyph.width == font->entries[i].width);
		ledmsg_frame_blit(&frame, &all, 0, 0, &glyph);
	}
}

void font_property(const u8 *data, size_t size)
{
	struct ledmsg_font *font = ledmsg_font_alloc(size);
	struct display *display;
	struct text text;
	unsigned int i;

	if (IS_ERR(font))
		return;
	memcpy((char *)font + offsetof(struct ledmsg_font, header), data, size);
	if (ledmsg_font_check(font)) {
		ledmsg_font_put(font);
		return;
	}
	draw_every_glyph(font);

	text_clear(&text);
	text_add(&text, "é… 🎉");
	for (i = 0; i < min(font->header.count, 8); i++)
		text_add_char(&text, font->entries[i].code);
	text_add(&text, "\u0301\u0308");
	display = display_open(NULL, 13, LEDMSG_GLYPH_MAX);
	CHECK_INT(display_load(font), 0);
	display_write(text.bytes);
	for (i = LEDMSG_MODE_AUTO; i <= LEDMSG_MODE_SCROLL_UP; i++) {
		SET(mode, i);
		display_step(20);
	}
	display_close();
}

static const char *pick_text(struct input *input)
{
	static const char *const pieces[] = {
		"a", "B", "1", " ", ".", ":", "…", "🎉", "\n", "é", ",", "\u0301", "\u0e48",
		"\x1b[2 k", "\x1b[4m", "\x1b[5m", "\x1b[7m", "\x1b[m", "\x1b[31m", "\x1b[104m",
	};
	static struct text text;
	unsigned int count = pick(input, 24);

	text_clear(&text);
	while (count--)
		text_add(&text, pieces[pick(input, ARRAY_SIZE(pieces))]);
	return text.bytes;
}

static struct ledmsg_font *pick_font(struct input *input)
{
	static const u32 codes[] = { ' ', '1', 'B', 'a', 0x301, 0xe48 };
	struct ledmsg_font *font;
	u8 widths[ARRAY_SIZE(codes)];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(codes); i++)
		widths[i] = pick(input, 20);
	font = solid_font(1 + pick(input, 12), codes, widths, ARRAY_SIZE(codes));
	for (i = 0; i < ARRAY_SIZE(codes); i++)
		font->entries[i].advance = 1 + pick(input, 20);
	return font;
}

static void change_setting(struct display *display, struct input *input)
{
	struct ledmsg_settings *settings = &display->scene.settings;
	const struct {
		unsigned int *value;
		unsigned int limit;
	} choices[] = {
		{ &settings->mode, LEDMSG_MODE_SCROLL_UP + 1 },
		{ &settings->align, LEDMSG_ALIGN_RIGHT + 1 },
		{ &settings->entry, LEDMSG_ENTRY_RAM + 1 },
		{ &settings->cursor_style, LEDMSG_CURSOR_BLOCK + 1 },
		{ &settings->scroll_gap, 20 },
		{ &settings->scroll_speed, 4 },
		{ &settings->transition_ms, 256 },
		{ &settings->styles, 2 },
	};
	unsigned int i = pick(input, ARRAY_SIZE(choices));

	*choices[i].value = pick(input, choices[i].limit);
	display_update();
}

static void choose_transition(const struct display *display, struct input *input)
{
	unsigned int kind = pick(input, 40);

	if (!ledmsg_effect_name(kind) || !ledmsg_effect_suits(kind, &display->frame))
		kind = LEDMSG_EFFECT_NONE;
	display_choose(kind);
}

static void act(struct display *display, struct input *input)
{
	switch (pick(input, 11)) {
	case 0 ... 1:
		display_write(pick_text(input));
		break;
	case 2:
		if (ledmsg_queue_length(&display->scene.queue) < 4)
			display_queue(pick_text(input));
		break;
	case 3:
		display_type(pick_text(input));
		break;
	case 4:
		display_load(pick(input, 2) ? pick_font(input) : NULL);
		break;
	case 5 ... 6:
		change_setting(display, input);
		break;
	case 7:
		display_wait(pick(input, 256) * 10);
		break;
	case 8:
		choose_transition(display, input);
		break;
	default:
		display_step(pick(input, 40));
	}
}

static void check_frame(const struct display *display)
{
	const struct ledmsg_charset *charset = display->scene.face.charset;
	const struct ledmsg_frame *frame = &display->frame;
	u32 drawn = charset && charset->glyph_height ?
		    LEDMSG_CELL_DRAWN | LEDMSG_CHAR_LIT_STYLES : 0;
	unsigned int i;

	for (i = 0; charset && i < frame->width * frame->height; i++)
		CHECK(charset->has(charset, display->scene.face.font,
				   frame->cells[i] & ~(charset->marks | drawn)));
	for (i = frame->width; frame->format == LEDMSG_FORMAT_DOTS && i < frame->stride * 8; i++)
		CHECK(!ledmsg_frame_dot(frame, i, 0));
	for (i = 0; frame->format == LEDMSG_FORMAT_COLOR && i < frame->width * frame->height; i++)
		CHECK(frame->colors[i] <= LEDMSG_WHITE);
}

void scene_property(const u8 *data, size_t size)
{
	const struct ledmsg_charset *const charsets[] = { NULL, NULL, &lcd, &capitals, &digits };
	struct input input = { data, size };
	const struct ledmsg_charset *charset = charsets[pick(&input, ARRAY_SIZE(charsets))];
	unsigned int i, width = 1 + pick(&input, charset ? 10 : 40);
	unsigned int height = 1 + pick(&input, charset ? 4 : 24);
	struct display *display = !charset && pick(&input, 2) ?
				  display_open_color(width, height) :
				  display_open(charset, width, height);

	while (input.size) {
		act(display, &input);
		check_frame(display);
	}

	for (i = 0; i < 10000 && ledmsg_queue_length(&display->scene.queue); i++) {
		display->now += display->scene.settings.dwell_ms * NSEC_PER_MSEC;
		display_step(1);
	}
	CHECK_INT(ledmsg_queue_length(&display->scene.queue), 0);
	display_close();
}
