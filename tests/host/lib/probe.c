// SPDX-License-Identifier: GPL-2.0-only
/*
 * Prints what ledmsgctl would send to a display.
 *
 *   probe picture WIDTH HEIGHT FILE [invert]   the frames, each after its delay if several
 *   probe colors WIDTH HEIGHT FILE [invert]    the same on a colour display, as rrggbb
 *   probe font WIDTH HEIGHT SIZE FILE [TEXT]   the table's figures, then TEXT in it
 *   probe lines show|queue|cells|LINES         standard input, as it is read
 */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/exit.h"
#include "display/display.h"
#include "graphics/shrink.h"
#include "graphics/typeface.h"
#include "text/lines.h"
#include "text/utf8.h"

static void print_picture(int width, int height, const char *path, bool invert, bool in_color)
{
	struct animation animation = animation_load(path, width, height, invert, in_color);

	if (animation.count > 1)
		printf("plays=%u\n", animation.plays);
	for (size_t i = 0; i < animation.count; i++) {
		const __u8 *dots = animation.frames[i].dots;
		const __u32 *colors = animation.frames[i].dots;

		if (animation.count > 1)
			printf("%ums\n", animation.frames[i].delay_ms);
		for (int y = 0; y < height; y++) {
			for (int x = 0; x < width; x++)
				if (animation.in_color)
					printf("%06x ", colors[y * width + x]);
				else
					putchar(dot_is_lit(dots, width, x, y) ? '#' : '.');
			putchar('\n');
		}
	}
	animation_free(&animation);
}

static void print_row(const struct table *table, __u32 code, unsigned int y)
{
	const struct glyph *end = table->glyphs + table->count;

	for (const struct glyph *glyph = table->glyphs; glyph < end; glyph++)
		for (int x = 0; glyph->code == code && x < MAX(glyph->advance, glyph->width); x++)
			putchar(glyph->rows[y] >> x & 1 ? '#' : '.');
}

static void print_font(struct room room, unsigned int size, const char *path, const char *text)
{
	struct typeface font = typeface_load(path, size, room);
	size_t too_many = table_trim(&font.table), count;
	__u32 *codes = utf8_decode_string(text, &count);

	printf("size=%u rows=%u baseline=%d glyphs=%zu dropped=%zu name=%s\n",
	       font.table.origin.size, font.table.height, font.baseline, font.table.count,
	       font.too_large + too_many, font.table.origin.name);
	for (unsigned int y = 0; count && y < font.table.height; y++) {
		for (size_t i = 0; i < count; i++)
			print_row(&font.table, codes[i], y);
		putchar('\n');
	}
	free(codes);
	free(font.table.glyphs);
}

static void print_bytes(const char *text, size_t length)
{
	fwrite(text, 1, length, stdout);
	fflush(stdout);
}

static void print_lines(const char *kind)
{
	char bytes[32768];
	ssize_t count;

	lines_start((struct destination){
		.write = print_bytes,
		.cells = !strcmp(kind, "cells"),
		.queue = !strcmp(kind, "queue"),
		.most_lines = atoi(kind),
	});
	while ((count = read(STDIN_FILENO, bytes, atoi(getenv("PIECE") ?: "32768"))) > 0)
		lines_add(bytes, count);
	lines_end();
}

int main(int argc, char **argv)
{
	if (argc >= 5 && (!strcmp(argv[1], "picture") || !strcmp(argv[1], "colors")))
		print_picture(atoi(argv[2]), atoi(argv[3]), argv[4], argc > 5, *argv[1] == 'c');
	else if (argc >= 6 && !strcmp(argv[1], "font"))
		print_font((struct room){ atoi(argv[2]), atoi(argv[3]) }, atoi(argv[4]), argv[5],
			   argv[6] ?: "");
	else if (argc == 3 && !strcmp(argv[1], "lines"))
		print_lines(argv[2]);
	else
		return 2;
	return 0;
}
