// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl test: patterns that reveal dead lamps and wrong wiring. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "base/suggest.h"
#include "display/attribute.h"
#include "display/display.h"
#include "display/saved-frame.h"
#include "command.h"

#define WHITE 0xffffff

/* Across and down count dots, or the cells of a character display. */
static unsigned int across, down;
static struct ledmsg_info info;
static int fd;

static bool lamp(unsigned int x, unsigned int y)
{
	return x < across && y < down;
}

static bool corner(unsigned int x, unsigned int y)
{
	return (!y && x < MAX(across / 4, 1)) || (!x && y < MAX(down / 2, 1));
}

static bool stairs(unsigned int x, unsigned int y)
{
	return x < MAX((y + 1) * across / (down + 1), y + 1);
}

static __u32 thirds(unsigned int x)
{
	return 0xff0000 >> 8 * (3 * x / across);
}

static const struct pattern {
	const char *name;
	const char *expected;
	bool (*is_lit)(unsigned int x, unsigned int y);
	bool sweeps;	/* from the left, a column at a time */
	__u32 (*color)(unsigned int x);	/* if it is only for colour displays */
} patterns[] = {
	{ "lamp", "everything is lit\n"
	  "    all dark: the polarity of the data, the enable or the rows is wrong\n"
	  "    gaps: dead lamps, or a loose row or column wire", lamp, false, NULL },
	{ "corner", "only the top left corner is marked\n"
	  "    a dark mark on a lit ground: the polarity of the data is wrong\n"
	  "    another corner: the panel is mirrored or turned", corner, false, NULL },
	{ "rows", "each row is a bar from the left, longer than the one above\n"
	  "    out of order: those rows are swapped", stairs, false, NULL },
	{ "columns", "the display fills from left to right\n"
	  "    from the right: the columns are mirrored\n"
	  "    in jumps: modules are in the wrong order, or turned", lamp, true, NULL },
	{ "colors", "red, green and blue, from left to right; a two-colour panel has no blue\n"
	  "    in another order: with no color_order set, the initials that you see are\n"
	  "    its value, such as color_order=rbg\n"
	  "    one missing in half of the rows: a loose data wire", lamp, false, thirds },
};

static bool suits_display(const struct pattern *pattern)
{
	return !pattern->color || has_colors(&info);
}

static void show_part(const struct pattern *pattern, unsigned int columns)
{
	size_t size = has_colors(&info) ? colors_size(&info) : info.frame_size;
	void *frame = allocate(size, 1);
	__u32 *words = frame;

	for (unsigned int y = 0; y < down; y++) {
		for (unsigned int x = 0; x < across; x++) {
			bool lit = x < columns && pattern->is_lit(x, y);

			if (info.format == LEDMSG_FORMAT_CELLS)
				words[y * across + x] = ' ' | (lit ? LEDMSG_CELL_BLOCK : 0);
			else if (lit && has_colors(&info))
				words[y * across + x] = pattern->color ? pattern->color(x) : WHITE;
			else if (lit)
				light_dot(frame, across, x, y);
		}
	}
	(has_colors(&info) ? display_set_colors : display_set_frame)(fd, frame, size);
	free(frame);
}

static void play(const struct pattern *pattern, unsigned int duration_ms)
{
	unsigned int steps = pattern->sweeps ? across : 1;

	printf("%s: %s\n", pattern->name, pattern->expected);
	flush_output();
	for (unsigned int step = 1; step <= steps; step++) {
		show_part(pattern, across * step / steps);
		wait_for_input(-1, MAX(duration_ms / steps, 1));
	}
}

static const struct pattern *find_pattern(const char *name)
{
	struct suggestion suggestion = { .typed = name };

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++) {
		if (!suits_display(&patterns[i]))
			continue;
		if (!strcmp(name, patterns[i].name))
			return &patterns[i];
		suggestion_offer(&suggestion, patterns[i].name);
	}
	usage_error("unknown pattern '%s'; there are lamp, corner, rows%s%s", name,
		    has_colors(&info) ? ", columns and colors" : " and columns",
		    suggestion_text(&suggestion));
}

static void restore(void)
{
	restore_picture(fd);
}

static void take_display(void)
{
	bool dots = info.format == LEDMSG_FORMAT_DOTS;

	across = dots ? info.width : info.columns;
	down = dots ? info.height : info.lines;
	if (attribute_number("queued", 0))
		die("queued lines would hide the patterns; wait, or: ledmsgctl clear");
	save_picture(fd);
	undo_at_exit(restore);
}

static void test(int argc, char **argv)
{
	static const struct option options[] = {
		{ "time", required_argument, NULL, 't' },
		{ }
	};
	unsigned int duration_ms = 4000;

	while (next_option(argc, argv, options) != -1) {
		char *end;
		double seconds = strtod(optarg, &end);

		if (*end || !(seconds > 0 && seconds <= 86400))
			usage_error("--time takes seconds, up to 86400, not '%s'", optarg);
		duration_ms = seconds * 1000;
	}
	fd = display_open(O_RDWR);
	info = display_info(fd);
	for (int i = optind; i < argc; i++)
		find_pattern(argv[i]);

	take_display();
	for (size_t i = 0; optind == argc && i < ARRAY_SIZE(patterns); i++)
		if (suits_display(&patterns[i]))
			play(&patterns[i], duration_ms);
	for (int i = optind; i < argc; i++)
		play(find_pattern(argv[i]), duration_ms);
}

const struct command test_command = {
	.name = "test",
	.arguments = "[-t SECONDS] [PATTERN...]",
	.summary = "show patterns that reveal wiring faults",
	.help = "Shows each pattern and says what you should see, then restores the display.\n\n"
		"  lamp     dead lamps\n"
		"  corner   wrong polarity, or a turned panel\n"
		"  rows     swapped rows\n"
		"  columns  mirrored columns, or modules out of order\n"
		"  colors   swapped colour lines, on a colour display\n\n"
		"  -t, --time SECONDS  how long each lasts; default 4\n",
	.run = test,
};
