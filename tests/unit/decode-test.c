// SPDX-License-Identifier: GPL-2.0-only
/* Encodings, characters that take no room, and escape sequences. */
#include <iconv.h>

#include "support.h"
#include "text/unicode.h"

/* The text of a stream, with accents composed. An editing command is "^". */
static const char *decoded(const char *bytes, size_t size)
{
	struct ledmsg_token tokens[256];
	int i, count = tokenize(bytes, size, tokens);
	static struct text text;

	text_clear(&text);
	for (i = 0; i < count; i++) {
		enum ledmsg_token_type type = tokens[i].type;
		u32 c = ledmsg_code(tokens[i].value);

		while (i + 1 < count && tokens[i + 1].type == LEDMSG_TOKEN_ACCENT)
			c = ledmsg_compose(c, tokens[++i].value);
		if (type != LEDMSG_TOKEN_CHAR)
			c = type == LEDMSG_TOKEN_LF ? '\n' : type == LEDMSG_TOKEN_CR ? '\r' : '^';
		text_add_char(&text, c);
	}
	return count == -EILSEQ ? "EILSEQ" : text.bytes;
}

#define DECODES(bytes, want) \
	({ const char in_[] = bytes; CHECK_TEXT(decoded(in_, sizeof(in_) - 1), want); })

/* Returns the number of bytes, or 0 if the C library knows no such character. */
static size_t convert(iconv_t converter, void *in, size_t in_size, char *out)
{
	size_t room = LEDMSG_UTF8_MAX;

	iconv(converter, (char **)&in, &in_size, &out, &room);
	return LEDMSG_UTF8_MAX - room;
}

TEST(utf8_agrees_with_the_c_library_on_every_character)
{
	iconv_t converter = iconv_open("UTF-8", "WCHAR_T");
	char theirs[LEDMSG_UTF8_MAX], ours[LEDMSG_UTF8_MAX];
	struct ledmsg_token tokens[LEDMSG_UTF8_MAX];
	u32 c;

	for (c = ' '; c <= 0x10ffff; c += c < 0x20000 ? 1 : 97) {
		size_t size = convert(converter, &c, sizeof(c), theirs);

		if (!size)
			continue;
		CHECK(ledmsg_to_utf8(c, ours) == size && !memcmp(ours, theirs, size));
		if (ledmsg_classify(c) == LEDMSG_CLASS_PLAIN && c != 0x2028 && c != 0x2029)
			CHECK(tokenize(theirs, size, tokens) == 1 && tokens[0].value == c);
	}
	iconv_close(converter);
}

TEST(other_bytes_agree_with_the_c_librarys_windows_1252)
{
	iconv_t converter = iconv_open("UTF-8", "WINDOWS-1252");
	unsigned int i;

	for (i = 0x80; i <= 0xff; i++) {
		char byte = i, want[LEDMSG_UTF8_MAX + 1] = "";

		convert(converter, &byte, 1, want);
		CHECK_TEXT(decoded(&byte, 1), i == 0xa0 ? " " : i == 0xad ? "" : want);
	}
	iconv_close(converter);
}

TEST(broken_utf8_is_windows_1252_byte_by_byte)
{
	DECODES("\xc0\x80\xff", "À€ÿ");
	DECODES("\xe0\x80\xaf", "à€¯");
	DECODES("\xf0\x80\x80\xaf", "ð€€¯");
	DECODES("\xed\xa1\xbf", "í¡¿");
	DECODES("\xf4\x91\x80\x80", "ô‘€€");
	DECODES("\xf0\x9f\x8e!", "ðŸŽ!");
	DECODES("\xe2\x82\xe2\x82\xac", "â‚€");
	DECODES("caf\xe9\n", "café\n");
	DECODES("caf\xe9", "café");
	DECODES("\xff\x80", "ÿ€");
}

TEST(a_byte_that_could_start_a_character_is_held)
{
	struct ledmsg_token tokens[LEDMSG_TOKENS_MAX];
	struct ledmsg_decoder decoder = {};

	CHECK_INT(ledmsg_decode(&decoder, 0xc3, tokens), 0);
	CHECK_INT(ledmsg_decode(&decoder, 0xa9, tokens), 1);
	CHECK_INT(ledmsg_decode(&decoder, 0xc3, tokens), 0);
	CHECK_INT(ledmsg_decode_end(&decoder, tokens), 1);
	CHECK_INT(tokens[0].value, 0xc3);
	CHECK_INT(ledmsg_decode_end(&decoder, tokens), 0);
}

TEST(accents_are_the_same_composed_decomposed_and_in_latin_1)
{
	DECODES("Växjö 4°C", "Växjö 4°C");
	DECODES("Va\u0308xjo\u0308 4°C", "Växjö 4°C");
	DECODES("V\xe4xj\xf6 4\260C", "Växjö 4°C");
	DECODES("e\u0323\u0302 e\u0302\u0323 ê\u0323", "ệ ệ ệ");
	DECODES("q\u0301\u0336x", "qx");
}

TEST(utf16_is_refused)
{
	DECODES("\xff\xfe", "EILSEQ");
	DECODES("\xfe\xff", "EILSEQ");
	DECODES("H\0i\0", "EILSEQ");
	DECODES("\0H\0i", "EILSEQ");
	DECODES("a\xff\xfe", "aÿþ");
	DECODES("\xff\xff", "ÿÿ");
}

TEST(a_stray_nul_is_invisible)
{
	DECODES("Hello\0", "Hello");
	DECODES("one\n\0two\n\0\0\0\0", "one\ntwo\n");
}

TEST(invisible_characters_take_no_room)
{
	DECODES("\ufeffa\ufeffb", "ab");
	DECODES("a\u200b\u200c\u200d\u200e\u202a\u2060\u2066\u00ad\ufe0f\u034f\u3164b", "ab");
	DECODES("a\1\a\x0e\x0f\x1a\x1f\xc2\x80\xc2\x9f\xef\xbf\xbf\U000e0041z", "az");
}

TEST(every_space_is_a_space_and_every_line_break_a_newline)
{
	DECODES("a\t\u00a0\u2003\u2009\u202f\u205f\u3000z", "a       z");
	DECODES("a\u2028b\u2029c\xc2\x85x\vy", "a\nb\nc\nx\ny");
}

TEST(an_emoji_is_one_character)
{
	DECODES("👨\u200d👩\u200d👧!", "👨!");
	DECODES("👍🏽👍", "👍👍");
	DECODES("👩🏽\u200d\u2695\ufe0f", "👩");
	DECODES("🏳\ufe0f\u200d🌈", "🏳");
	DECODES("1\ufe0f\u20e3", "1");
	DECODES("🇸🇪🇳🇴🇩", "🇸🇳🇩");
	DECODES("🏴\U000e0067\U000e0062\U000e007f", "🏴");
	DECODES("a🏽", "a🏽");
	DECODES("👍\u200da\u200d👍\u200d\n👍", "👍a👍\n👍");
}

TEST(escape_sequences_take_no_room)
{
	DECODES("\x1b[1;31mred\x1b[m", "red");
	DECODES("\x1b[38:2::1:2:3ma\x1b[38;2;1;2;3mb", "ab");
	DECODES("\x1b[?25la\x1b[?2J\x1b[>4;2m\x1b[2 q\x1b[!p\x1b[3Jb", "ab");
	DECODES("\x1b(Ba\x1b)0\x1b%G\x1b#8\x1b$)Cb", "ab");
	DECODES("\x1b=a\x1b>\x1bNx\x1bOPb", "ab");
	DECODES("\x1b[[Aa\x1b]R\x1b]P1ff00aabc", "abc");
	DECODES("\xc2\23331ma\xc2\2350;title\xc2\234b", "ab");
}

TEST(strings_take_no_room)
{
	DECODES("\x1b]0;tïtle\b\aa", "a");
	DECODES("\x1b]8;;file:///x\x1b\\link\x1b]8;;\x1b\\", "link");
	DECODES("\x1bPq#0\x1b\\a\x1b_G\x1b\\b\x1b^x\x1b\\c\x1bXx\x1b\\d\x1bkx\x1b\\e", "abcde");
	DECODES("\x1b]\ax", "x");
}

TEST(a_broken_sequence_does_not_swallow_the_stream)
{
	DECODES("\x1b]0;title\nnext", "\nnext");
	DECODES("\x1bPdata\rnext", "\rnext");
	DECODES("\x1b[12\nm", "\nm");
	DECODES("\x1b[1\x18m\x1b]0;\x1am", "mm");
	DECODES("\x1b[1\x1b[2mx", "x");
	DECODES("\x1b[é\x1bö", "éö");
	DECODES("\x1b]P1z", "z");
	DECODES("\xc2\x9d said", " said");
}
