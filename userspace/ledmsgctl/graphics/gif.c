// SPDX-License-Identifier: GPL-2.0-only
/* Reads GIF files through giflib, a frame at a time, and lays each over those before it. */
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "picture.h"
#include "whole-file.h"

#ifdef HAVE_GIF
#include <gif_lib.h>

#define MOST_FRAMES	10000
#define MOST_PIXELS	(1000 * 1000 * 1000)	/* in all frames together */
/* Files are made for browsers, which slow a delay of 0 or 10 ms down to this. */
#define USUAL_DELAY_MS	100

struct gif {
	struct bytes file;
	size_t offset;
	GifFileType *decoder;
	GraphicsControlBlock control;	/* of the current frame */
	struct pixel *beneath;		/* what it covers, if that is to come back */
	unsigned int frames;
	unsigned int drawn;
};

static _Noreturn void gif_failed(const struct picture *picture, int error)
{
	die("%s is a damaged GIF file: %s", picture->name,
	    picture->gif->offset == picture->gif->file.size ? "it is cut short" :
	    GifErrorString(error) ?: "it cannot be decoded");
}

static void must(const struct picture *picture, int result)
{
	if (result != GIF_OK)
		gif_failed(picture, picture->gif->decoder->Error);
}

static int supply(GifFileType *decoder, GifByteType *to, int wanted)
{
	struct gif *gif = decoder->UserData;
	size_t count = MIN((size_t)wanted, gif->file.size - gif->offset);

	memcpy(to, gif->file.data + gif->offset, count);
	gif->offset += count;
	return count;
}

static void start_over(struct picture *picture)
{
	struct gif *gif = picture->gif;
	int error;

	DGifCloseFile(gif->decoder, &error);
	gif->offset = 0;
	gif->drawn = 0;
	gif->decoder = DGifOpen(gif, supply, &error);
	if (!gif->decoder)
		gif_failed(picture, error);
}

/* Each block starts with its length. */
static void read_extension(struct picture *picture)
{
	struct gif *gif = picture->gif;
	GifByteType *block;
	bool loops;
	int code;

	must(picture, DGifGetExtension(gif->decoder, &code, &block));
	if (block && code == GRAPHICS_EXT_FUNC_CODE)
		DGifExtensionToGCB(block[0], block + 1, &gif->control);
	loops = block && code == APPLICATION_EXT_FUNC_CODE && block[0] == 11 &&
		!memcmp(block + 1, "NETSCAPE2.0", 11);
	while (block) {
		must(picture, DGifGetExtensionNext(gif->decoder, &block));
		/* The file counts the repeats after the first time. */
		if (loops && block && block[0] == 3 && block[1] == 1)
			picture->plays = little16(block + 2) ? little16(block + 2) + 1 : 0;
	}
}

/* Reads up to the pixels of the next frame. Returns false if there is none. */
static bool find_frame(struct picture *picture)
{
	struct gif *gif = picture->gif;
	GifRecordType record;

	gif->control = (GraphicsControlBlock){ .TransparentColor = NO_TRANSPARENT_COLOR };
	/* Some programs leave the closing byte out. */
	while (gif->offset < gif->file.size) {
		must(picture, DGifGetRecordType(gif->decoder, &record));
		if (record == TERMINATE_RECORD_TYPE)
			break;
		if (record == IMAGE_DESC_RECORD_TYPE) {
			must(picture, DGifGetImageDesc(gif->decoder));
			return true;
		}
		read_extension(picture);
	}
	return false;
}

/* Counts the frames without decoding them, and makes a canvas that holds them all. */
static void survey(struct picture *picture)
{
	struct gif *gif = picture->gif;
	const GifImageDesc *frame = &gif->decoder->Image;
	int width = gif->decoder->SWidth, height = gif->decoder->SHeight, code_size;
	GifByteType *block;

	if (width && height)
		picture_check_size(picture, width, height);
	while (find_frame(picture)) {
		width = MAX(width, frame->Left + frame->Width);
		height = MAX(height, frame->Top + frame->Height);
		picture_check_size(picture, width, height);
		if (++gif->frames > MIN(MOST_FRAMES, MOST_PIXELS / width / height + 0U))
			die("%s has too many frames: of %dx%d pixels it can have %u", picture->name,
			    width, height, gif->frames - 1);
		must(picture, DGifGetCode(gif->decoder, &code_size, &block));
		while (block)
			must(picture, DGifGetCodeNext(gif->decoder, &block));
	}
	if (!gif->frames)
		gif_failed(picture, D_GIF_ERR_NO_IMAG_DSCR);
	picture_allocate(picture, width, height);
}

/* An interlaced frame starts with every eighth row, and then fills the gaps in three passes. */
static int next_row(const GifImageDesc *frame, int row)
{
	int lowest_bit;

	if (!frame->Interlace)
		return row + 1;
	lowest_bit = (row | 8) & -(row | 8);
	row += MIN(2 * lowest_bit, 8);
	while (row >= frame->Height && lowest_bit > 1)
		row = lowest_bit /= 2;
	return row;
}

static void draw_frame(struct picture *picture)
{
	struct gif *gif = picture->gif;
	const GifImageDesc *frame = &gif->decoder->Image;
	const ColorMapObject *map = frame->ColorMap ?: gif->decoder->SColorMap;
	GifPixelType *row = allocate(frame->Width, 1);
	struct pixel palette[256] = { };

	if (!map)
		gif_failed(picture, D_GIF_ERR_NO_COLOR_MAP);
	for (int i = 0; i < map->ColorCount; i++)
		if (i != gif->control.TransparentColor)
			palette[i] = pixel_of(picture, map->Colors[i].Red, map->Colors[i].Green,
					      map->Colors[i].Blue, OPAQUE);
	for (int y = 0; y < frame->Height && frame->Width; y = next_row(frame, y)) {
		struct pixel *canvas = pixel_at(picture, frame->Left, frame->Top + y);

		must(picture, DGifGetLine(gif->decoder, row, frame->Width));
		for (int x = 0; x < frame->Width; x++)
			if (palette[row[x]].alpha)
				canvas[x] = palette[row[x]];
	}
	free(row);
}

static size_t canvas_size(const struct picture *picture)
{
	return sizeof(struct pixel) * picture->width * picture->height;
}

static void take_frame_away(struct picture *picture)
{
	struct gif *gif = picture->gif;
	const GifImageDesc *frame = &gif->decoder->Image;

	if (gif->control.DisposalMode == DISPOSE_PREVIOUS)
		memcpy(picture->pixels, gif->beneath, canvas_size(picture));
	if (gif->control.DisposalMode == DISPOSE_BACKGROUND)
		for (int y = 0; y < frame->Height; y++)
			memset(pixel_at(picture, frame->Left, frame->Top + y), 0,
			       frame->Width * sizeof(struct pixel));
}

static void add_frame(struct picture *picture)
{
	struct gif *gif = picture->gif;

	find_frame(picture);
	if (gif->control.DisposalMode == DISPOSE_PREVIOUS) {
		gif->beneath = resize(gif->beneath, canvas_size(picture), 1);
		memcpy(gif->beneath, picture->pixels, canvas_size(picture));
	}
	draw_frame(picture);
	gif->drawn++;
	picture->delay_ms = gif->control.DelayTime > 1 ? 10 * gif->control.DelayTime :
							 USUAL_DELAY_MS;
}

bool gif_next_frame(struct picture *picture)
{
	struct gif *gif = picture->gif;

	if (gif->drawn < gif->frames) {
		take_frame_away(picture);
		add_frame(picture);
	} else if (gif->frames > 1) {
		start_over(picture);
		memset(picture->pixels, 0, canvas_size(picture));
		add_frame(picture);
	}
	return gif->drawn > 1;
}

void read_gif(struct picture *picture, FILE *file)
{
	picture->gif = allocate(1, sizeof(*picture->gif));
	picture->gif->file = read_whole_file(file, picture->name);
	picture->plays = 1;
	start_over(picture);
	survey(picture);
	start_over(picture);
	add_frame(picture);
}

void gif_free(struct gif *gif)
{
	int error;

	DGifCloseFile(gif->decoder, &error);
	free(gif->file.data);
	free(gif->beneath);
	free(gif);
}
#else
#pragma GCC diagnostic ignored "-Wunused-parameter"
void read_gif(struct picture *picture, FILE *file)
{
	die_without("giflib", "libgif-dev");
}

bool gif_next_frame(struct picture *picture)
{
	return false;
}

void gif_free(struct gif *gif)
{
}
#endif
