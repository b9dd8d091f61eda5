// SPDX-License-Identifier: GPL-2.0-only
/* Lists a font's characters in Unicode, converting X11's older character sets with iconv. */
#include "base/exit.h"

#ifdef HAVE_FREETYPE
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "charmap.h"
#include FT_BDF_H

#define NO_CONVERTER ((iconv_t)-1)

/* The two-byte sets are EUC without its high bits. */
static const struct {
	const char *registry;
	const char *encoding;
	unsigned int high_bits;
} asian_sets[] = {
	{ "JISX0201", "SHIFT_JIS", 0 },
	{ "JISX0208", "EUC-JP", 0x8080 },
	{ "GB2312", "EUC-CN", 0x8080 },
	{ "KSC5601", "EUC-KR", 0x8080 },
};

static iconv_t open_converter(FT_Face face, unsigned int *high_bits)
{
	const char *registry, *encoding;
	iconv_t converter;
	char *name;

	if (FT_Get_BDF_Charset_ID(face, &encoding, &registry) || !registry || !encoding)
		return NO_CONVERTER;
	for (size_t i = 0; i < ARRAY_SIZE(asian_sets); i++) {
		if (strcasestr(registry, asian_sets[i].registry)) {
			*high_bits = asian_sets[i].high_bits;
			return iconv_open("WCHAR_T", asian_sets[i].encoding);
		}
	}
	/* iconv knows ISO8859-7 and KOI8-R whole, and microsoft-cp1251 by its second half. */
	name = format_string("%s-%s", registry, encoding);
	converter = iconv_open("WCHAR_T", name);
	if (converter == NO_CONVERTER && *encoding)
		converter = iconv_open("WCHAR_T", encoding);
	if (converter == NO_CONVERTER)
		warnx("unknown character set %s: taking the font's codes as Unicode", name);
	free(name);
	return converter;
}

/* Returns 0 for a code that the set does not have. */
static unsigned int convert(iconv_t converter, unsigned long code)
{
	char bytes[] = { code >> 8, code }, *in = bytes + (code <= 0xff);
	size_t left = 1 + (code > 0xff), room = sizeof(wchar_t);
	wchar_t unicode = 0;
	char *out = (char *)&unicode;

	iconv(converter, &in, &left, &out, &room);
	iconv(converter, NULL, NULL, &out, &room);
	return left ? 0 : unicode;
}

static bool is_printable(unsigned long code)
{
	return (code >= ' ' && code < 0x7f) || (code >= 0xa0 && code < 0xd800) ||
	       (code >= 0xe000 && code <= 0x10ffff);
}

static int by_code(const void *a, const void *b)
{
	const struct character *first = a, *second = b;

	return (int)first->code - (int)second->code;
}

struct character *list_characters(FT_Face face, size_t *count)
{
	struct character *list = allocate(1, sizeof(*list));
	iconv_t converter = NO_CONVERTER;
	unsigned int high_bits = 0;
	FT_UInt index;

	if (FT_Select_Charmap(face, FT_ENCODING_UNICODE) && face->num_charmaps) {
		FT_Set_Charmap(face, face->charmaps[0]);
		converter = open_converter(face, &high_bits);
	}
	*count = 0;
	for (FT_ULong own = FT_Get_First_Char(face, &index); index;
	     own = FT_Get_Next_Char(face, own, &index)) {
		unsigned long code = own;

		if (converter != NO_CONVERTER)
			code = convert(converter, own | high_bits);
		else if (face->charmap->encoding == FT_ENCODING_MS_SYMBOL)
			code &= 0xff;
		if (!is_printable(code))
			continue;
		if (*count % 1024 == 0)
			list = resize(list, *count + 1024, sizeof(*list));
		list[(*count)++] = (struct character){ code, index };
	}
	if (converter != NO_CONVERTER)
		iconv_close(converter);
	qsort(list, *count, sizeof(*list), by_code);
	return list;
}
#endif
