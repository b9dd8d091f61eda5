// SPDX-License-Identifier: GPL-2.0-only
/*
 * A dot belongs to the drawing if that covers half of it. That alone would lose
 * every line that is thinner than a dot, so a dot also belongs to it if the
 * middle of such a line runs through half of its height, or of its width.
 *
 * In colour, a dot then mixes only the drawing's pixels, or only the others, so
 * that a line does not fade into its ground.
 */
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "display/display.h"
#include "ground.h"
#include "ink.h"
#include "picture-file.h"
#include "shrink.h"

/* In pixels: the room beside a line, and how much of it the line itself may take by slanting. */
#define LEAST_ROOM	6
#define SLOPE		2

#define MOST_COLOR_BYTES (128 << 20)	/* in all frames together */

enum { ACROSS, DOWN, AXES };

/* The drawing along one axis: @pixels from @first become @dots from @first_dot. */
struct axis {
	int first, pixels;
	int first_dot, dots;
	int all_pixels, all_dots;	/* of the picture, and of the display */
	int stride;			/* from one pixel to the next, in memory */
};

struct tally {
	unsigned int covered;
	unsigned int crossings[AXES];	/* of a thin line, by scans along that axis */
};

struct shrinker {
	struct picture picture;
	bool in_color;
	struct ink ink;			/* if not in colour */
	struct ground ground;		/* if in colour */
	struct axis axes[AXES];
	struct tally *tallies;		/* one for each dot of the drawing */
};

/* The first pixel of a dot. Both count from the start of the drawing. */
static int start_of(const struct axis *axis, int dot)
{
	return (__s64)dot * axis->pixels / axis->dots;
}

static int size_of(const struct axis *axis, int dot)
{
	return start_of(axis, dot + 1) - start_of(axis, dot);
}

static int dot_of(const struct axis *axis, int pixel)
{
	return ((__s64)(pixel + 1) * axis->dots - 1) / axis->pixels;
}

static struct tally *tally_at(const struct shrinker *s, int along, int dot, int other_dot)
{
	int width = s->axes[ACROSS].dots;

	return &s->tallies[along == ACROSS ? other_dot * width + dot : dot * width + other_dot];
}

/* Pixel @at of the drawing's row or column @line. */
static struct pixel pixel_in(const struct shrinker *s, int along, int line, int at)
{
	const struct axis *axis = &s->axes[along], *other = &s->axes[!along];
	size_t index = (axis->first + at) * axis->stride + (other->first + line) * other->stride;

	return s->picture.pixels[index];
}

static bool is_drawn(const struct shrinker *s, int along, int line, int at)
{
	struct pixel pixel = pixel_in(s, along, line, at);

	return s->in_color ? stands_out(&s->ground, pixel) :
			     is_lit(&s->ink, pixel) != s->ink.lit_ground;
}

static bool any_drawn(const struct shrinker *s, int along, int line, int from, int to)
{
	if (line < 0 || line >= s->axes[!along].pixels)
		return false;
	for (int at = MAX(from, 0); at < MIN(to, s->axes[along].pixels); at++)
		if (is_drawn(s, along, line, at))
			return true;
	return false;
}

/* What lies past the picture's edge is not known to be. */
static bool is_clear(const struct shrinker *s, int along, int line, int from, int to)
{
	const struct axis *axis = &s->axes[along];

	if (axis->first + from < 0 || axis->first + to > axis->all_pixels)
		return false;
	return !any_drawn(s, along, line - 1, from, to) && !any_drawn(s, along, line, from, to) &&
	       !any_drawn(s, along, line + 1, from, to);
}

/* Unlike a speck, a line goes on; unlike a halftone, it has room on one side. */
static bool is_thin_line(const struct shrinker *s, int along, int line, int from, int to)
{
	int dot = howmany(s->axes[along].pixels, s->axes[along].dots);
	int room = MAX(dot / 2, LEAST_ROOM);

	return to - from < dot &&
	       (any_drawn(s, along, line - 1, from - 1, to + 1) ||
		any_drawn(s, along, line + 1, from - 1, to + 1)) &&
	       (is_clear(s, along, line, from - room, from - SLOPE) ||
		is_clear(s, along, line, to + SLOPE, to + room));
}

/* Takes one run of the drawing's pixels. */
static void count_run(struct shrinker *s, int along, int line, int from, int to)
{
	const struct axis *axis = &s->axes[along];
	int other_dot = dot_of(&s->axes[!along], line), middle = dot_of(axis, (from + to) / 2);

	if (is_thin_line(s, along, line, from, to))
		tally_at(s, along, middle, other_dot)->crossings[along]++;
	for (int dot = dot_of(axis, from); along == ACROSS && start_of(axis, dot) < to; dot++)
		tally_at(s, along, dot, other_dot)->covered +=
			MIN(to, start_of(axis, dot + 1)) - MAX(from, start_of(axis, dot));
}

static void scan(struct shrinker *s, int along, int line)
{
	const struct axis *axis = &s->axes[along];

	for (int from = 0, to; from < axis->pixels; from = to + 1) {
		for (to = from; to < axis->pixels && is_drawn(s, along, line, to);)
			to++;
		if (to > from)
			count_run(s, along, line, from, to);
	}
}

static bool dot_is_drawn(const struct shrinker *s, int x, int y)
{
	unsigned int width = size_of(&s->axes[ACROSS], x), height = size_of(&s->axes[DOWN], y);
	const struct tally *tally = tally_at(s, ACROSS, x, y);

	return 2 * tally->covered >= width * height || 2 * tally->crossings[ACROSS] >= height ||
	       2 * tally->crossings[DOWN] >= width;
}

static bool is_in_drawing(const struct axis *axis, int dot)
{
	return dot >= 0 && dot < axis->dots;
}

static bool is_in_picture(const struct axis *axis, int dot)
{
	int pixel = axis->first + start_of(axis, dot);

	return pixel >= 0 && pixel < axis->all_pixels;
}

static struct pixel mix_dot(const struct shrinker *s, int x, int y, bool drawn)
{
	const struct axis *across = &s->axes[ACROSS], *down = &s->axes[DOWN];
	int left = start_of(across, x), right = start_of(across, x + 1);
	struct mixture mixture = { };

	for (int line = start_of(down, y); line < start_of(down, y + 1); line++)
		for (int at = left; at < right; at++)
			if (is_drawn(s, ACROSS, line, at) == drawn)
				mixture_add(&mixture, pixel_in(s, ACROSS, line, at));
	return mixture_mean(&mixture);
}

/* A panel lights any colour that is not black, even the noise in a JPEG's black. */
static __u32 color_of(struct pixel pixel)
{
	if (strongest(pixel) < FAINT)
		return 0;
	return pixel.color[RED] << 16 | pixel.color[GREEN] << 8 | pixel.color[BLUE];
}

static void draw_dot(const struct shrinker *s, void *dots, int column, int row)
{
	const struct axis *across = &s->axes[ACROSS], *down = &s->axes[DOWN];
	int x = column - across->first_dot, y = row - down->first_dot;
	bool inside = is_in_drawing(across, x) && is_in_drawing(down, y);
	bool drawn = inside && dot_is_drawn(s, x, y);
	__u32 *colors = dots;

	if (!is_in_picture(across, x) || !is_in_picture(down, y))
		return;
	if (s->in_color)
		colors[row * across->all_dots + column] =
			color_of(inside ? mix_dot(s, x, y, drawn) : s->ground.color);
	else if (drawn != s->ink.lit_ground)
		light_dot(dots, across->all_dots, column, row);
}

static void *draw(struct shrinker *s, size_t size)
{
	const struct axis *across = &s->axes[ACROSS], *down = &s->axes[DOWN];
	void *dots = allocate(size, 1);

	s->tallies = allocate(across->dots * down->dots, sizeof(*s->tallies));
	for (int along = ACROSS; along < AXES; along++)
		for (int line = 0; line < s->axes[!along].pixels; line++)
			scan(s, along, line);

	for (int row = 0; row < down->all_dots; row++)
		for (int column = 0; column < across->all_dots; column++)
			draw_dot(s, dots, column, row);
	free(s->tallies);
	return dots;
}

static int scale(int length, int to, int from)
{
	return MAX(((__s64)length * to + from / 2) / from, 1);
}

/* Centres the drawing at the largest size that fits, but no larger than it is. */
static void lay_out(struct shrinker *s, int width, int height)
{
	const struct picture *picture = &s->picture;
	struct box box = s->in_color ? s->ground.drawing : s->ink.drawing;
	int to = 1, from = 1;

	s->axes[ACROSS] = (struct axis){ box.left, box_width(box), 0, 0, picture->width, width, 1 };
	s->axes[DOWN] = (struct axis){ box.top, box_height(box), 0, 0, picture->height, height,
				       picture->width };
	for (struct axis *axis = s->axes; axis < s->axes + AXES; axis++) {
		if ((__s64)axis->pixels * to > (__s64)axis->all_dots * from) {
			to = axis->all_dots;
			from = axis->pixels;
		}
	}
	for (struct axis *axis = s->axes; axis < s->axes + AXES; axis++) {
		axis->dots = scale(axis->pixels, to, from);
		axis->first_dot = (axis->all_dots - axis->dots) / 2;
	}

	if (to < from)
		warnx("shrank %s from %ux%u to %dx%d", picture->name, picture->width,
		      picture->height, scale(picture->width, to, from),
		      scale(picture->height, to, from));
	if (scale(picture->width, to, from) > width || scale(picture->height, to, from) > height)
		warnx("trimmed the margins of %s, which leaves %dx%d", picture->name,
		      s->axes[ACROSS].dots, s->axes[DOWN].dots);
}

/* Only a picture that is too large has a ground, and margins. */
static void survey(struct shrinker *s, int width, int height, bool invert)
{
	struct picture *picture = &s->picture;
	bool too_large = (int)picture->width > width || (int)picture->height > height;

	s->in_color = picture->rendering != IN_GREY && !is_silhouette(picture);
	if (s->in_color) {
		s->ground.drawing = box_of(picture);
		if (too_large)
			s->ground = find_ground(picture);
	} else {
		s->ink = choose_ink(picture, invert);
		if (too_large)
			find_drawing(&s->ink, picture);
	}
}

struct animation animation_load(const char *path, int width, int height, bool invert,
				bool in_color)
{
	enum rendering rendering = !in_color ? IN_GREY : invert ? IN_NEGATIVE : IN_COLOR;
	struct shrinker s = { .picture = picture_read(path, rendering) };
	struct animation animation = { .plays = s.picture.plays };

	survey(&s, width, height, invert);
	lay_out(&s, width, height);
	animation.in_color = s.in_color;
	animation.frame_size = (s.in_color ? width * sizeof(__u32) : row_bytes(width)) * height;
	if (s.ink.lit_ground || (s.ground.exists && weakest(s.ground.color) > WHITE - DISTINCT))
		warnx("the ground of %s is lit; to light its drawing, %s --invert", s.picture.name,
		      invert ? "leave out" : "add");
	do {
		struct frame frame = { draw(&s, animation.frame_size), s.picture.delay_ms };

		if (s.in_color && animation.count == MOST_COLOR_BYTES / animation.frame_size)
			die("%s has too many frames: on this display it can have %zu",
			    s.picture.name, animation.count);
		animation.frames = resize(animation.frames, animation.count + 1,
					  sizeof(*animation.frames));
		animation.frames[animation.count++] = frame;
	} while (picture_next(&s.picture));
	picture_free(&s.picture);
	return animation;
}

void animation_free(struct animation *animation)
{
	while (animation->count)
		free(animation->frames[--animation->count].dots);
	free(animation->frames);
}
