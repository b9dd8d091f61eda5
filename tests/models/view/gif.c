// SPDX-License-Identifier: GPL-2.0-only
/* Films a display as a GIF that loops. Its dots have few colours and no halo, to keep it small. */
#include "view.h"

#ifdef HAVE_GIF
#include <gif_lib.h>
#include <math.h>

#define UNIT		8	/* pixels from one dot to the next */
#define TICK		(10 * MS)
#define LAST_PAUSE	(600 * MS)

enum colour { GROUND, UNLIT, GLOW, LIT, CORE, UNCHANGED, COLOURS = 8 };

/* A display in colour also has a cube of colours, with so many steps a side. */
#define STEPS		6
#define CUBE		(STEPS * STEPS * STEPS)
#define MOST_COLOURS	256

static GifFileType *gif;
static int width, height;
/* A frame is written when the next one tells how long it lasts. */
static struct picture *written, *waiting;
static u64 waiting_since;

static void must(int result)
{
	if (result != GIF_OK)
		die("cannot write the GIF: %s", GifErrorString(gif->Error));
}

static GifColorType blend(const u8 *from, const u8 *to, int percent)
{
	return (GifColorType){ from[0] + (to[0] - from[0]) * percent / 100,
			       from[1] + (to[1] - from[1]) * percent / 100,
			       from[2] + (to[2] - from[2]) * percent / 100 };
}

static void start(const struct picture *picture, const char *path)
{
	const struct palette *palette = palette_of(picture);
	GifColorType colours[MOST_COLOURS] = {
		[GROUND] = blend(palette->ground, palette->lit, 0),
		[UNLIT] = blend(palette->unlit, palette->lit, 0),
		[GLOW] = blend(palette->ground, palette->lit, palette->glows ? 35 : 100),
		[LIT] = blend(palette->ground, palette->lit, 100),
		[CORE] = blend(palette->lit, (u8[]){ 255, 255, 190 }, palette->glows ? 55 : 0),
	};
	int count = picture->face->colour ? MOST_COLOURS : COLOURS, error;
	ColorMapObject map = { count, GifBitSize(count), false, colours };

	for (int i = 0, step = 255 / (STEPS - 1); i < CUBE; i++)
		colours[COLOURS + i] = (GifColorType){ i / STEPS / STEPS * step,
						       i / STEPS % STEPS * step, i % STEPS * step };
	art_size(picture->face, &width, &height);
	gif = EGifOpenFileName(path, false, &error);
	if (!gif)
		die("%s: %s", path, GifErrorString(error));
	EGifSetGifVersion(gif, true);
	must(EGifPutScreenDesc(gif, (width + 2) * UNIT, (height + 2) * UNIT, 8, GROUND, &map));
	must(EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE));
	must(EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0"));
	must(EGifPutExtensionBlock(gif, 3, (u8[]){ 1, 0, 0 }));	/* repeat for ever */
	must(EGifPutExtensionTrailer(gif));
}

/* There is a margin of one dot. */
static char dot_at(const struct picture *picture, int x, int y)
{
	return x > 0 && x <= width && y > 0 && y <= height ? art_at(picture, x - 1, y - 1) : ' ';
}

static int in_cube(const struct picture *picture, int x, int y, double strength)
{
	u8 rgb[CHANNELS];
	int index = 0;

	palette_lit_at(picture, x - 1, y - 1, rgb);
	for (int c = 0; c < CHANNELS; c++)
		index = STEPS * index + round(rgb[c] * strength * (STEPS - 1) / 255);
	return COLOURS + index;
}

static int colour_at(const struct picture *picture, int x, int y)
{
	double away = hypot(x % UNIT - (UNIT - 1) / 2.0, y % UNIT - (UNIT - 1) / 2.0) / UNIT;
	char dot = dot_at(picture, x / UNIT, y / UNIT);

	if (dot == '#' && picture->face->colour)
		return in_cube(picture, x / UNIT, y / UNIT, away < 0.42 ? 1 : 0.35);
	if (dot == '#')
		return away < 0.2 ? CORE : away < 0.42 ? LIT : GLOW;
	return dot != ' ' && away < 0.42 ? UNLIT : GROUND;
}

static void write_frame(u64 until)
{
	GraphicsControlBlock control = {
		DISPOSE_DO_NOT, false, until / TICK - waiting_since / TICK, UNCHANGED
	};
	GifByteType bytes[4], *row = zalloc(gif->SWidth);

	must(EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, EGifGCBToExtension(&control, bytes),
			      bytes));
	must(EGifPutImageDesc(gif, 0, 0, gif->SWidth, gif->SHeight, false, NULL));
	for (int y = 0; y < gif->SHeight; y++) {
		for (int x = 0; x < gif->SWidth; x++) {
			row[x] = colour_at(waiting, x, y);
			if (written && row[x] == colour_at(written, x, y))
				row[x] = UNCHANGED;
		}
		must(EGifPutLine(gif, row, gif->SWidth));
	}
	free(row);

	if (written)
		picture_put(written);
	written = picture_get(waiting);
	waiting_since = until;
}

void gif_add(struct picture *picture, u64 time, const char *path)
{
	if (!gif) {
		start(picture, path);
		waiting_since = time;
	} else {
		/* Browsers slow down a frame of a single tick, so it gives way to the next. */
		if (time / TICK - waiting_since / TICK > 1)
			write_frame(time);
		picture_put(waiting);
	}
	waiting = picture_get(picture);
}

void gif_finish(void)
{
	int error;

	write_frame(waiting_since + LAST_PAUSE);
	if (EGifCloseFile(gif, &error) != GIF_OK)
		die("cannot write the GIF: %s", GifErrorString(error));
}
#else
void gif_add(struct picture *picture, u64 time, const char *path)
{
	die("pinview was built without giflib: install libgif-dev and build it afresh");
}

void gif_finish(void)
{
}
#endif
