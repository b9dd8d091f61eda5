// SPDX-License-Identifier: GPL-2.0-only
/* Checks of the scan: its rate, its order, and how long each row is on. */
#include <math.h>

#include "core/check.h"

/* The kernel's own tick can hold a timer interrupt off for this long, whatever the driver. */
#define TICK_NS (20 * US)

/* The pulses that overlap a window. */
struct span {
	const struct pulse *first, *stop;
};

static struct span pulses_in(const struct window *w)
{
	const struct light *light = &w->m->light;
	const struct pulse *first = light->pulses + light_find(w->m, w->start), *stop = first;

	if (!w->m->rows)
		die("the model %s is not scanned", w->m->type->name);
	while (stop < light->pulses + light->count && stop->start < w->end)
		stop++;
	return (struct span){ first, stop };
}

static u64 on_time(const struct pulse *pulse)
{
	return earlier(pulse->end, wire.now) - pulse->start;
}

static bool check_frame_rate(struct window *w, int argc, char **argv)
{
	double rate = round(w->film.rate * 10) / 10;

	return report(w, rate >= parse_real(argv[0]) && rate <= arg_or(argc, argv, 1, INFINITY),
		      "%.1f frames a second", rate);
}

CHECK("frame-rate", 1, check_frame_rate);

static bool check_whole(struct window *w, int argc, char **argv)
{
	return report(w, w->film.frames && !w->film.broken, "%d whole frames, %d broken",
		      w->film.frames, w->film.broken);
}

CHECK("whole-frames", 0, check_whole);

static bool check_order(struct window *w, int argc, char **argv)
{
	struct span span = pulses_in(w);
	int place = 0;

	if (span.stop - span.first < 2 * argc)
		return report(w, false, "fewer than two frames");
	while (place < argc - 1 && parse_int(argv[place]) != span.first->row)
		place++;
	for (const struct pulse *pulse = span.first; pulse < span.stop; pulse++, place++)
		if (pulse->row != parse_int(argv[place % argc]))
			return report(w, false, "row %d instead of %s", pulse->row,
				      argv[place % argc]);
	return true;
}

PLAIN_CHECK("order", 1, check_order);

static bool are_even(u64 shortest, u64 longest, const char *percent)
{
	return longest - shortest <= TICK_NS || is_near(shortest, longest, parse_real(percent));
}

static bool check_equal_on(struct window *w, int argc, char **argv)
{
	struct span span = pulses_in(w);
	const int *place = w->m->light.place;
	u64 shortest = UINT64_MAX, longest = 0;
	bool even = true;

	for (const struct pulse *pulse = span.first; even && pulse < span.stop; pulse++) {
		if (pulse->end == STILL_LIT)
			continue;
		if (argc > 1 && pulse > span.first && place[pulse->row] <= place[pulse[-1].row]) {
			shortest = UINT64_MAX;
			longest = 0;
		}
		shortest = earlier(shortest, on_time(pulse));
		longest = later(longest, on_time(pulse));
		even = argc == 1 || are_even(shortest, longest, argv[0]);
	}
	if (!w->film.frames || !longest)
		return report(w, false, "no whole frame");
	return report(w, are_even(shortest, longest, argv[0]),
		      "on-times from %.3f to %.3f us", (double)shortest / US, (double)longest / US);
}

PLAIN_CHECK("equal-on", 1, check_equal_on);

static bool check_longest_on(struct window *w, int argc, char **argv)
{
	struct span span = pulses_in(w);
	u64 longest = 0;

	for (const struct pulse *pulse = span.first; pulse < span.stop; pulse++)
		if (!picture_is_dark(pulse->picture))
			longest = later(longest, on_time(pulse));
	if (!longest)
		return report(w, false, "nothing was lit");
	return report(w, longest <= parse_time(argv[0]), "a row was lit for up to %.3f us",
		      (double)longest / US);
}

PLAIN_CHECK("longest-on", 1, check_longest_on);

static bool check_duty(struct window *w, int argc, char **argv)
{
	struct span span = pulses_in(w);
	double duty;
	u64 on = 0;

	if (span.stop - span.first < 2)
		return report(w, false, "there is no scan");
	for (const struct pulse *pulse = span.first; pulse < span.stop - 1; pulse++)
		on += on_time(pulse);
	duty = 100.0 * on / (span.stop[-1].start - span.first->start);
	return report(w, duty >= parse_real(argv[0]) && duty <= parse_real(argv[1]),
		      "some row is on for %.3f%% of the time", duty);
}

PLAIN_CHECK("duty", 2, check_duty);

/* Goes by the on-time that as many rows exceed as fall short of: a tick lengthens a few. */
static bool check_dimmer(struct window *w, int argc, char **argv)
{
	static u64 median;
	struct span span = pulses_in(w);
	u64 before = median;

	if (span.stop - span.first < 2)
		return report(w, false, "there is no scan");
	median = UINT64_MAX;
	for (const struct pulse *pulse = span.first; pulse < span.stop; pulse++) {
		long no_longer = 0;

		for (const struct pulse *other = span.first; other < span.stop; other++)
			no_longer += on_time(other) <= on_time(pulse);
		if (2 * no_longer >= span.stop - span.first)
			median = earlier(median, on_time(pulse));
	}
	return report(w, !argc || (100 * median >= before * parse_real(argv[0]) &&
				   100 * median <= before * arg_or(argc, argv, 1, 100)),
		      "rows are on for %.3f us, after %.3f", (double)median / US,
		      (double)before / US);
}

PLAIN_CHECK("dimmer", 0, check_dimmer);
