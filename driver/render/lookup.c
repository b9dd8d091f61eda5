// SPDX-License-Identifier: GPL-2.0-only
/* Finds out how a character is shown by shaping it, as a line of its own. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "lookup.h"

#define CODE_MAX 0x10ffff

/* Returns a value of enum ledmsg_shown, or an error. */
static int shown_as(const struct ledmsg_face *face, u32 c)
{
	enum ledmsg_class class = ledmsg_classify(c);
	struct ledmsg_shape shape;
	struct ledmsg_glyph glyph;
	struct ledmsg_line *line;

	if (class == LEDMSG_CLASS_SPACE || class == LEDMSG_CLASS_INVISIBLE)
		return LEDMSG_SHOWN_ITSELF;
	if (class == LEDMSG_CLASS_ACCENT)
		return ledmsg_font_find(face->font, c, &glyph) ? LEDMSG_SHOWN_ITSELF :
								 LEDMSG_SHOWN_NOT;

	line = ledmsg_line_new(&c, 1);
	if (!line)
		return -ENOMEM;
	ledmsg_face_shape(face, line, 0, &shape);
	ledmsg_line_put(line);

	/* With marks, it was put together from its parts. */
	if (shape.marks.count ||
	    (shape.count == 1 && ledmsg_twin(shape.chars[0]) == ledmsg_twin(c)))
		return LEDMSG_SHOWN_ITSELF;
	if (shape.chars[0] == (face->charset ? face->charset->placeholder : LEDMSG_PLACEHOLDER))
		return LEDMSG_SHOWN_NOT;
	return LEDMSG_SHOWN_ALIKE;
}

int ledmsg_look_up(const struct ledmsg_face *face, struct ledmsg_lookup *lookup)
{
	u32 composed = ledmsg_compose(lookup->letter, lookup->code);
	struct ledmsg_glyph glyph;
	int shown;

	if (lookup->code < ' ' || lookup->code > CODE_MAX)
		return -EINVAL;
	if (composed != lookup->letter)
		lookup->code = composed;
	shown = shown_as(face, lookup->code);
	if (shown < 0)
		return shown;

	lookup->shown = shown;
	memset(lookup->builtin, 0, sizeof(lookup->builtin));
	if (ledmsg_builtin_find(lookup->code, &glyph))
		memcpy(lookup->builtin, glyph.rows, sizeof(lookup->builtin));
	return 0;
}
