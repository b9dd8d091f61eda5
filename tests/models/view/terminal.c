// SPDX-License-Identifier: GPL-2.0-only
/* Draws a display in a terminal, as large as fits. */
#include <sys/ioctl.h>
#include <unistd.h>
#include <wchar.h>

#include "view.h"

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
/* Whether rows count from the top of the scrolling region, so that "clear" stays inside it. */
#define INSIDE_REGION	"\033[?6h"
#define WHOLE_SCREEN	"\033[?6l"
#define BRAILLE		0x2800
#define SHELL_ROWS	7

/* How many places of the picture's art go into a character, and what follows each. */
static const struct scale {
	int across, down;
	const char *space;
} scales[] = { { 1, 1, " " }, { 1, 1, "" }, { 1, 2, "" }, { 2, 4, "" } };

static const struct scale *scale;
static int art_width, art_height;
/* A display that is too wide at any scale is cut into bands, one below the other. */
static int columns, band_lines, lines;
static struct winsize window;
static bool keeps_top;

static void choose_scale(const struct face *face, const struct winsize *size)
{
	const struct scale *last = &scales[face->kind == FACE_SEGMENTS ? 1 : 3];
	/* A character has two colours at most, so these are worth more of the terminal. */
	int most_lines = face->colour ? size->ws_row - SHELL_ROWS : 0, room;

	art_size(face, &art_width, &art_height);
	for (scale = &scales[face->kind == FACE_SEGMENTS]; ; scale++) {
		room = (size->ws_col - 2) / (1 + strlen(scale->space));
		columns = (art_width + scale->across - 1) / scale->across;
		lines = (art_height + scale->down - 1) / scale->down;
		if (scale == last ||
		    (columns <= room && (lines <= size->ws_row / 2 ||
					 (scale->down > 1 && lines <= most_lines))))
			break;
	}
	band_lines = lines + 1;
	if (columns > room) {
		int pitch = later((art_width + 1) / face->width / scale->across, 1);
		int whole = columns;

		columns = later(room / pitch, 1) * pitch;
		lines = (whole + columns - 1) / columns * band_lines - 1;
	}
}

void terminal_open(const struct face *face, bool at_top)
{
	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) || window.ws_col < 3 || !window.ws_row)
		window = (struct winsize){ .ws_row = 24, .ws_col = 80 };
	choose_scale(face, &window);
	keeps_top = at_top;
	/* One write a picture, so that nobody else's output lands inside it. */
	setvbuf(stdout, zalloc(1 << 20), _IOFBF, 1 << 20);
	if (at_top)
		printf("\033[2J\033[%d;%dr" INSIDE_REGION "\033[H", lines + 2, window.ws_row);
	for (int y = 0; !at_top && y < lines; y++)
		putchar('\n');
	fflush(stdout);
}

void terminal_room(int *rows, int *across)
{
	*rows = window.ws_row > lines + 2 ? window.ws_row - lines - 1 : 1;
	*across = window.ws_col;
}

void terminal_close(void)
{
	static const char whole_screen[] = WHOLE_SCREEN "\033[r\033[999H\r\n";

	if (keeps_top && write(STDOUT_FILENO, whole_screen, sizeof(whole_screen) - 1) > 0)
		keeps_top = false;
}

static bool is_lit(const struct picture *picture, int x, int y)
{
	return x < art_width && y < art_height && art_at(picture, x, y) == '#';
}

static wchar_t stroke_at(const struct picture *picture, int x, int y)
{
	static const char plain[] = " -|\\/.:";

	return L" ━┃╲╱▪:"[strchr(plain, art_at(picture, x, y)) - plain];
}

static wchar_t braille_at(const struct picture *picture, int x, int y)
{
	static const u8 bits[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	wchar_t code = BRAILLE;

	for (int i = 0; i < 8; i++)
		if (is_lit(picture, x + i % 2, y + i / 2))
			code |= bits[i / 2][i % 2];
	return code;
}

static wchar_t character_at(const struct picture *picture, int x, int y, bool *lit)
{
	*lit = true;
	if (x >= art_width || y >= art_height)
		return L' ';
	if (picture->face->kind == FACE_SEGMENTS)
		return stroke_at(picture, x, y);
	if (scale->across == 2)
		return braille_at(picture, x, y);
	if (scale->down == 2)
		return L" ▀▄█"[is_lit(picture, x, y) + 2 * is_lit(picture, x, y + 1)];
	*lit = is_lit(picture, x, y);
	return art_at(picture, x, y) == ' ' ? L' ' : *lit ? L'●' : L'·';
}

/* The nearest of the 256 colours, which more terminals have than 24 bits. */
static void set_colour(int plane, const u8 *rgb, int *current)
{
	int index = 0;

	for (int i = 0; i < 3; i++)
		index = 6 * index + (rgb[i] < 48 ? 0 : rgb[i] < 115 ? 1 : (rgb[i] - 35) / 40);
	index = index ? 16 + index : 232 + (rgb[0] + rgb[1] + rgb[2]) / 30;
	if (index != *current)
		printf("\033[%d;5;%dm", plane, index);
	*current = index;
}

/* Leaves in @rgb the colour of the first lit place of a character, if it has one. */
static void find_ink(const struct picture *picture, int x, int y, u8 *rgb)
{
	for (int i = scale->across * scale->down; i--;)
		if (is_lit(picture, x + i % scale->across, y + i / scale->across))
			palette_lit_at(picture, x + i % scale->across, y + i / scale->across, rgb);
}

static void draw_line(const struct picture *picture, int line)
{
	const struct palette *palette = palette_of(picture);
	int left = line / band_lines * columns, y = line % band_lines * scale->down;
	int front = -1, back = -1;

	set_colour(48, palette->ground, &back);
	putchar(' ');
	for (int x = left; x < left + columns; x++) {
		bool lit;
		wchar_t c = character_at(picture, x * scale->across, y, &lit);
		u8 ink[CHANNELS], paper[CHANNELS];

		memcpy(ink, lit ? palette->lit : palette->unlit, CHANNELS);
		memcpy(paper, palette->ground, CHANNELS);
		find_ink(picture, x * scale->across, y, ink);
		if (c == L'█' && picture->face->colour) {
			c = L'▀';
			palette_lit_at(picture, x, y + 1, paper);
		}
		set_colour(38, ink, &front);
		set_colour(48, paper, &back);
		printf("%lc%s", (wint_t)c, scale->space);
	}
	set_colour(48, palette->ground, &back);
	fputs(" \033[m\033[K\r\n", stdout);
}

void terminal_draw(const struct picture *picture)
{
	if (keeps_top)
		fputs(SAVE_CURSOR WHOLE_SCREEN "\033[H", stdout);
	else
		printf("\r\033[%dA", lines);
	for (int y = 0; y < lines; y++)
		draw_line(picture, y);
	if (keeps_top)
		fputs(INSIDE_REGION RESTORE_CURSOR, stdout);
	fflush(stdout);
}
