// SPDX-License-Identifier: GPL-2.0-only
/* The colours of each kind of display. */
#include <math.h>

#include "view.h"

/* An LED that is on for this share of its row's time is as bright as the screen can be. */
#define FULL_SHARE	0.8
#define SCREEN_GAMMA	2.2

const struct palette *palette_of(const struct picture *picture)
{
	static const struct palette palettes[] = {
		[LOOK_RED] = { { 255, 48, 28 }, { 44, 22, 22 }, { 13, 9, 10 }, true },
		[LOOK_AMBER] = { { 255, 160, 16 }, { 42, 32, 18 }, { 13, 11, 8 }, true },
		[LOOK_GREEN] = { { 70, 255, 60 }, { 22, 40, 22 }, { 8, 13, 9 }, true },
		[LOOK_VFD] = { { 70, 255, 220 }, { 20, 36, 36 }, { 7, 12, 14 }, true },
		[LOOK_LCD] = { { 24, 40, 16 }, { 142, 190, 44 }, { 156, 204, 52 }, false },
	};
	static const struct palette lcd_by_daylight = {
		{ 24, 32, 20 }, { 96, 112, 72 }, { 106, 122, 80 }, false
	};
	static const struct palette in_colour = {
		{ 255, 255, 255 }, { 30, 30, 32 }, { 10, 10, 11 }, true
	};

	if (picture->face->colour)
		return &in_colour;
	if (picture->face->look == LOOK_LCD && !picture->backlight)
		return &lcd_by_daylight;
	return &palettes[picture->face->look];
}

void palette_lit_at(const struct picture *picture, int x, int y, u8 *rgb)
{
	memcpy(rgb, palette_of(picture)->lit, CHANNELS);
	for (int c = 0; picture->face->colour && c < CHANNELS; c++)
		rgb[c] *= pow(fmin(1, picture_shade(picture, x, y)->of[c] / FULL_SHARE),
			      1 / SCREEN_GAMMA);
}
