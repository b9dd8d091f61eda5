// SPDX-License-Identifier: GPL-2.0-only
/* Which character each code of an emulated LCD stands for. */
#include <errno.h>
#include <iconv.h>
#include <wchar.h>

#include "base/exit.h"
#include "lcd-charset.h"

#define ROM_KANA	0xa1
#define ROM_SYMBOLS	0xdf
#define FIRST_KANA	0xff61

static __u32 from_rom(unsigned int code)
{
	static const wchar_t symbols[] =
		L"°αäβεμσρg√¹jˣ¢£ñöpqθ∞ΩüΣπxy千万円÷ ";

	if (code >= ROM_SYMBOLS)
		return symbols[code - ROM_SYMBOLS];
	if (code == 0xa5)
		return L'·';
	return code >= ROM_KANA ? FIRST_KANA + code - ROM_KANA : ' ';
}

static __u32 decode(iconv_t decoder, const char *encoding, char code)
{
	wchar_t character = 0;
	char *in = &code, *out = (char *)&character;
	size_t left = 1, room = sizeof(character);

	if (iconv(decoder, &in, &left, &out, &room) == (size_t)-1 && errno == EINVAL)
		die("an LCD takes one byte a character, so not %s; try ISO-8859-1", encoding);
	/* Some decoders hold a letter back, in case a mark follows. */
	iconv(decoder, NULL, NULL, &out, &room);
	return character >= 0xa0 ? character : PLACEHOLDER;
}

void lcd_charset(__u32 characters[256], const char *encoding)
{
	iconv_t decoder = encoding ? iconv_open("WCHAR_T", encoding) : NULL;

	if (decoder == (iconv_t)-1)
		die("unknown encoding '%s'; 'iconv -l' lists them", encoding);
	for (unsigned int code = ' '; code < 0x80; code++)
		characters[code] = code;
	for (unsigned int code = 0x80; code < LCD_BLOCK; code++)
		characters[code] = encoding ? decode(decoder, encoding, code) : from_rom(code);
	if (encoding)
		iconv_close(decoder);

	/* Programs draw with these three, whatever their text is in. */
	characters[0x7e] = L'→';
	characters[0x7f] = L'←';
	characters[LCD_BLOCK] = FULL_BLOCK;
}
