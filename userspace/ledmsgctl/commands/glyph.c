// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl glyph: defines one character, on top of whatever font is loaded. */
#include <ctype.h>
#include <fcntl.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "display/display.h"
#include "display/glyph-table.h"
#include "command.h"

/* Returns 0 unless @text is exactly one character, in UTF-8. */
static __u32 decode_character(char *text)
{
	iconv_t decoder = iconv_open("WCHAR_T", "UTF-8");
	size_t left = strlen(text), room = sizeof(wchar_t);
	wchar_t code = 0;
	char *out = (char *)&code;

	if (decoder == (iconv_t)-1)
		die_errno("cannot read UTF-8");
	iconv(decoder, &text, &left, &out, &room);
	iconv_close(decoder);
	/* Keyboards add this selector to ask for a symbol's emoji form. */
	return !left || !strcmp(text, "\ufe0f") ? code : 0;
}

static __u32 parse_character(char *text)
{
	unsigned long code = decode_character(text);
	char *end;

	if (!strncasecmp(text, "U+", 2) && isxdigit((unsigned char)text[2])) {
		code = strtoul(text + 2, &end, 16);
		code = *end ? 0 : code;
	}
	if (code < ' ' || (code >= 0x7f && code < 0xa0) || (code >= 0xd800 && code < 0xe000) ||
	    code > 0x10ffff)
		usage_error("'%s' is not one printable character, nor a code such as U+2665", text);
	return code;
}

static void add_row(struct glyph *glyph, unsigned int y, const char *row)
{
	size_t width = strlen(row);

	if (y >= LEDMSG_GLYPH_MAX || width >= LEDMSG_GLYPH_MAX)
		die("a glyph has at most %d rows of %d dots", LEDMSG_GLYPH_MAX,
		    LEDMSG_GLYPH_MAX - 1);
	for (size_t x = 0; x < width; x++) {
		if (strchr("#Xx1", row[x]))
			glyph->rows[y] |= 1ULL << x;
		else if (!strchr(".0", row[x]))
			usage_error("row '%s': a lit dot is #, X or 1, a dark one . or 0", row);
	}
	glyph->width = MAX(glyph->width, width);
	glyph->advance = glyph->width + 1;
}

/* Returns the number of rows. */
static unsigned int read_rows(struct glyph *glyph, char **rows)
{
	unsigned int height = 0;
	char row[128];

	if (*rows) {
		while (*rows)
			add_row(glyph, height++, *rows++);
		return height;
	}
	while (scanf("%127s", row) == 1)
		add_row(glyph, height++, row);
	if (!height)
		usage_error("the glyph has no rows");
	return height;
}

static void define_glyph(int argc, char **argv)
{
	struct glyph glyph = { };
	unsigned int height;
	struct table table;
	int fd;

	no_options(argc, argv);
	expect_arguments(argc, 1, argc);
	glyph.code = parse_character(argv[optind]);
	height = read_rows(&glyph, argv + optind + 1);

	fd = display_open(O_RDWR);
	table = table_get(fd);
	/* An eighth row takes the place of the blank one between the lines. */
	if (table.height == BUILTIN_HEIGHT && height == CELL_HEIGHT) {
		table.height = CELL_HEIGHT;
		table.leading = 0;
	}
	if (height > table.height)
		die("the glyph has %u rows, but the font has %u", height, table.height);
	table_put(&table, &glyph);
	if (!table_set(fd, &table))
		die("a glyph of %ux%u dots is too large for this display; try 5x7", glyph.width,
		    table.height);
	free(table.glyphs);
}

const struct command glyph_command = {
	.name = "glyph",
	.arguments = "CHARACTER [ROW...]",
	.summary = "define one character",
	.help = "Gives a character, written as itself or as U+2665, a shape of your own. The\n"
		"rows go from the top, as arguments or on standard input, with #, X or 1 for a\n"
		"lit dot and . or 0 for a dark one. 'ledmsgctl font --reset' undoes it.\n\n"
		"  ledmsgctl glyph U+2665 ..... .X.X. XXXXX XXXXX .XXX. ..X.. .....\n",
	.run = define_glyph,
};
