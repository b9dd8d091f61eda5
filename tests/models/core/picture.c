// SPDX-License-Identifier: GPL-2.0-only
/* Pictures, and the shapes of characters on each kind of face. */
#include <endian.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <math.h>

#include "font.h"
#include "picture.h"

/* A late interrupt changes a shade by this share of a row's time, and it is still the same. */
#define JITTER	0.1

static size_t shade_count(const struct picture *picture)
{
	return picture->face->colour ? picture->face->width * picture->face->height : 0;
}

struct picture *picture_new(const struct face *face)
{
	size_t count = face->width * face->height;
	size_t size = face->kind == FACE_DOTS ? (count + 7) / 8 : count * sizeof(struct cell);
	struct picture *picture = zalloc(sizeof(*picture) + size);

	picture->face = face;
	picture->users = 1;
	picture->size = size;
	if (face->colour)
		picture->shades = zalloc(count * sizeof(struct shade));
	return picture;
}

struct picture *picture_copy(const struct picture *picture)
{
	struct picture *copy = picture_new(picture->face);

	picture_merge(copy, picture);
	picture_blend(copy, picture, 1);
	return copy;
}

struct picture *picture_get(struct picture *picture)
{
	picture->users++;
	return picture;
}

void picture_put(struct picture *picture)
{
	if (!picture || --picture->users)
		return;
	free(picture->shades);
	free(picture);
}

void picture_clear(struct picture *picture)
{
	memset(picture->cells, 0, picture->size);
}

void picture_merge(struct picture *into, const struct picture *from)
{
	const u8 *source = (const u8 *)from->cells;
	u8 *target = (u8 *)into->cells;

	for (size_t i = 0; i < into->size; i++)
		target[i] |= source[i];
	into->intensity = from->intensity;
	into->backlight = from->backlight;
}

bool picture_is_dark(const struct picture *picture)
{
	const u8 *bytes = (const u8 *)picture->cells;

	return !bytes[0] && !memcmp(bytes, bytes + 1, picture->size - 1);
}

bool picture_same_light(const struct picture *a, const struct picture *b)
{
	return a == b || (a->size == b->size && !memcmp(a->cells, b->cells, a->size));
}

static bool same_shades(const struct picture *a, const struct picture *b)
{
	for (size_t i = 0; i < shade_count(a) * CHANNELS; i++) {
		float one = a->shades[i / CHANNELS].of[i % CHANNELS];
		float other = b->shades[i / CHANNELS].of[i % CHANNELS];

		if (!one != !other || fabs(one - other) > JITTER)
			return false;
	}
	return true;
}

bool picture_equal(const struct picture *a, const struct picture *b)
{
	return picture_same_light(a, b) && a->intensity == b->intensity &&
	       a->backlight == b->backlight && same_shades(a, b);
}

static bool is_inside(const struct face *face, int x, int y)
{
	return x >= 0 && x < face->width && y >= 0 && y < face->height;
}

bool picture_dot(const struct picture *picture, int x, int y)
{
	int index = y * picture->face->width + x;

	return is_inside(picture->face, x, y) &&
	       (((const u8 *)picture->cells)[index / 8] >> index % 8 & 1);
}

void picture_set_dot(struct picture *picture, int x, int y)
{
	int index = y * picture->face->width + x;

	if (is_inside(picture->face, x, y))
		((u8 *)picture->cells)[index / 8] |= 1 << index % 8;
}

struct shade *picture_shade(const struct picture *picture, int x, int y)
{
	if (!picture->shades || !is_inside(picture->face, x, y))
		die("there is no dot in colour at %d, %d", x, y);
	return &picture->shades[y * picture->face->width + x];
}

float shade_strongest(const struct shade *shade)
{
	return fmax(shade->of[0], fmax(shade->of[1], shade->of[2]));
}

void picture_blend(struct picture *into, const struct picture *from, double share)
{
	for (size_t i = 0; i < shade_count(into); i++)
		for (int c = 0; c < CHANNELS; c++)
			into->shades[i].of[c] += (from->shades[i].of[c] - into->shades[i].of[c]) *
						 share;
}

u64 segments_from_14(u32 bits)
{
	static const enum segment order[] = {
		SEG_A, SEG_B, SEG_C, SEG_D, SEG_E, SEG_F, SEG_G1, SEG_G2,
		SEG_UP_LEFT, SEG_UP, SEG_UP_RIGHT, SEG_DOWN_LEFT, SEG_DOWN, SEG_DOWN_RIGHT,
	};
	u64 shape = 0;

	for (int i = 0; i < ARRAY_SIZE(order); i++)
		if (bits & BIT(i))
			shape |= order[i];
	return shape;
}

u64 segments_from_7(u32 bits)
{
	return segments_from_14(bits & 0x3f) | (bits & BIT(6) ? SEG_G : 0);
}

u64 face_shape(const struct face *face, u32 code)
{
	static SEG7_DEFAULT_MAP(map7);
	static SEG14_DEFAULT_MAP(map14);

	if (face->shape_of)
		return face->shape_of(code);
	if (face->kind != FACE_SEGMENTS)
		return font_shape(code);
	if (code >= 0x80)
		return 0;
	if (face->segments == 7)
		return segments_from_7(map_to_seg7(&map7, code));
	return segments_from_14(be16toh(map14.table[code]));
}

/* The dots of a cell whose every column is @column. */
static u64 across_cell(u8 column)
{
	return 0x0101010101ULL * column;
}

u64 face_full_shape(const struct face *face)
{
	if (face->kind == FACE_SEGMENTS)
		return face->segments == 7 ? segments_from_7(0x7f) : 0xffff;
	return across_cell(BIT(face->cell_height) - 1);
}

u64 cell_shape(const struct face *face, const struct cell *cell)
{
	u64 shape = cell->shape ?: cell->code ? face_shape(face, cell->code) : 0;

	if (cell->marks & MARK_BLOCK)
		return face_full_shape(face);
	if (!(cell->marks & MARK_UNDERLINE))
		return shape;
	if (face->kind == FACE_SEGMENTS)
		return shape | SEG_D;
	return shape | across_cell(BIT(face->cell_height - 1));
}
