// SPDX-License-Identifier: GPL-2.0-only
/* Makes a restore file clean text, whichever editor saved it. */
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "text/utf8.h"
#include "decode.h"

#define BYTE_ORDER_MARK 0xfeff

/* The file starts with a mark or with ASCII, so its first zeroes tell the rest. */
static const char *wide_encoding(const char *bytes, size_t size)
{
	if (size < 4)
		return size == 2 && !memcmp(bytes, "\xff\xfe", 2) ? "UTF-16LE" : NULL;
	if (!bytes[0] && !bytes[1])
		return bytes[3] ? "UTF-32BE" : NULL;
	if (!memcmp(bytes, "\xff\xfe", 2) || !bytes[1])
		return !bytes[2] && !bytes[3] ? "UTF-32LE" : "UTF-16LE";
	return !memcmp(bytes, "\xfe\xff", 2) || (!bytes[0] && !bytes[2]) ? "UTF-16BE" : NULL;
}

static char *narrow(const char *name, const char *encoding, const char *bytes, size_t *size)
{
	iconv_t converter = iconv_open("UTF-8", encoding);
	size_t left = *size, room = 2 * left;
	char *text = allocate(room, 1), *from = (char *)bytes, *to = text;

	if (converter == (iconv_t)-1 || iconv(converter, &from, &left, &to, &room) == (size_t)-1)
		die("%s starts as %s, but byte %zu is not; save it as UTF-8", name, encoding,
		    *size - left + 1);
	iconv_close(converter);
	*size = to - text;
	return text;
}

char *decode_file(const char *name, const char *bytes, size_t size)
{
	const char *encoding = wide_encoding(bytes, size);
	char *narrowed = encoding ? narrow(name, encoding, bytes, &size) : NULL, *text;
	const char *in = narrowed ?: bytes;
	bool has_lf = memchr(in, '\n', size), told = false;
	struct utf8 decoder = { };
	unsigned int line = 1;
	size_t length;
	FILE *out = open_memstream(&text, &length);

	if (!out)
		die_errno("%s", name);
	for (size_t i = 0; i <= size; i++) {
		__u8 byte = i < size ? in[i] : 0;
		__u32 codes[UTF8_MAX];
		unsigned int count;
		bool foreign = decoder.count ? (byte & 0xc0) != 0x80 :
					       byte >= 0x80 && (byte < 0xc2 || byte > 0xf4);

		if (foreign && !told)
			warnx("%s, line %u: not UTF-8, so read as Windows-1252; %s", name, line,
			      "if that is wrong, save it as UTF-8");
		told |= foreign;
		/* A lone CR ends a line only in a file from an old Macintosh. */
		if (byte == '\r' && !has_lf)
			byte = '\n';
		if (byte == '\r' && i + 1 < size && in[i + 1] == '\n')
			byte = 0;
		line += byte == '\n';
		count = utf8_decode(&decoder, byte, codes);
		for (unsigned int j = 0; j < count; j++)
			if (codes[j] && codes[j] != BYTE_ORDER_MARK)
				utf8_put(codes[j], out);
	}
	fclose(out);
	free(narrowed);
	return text;
}
