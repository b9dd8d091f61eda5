/* SPDX-License-Identifier: GPL-2.0-only */
/* Character sets that several panels have. */
#ifndef LEDMSG_PANELS_CHARSETS_H
#define LEDMSG_PANELS_CHARSETS_H

#include "../render/face.h"

/* ASCII from 0x20 to 0x5F, and no cursor. The low six bits tell the characters apart. */
extern const struct ledmsg_charset ledmsg_ascii64;

#define LEDMSG_ASCII64_MASK 0x3f

bool ledmsg_ascii64_has(const struct ledmsg_charset *charset, const struct ledmsg_font *font,
			u32 c);

/* For cells of 5 dots across that can show any glyph. */
bool ledmsg_dot_cell_has(const struct ledmsg_charset *charset, const struct ledmsg_font *font,
			 u32 c);
/* Gives a cell's rows from the top, bit 4 leftmost. They are blank if it has no glyph. */
void ledmsg_dot_cell_rows(const struct ledmsg_frame *frame, unsigned int cell,
			  u8 rows[LEDMSG_CELL_HEIGHT]);

#endif
