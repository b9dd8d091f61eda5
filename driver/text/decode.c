// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bytes to tokens: UTF-8 or else Windows-1252, without the escape sequences
 * and whatever else takes no room.
 */
#include <linux/errno.h>
#include <linux/kernel.h>

#include "decode.h"
#include "unicode.h"

#define ZERO_WIDTH_JOINER	0x200d

/* NUL and then another byte: one more NUL makes it UTF-16. */
#define NULS_MASK		0x3
#define NULS_ALTERNATE		0x2

enum emoji {
	NO_EMOJI,
	AFTER_PICTURE,
	AFTER_JOINER,
	HALF_A_FLAG,
};

/* Where Windows-1252 differs from Latin-1, from 0x80. It leaves five codes unused. */
static const u16 windows_1252[] = {
	0x20ac, 0x0000, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x0000, 0x017d, 0x0000,
	0x0000, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x0000, 0x017e, 0x0178,
};

static int put_letter(const struct ledmsg_decoder *decoder, u32 c, struct ledmsg_token *token)
{
	ledmsg_token_set(token, LEDMSG_TOKEN_CHAR, c | decoder->escape.pen.style);
	token->colors = decoder->escape.pen.colors;
	return 1;
}

/* An emoji of several characters is represented by its first. */
static int put_text(struct ledmsg_decoder *decoder, u32 c, struct ledmsg_token *token)
{
	enum emoji before = decoder->emoji;

	switch (ledmsg_classify(c)) {
	case LEDMSG_CLASS_INVISIBLE:
		if (c == ZERO_WIDTH_JOINER && before == AFTER_PICTURE)
			decoder->emoji = AFTER_JOINER;
		return 0;
	case LEDMSG_CLASS_ACCENT:
		return ledmsg_token_set(token, LEDMSG_TOKEN_ACCENT, c);
	case LEDMSG_CLASS_PICTURE:
		decoder->emoji = AFTER_PICTURE;
		if (before == AFTER_JOINER)
			return 0;
		break;
	case LEDMSG_CLASS_SKIN_TONE:
		decoder->emoji = AFTER_PICTURE;
		if (before == AFTER_PICTURE)
			return 0;
		break;
	case LEDMSG_CLASS_FLAG_LETTER:
		decoder->emoji = before == HALF_A_FLAG ? NO_EMOJI : HALF_A_FLAG;
		if (before == HALF_A_FLAG)
			return 0;
		break;
	case LEDMSG_CLASS_SPACE:
		c = ' ';
		fallthrough;
	case LEDMSG_CLASS_PLAIN:
		decoder->emoji = NO_EMOJI;
		break;
	}
	return put_letter(decoder, c, token);
}

static int put_character(struct ledmsg_decoder *decoder, u32 c, struct ledmsg_token *token)
{
	int count = ledmsg_escape_put(&decoder->escape, c, token);

	if (count == LEDMSG_ESCAPE_TEXT)
		return put_text(decoder, c, token);
	if (count)
		decoder->emoji = NO_EMOJI;
	return count;
}

static int put_legacy(struct ledmsg_decoder *decoder, u8 byte, struct ledmsg_token *token)
{
	bool differs = byte >= 0x80 && byte < 0x80 + ARRAY_SIZE(windows_1252);

	return put_character(decoder, differs ? windows_1252[byte - 0x80] : byte, token);
}

/* Returns the length of the UTF-8 sequence that @byte starts, or 0. */
static unsigned int sequence_length(u8 byte)
{
	switch (byte) {
	case 0xc2 ... 0xdf:
		return 2;
	case 0xe0 ... 0xef:
		return 3;
	case 0xf0 ... 0xf4:
		return 4;
	default:
		return 0;
	}
}

static bool continues_sequence(const struct ledmsg_decoder *decoder, u8 byte)
{
	if (!decoder->held_count || (byte & 0xc0) != 0x80)
		return false;
	if (decoder->held_count > 1)
		return true;

	/* The second byte gives away overlong forms, surrogates and codes past U+10FFFF. */
	switch (decoder->held[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte < 0xa0;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte < 0x90;
	default:
		return sequence_length(decoder->held[0]);
	}
}

static int put_continuation(struct ledmsg_decoder *decoder, u8 byte, struct ledmsg_token *token)
{
	unsigned int length = sequence_length(decoder->held[0]);
	u32 c = decoder->held[0] & (0x7f >> length);
	unsigned int i;

	if (decoder->held_count + 1 < length) {
		decoder->held[decoder->held_count++] = byte;
		return 0;
	}

	for (i = 1; i < decoder->held_count; i++)
		c = c << 6 | (decoder->held[i] & 0x3f);
	decoder->held_count = 0;
	return put_character(decoder, c << 6 | (byte & 0x3f), token);
}

/* UTF-16's byte-order mark is FE FF or FF FE. */
static bool is_half_a_mark(u8 byte)
{
	return byte >= 0xfe;
}

static bool reveals_utf16(const struct ledmsg_decoder *decoder, u8 byte)
{
	if (!byte)
		return decoder->nuls == NULS_ALTERNATE;
	return is_half_a_mark(byte) && decoder->held_count && decoder->held[0] == (byte ^ 1);
}

int ledmsg_decode_end(struct ledmsg_decoder *decoder,
		      struct ledmsg_token tokens[LEDMSG_TOKENS_MAX])
{
	unsigned int i;
	int count = 0;

	for (i = 0; i < decoder->held_count; i++)
		count += put_legacy(decoder, decoder->held[i], &tokens[count]);
	decoder->held_count = 0;
	return count;
}

int ledmsg_decode(struct ledmsg_decoder *decoder, u8 byte,
		  struct ledmsg_token tokens[LEDMSG_TOKENS_MAX])
{
	bool first = !decoder->started;
	int count;

	if (reveals_utf16(decoder, byte))
		return -EILSEQ;
	decoder->nuls = (decoder->nuls << 1 | (byte ? 0 : 1)) & NULS_MASK;
	decoder->started = true;

	if (likely(byte >= ' ' && byte <= '~' && !decoder->held_count &&
		   ledmsg_escape_is_idle(&decoder->escape))) {
		decoder->emoji = NO_EMOJI;
		return put_letter(decoder, byte, tokens);
	}

	if (continues_sequence(decoder, byte))
		return put_continuation(decoder, byte, tokens);

	count = ledmsg_decode_end(decoder, tokens);
	if (sequence_length(byte) || (first && is_half_a_mark(byte))) {
		decoder->held[decoder->held_count++] = byte;
		return count;
	}
	return count + put_legacy(decoder, byte, &tokens[count]);
}
