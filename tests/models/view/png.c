// SPDX-License-Identifier: GPL-2.0-only
/* Paints a display as a PNG file, with the glow that a camera sees around an LED. */
#include "view.h"

#ifdef HAVE_PNG
#include <math.h>
#include <png.h>

#define IMAGE_WIDTH	960
#define LARGEST_UNIT	16
#define MARGIN		1.5
#define SLANT		0.08

/* A digit is drawn on a grid of 4 by 8 units, at this pitch. */
#define DIGIT_ACROSS	6.6
#define DIGIT_DOWN	10.5

struct point {
	double x, y;
};

/* How much of each pixel is covered by lit and by unlit parts. */
struct canvas {
	int width, height;
	double unit;	/* pixels from one dot to the next */
	float *lit, *unlit;
};

static const struct bar {
	enum segment segment;
	struct point from, to;
} bars[] = {
	{ SEG_A1, { 0, 0 }, { 2, 0 } }, { SEG_A2, { 2, 0 }, { 4, 0 } },
	{ SEG_G1, { 0, 4 }, { 2, 4 } }, { SEG_G2, { 2, 4 }, { 4, 4 } },
	{ SEG_D1, { 0, 8 }, { 2, 8 } }, { SEG_D2, { 2, 8 }, { 4, 8 } },
	{ SEG_F, { 0, 0 }, { 0, 4 } }, { SEG_E, { 0, 4 }, { 0, 8 } },
	{ SEG_B, { 4, 0 }, { 4, 4 } }, { SEG_C, { 4, 4 }, { 4, 8 } },
	{ SEG_UP, { 2, 0 }, { 2, 4 } }, { SEG_DOWN, { 2, 4 }, { 2, 8 } },
	{ SEG_UP_LEFT, { 0.4, 0.4 }, { 1.6, 3.6 } }, { SEG_UP_RIGHT, { 3.6, 0.4 }, { 2.4, 3.6 } },
	{ SEG_DOWN_LEFT, { 0.4, 7.6 }, { 1.6, 4.4 } },
	{ SEG_DOWN_RIGHT, { 3.6, 7.6 }, { 2.4, 4.4 } },
};

static double clamp01(double value)
{
	return fmin(1, fmax(0, value));
}

static double distance_to_line(struct point p, struct point a, struct point b)
{
	double dx = b.x - a.x, dy = b.y - a.y, square = dx * dx + dy * dy;
	double t = square ? clamp01(((p.x - a.x) * dx + (p.y - a.y) * dy) / square) : 0;

	return hypot(p.x - a.x - t * dx, p.y - a.y - t * dy);
}

/* Covers what lies within @radius of the line from @a to @b, or of a square at @a. */
static void paint(struct canvas *c, bool lit, struct point a, struct point b, double radius,
		  bool square)
{
	int left = (fmin(a.x, b.x) + MARGIN - 1) * c->unit;
	int right = (fmax(a.x, b.x) + MARGIN + 1) * c->unit;
	int top = (fmin(a.y, b.y) + MARGIN - 1) * c->unit;
	int bottom = (fmax(a.y, b.y) + MARGIN + 1) * c->unit;

	for (int y = top; y < bottom && y < c->height; y++) {
		for (int x = left; x < right && x < c->width; x++) {
			struct point p = { (x + 0.5) / c->unit - MARGIN,
					   (y + 0.5) / c->unit - MARGIN };
			float *cover = &(lit ? c->lit : c->unlit)[y * c->width + x];
			double away = square ? fmax(fabs(p.x - a.x), fabs(p.y - a.y)) :
					       distance_to_line(p, a, b);

			*cover = fmax(*cover, clamp01((radius - away) * c->unit + 0.5));
		}
	}
}

static void paint_dots(struct canvas *c, const struct picture *picture, int width, int height)
{
	bool square = picture->face->look == LOOK_LCD || picture->face->look == LOOK_VFD;

	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++) {
			struct point centre = { x + 0.5, y + 0.5 };
			char art = art_at(picture, x, y);

			if (art != ' ')
				paint(c, art == '#', centre, centre, square ? 0.43 : 0.38, square);
		}
	}
}

static struct point in_digit(struct point origin, double x, double y)
{
	return (struct point){ origin.x + x + (8 - y) * SLANT, origin.y + y };
}

static void paint_bar(struct canvas *c, const struct face *face, struct point origin,
		      struct bar bar, bool lit)
{
	u32 joined = face->segments == 7 ? SEG_A | SEG_D | SEG_G :
		     face->segments == 14 ? SEG_A | SEG_D : 0;
	double radius = face->segments == 7 ? 0.4 : 0.25, dx, dy, inset;

	if (bar.segment & joined) {
		bar.from.x = 0;
		bar.to.x = 4;
	}
	dx = bar.to.x - bar.from.x;
	dy = bar.to.y - bar.from.y;
	inset = 1.65 * radius / hypot(dx, dy);
	paint(c, lit, in_digit(origin, bar.from.x + dx * inset, bar.from.y + dy * inset),
	      in_digit(origin, bar.to.x - dx * inset, bar.to.y - dy * inset), radius, false);
}

static void paint_spot(struct canvas *c, struct point centre, bool lit)
{
	paint(c, lit, centre, centre, 0.38, false);
}

static void paint_digits(struct canvas *c, const struct picture *picture)
{
	const struct face *face = picture->face;

	for (int i = 0; i < face->width * face->height; i++) {
		const struct cell *cell = &picture->cells[i];
		struct point origin = { i % face->width * DIGIT_ACROSS + 0.6,
					i / face->width * DIGIT_DOWN + 1.25 };

		for (const struct bar *bar = bars; bar < bars + ARRAY_SIZE(bars); bar++)
			if (bar->segment & face_full_shape(face))
				paint_bar(c, face, origin, *bar,
					  cell_shape(face, cell) & bar->segment);
		if (face->points)
			paint_spot(c, in_digit(origin, 5.2, 8), cell->marks & MARK_POINT);
		for (double y = 2.5; face->colons && y < 6; y += 3)
			paint_spot(c, in_digit(origin, 5.3, y), cell->marks & MARK_COLON);
	}
}

static void blur_along(float *to, const float *from, int count, int stride, double sigma)
{
	int reach = 3 * sigma;

	for (int i = 0; i < count; i++) {
		double sum = 0;

		for (int k = -reach; k <= reach; k++)
			if (i + k >= 0 && i + k < count && from[(i + k) * stride])
				sum += from[(i + k) * stride] * exp(-k * k / (2 * sigma * sigma));
		to[i * stride] = sum / (sigma * sqrt(2 * M_PI));
	}
}

static float *blurred(const struct canvas *c, const float *light, double sigma)
{
	float *half = zalloc(c->width * c->height * sizeof(float));
	float *whole = zalloc(c->width * c->height * sizeof(float));

	for (int y = 0; y < c->height; y++)
		blur_along(half + y * c->width, light + y * c->width, c->width, 1, sigma);
	for (int x = 0; x < c->width; x++)
		blur_along(whole + x, half + x, c->height, c->width, sigma);
	free(half);
	return whole;
}

static double mix(double from, double to, double share)
{
	return from + (to - from) * clamp01(share);
}

static u8 *develop(const struct canvas *c, const struct palette *palette)
{
	float *halo = blurred(c, c->lit, c->unit * 0.55), *core = blurred(c, c->lit, c->unit * 0.2);
	u8 *pixels = zalloc(3 * c->width * c->height);

	for (int i = 0; i < 3 * c->width * c->height; i++) {
		int at = i / 3, channel = i % 3;
		double value = mix(palette->ground[channel], palette->unlit[channel], c->unlit[at]);

		if (palette->glows)
			value = mix(value, palette->lit[channel], 0.85 * halo[at]);
		value = mix(value, palette->lit[channel], c->lit[at]);
		if (palette->glows)
			value = mix(value, channel == 2 ? 190 : 255, 0.8 * pow(core[at], 4));
		pixels[i] = value + 0.5;
	}
	free(halo);
	free(core);
	return pixels;
}

/* Each channel has a glow of its own. */
static u8 *develop_colour(const struct canvas *c, const struct picture *picture)
{
	const struct palette *palette = palette_of(picture);
	int count = c->width * c->height;
	float *light = zalloc(count * sizeof(float));
	u8 *pixels = zalloc(CHANNELS * count), rgb[CHANNELS];

	for (int channel = 0; channel < CHANNELS; channel++) {
		float *halo;

		for (int at = 0; at < count; at++) {
			if (!c->lit[at])
				continue;
			palette_lit_at(picture, (at % c->width + 0.5) / c->unit - MARGIN,
				       (at / c->width + 0.5) / c->unit - MARGIN, rgb);
			light[at] = c->lit[at] * rgb[channel] / 255;
		}
		halo = blurred(c, light, c->unit * 0.55);
		for (int at = 0; at < count; at++) {
			double value = mix(palette->ground[channel], palette->unlit[channel],
					   c->unlit[at] + c->lit[at]);

			pixels[CHANNELS * at + channel] =
				mix(value, 255, fmax(light[at], 0.7 * halo[at])) + 0.5;
		}
		free(halo);
	}
	free(light);
	return pixels;
}

void png_save(const struct picture *picture, const char *path)
{
	const struct face *face = picture->face;
	png_image image = { .version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGB };
	int width = ceil(face->width * DIGIT_ACROSS), height = ceil(face->height * DIGIT_DOWN);
	struct canvas c;
	u8 *pixels;

	if (face->kind != FACE_SEGMENTS)
		art_size(face, &width, &height);
	c.unit = fmax(4, fmin(LARGEST_UNIT, round(IMAGE_WIDTH / (width + 2 * MARGIN))));
	c.width = (width + 2 * MARGIN) * c.unit;
	c.height = (height + 2 * MARGIN) * c.unit;
	c.lit = zalloc(c.width * c.height * sizeof(float));
	c.unlit = zalloc(c.width * c.height * sizeof(float));
	if (face->kind == FACE_SEGMENTS)
		paint_digits(&c, picture);
	else
		paint_dots(&c, picture, width, height);

	pixels = face->colour ? develop_colour(&c, picture) : develop(&c, palette_of(picture));
	image.width = c.width;
	image.height = c.height;
	if (!png_image_write_to_file(&image, path, 0, pixels, 0, NULL))
		die("%s: %s", path, image.message);
	free(pixels);
	free(c.lit);
	free(c.unlit);
}
#else
void png_save(const struct picture *picture, const char *path)
{
	die("pinview was built without libpng: install libpng-dev and build it afresh");
}
#endif
