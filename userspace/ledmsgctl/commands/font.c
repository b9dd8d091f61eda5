// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl font: loads a font file, or goes back to the built-in font. */
#include <fcntl.h>
#include <stdlib.h>

#include "display/display.h"
#include "graphics/typeface.h"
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

static void font(int argc, char **argv)
{
	static const struct option options[] = {
		{ "size", required_argument, NULL, 's' },
		{ "reset", no_argument, NULL, 'r' },
		{ }
	};
	const struct table builtin = { };
	unsigned int size = 0;
	bool reset = false;
	int option;

	while ((option = next_option(argc, argv, options)) != -1) {
		if (option == 's')
			size = parse_number("--size", optarg, 1, 4 * LEDMSG_GLYPH_MAX);
		reset |= option == 'r';
	}
	expect_arguments(argc, !reset, !reset);

	if (reset)
		table_set(display_open(O_RDWR), &builtin);
	else
		load(display_open(O_RDWR), argv[optind], size);
}

const struct command font_command = {
	.name = "font",
	.arguments = "[-s DOTS] FILE | --reset",
	.summary = "load a BDF, PCF or TrueType font",
	.help = "Loads a BDF, PCF (also .pcf.gz), TrueType or OpenType font. For Greek and\n"
		"Cyrillic on 7 rows, try /usr/share/fonts/X11/misc/5x7.pcf.gz from xfonts-base.\n\n"
		"  -s, --size DOTS  the font's size; default the largest that fits\n"
		"  -r, --reset      go back to the built-in font, with no custom glyphs\n",
	.run = font,
};
