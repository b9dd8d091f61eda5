/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes to characters and back, as the driver reads them: UTF-8, or else Windows-1252. */
#ifndef LEDMSGCTL_UTF8_H
#define LEDMSGCTL_UTF8_H

#include <stdio.h>

#include <linux/types.h>

/* The most characters that one byte can bring out. */
#define UTF8_MAX 4

struct utf8 {
	unsigned int count;
	__u8 held[UTF8_MAX];
};

/* Each returns how many characters it put in @out. */
unsigned int utf8_decode(struct utf8 *decoder, __u8 byte, __u32 out[UTF8_MAX]);
unsigned int utf8_decode_end(struct utf8 *decoder, __u32 out[UTF8_MAX]);

/* Decodes a whole string. The caller frees the result. */
__u32 *utf8_decode_string(const char *text, size_t *count);
void utf8_put(__u32 c, FILE *to);

#endif
