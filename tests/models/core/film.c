// SPDX-License-Identifier: GPL-2.0-only
/* Makes frames of a model's light, and scenes of the frames. */
#include "model.h"

static struct picture *negative(struct picture *picture)
{
	struct picture *result = picture_new(picture->face);

	result->intensity = picture->intensity;
	for (int y = 0; y < picture->face->height; y++)
		for (int x = 0; x < picture->face->width; x++)
			if (!picture_dot(picture, x, y))
				picture_set_dot(result, x, y);
	picture_put(picture);
	return result;
}

void film_add(struct film *film, struct scene scene)
{
	struct scene *last = film->count ? &film->scenes[film->count - 1] : NULL;

	if (last && picture_equal(last->picture, scene.picture)) {
		last->end = scene.end;
		last->frames += scene.frames;
		if (scene.frames)
			picture_blend(last->picture, scene.picture,
				      (double)scene.frames / last->frames);
		picture_put(scene.picture);
		return;
	}
	if (last)
		last->end = scene.start;
	film->scenes = grow(film->scenes, film->count, sizeof(*film->scenes));
	film->scenes[film->count++] = scene;
}

static void add_scene(struct film *film, const struct model *m, struct scene scene)
{
	if (m->light.invert)
		scene.picture = negative(scene.picture);
	film_add(film, scene);
}

static void film_held(struct film *film, const struct model *m, u64 start, u64 end)
{
	for (size_t i = light_find(m, start); i < m->light.count; i++) {
		const struct pulse *pulse = &m->light.pulses[i];
		struct scene scene = { .start = later(pulse->start, start),
				       .end = earlier(pulse->end, end) };

		if (pulse->start > end)
			break;
		if (earlier(pulse->end, wire.now) - pulse->start < m->settle)
			continue;
		scene.picture = picture_get(pulse->picture);
		add_scene(film, m, scene);
	}
}

static void add_dark(struct film *film, const struct model *m, u64 start, u64 end)
{
	add_scene(film, m, (struct scene){ start, end, picture_new(&m->face), 0 });
}

/* Returns how many of the pulses from @first to @stop make one pass over the rows. */
static int pass_length(const struct model *m, const struct pulse *first, const struct pulse *stop)
{
	const struct pulse *pulse = first + 1;

	while (pulse < stop && m->light.place[pulse->row] > m->light.place[pulse[-1].row])
		pulse++;
	return pulse - first;
}

static void add_frame(struct film *film, const struct model *m, const struct pulse *first, u64 end)
{
	struct picture *picture = picture_new(&m->face);

	for (int i = 0; i < m->rows; i++)
		picture_merge(picture, first[i].picture);
	add_scene(film, m, (struct scene){ first->start, end, picture, 1 });
	film->frames++;
}

/*
 * The longest wait from one row to the next that is still a scan: a stop lasts
 * a frame or more. It goes by the pulses around @pulse, so it follows the rate.
 */
static u64 patience(const struct model *m, const struct pulse *pulse)
{
	const struct pulse *all = m->light.pulses;
	u64 slot = UINT64_MAX;

	if (pulse > all)
		slot = pulse->start - pulse[-1].start;
	if (pulse > all + 1)
		slot = earlier(slot, pulse[-1].start - pulse[-2].start);
	if (pulse + 2 < all + m->light.count)
		slot = later(slot == UINT64_MAX ? 0 : slot,
			     earlier(pulse[2].start - pulse[1].start, 20 * MS));
	return slot == UINT64_MAX ? 20 * MS : slot * m->rows + slot / 2;
}

static bool stops_after(const struct model *m, const struct pulse *pulse, u64 next)
{
	return pulse->end < next && next - pulse->start > patience(m, pulse);
}

static void film_scanned(struct film *film, const struct model *m, u64 start, u64 end)
{
	const struct pulse *all = m->light.pulses, *first = all + light_find(m, start);
	const struct pulse *stop = all + m->light.count, *pulse;
	u64 running = 0, next;
	int passes = 0, length;

	while (stop > first && stop[-1].start >= end)
		stop--;
	next = first < stop ? first->start : end;
	if (next > start && (first == all || stops_after(m, first - 1, next)))
		add_dark(film, m, start, next);

	for (pulse = first; pulse < stop; pulse += length) {
		const struct pulse *last;
		bool stops;

		length = pass_length(m, pulse, stop);
		last = pulse + length - 1;
		next = last + 1 < stop ? last[1].start : end;
		stops = stops_after(m, last, next);

		if (length == m->rows)
			add_frame(film, m, pulse, stops ? last->end : next);
		else if (pulse > first && last + 1 < stop)
			film->broken++;

		if (stops) {
			add_dark(film, m, last->end, next);
		} else if (pulse > first && last + 1 < stop) {
			running += next - pulse->start;
			passes++;
		}
	}
	film->rate = running ? (double)passes * SECOND / running : 0;
}

void film_make(struct film *film, const struct model *m, u64 start, u64 end)
{
	*film = (struct film){};
	if (m->face.colour)
		film_in_colour(film, m, start, end);
	else if (m->rows)
		film_scanned(film, m, start, end);
	else
		film_held(film, m, start, end);
}

void film_free(struct film *film)
{
	while (film->count)
		picture_put(film->scenes[--film->count].picture);
	free(film->scenes);
	film->scenes = NULL;
}
