// SPDX-License-Identifier: GPL-2.0-only
/* UTF-8 a byte at a time, whatever the locale. */
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "utf8.h"

static __u32 from_windows_1252(__u8 byte)
{
	static iconv_t converter;
	wchar_t code = 0;
	char *in = (char *)&byte, *out = (char *)&code;
	size_t left = 1, room = sizeof(code);

	/* Elsewhere it is Latin-1. */
	if (byte < 0x80 || byte >= 0xa0)
		return byte;
	converter = converter ?: iconv_open("WCHAR_T", "WINDOWS-1252");
	if (converter != (iconv_t)-1)
		iconv(converter, &in, &left, &out, &room);
	return code;
}

static unsigned int sequence_length(__u8 first)
{
	return first < 0xc2 || first > 0xf4 ? 1 : 2 + (first >= 0xe0) + (first >= 0xf0);
}

static unsigned int encoded_length(__u32 c)
{
	return 1 + (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);
}

unsigned int utf8_decode_end(struct utf8 *decoder, __u32 out[UTF8_MAX])
{
	unsigned int count = decoder->count;

	for (unsigned int i = 0; i < count; i++)
		out[i] = from_windows_1252(decoder->held[i]);
	decoder->count = 0;
	return count;
}

static unsigned int end_sequence(struct utf8 *decoder, __u32 out[UTF8_MAX])
{
	__u32 c = decoder->held[0] & (0x7f >> decoder->count);

	for (unsigned int i = 1; i < decoder->count; i++)
		c = c << 6 | (decoder->held[i] & 0x3f);
	if (encoded_length(c) != decoder->count || (c >= 0xd800 && c < 0xe000) || c > 0x10ffff)
		return utf8_decode_end(decoder, out);
	decoder->count = 0;
	out[0] = c;
	return 1;
}

unsigned int utf8_decode(struct utf8 *decoder, __u8 byte, __u32 out[UTF8_MAX])
{
	unsigned int count;

	if (decoder->count && (byte & 0xc0) == 0x80) {
		decoder->held[decoder->count++] = byte;
		if (decoder->count < sequence_length(decoder->held[0]))
			return 0;
		return end_sequence(decoder, out);
	}
	count = utf8_decode_end(decoder, out);
	if (sequence_length(byte) > 1)
		decoder->held[decoder->count++] = byte;
	else
		out[count++] = from_windows_1252(byte);
	return count;
}

__u32 *utf8_decode_string(const char *text, size_t *count)
{
	__u32 *codes = allocate(strlen(text) + UTF8_MAX, sizeof(*codes));
	struct utf8 decoder = { };

	for (*count = 0; *text; text++)
		*count += utf8_decode(&decoder, *text, codes + *count);
	*count += utf8_decode_end(&decoder, codes + *count);
	return codes;
}

void utf8_put(__u32 c, FILE *to)
{
	static const __u8 first[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	unsigned int more = encoded_length(c) - 1;

	putc_unlocked(first[more] | c >> 6 * more, to);
	while (more--)
		putc_unlocked(0x80 | (c >> 6 * more & 0x3f), to);
}
