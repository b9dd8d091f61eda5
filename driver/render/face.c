// SPDX-License-Identifier: GPL-2.0-only
/* How characters look on one display, in dots or in cells. */
#include <linux/kernel.h>
#include <linux/sched.h>

#include "face.h"

#define MU 0x03bc
#define ELLIPSIS 0x2026

void ledmsg_face_init(struct ledmsg_face *face, const struct ledmsg_charset *charset,
		      struct ledmsg_font *font)
{
	face->charset = charset;
	face->font = font;
	if (charset) {
		face->height = 1;
		face->leading = 0;
		face->pitch = 1;
	} else {
		face->height = font ? font->header.height : LEDMSG_BUILTIN_HEIGHT;
		face->leading = font ? font->header.leading : LEDMSG_BUILTIN_LEADING;
		face->pitch = font ? font->header.pitch : LEDMSG_BUILTIN_PITCH;
	}
}

bool ledmsg_find_glyph(const struct ledmsg_font *font, u32 c, struct ledmsg_glyph *glyph)
{
	if (font) {
		if (ledmsg_font_find(font, c, glyph))
			return true;
		/* Among glyphs of another size, a look-alike reads better. */
		if (font->header.height < LEDMSG_BUILTIN_HEIGHT ||
		    font->header.height > LEDMSG_CELL_HEIGHT)
			return false;
	}
	return ledmsg_builtin_find(c, glyph);
}

static bool face_find(const struct ledmsg_face *face, u32 c, struct ledmsg_glyph *glyph)
{
	if (face->charset) {
		*glyph = (struct ledmsg_glyph){ .width = 1, .advance = 1 };
		return c == ' ' || face->charset->has(face->charset, face->font, c);
	}
	if (ledmsg_find_glyph(face->font, c, glyph))
		return true;

	*glyph = (struct ledmsg_glyph){ .advance = face->pitch };
	return c == ' ';
}

static bool face_has(const void *face, u32 c)
{
	struct ledmsg_glyph glyph;

	return face_find(face, c, &glyph);
}

static void face_placeholder(const struct ledmsg_face *face, struct ledmsg_shape *shape)
{
	struct ledmsg_glyph *glyph = &shape->glyphs[0];

	shape->count = 1;
	shape->chars[0] = face->charset ? face->charset->placeholder : LEDMSG_PLACEHOLDER;
	if (!face_find(face, shape->chars[0], glyph) && !face->charset &&
	    !face_find(face, '?', glyph))
		ledmsg_builtin_find(LEDMSG_PLACEHOLDER, glyph);
}

/* Finds the glyphs of any character, the long way. */
static void face_spell(const struct ledmsg_face *face, const struct ledmsg_char *c,
		       struct ledmsg_shape *shape)
{
	u32 code = ledmsg_marks_find(&shape->marks, face->font, c, face_has, face);
	unsigned int i;

	shape->count = 1;
	shape->chars[0] = code;
	if (!face_find(face, code, &shape->glyphs[0])) {
		shape->count = ledmsg_fold(code, face_has, face, shape->chars);
		for (i = 0; i < shape->count; i++)
			face_find(face, shape->chars[i], &shape->glyphs[i]);
		if (!shape->count)
			face_placeholder(face, shape);
	}

	shape->advance = 0;
	for (i = 0; i < shape->count; i++) {
		shape->extent = shape->advance + shape->glyphs[i].width;
		shape->advance += shape->glyphs[i].advance;
	}
}

/* Returns 0 past either end of the line. */
static u32 code_at(const struct ledmsg_line *line, unsigned int index)
{
	return index < line->length ? ledmsg_code(line->chars[index]) : 0;
}

static bool is_small_greek(u32 c)
{
	return c >= 0x03ac && c <= 0x03ce;
}

static bool is_figure(u32 c)
{
	return c >= '0' && c <= '9';
}

static bool face_has_points(const struct ledmsg_face *face)
{
	return face->charset && (face->charset->marks & (LEDMSG_CELL_POINT | LEDMSG_CELL_COLON));
}

/* On digits: what the letter at @index lights in the cell before it, instead of taking one. */
static u32 face_point(const struct ledmsg_face *face, const struct ledmsg_line *line,
		      unsigned int index)
{
	u32 before, c = code_at(line, index);

	if (c != '.' && c != ':' && c != ',')
		return 0;

	before = code_at(line, index - 1);
	if (c == ',' && is_figure(before) && is_figure(code_at(line, index + 1)))
		return face->charset->marks & LEDMSG_CELL_POINT;

	/* After another point the cell's own is in use. */
	if (!before || before == '.' || before == ':' || before == ELLIPSIS)
		return 0;
	if (c == '.')
		return face->charset->marks & LEDMSG_CELL_POINT;
	return c == ':' ? face->charset->marks & LEDMSG_CELL_COLON : 0;
}

static bool has_lit_ground(const struct ledmsg_line *line, unsigned int index)
{
	return (line->chars[index] & LEDMSG_CHAR_INVERSE) ||
	       (line->colored && ledmsg_line_colors(line)[index].paper);
}

void ledmsg_face_shape(const struct ledmsg_face *face, const struct ledmsg_line *line,
		       unsigned int index, struct ledmsg_shape *shape)
{
	struct ledmsg_glyph *glyph = &shape->glyphs[0];
	u32 letter = line->chars[index];

	/* Every walk along a line comes by here, and a font can make one long. */
	cond_resched();
	shape->point = 0;
	if (face_has_points(face)) {
		if (face_point(face, line, index)) {
			shape->count = 0;
			shape->advance = 0;
			shape->extent = 0;
			return;
		}
		shape->point = face_point(face, line, index + 1);
		if (shape->point && (line->chars[index + 1] & face->styles & LEDMSG_CHAR_BLINK))
			shape->point = 0;
	}

	shape->style = letter & face->styles;
	shape->opens = false;
	if (unlikely(shape->style)) {
		shape->opens = has_lit_ground(line, index) &&
			       !(index && has_lit_ground(line, index - 1));
		if (line->colored)
			shape->colors = ledmsg_line_colors(line)[index];
	}
	shape->chars[0] = ledmsg_code(letter);
	if (likely(!(letter & LEDMSG_CHAR_MARKED) && face_find(face, shape->chars[0], glyph))) {
		shape->count = 1;
		shape->marks.count = 0;
		shape->advance = glyph->advance;
		shape->extent = glyph->width;
	} else {
		struct ledmsg_char c;

		ledmsg_line_char(line, index, &c);
		/* The look-alike of a mu is a micro sign's, which is wrong in a Greek word. */
		if (ledmsg_code(c.letter) == MU && !face_has(face, MU) &&
		    (is_small_greek(code_at(line, index - 1)) ||
		     is_small_greek(code_at(line, index + 1))))
			c.letter += 'm' - MU;
		face_spell(face, &c, shape);
	}
}

bool ledmsg_face_is_gap(const struct ledmsg_face *face, const struct ledmsg_line *line,
			unsigned int index)
{
	return code_at(line, index) == ' ' && !(line->chars[index] & LEDMSG_CHAR_MARKED) &&
	       !(face_has_points(face) && face_point(face, line, index + 1));
}

static unsigned int face_cell_at(const struct ledmsg_frame *frame, const struct ledmsg_rect *rect,
				 int x)
{
	return rect->y * frame->width + rect->x + x;
}

static bool face_has_row_below(const struct ledmsg_face *face, const struct ledmsg_frame *frame,
			       const struct ledmsg_rect *rect)
{
	return face->leading && (face->rolling || rect->y + rect->height < (int)frame->height);
}

/* @box has the dots of one character, with the spacing after and below it. */
static void face_decorate(struct ledmsg_frame *frame, const struct ledmsg_rect *box, u32 style)
{
	struct ledmsg_rect line = { box->x, box->y + box->height - 1, box->width, 1 };

	if (style & LEDMSG_CHAR_UNDERLINE)
		ledmsg_frame_fill(frame, &line);
	if (style & LEDMSG_CHAR_INVERSE)
		ledmsg_frame_flip(frame, box);
}

/* Gives @cell dots of its own, unless it looks as the panel would show it anyway. */
static void face_draw_cell_dots(const struct ledmsg_face *face, struct ledmsg_frame *frame,
				unsigned int cell, const struct ledmsg_marks *marks, u32 style)
{
	const struct ledmsg_rect all = { 0, 0, LEDMSG_BUILTIN_WIDTH, face->charset->glyph_height };
	u32 c = frame->cells[cell] & LEDMSG_CELL_CHAR;
	struct ledmsg_glyph glyph;
	struct ledmsg_frame dots;

	if ((c == ' ' || !ledmsg_font_find(face->font, c, &glyph)) &&
	    (!(marks || style) || !ledmsg_builtin_find(c, &glyph)))
		return;

	ledmsg_frame_init(&dots, LEDMSG_FORMAT_DOTS, LEDMSG_BUILTIN_WIDTH, LEDMSG_CELL_HEIGHT);
	dots.dots = frame->glyphs[cell];
	ledmsg_frame_clear(&dots);
	ledmsg_frame_blit(&dots, &all, 0, 0, &glyph);
	if (marks)
		ledmsg_marks_draw(marks, face->font, &dots, &all, 0, &glyph);
	face_decorate(&dots, &all, style);
	frame->cells[cell] |= style | LEDMSG_CELL_DRAWN;
}

static void face_draw_cells(const struct ledmsg_face *face, struct ledmsg_frame *frame,
			    const struct ledmsg_rect *rect, int x, const struct ledmsg_shape *shape)
{
	const struct ledmsg_charset *charset = face->charset;
	int i;

	for (i = max(-x, 0); i < (int)shape->count && x + i < rect->width; i++) {
		unsigned int cell = face_cell_at(frame, rect, x + i);
		bool last = i + 1 == shape->count;
		u32 point = last ? shape->point : 0;

		if (shape->style & LEDMSG_CHAR_BLINK) {
			frame->cells[cell] = ' ' | point;
			continue;
		}
		frame->cells[cell] = shape->chars[i] | point | (shape->style & charset->marks);
		if ((face->font || shape->style) && charset->glyph_height && frame->glyphs)
			face_draw_cell_dots(face, frame, cell,
					    last && shape->marks.count ? &shape->marks : NULL,
					    shape->style);
	}
}

static void face_draw_dots(const struct ledmsg_face *face, struct ledmsg_frame *frame,
			   const struct ledmsg_rect *rect, int x, const struct ledmsg_shape *shape)
{
	const struct ledmsg_glyph *glyph = shape->glyphs;
	struct ledmsg_rect box = *rect, lead;
	u32 plain = frame->ink, style = shape->style;
	int at = rect->x + x;

	box.x += max(x, 0);
	box.width = min(x + shape->advance, rect->width) - max(x, 0);
	box.height += face_has_row_below(face, frame, rect);
	/* The stem of a first H would be lost in the dark, so the spacing before it is lit too. */
	lead = (struct ledmsg_rect){ at - 1, box.y, shape->opens && x > 0 && x <= rect->width,
				     box.height };

	if (style & LEDMSG_CHAR_COLORED) {
		u32 ink = (shape->colors.ink ?: plain) & LEDMSG_WHITE, paper = shape->colors.paper;

		if (style & LEDMSG_CHAR_INVERSE)
			swap(ink, paper);
		style &= ~LEDMSG_CHAR_INVERSE;
		frame->ink = paper;
		if (paper) {
			ledmsg_frame_fill(frame, &lead);
			ledmsg_frame_fill(frame, &box);
		}
		frame->ink = ink;
	}
	if (style & LEDMSG_CHAR_BLINK)
		goto out;

	for (; glyph + 1 < shape->glyphs + shape->count; at += glyph++->advance)
		ledmsg_frame_blit(frame, rect, at, rect->y, glyph);
	ledmsg_frame_blit(frame, rect, at, rect->y, glyph);
	if (shape->marks.count)
		ledmsg_marks_draw(&shape->marks, face->font, frame, rect, at, glyph);

	face_decorate(frame, &box, style);
	if (lead.width && (style & LEDMSG_CHAR_INVERSE))
		ledmsg_frame_fill(frame, &lead);
out:
	frame->ink = plain;
}

void ledmsg_face_draw(const struct ledmsg_face *face, struct ledmsg_frame *frame,
		      const struct ledmsg_rect *rect, int x, const struct ledmsg_shape *shape)
{
	bool plain;

	if (!shape->count)
		return;

	/* Nearly every character is plain, and a step should cost no more than that needs. */
	plain = likely(shape->count == 1 && !shape->style && !shape->marks.count);
	if (!face->charset && plain)
		ledmsg_frame_blit(frame, rect, rect->x + x, rect->y, shape->glyphs);
	else if (!face->charset)
		face_draw_dots(face, frame, rect, x, shape);
	else if (!plain || face->font)
		face_draw_cells(face, frame, rect, x, shape);
	else if (x >= 0 && x < rect->width)
		frame->cells[face_cell_at(frame, rect, x)] = shape->chars[0] | shape->point;
}

void ledmsg_face_draw_cell(const struct ledmsg_face *face, struct ledmsg_frame *frame,
			   const struct ledmsg_rect *rect, const struct ledmsg_char *c)
{
	struct ledmsg_shape shape;

	cond_resched();
	face_spell(face, c, &shape);
	shape.count = 1;
	shape.advance = rect->width;
	shape.style = c->letter & face->styles;
	shape.colors = c->colors;
	shape.opens = false;
	shape.point = 0;
	ledmsg_face_draw(face, frame, rect, 0, &shape);
}

static void face_draw_dot_cursor(const struct ledmsg_face *face, struct ledmsg_frame *frame,
				 const struct ledmsg_rect *rect, u32 marks)
{
	struct ledmsg_rect cursor = *rect;

	cursor.width = max(rect->width - 1, 1);
	if (marks & LEDMSG_CELL_BLOCK)
		ledmsg_frame_fill(frame, &cursor);

	/* Below the glyph where there is a row to spare; else across it, in negative. */
	if (marks & LEDMSG_CELL_UNDERLINE) {
		cursor.y += rect->height - 1 + face_has_row_below(face, frame, rect);
		cursor.height = 1;
		ledmsg_frame_flip(frame, &cursor);
	}
}

void ledmsg_face_draw_marks(const struct ledmsg_face *face, struct ledmsg_frame *frame,
			    const struct ledmsg_rect *rect, u32 marks)
{
	struct ledmsg_char cursor = {};
	u32 missing;

	if (!face->charset) {
		face_draw_dot_cursor(face, frame, rect, marks);
		return;
	}

	missing = marks & ~face->charset->marks;
	if (missing & (LEDMSG_CELL_BLOCK | LEDMSG_CELL_UNDERLINE)) {
		cursor.letter = missing & LEDMSG_CELL_BLOCK ? LEDMSG_FULL_BLOCK : '_';
		ledmsg_face_draw_cell(face, frame, rect, &cursor);
	}
	frame->cells[face_cell_at(frame, rect, 0)] |= marks & face->charset->marks;
}
