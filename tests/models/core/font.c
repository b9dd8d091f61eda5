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
	/* Greek, then Cyrillic, then one of Croatian; and what each is printed as. */
	static const wchar_t letters[] =
		L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΪΫκμοό"
		L"АВГЕЀЁЅІЇЈКМНОПРСТФХ" L"аеѐёѕіїјкорсухћ" L"Đ";
	static const wchar_t twins[] =
		L"ABEZHIKMNOPTYXÏŸĸµoó"
		L"ABΓEÈËSIÏJKMHOΠPCTΦX" L"aeèësiïjĸopcyxħ" L"Ð";
	const wchar_t *letter = wcschr(letters, code);

	return letter ? twins[letter - letters] : code;
}

u64 font_shape(u32 code)
{
	static u64 *shapes;

	if (!shapes)
		shapes = parse_font();
	return code < CODES ? shapes[font_twin(code)] : 0;
}
