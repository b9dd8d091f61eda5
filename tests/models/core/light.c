// SPDX-License-Identifier: GPL-2.0-only
/* Records the light that a model gives. */
#include "model.h"

/* Within a frame in colour, a panel is dark only while it is loaded, or for less than this. */
#define SHORTEST_REST	(2 * MS)

/* The options that say how the panel is mounted: checks see it as a passer-by does. */
static void mount(struct model *m)
{
	struct light *light = &m->light;
	int width = m->face.width;

	light->quarter_turns = opt_choice(m, "rotate", "0|90|180|270");
	light->mirror = opt_int(m, "mirror", 0);
	light->invert = opt_int(m, "invert", 0);
	if (light->quarter_turns % 2) {
		m->face.width = m->face.height;
		m->face.height = width;
	}
}

void light_init(struct model *m)
{
	struct light *light = &m->light;

	if (m->face.width < 1 || m->face.height < 1 || m->rows < 0 || m->rows > ROWS_MAX)
		die("the model %s has an impossible size", m->type->name);
	if (m->face.kind == FACE_DOTS)
		mount(m);
	if (opt_text(m, "look", NULL))
		m->face.look = opt_choice(m, "look", "red|amber|green|vfd|lcd");
	if (opt_text(m, "settle", NULL))
		m->settle = opt_time(m, "settle", NULL);
	light->lag = opt_time(m, "lag", "0");
	light->leds = (struct face){ .width = m->face.width * CHANNELS, .height = m->face.height };
	light->canvas = picture_new(m->face.colour ? &light->leds : &m->face);
	for (int row = 0; row < m->rows; row++)
		light->place[row] = row;
	if (!m->rows)
		light_hold(m);
}

void light_order(struct model *m, int argc, char **argv)
{
	if (argc != m->rows)
		die("give each of the %d rows", m->rows);
	for (int i = 0; i < argc; i++) {
		long row = parse_int(argv[i]);

		if (row < 0 || row >= m->rows)
			die("there is no row %ld", row);
		m->light.place[row] = i;
	}
}

void draw_channel(struct model *m, int x, int y, int channel)
{
	int right = m->face.width - 1, bottom = m->face.height - 1;
	const int xs[] = { x, y, right - x, right - y };
	const int ys[] = { y, bottom - x, bottom - y, x };

	x = xs[m->light.quarter_turns];
	y = ys[m->light.quarter_turns];
	x = m->light.mirror ? right - x : x;
	picture_set_dot(m->light.canvas, m->face.colour ? x * CHANNELS + channel : x, y);
}

void draw_dot(struct model *m, int x, int y)
{
	draw_channel(m, x, y, 0);
}

struct cell *draw_cell(struct model *m, int column, int line)
{
	if (m->face.kind == FACE_DOTS || column < 0 || column >= m->face.width ||
	    line < 0 || line >= m->face.height)
		die("the model %s has no cell %d in line %d", m->type->name, column, line);
	return &m->light.canvas->cells[line * m->face.width + column];
}

void draw_intensity(struct model *m, int intensity)
{
	m->light.canvas->intensity = intensity;
}

void draw_backlight(struct model *m, bool on)
{
	m->light.canvas->backlight = on;
}

static struct pulse *last_pulse(struct light *light)
{
	return light->count ? &light->pulses[light->count - 1] : NULL;
}

/* Returns the canvas as a picture to keep, and wipes it. */
static struct picture *take_canvas(struct light *light, int row)
{
	struct picture *canvas = light->canvas;
	const struct face *face = canvas->face;

	for (int i = 0; face->kind != FACE_DOTS && i < face->width * face->height; i++)
		if (canvas->cells[i].code == ' ')
			canvas->cells[i].code = 0;

	if (!light->recent[row] || !picture_equal(light->recent[row], canvas)) {
		picture_put(light->recent[row]);
		light->recent[row] = picture_copy(canvas);
	}
	picture_clear(canvas);
	return light->recent[row];
}

static void start_pulse(struct model *m, int row, struct picture *picture)
{
	struct light *light = &m->light;

	light_off(m);
	light->pulses = grow(light->pulses, light->count, sizeof(*light->pulses));
	light->pulses[light->count++] =
		(struct pulse){ wire.now, STILL_LIT, picture_get(picture), row, false };
}

void light_off(struct model *m)
{
	struct pulse *last = last_pulse(&m->light);

	if (last && last->end == STILL_LIT)
		last->end = wire.now;
}

/* An eye sees everything that was lit in a row's slot. */
static void add_to_pulse(struct pulse *pulse, const struct picture *picture)
{
	struct picture *both = picture_copy(pulse->picture);

	picture_merge(both, picture);
	picture_put(pulse->picture);
	pulse->picture = both;
}

void light_row(struct model *m, int row)
{
	struct pulse *last = last_pulse(&m->light);
	struct picture *picture;

	if (row < 0 || row >= m->rows)
		die("the model %s has no row %d", m->type->name, row);
	picture = take_canvas(&m->light, row);

	if (last && last->row == row && last->end == STILL_LIT) {
		if (last->picture != picture)
			add_to_pulse(last, picture);
		return;
	}
	light_off(m);
	if (last && last->row != row && wire.now - last->end < m->light.lag &&
	    !picture_is_dark(picture))
		violation(m, "a ghost, for row %d is still on when row %d lights %d ns later",
			  last->row, row, (int)(wire.now - last->end));
	start_pulse(m, row, picture);
}

void light_plane(struct model *m, int row, u64 shifting)
{
	const struct pulse *last = last_pulse(&m->light);
	bool rested = !last || last->end + later(SHORTEST_REST, 4 * shifting) < wire.now;

	if (last && last->end == STILL_LIT)
		rested = false;
	light_row(m, row);
	last_pulse(&m->light)->rested |= rested;
}

void light_hold(struct model *m)
{
	struct picture *picture = take_canvas(&m->light, 0);
	struct pulse *last = last_pulse(&m->light);

	if (!last || last->picture != picture)
		start_pulse(m, 0, picture);
}

size_t light_find(const struct model *m, u64 time)
{
	size_t low = 0, high = m->light.count;

	while (low < high) {
		size_t middle = (low + high) / 2;

		if (m->light.pulses[middle].end > time)
			high = middle;
		else
			low = middle + 1;
	}
	return low;
}

void light_forget(struct model *m, u64 time)
{
	struct light *light = &m->light;
	size_t old = light_find(m, time);

	if (!old)
		return;
	for (size_t i = 0; i < old; i++)
		picture_put(light->pulses[i].picture);
	light->count -= old;
	memmove(light->pulses, light->pulses + old, light->count * sizeof(*light->pulses));
}
