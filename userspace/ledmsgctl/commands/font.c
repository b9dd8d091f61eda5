// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl font: loads a font, and says what is loaded and what it lacks. */
#include <ctype.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display/attribute.h"
#include "display/display.h"
#include "graphics/fill-in.h"
#include "graphics/typeface.h"
#include "text/coverage.h"
#include "command.h"

/* A blank row between lines, unless it would cost a line. */
static unsigned int choose_leading(unsigned int display_height, unsigned int height)
{
	return (display_height + 1) / (height + 1) == display_height / height;
}

static void load(int fd, const char *path, unsigned int size)
{
	struct ledmsg_info info = display_info(fd);
	struct room room = { LEDMSG_GLYPH_MAX, MIN(info.height, LEDMSG_GLYPH_MAX) };
	struct typeface font;
	struct table *table = &font.table;
	size_t too_many;

	if (info.format == LEDMSG_FORMAT_CELLS)
		room = (struct room){ CELL_WIDTH, CELL_HEIGHT };
	/* Only a refusal tells that a cell has fewer rows, as a VFD's does. */
	for (;; room.height--) {
		font = typeface_load(path, size, room);
		fill_in(&font, fd);
		table->leading = choose_leading(info.height, table->height);
		too_many = table_trim(table);
		if (table_set(fd, table))
			break;
		free(table->glyphs);
	}
	if (font.too_large)
		warnx("left out %zu of %zu glyphs, which are too large for the display",
		      font.too_large, font.too_large + too_many + table->count);
	if (too_many)
		warnx("left out the %zu glyphs after U+%04X: the driver holds 4 MiB", too_many,
		      table->glyphs[table->count - 1].code);
	free(table->glyphs);
}

static void describe(int fd)
{
	struct table table = table_get(fd);
	bool has_dots = display_info(fd).format == LEDMSG_FORMAT_DOTS;
	char *name = attribute_exists("font") ? attribute_get("font") : NULL;

	for (char *c = table.origin.name; *c; c++)
		*c = iscntrl((unsigned char)*c) ? ' ' : *c;
	if (table.origin.size)
		printf("%s at size %u: ", table.origin.name, table.origin.size);
	else if (table.count)
		printf("a table of your own: ");
	if (table.count)
		printf("%zu glyph%s of %u rows\n", table.count, table.count == 1 ? "" : "s",
		       table.height);
	else if (has_dots)
		printf("the built-in font '%s'\n", name ?: "fixed");
	else
		puts("the panel's own characters");
	free(table.glyphs);
	free(name);
}

/* A file of that name comes first. */
static bool is_builtin(const char *name)
{
	static const char *const names[] = { "fixed", "proportional", "narrow", "large" };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcasecmp(name, names[i]))
			return access(name, F_OK);
	return false;
}

static void font(int argc, char **argv)
{
	static const struct option options[] = {
		{ "size", required_argument, NULL, 's' },
		{ "text", required_argument, NULL, 't' },
		{ "reset", no_argument, NULL, 'r' },
		{ }
	};
	const struct table builtin = { };
	const char *text = NULL, *path;
	unsigned int size = 0;
	bool reset = false;
	int fd, option;

	while ((option = next_option(argc, argv, options)) != -1) {
		if (option == 's')
			size = parse_number("--size", optarg, 1, 4 * LEDMSG_GLYPH_MAX);
		if (option == 't')
			text = optarg;
		reset |= option == 'r';
	}
	expect_arguments(argc, size && !reset, !reset);
	path = optind < argc ? argv[optind] : NULL;

	fd = display_open(reset || path ? O_RDWR : O_RDONLY);
	if (reset)
		table_set(fd, &builtin);
	else if (path && !size && is_builtin(path))
		attribute_set("font", path);
	else if (path)
		load(fd, path, size);
	if (!reset)
		describe(fd);
	if (text)
		print_lacking(fd, text);
}

const struct command font_command = {
	.name = "font",
	.arguments = "[-t TEXT] [[-s DOTS] FILE | NAME | --reset]",
	.summary = "load a font, or say which is loaded",
	.help = "Loads a BDF, PCF, TrueType, OpenType or console (PSF) font, also a zipped one,\n"
		"or chooses a built-in one: fixed, proportional, narrow or large. With neither,\n"
		"it says which font is in use. Below 14 rows, bitmap fonts read best: try those\n"
		"in /usr/share/fonts/X11/misc, from xfonts-base, and /usr/share/consolefonts.\n\n"
		"  -s, --size DOTS  the font's size; default the largest that keeps its glyphs\n"
		"  -t, --text TEXT  list the characters of TEXT that the font lacks\n"
		"  -r, --reset      go back to the built-in font, with no custom glyphs\n",
	.run = font,
};
