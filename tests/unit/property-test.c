// SPDX-License-Identifier: GPL-2.0-only
/* The properties, on seeded input. */
#include "properties.h"
#include "support.h"

static const char *const pieces[] = {
	"a", "e", "word", " ", "\t", "\n", "\r\n", "\r", "\f", "\b", "\x7f", "é", "€", "\u0301",
	"\ufeff", "\u200d", "👩", "🏽", "🇸", "\xe2\x82", "\xf0\x9f", "\xe4", "\x1b",
	"\x1b[", "\x1b]", "\a", "\0337", "\0338", "\x1b[4h", "\x1b[4l", "\x1b[4~",
	"\u0e48", "\x1b[2 k", "\x1b[ k", "\1", "\2", "\3", "\4",
};

static void add_piece(struct text *text, u64 *seed)
{
	static const char *const parameters[] = {
		"", "", "0", "1", "2", "3;2", "99999",
		"4", "5;7", "24", "38;5;4", "48:2::1:2:3", "4:0",
	};
	static const char finals[] = "@ABCDEFGHJKLMPSTXbdmmm";

	switch (random_below(seed, 8)) {
	case 0:
		text->bytes[text->length++] = random_below(seed, 256);
		break;
	case 1 ... 2:
		text_add(text, "\x1b[");
		text_add(text, parameters[random_below(seed, ARRAY_SIZE(parameters))]);
		text_add_char(text, finals[random_below(seed, strlen(finals))]);
		break;
	default:
		text_add(text, pieces[random_below(seed, ARRAY_SIZE(pieces))]);
	}
}

static void add_byte(struct text *text, u64 *seed)
{
	text->bytes[text->length++] = random_below(seed, 256);
}

static void check_many(void (*property)(const u8 *data, size_t size),
		       void (*add)(struct text *text, u64 *seed), unsigned int rounds)
{
	static struct text text;
	u64 seed = 1;

	while (rounds--) {
		size_t size = random_below(&seed, 400);

		text_clear(&text);
		while (text.length < 3)
			add_byte(&text, &seed);
		while (text.length < size)
			add(&text, &seed);
		property((const u8 *)text.bytes, text.length);
	}
}

TEST(any_split_gives_the_same_message)
{
	check_many(decoder_property, add_piece, 5000);
}

TEST(the_cursor_stays_inside)
{
	check_many(editor_property, add_piece, 5000);
}

TEST(any_scene_draws_what_the_panel_has_and_drains_its_queue)
{
	check_many(scene_property, add_byte, 500);
}

TEST(a_damaged_glyph_table_is_refused_or_safe)
{
	struct ledmsg_font *font = solid_font(3, (u32[]){ 'A', 'e', 0x3a9 }, (u8[]){ 0, 9, 20 }, 3);
	u64 seed = 1;
	u8 table[128];
	int round;

	for (round = 0; round < 3000; round++) {
		u32 where = random_below(&seed, font->size);

		memcpy(table, (char *)font + offsetof(struct ledmsg_font, header), font->size);
		table[where] = random_below(&seed, 80);
		font_property(table, font->size - random_below(&seed, 20));
	}
	ledmsg_font_put(font);
}
