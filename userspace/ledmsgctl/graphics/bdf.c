// SPDX-License-Identifier: GPL-2.0-only
/*
 * People edit BDF files by hand, and most programs forgive what FreeType does
 * not: a count that is missing or wrong, a missing header line, indenting, a
 * byte-order mark. So the lines that it checks are written anew.
 */
#include <ctype.h>
#include <string.h>

#include "base/exit.h"
#include "font-file.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

struct line {
	const char *text;
	int length;
};

/* Steps to the next line that has something to say. Returns false at the end. */
static bool next_line(struct line *line)
{
	do {
		line->text += line->length;
		line->text += strspn(line->text, " \t\r\n");
		line->length = strcspn(line->text, "\r\n");
	} while (!strncmp(line->text, "COMMENT", strlen("COMMENT")));
	return line->length;
}

static bool is(struct line line, const char *keyword)
{
	size_t length = strlen(keyword);

	return !strncmp(line.text, keyword, length) && !isgraph((unsigned char)line.text[length]);
}

static void put_line(struct line line, FILE *to)
{
	while (isspace((unsigned char)line.text[line.length - 1]))
		line.length--;
	fprintf(to, "%.*s\n", line.length, line.text);
}

static void put_header_line(struct line line, const char *keyword, const char *fallback, FILE *to)
{
	while (next_line(&line) && !is(line, "STARTCHAR")) {
		if (is(line, keyword)) {
			put_line(line, to);
			return;
		}
	}
	fprintf(to, "%s %s\n", keyword, fallback);
}

static bool ends_properties(struct line line)
{
	return is(line, "ENDPROPERTIES") || is(line, "CHARS") || is(line, "STARTCHAR");
}

static void put_properties(struct line line, FILE *to)
{
	unsigned int count = 0;

	while (!is(line, "STARTPROPERTIES"))
		if (!next_line(&line) || is(line, "STARTCHAR"))
			return;
	for (struct line at = line; next_line(&at) && !ends_properties(at);)
		count++;
	if (!count)
		return;
	fprintf(to, "STARTPROPERTIES %u\n", count);
	while (count-- && next_line(&line))
		put_line(line, to);
	fputs("ENDPROPERTIES\n", to);
}

static void put_glyphs(struct line line, const char *path, FILE *to)
{
	unsigned int count = 0, ended = 0;
	bool inside = false;

	for (struct line at = line; next_line(&at);) {
		count += is(at, "STARTCHAR");
		ended += is(at, "ENDCHAR");
	}
	if (!count)
		die("%s is a BDF font with no glyphs", path);
	if (ended < count)
		die("%s is damaged or cut short: %u glyphs start, but only %u end", path, count,
		    ended);
	fprintf(to, "CHARS %u\n", count);
	while (next_line(&line)) {
		inside |= is(line, "STARTCHAR");
		if (inside)
			put_line(line, to);
		inside &= !is(line, "ENDCHAR");
	}
	fputs("ENDFONT\n", to);
}

bool mend_bdf(struct bytes file, const char *path, FILE *to)
{
	struct line line = { (char *)file.data, 0 };

	if (!strncmp(line.text, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)))
		line.text += strlen(BYTE_ORDER_MARK);
	if (!next_line(&line) || !is(line, "STARTFONT"))
		return false;
	put_line(line, to);
	put_header_line(line, "FONT", "unnamed", to);
	put_header_line(line, "SIZE", "8 72 72", to);
	put_header_line(line, "FONTBOUNDINGBOX", "8 8 0 0", to);
	put_properties(line, to);
	put_glyphs(line, path, to);
	return true;
}
