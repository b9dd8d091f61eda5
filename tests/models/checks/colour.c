// SPDX-License-Identifier: GPL-2.0-only
/* Checks of colours: which LEDs of a dot are on, and for how long. */
#include <math.h>

#include "core/check.h"

/* In percent of a dot's strongest LED. */
#define HUE_TOLERANCE	4
/* Of full light, beyond the rounding to a step. */
#define CURVE_TOLERANCE	0.003

/* A name, or "R,G,B" in percent of the strongest. */
static struct shade parse_hue(const char *text)
{
	static const char * const names[] = {
		"red", "green", "yellow", "blue", "magenta", "cyan", "white",
	};
	struct shade hue;

	for (int mix = 1; mix <= ARRAY_SIZE(names); mix++)
		if (!strcmp(text, names[mix - 1]))
			return (struct shade){ { 100 * !!(mix & 1), 100 * !!(mix & 2),
						 100 * !!(mix & 4) } };
	if (sscanf(text, "%f,%f,%f", &hue.of[0], &hue.of[1], &hue.of[2]) != CHANNELS)
		die("'%s' is no colour", text);
	return hue;
}

/* An LED that should be off has no tolerance. */
static bool has_hue(const struct shade *shade, const struct shade *hue)
{
	float strongest = shade_strongest(shade);

	for (int c = 0; c < CHANNELS; c++)
		if (!shade->of[c] != !hue->of[c] ||
		    fabs(100 * shade->of[c] / strongest - hue->of[c]) > HUE_TOLERANCE)
			return false;
	return strongest;
}

static int dot_count(const struct window *w)
{
	if (!w->m->face.colour)
		die("the model %s has no colours", w->m->type->name);
	return w->m->face.width * w->m->face.height;
}

static bool report_dot(struct window *w, const struct scene *scene, int dot)
{
	const float *of = scene->picture->shades[dot].of;

	report(w, false, "dot %d, %d is on for %.2f, %.2f and %.2f%% of its row's time",
	       dot % w->m->face.width, dot / w->m->face.width, 100 * of[0], 100 * of[1],
	       100 * of[2]);
	return report_scene(w, scene);
}

static bool check_colours(struct window *w, int argc, char **argv)
{
	struct shade hues[argc];
	u64 seen = 0;

	for (int i = 0; i < argc; i++)
		hues[i] = parse_hue(argv[i]);
	for_each_scene(w) {
		for (int dot = 0; dot < dot_count(w); dot++) {
			const struct shade *shade = &scene->picture->shades[dot];
			bool known = !shade_strongest(shade);

			for (int i = 0; !known && i < argc; i++) {
				known = has_hue(shade, &hues[i]);
				seen |= known ? BIT(i) : 0;
			}
			if (!known)
				return report_dot(w, scene, dot);
		}
	}
	for (int i = 0; i < argc; i++)
		if (!(seen & BIT(i)))
			return report(w, false, "no dot is %s", argv[i]);
	return true;
}

CHECK("colours", 1, check_colours);

static bool check_only(struct window *w, int argc, char **argv)
{
	struct shade hue = parse_hue(argv[0]);
	int width = w->m->face.width;
	struct window part = *w;
	bool holds;

	part.film.scenes = NULL;
	part.film.count = 0;
	for_each_scene(w) {
		struct scene filtered = *scene;

		filtered.picture = picture_new(&w->m->face);
		for (int dot = 0; dot < dot_count(w); dot++) {
			if (!has_hue(&scene->picture->shades[dot], &hue))
				continue;
			picture_set_dot(filtered.picture, dot % width, dot / width);
			filtered.picture->shades[dot] = scene->picture->shades[dot];
		}
		film_add(&part.film, filtered);
	}
	holds = check_run(&part, argc - 1, argv + 1);
	film_free(&part.film);
	return holds;
}

CHECK("only", 2, check_only);

/* Finds the least and the most light of the lit dots, by the strongest LED of each, in percent. */
static bool measure(struct window *w, double *least, double *most)
{
	*least = INFINITY;
	*most = 0;
	for_each_scene(w) {
		for (int dot = 0; dot < dot_count(w); dot++) {
			double light = 100 * shade_strongest(&scene->picture->shades[dot]);

			*least = fmin(*least, light ?: INFINITY);
			*most = fmax(*most, light);
		}
	}
	if (!*most)
		return report(w, false, "nothing was lit");
	return report(w, true, "dots are on for %.2f to %.2f%% of their row's time", *least, *most);
}

static bool check_shines(struct window *w, int argc, char **argv)
{
	double least, most;

	return measure(w, &least, &most) && least >= parse_real(argv[0]) &&
	       most <= parse_real(argv[1]);
}

CHECK("shines", 2, check_shines);

static bool check_evenly_lit(struct window *w, int argc, char **argv)
{
	double least, most;

	return measure(w, &least, &most) && is_near(least, most, parse_real(argv[0]));
}

CHECK("evenly-lit", 1, check_evenly_lit);

/* CIE 1976: the luminance that has this lightness. Both run from 0 to 1. */
static double luminance(double lightness)
{
	return lightness > 0.08 ? pow((lightness + 0.16) / 1.16, 3) : lightness / 9.033;
}

/* The first 256 dots have the values 0 to 255. The darkest may take one step rather than none. */
static bool check_ramp(struct window *w, int argc, char **argv)
{
	const struct scene *scene = w->film.scenes;
	int steps = BIT(parse_int(argv[0])) - 1, last = 0, levels = 1;
	double full, worst = 0;

	if (dot_count(w) < 256)
		die("a ramp takes 256 dots");
	full = shade_strongest(&scene->picture->shades[255]);
	for (int value = 0; value < 256; value++) {
		double light = steps * shade_strongest(&scene->picture->shades[value]) / full;
		double wanted = fmax(!!value, steps * luminance(value / 255.0));
		int level = round(light);

		if (!full || !level != !value || level < last ||
		    fabs(level - wanted) > 0.5 + CURVE_TOLERANCE * steps)
			return report_dot(w, scene, value);
		levels += level > last;
		last = level;
		worst = fmax(worst, fabs(light - level));
	}
	return report(w, levels == steps + 1, "%d levels, within %.2f of a step", levels, worst);
}

CHECK("ramp", 1, check_ramp);
