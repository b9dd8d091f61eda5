// SPDX-License-Identifier: GPL-2.0-only
/* Parses the font's source: "SHEET(" and eight codes, then seven rows of eight such as "_XXX_". */
#include <errno.h>
#include <wchar.h>

#include "font.h"
#include "picture.h"

#define CODES	0x10000
#define SHEET	8

static void parse_sheet(FILE *source, const char *codes, u64 *shapes)
{
	char row[CELL_WIDTH + 1];
	u32 code[SHEET];

	for (int i = 0; i < SHEET; i++) {
		codes = strstr(codes + 1, "0x");
		if (!codes || sscanf(codes, "%x", &code[i]) != 1 || code[i] >= CODES)
			die("%s: cannot read the codes of a sheet", FONT_SOURCE);
	}
	for (int i = 0; i < FONT_HEIGHT * SHEET; i++) {
		if (fscanf(source, " %5[X_],", row) != 1 || strlen(row) != CELL_WIDTH)
			die("%s: cannot read the glyph of U+%04X", FONT_SOURCE, code[i % SHEET]);
		for (int x = 0; x < CELL_WIDTH; x++)
			if (row[x] == 'X')
				shapes[code[i % SHEET]] |= CELL_DOT(x, i / SHEET);
	}
}

static u64 *parse_font(void)
{
	u64 *shapes = zalloc(CODES * sizeof(*shapes));
	FILE *source = fopen(FONT_SOURCE, "r");
	char line[256];

	if (!source)
		die("%s: %s", FONT_SOURCE, strerror(errno));
	while (fgets(line, sizeof(line), source))
		if (strstr(line, "SHEET(0x"))
			parse_sheet(source, line, shapes);
	fclose(source);
	if (!shapes['A'])
		die("%s: found no glyphs", FONT_SOURCE);
	return shapes;
}

u32 font_twin(u32 code)
{
	/* Letters of Greek, Cyrillic and Croatian, and what each is printed as. */
	static const wchar_t *const twins[][2] = {
		{ L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΪΫκμοό", L"ABEZHIKMNOPTYXÏŸĸµoó" },
		{ L"АВГЕЀЁЅІЇЈКМНОПРСТФХ", L"ABΓEÈËSIÏJKMHOΠPCTΦX" },
		{ L"аеѐёѕіїјкорсухћĐ", L"aeèësiïjĸopcyxħÐ" },
	};

	for (int i = 0; i < ARRAY_SIZE(twins); i++) {
		const wchar_t *letter = wcschr(twins[i][0], code);

		if (letter)
			return twins[i][1][letter - twins[i][0]];
	}
	return code;
}

u64 font_shape(u32 code)
{
	static u64 *shapes;

	if (!shapes)
		shapes = parse_font();
	return code < CODES ? shapes[font_twin(code)] : 0;
}
