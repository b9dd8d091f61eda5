/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver knows of Unicode: accents, look-alikes and UTF-8. */
#ifndef LEDMSG_TEXT_UNICODE_H
#define LEDMSG_TEXT_UNICODE_H

#include <linux/types.h>

#define LEDMSG_PLACEHOLDER	0xfffd
#define LEDMSG_FOLD_MAX		4
#define LEDMSG_UTF8_MAX		4

enum ledmsg_class {
	LEDMSG_CLASS_PLAIN,
	LEDMSG_CLASS_SPACE,
	LEDMSG_CLASS_INVISIBLE,
	LEDMSG_CLASS_ACCENT,
	LEDMSG_CLASS_PICTURE,		/* an emoji, or a symbol that can be part of one */
	LEDMSG_CLASS_SKIN_TONE,
	LEDMSG_CLASS_FLAG_LETTER,	/* two make a country's flag */
};

enum ledmsg_class ledmsg_classify(u32 c);

/* Returns @base with @accent on it, or @base if Unicode has no such character. */
u32 ledmsg_compose(u32 base, u32 accent);
/* Returns the letter under the last accent of @c, or 0 if it has none. */
u32 ledmsg_decompose(u32 c, u32 *accent);

/* Returns the one character that stands for all with the very shape of @c, as A does for Alpha. */
u32 ledmsg_twin(u32 c);

/*
 * Spells @c, which @has refuses, as the nearest look-alike that @has accepts.
 * A small letter stays small, unless @has takes only the capitals of its alphabet.
 * Returns the number of characters, or 0 if there is no look-alike.
 */
unsigned int ledmsg_fold(u32 c, bool (*has)(const void *context, u32 c), const void *context,
			 u32 out[LEDMSG_FOLD_MAX]);

/* Returns the number of bytes. */
unsigned int ledmsg_to_utf8(u32 c, char out[LEDMSG_UTF8_MAX]);

#endif
