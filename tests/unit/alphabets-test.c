// SPDX-License-Identifier: GPL-2.0-only
/* The shapes of the built-in font. */
#include "display.h"
#include "support.h"
#include "text/unicode.h"

static const char *const alphabets[][4] = {
	{ "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏΪΫ",
	  "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ" },
	/* Russian, then what Ukrainian, Belarusian, Serbian, Macedonian and Bulgarian add */
	{ "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ",
	  "абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
	  "ҐЄІЇЎЂЈЉЊЋЏЃЅЌЀЍґєіїўђјљњћџѓѕќѐѝ" },
	{ "אבגדהוזחטיכךלמםנןסעפףצץקרשת" },
	{ "ĂÂÎȘȚŞŢăâîșțşţ" },
};

static bool look_alike(u32 a, u32 b)
{
	struct ledmsg_glyph one, other;

	return ledmsg_builtin_find(a, &one) && ledmsg_builtin_find(b, &other) &&
	       !memcmp(one.rows, other.rows, LEDMSG_BUILTIN_HEIGHT);
}

TEST(the_builtin_font_has_latin_1_and_latin_extended_a)
{
	struct ledmsg_glyph glyph;
	u32 c;

	for (c = 0; c < 0x200; c++)
		CHECK_INT(ledmsg_builtin_find(c, &glyph),
			  (c >= ' ' && c <= '~') || (c > 0xa0 && c < 0x180 && c != 0xad));
	for (c = 0x2190; c <= 0x2193; c++)
		CHECK(ledmsg_builtin_find(c, &glyph));
	CHECK(ledmsg_builtin_find(0x20ac, &glyph) && ledmsg_builtin_find(0x2588, &glyph));
	CHECK(ledmsg_builtin_find(0xfffd, &glyph) && !ledmsg_builtin_find(0x10041, &glyph));
}

TEST(each_letter_of_an_alphabet_has_a_shape_of_its_own)
{
	struct ledmsg_token letters[128];
	const char *const *part;
	int i, a, b, count;

	for (i = 0; i < ARRAY_SIZE(alphabets); i++) {
		for (part = alphabets[i], count = 0; *part; part++)
			count += tokenize(*part, strlen(*part), letters + count);
		CHECK(count >= 10);
		for (a = 0; a < count; a++) {
			for (b = 0; b <= a; b++)
				CHECK_INT(look_alike(letters[a].value, letters[b].value), a == b);
			for (b = '0'; b <= '9'; b++)
				CHECK(!look_alike(letters[a].value, b));
		}
	}
}

TEST(no_two_builtin_glyphs_are_alike_but_twins_which_are_stored_once)
{
	static struct ledmsg_glyph glyphs[1024];
	static u32 codes[ARRAY_SIZE(glyphs)];
	unsigned int i, count = 0;
	u32 c;

	for (c = 0; c <= 0xffff; c++) {
		if (!ledmsg_builtin_find(c, &glyphs[count]))
			continue;
		for (i = 0; i < count; i++) {
			if (ledmsg_twin(codes[i]) == ledmsg_twin(c))
				CHECK(glyphs[i].rows == glyphs[count].rows);
			else
				CHECK(memcmp(glyphs[i].rows, glyphs[count].rows,
					     LEDMSG_BUILTIN_HEIGHT));
		}
		codes[count++] = c;
	}
}

TEST(mu_is_spelt_as_a_letter_in_a_word_and_as_micro_in_a_unit)
{
	display_open(&capitals, 20, 1);
	display_write("Καλημέρα μου 5μg 2μΩ");
	SHOWS("KALIMERA MOU 5UG 2UO");
	display_close();
}

/* Signs in the field show these, so a change must be meant. */
TEST(the_glyphs_of_latin_1_stay_as_they_are)
{
	struct ledmsg_glyph glyph;
	u32 c, y, sum = 0;

	for (c = 0; c <= 0xff; c++)
		for (y = 0; ledmsg_builtin_find(c, &glyph) && y < glyph.height; y++)
			sum = sum * 31 + glyph.rows[y];
	CHECK_INT(sum, 0xb8653f40);
}
