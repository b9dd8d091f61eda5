/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How characters look on one display. This is the only part of rendering that
 * tells dots from cells: the rest measures and places text in either unit.
 */
#ifndef LEDMSG_RENDER_FACE_H
#define LEDMSG_RENDER_FACE_H

#include <linux/types.h>

#include "../text/message.h"
#include "font.h"
#include "frame.h"
#include "marks.h"

/**
 * struct ledmsg_charset - what a panel of character cells can show
 * @has: whether it can show @c, given the loaded @font (or NULL). Must not sleep.
 *	A frame holds no other characters but the space and @placeholder.
 * @placeholder: stands for a character that has no look-alike
 * @marks: the LEDMSG_CELL_* marks that it shows by itself. A point, a colon
 *	or a comma between figures then merges into the cell before it; a cursor that
 *	is not among them is drawn as a character. Cells with a @glyph_height are
 *	underlined and inverted for the panel.
 * @glyph_height: rows of dots in a cell that can take a loaded glyph, else 0
 */
struct ledmsg_charset {
	bool (*has)(const struct ledmsg_charset *charset, const struct ledmsg_font *font, u32 c);
	u32 placeholder;
	u32 marks;
	unsigned int glyph_height;
};

struct ledmsg_face {
	const struct ledmsg_charset *charset;	/* NULL for dots */
	struct ledmsg_font *font;		/* NULL for the built-in one */
	int height;				/* of a line */
	int leading;				/* between two lines */
	int pitch;				/* of a cell */
	bool rolling;				/* lines pass the frame's lower edge */
	/* The styles that have an effect at the moment. That of blinking is to hide. */
	u32 styles;
};

/* One character of a text, as it will be drawn. */
struct ledmsg_shape {
	int advance;
	int extent;		/* the advance without the spacing after it */
	unsigned int count;	/* 0 for a point that the character before it has taken */
	u32 style;		/* what it has of the face's styles */
	bool opens;		/* text on a lit ground starts with it */
	struct ledmsg_colors colors;	/* if its style has them */
	u32 point;		/* the LEDMSG_CELL_POINT or _COLON of its last cell */
	struct ledmsg_marks marks;	/* over its last glyph */
	u32 chars[LEDMSG_FOLD_MAX];
	struct ledmsg_glyph glyphs[LEDMSG_FOLD_MAX];
};

void ledmsg_face_init(struct ledmsg_face *face, const struct ledmsg_charset *charset,
		      struct ledmsg_font *font);
/* The glyph for @c from @font, or from the built-in font if that can stand in. */
bool ledmsg_find_glyph(const struct ledmsg_font *font, u32 c, struct ledmsg_glyph *glyph);

void ledmsg_face_shape(const struct ledmsg_face *face, const struct ledmsg_line *line,
		       unsigned int index, struct ledmsg_shape *shape);
/* Whether that letter is a space with nothing on it, so that a row can end there. */
bool ledmsg_face_is_gap(const struct ledmsg_face *face, const struct ledmsg_line *line,
			unsigned int index);
/* @x counts from the left of @rect, which is one line high. */
void ledmsg_face_draw(const struct ledmsg_face *face, struct ledmsg_frame *frame,
		      const struct ledmsg_rect *rect, int x, const struct ledmsg_shape *shape);
/* Draws one character into @rect, which is one cell. */
void ledmsg_face_draw_cell(const struct ledmsg_face *face, struct ledmsg_frame *frame,
			   const struct ledmsg_rect *rect, const struct ledmsg_char *c);
/* Adds LEDMSG_CELL_* marks to that cell. */
void ledmsg_face_draw_marks(const struct ledmsg_face *face, struct ledmsg_frame *frame,
			    const struct ledmsg_rect *rect, u32 marks);

#endif
