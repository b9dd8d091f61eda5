// SPDX-License-Identifier: GPL-2.0-only
/* Look-alikes, and the tables against Unicode's own files. */
#include <stdio.h>
#include <unistd.h>

#include "support.h"
#include "text/unicode.h"

#define UNICODE_DATA "/usr/share/unicode/"

static bool builtin(const void *context, u32 c)
{
	struct ledmsg_glyph glyph;

	return ledmsg_builtin_find(c, &glyph);
}

static bool ascii(const void *context, u32 c)
{
	return c >= ' ' && c <= '~';
}

static bool latin_1(const void *context, u32 c)
{
	return ascii(context, c) || (c > 0xa0 && c <= 0xff);
}

static bool half_width_kana(const void *context, u32 c)
{
	return c >= 0xff61 && c <= 0xff9f;
}

/* A font of both cases that leaves out what Latin has. */
static bool no_twins(const void *context, u32 c)
{
	return builtin(context, c) && ledmsg_twin(c) == c;
}

static bool sixty_four(const void *context, u32 c)
{
	return c >= ' ' && c <= '_';
}

static bool greek_capitals(const void *context, u32 c)
{
	return c >= 0x391 && c <= 0x3a9;
}

/* Capitals that Latin lacks, as in an HD44780's European ROM. */
static bool some_cyrillic(const void *context, u32 c)
{
	return ascii(context, c) || c == first_char("П") || c == first_char("И") ||
	       c == first_char("Й");
}

/* A character without a look-alike comes out as U+FFFD. */
static const char *folded(const char *string, bool (*has)(const void *context, u32 c))
{
	struct ledmsg_token tokens[256];
	int i, count = tokenize(string, strlen(string), tokens);
	static struct text text;

	text_clear(&text);
	for (i = 0; i < count; i++) {
		u32 out[LEDMSG_FOLD_MAX] = { tokens[i].value };
		unsigned int j, length = 1;

		if (!has(NULL, out[0]))
			length = ledmsg_fold(out[0], has, NULL, out);
		for (j = 0; j < length; j++)
			text_add_char(&text, out[j]);
		text_add(&text, length ? "" : "\ufffd");
	}
	return text.bytes;
}

TEST(a_headline_folds_to_legible_text)
{
	CHECK_TEXT(folded("‘Yes’ — she said… 🎉", builtin), "'Yes' - she said... \ufffd");
	CHECK_TEXT(folded("“Łódź” Győr œuvre", latin_1), "\"Lódz\" Gyor oeuvre");
	CHECK_TEXT(folded("ﬁ № ™ ２ 𝐁𝐨𝐥𝐝", builtin), "fi No TM 2 Bold");
	CHECK_TEXT(folded("Ⅷ ⅓ ℃ μ", latin_1), "VIII 1/3 °C µ");
	CHECK_TEXT(folded("┌─┐│▓ ⇒ ≠ •", builtin), "+-+|█ → != ·");
}

TEST(folding_stops_at_the_first_spelling_that_the_panel_has)
{
	CHECK_TEXT(folded("ǻ⇒", builtin), "å→");
	CHECK_TEXT(folded("ǻ⇒", ascii), "a>");
	CHECK_TEXT(folded("ǻ⇒", sixty_four), "A>");
	CHECK_TEXT(folded("Grüße 5€ ½", ascii), "Grusse 5EUR 1/2");
	CHECK_TEXT(folded("Grüße {|}~` 1µF", sixty_four), "GRUSSE (!)-' 1UF");
	CHECK_TEXT(folded("Ελλάς", greek_capitals), "ΕΛΛΑΣ");
	CHECK_TEXT(folded("Привет й", some_cyrillic), "ПPИBET Й");
}

TEST(a_panel_without_an_alphabet_spells_it_by_sound)
{
	CHECK_TEXT(folded("Привет, Щёлково", sixty_four), "PRIVET, SHCHELKOVO");
	CHECK_TEXT(folded("Ґанок Київ Љубав", ascii), "Ganok Kiiv Ljubav");
	CHECK_TEXT(folded("Ψυχή Θάλασσας", latin_1), "Psuchi Thalassas");
	CHECK_TEXT(folded("שלום", sixty_four), "SHLOM");
	CHECK_TEXT(folded("Łódź 5 μg", sixty_four), "LODZ 5 UG");
}

TEST(a_panel_with_an_alphabet_takes_the_twins_of_what_it_lacks)
{
	CHECK_TEXT(folded("Рис", no_twins), "Pиc");
	CHECK_TEXT(folded("Ρόδο", no_twins), "Póδo");
}

TEST(kana_of_every_kind_reach_the_half_width_ones)
{
	u32 c, out[LEDMSG_FOLD_MAX];

	CHECK_TEXT(folded("コーヒー", half_width_kana), "ｺｰﾋｰ");
	CHECK_TEXT(folded("ガスぱんヴ", half_width_kana), "ｶﾞｽﾊﾟﾝｳﾞ");
	for (c = 0x3041; c <= 0x30fa; c = c == 0x3096 ? 0x30a1 : c + 1)
		CHECK(ledmsg_fold(c, half_width_kana, NULL, out));
}

TEST(a_negation_is_never_dropped)
{
	CHECK_TEXT(folded("≮≢↛", builtin), "\ufffd\ufffd\ufffd");
}

TEST(all_of_the_builtin_font_folds_into_64_characters)
{
	u32 c, out[LEDMSG_FOLD_MAX];

	for (c = ' '; c <= 0xffff; c++) {
		unsigned int length = ledmsg_fold(c, sixty_four, NULL, out);

		CHECK(length <= LEDMSG_FOLD_MAX);
		CHECK(length || sixty_four(NULL, c) || !builtin(NULL, c));
		while (length--)
			CHECK(sixty_four(NULL, out[length]));
	}
}

static void need_unicode_data(void)
{
	if (access(UNICODE_DATA "UnicodeData.txt", R_OK))
		test_skip("the package unicode-data is not installed");
}

TEST(a_small_letter_stays_small_where_there_are_small_ones)
{
	bool (*const panels[])(const void *context, u32 c) = { ascii, latin_1, no_twins, builtin };
	static char cases[0x20000];
	u32 c, out[LEDMSG_FOLD_MAX];
	unsigned int i, length;
	char line[512], kind;
	FILE *file;

	CHECK_TEXT(folded("Kapı ſ ÿ", ascii), "Kapi s y");
	need_unicode_data();
	file = fopen(UNICODE_DATA "UnicodeData.txt", "r");
	while (fgets(line, sizeof(line), file))
		if (sscanf(line, "%x;%*[^;];L%c", &c, &kind) == 2 && c < sizeof(cases))
			cases[c] = kind;
	fclose(file);

	for (c = 0; c < sizeof(cases); c++) {
		for (i = 0; cases[c] == 'l' && i < ARRAY_SIZE(panels); i++) {
			length = panels[i](NULL, c) ? 0 : ledmsg_fold(c, panels[i], NULL, out);
			while (length--)
				if (cases[out[length]] == 'u')
					CHECK_INT(out[length], c);
		}
	}
}

static bool is_excluded(u32 c)
{
	FILE *file = fopen(UNICODE_DATA "CompositionExclusions.txt", "r");
	unsigned int listed = 0;
	char line[512];

	while (listed != c && fgets(line, sizeof(line), file))
		listed = strtoul(line, NULL, 16);
	fclose(file);
	return listed == c;
}

/* Unicode never changes a decomposition, and has added none below U+3100 since 5.0. */
TEST(every_decomposed_letter_composes_again)
{
	unsigned int c, base, accent, mark, count = 0;
	char line[512];
	FILE *file;

	need_unicode_data();
	file = fopen(UNICODE_DATA "UnicodeData.txt", "r");
	while (fgets(line, sizeof(line), file)) {
		if (sscanf(line, "%x;%*[^;];L%*c;%*d;%*[^;];%x %x", &c, &base, &accent) != 3 ||
		    c >= 0x3100 || ledmsg_classify(accent) != LEDMSG_CLASS_ACCENT)
			continue;
		CHECK_INT(ledmsg_compose(base, accent), is_excluded(c) ? base : c);
		CHECK(ledmsg_decompose(c, &mark) == base && mark == accent);
		count++;
	}
	fclose(file);
	CHECK(count > 800);
}

static bool table_is_of_installed_version(void)
{
	FILE *table = fopen("driver/text/unicode-table.h", "r");
	FILE *data = fopen(UNICODE_DATA "DerivedCoreProperties.txt", "r");
	char ours[16] = "", theirs[16] = "";

	CHECK_INT(fscanf(table, "%*[^\n] /* Made by %*s from Unicode %15[0-9.]", ours), 1);
	CHECK_INT(fscanf(data, "# DerivedCoreProperties-%15[0-9.]", theirs), 1);
	fclose(table);
	fclose(data);
	return !strcmp(ours, theirs);
}

TEST(the_generator_reproduces_the_table)
{
	need_unicode_data();
	CHECK(!chdir(TOP));
	if (!table_is_of_installed_version())
		test_skip("the table is of another version of Unicode than the one installed");
	CHECK(!system("scripts/unicode-table.sh | cmp driver/text/unicode-table.h >&2"));
}
