// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes frames of a scan in colour. A row has any number of pulses there, and none if it is
 * dark, so a pass ends where the rows start again or the scan rests.
 */
#include "model.h"

/* With no pass before it to go by, a longer wait for the next is a stop. */
#define FIRST_PATIENCE	(30 * MS)

struct pass {
	const struct pulse *first, *stop;
	u64 start, end;
	u64 rows;	/* a bit for each that was on */
};

static bool starts_pass(const struct model *m, const struct pulse *pulse)
{
	return pulse == m->light.pulses || pulse->rested ||
	       m->light.place[pulse->row] < m->light.place[pulse[-1].row];
}

/* Returns how many: those of the window, and a few on each side to tell the rate by. */
static int find_passes(const struct model *m, u64 start, u64 end, struct pass **passes)
{
	const struct pulse *all = m->light.pulses, *pulse = all + light_find(m, start);
	struct pass *pass = NULL;
	int count = 0, beyond = 0;

	for (int before = 0; pulse > all && before < 4;)
		before += starts_pass(m, --pulse);
	for (; pulse < all + m->light.count && beyond < 3; pulse++) {
		if (!pass || starts_pass(m, pulse)) {
			*passes = grow(*passes, count, sizeof(**passes));
			pass = &(*passes)[count++];
			*pass = (struct pass){ .first = pulse, .start = pulse->start };
			beyond += pulse->start >= end;
		}
		pass->stop = pulse + 1;
		pass->end = pulse->end;
		pass->rows |= BIT(pulse->row);
	}
	return count;
}

/* The time of a frame, by the passes around number @i. It is 0 if there are none. */
static u64 usual_period(const struct pass *passes, int count, int i)
{
	u64 period = 0;

	if (i > 0)
		period = passes[i].start - passes[i - 1].start;
	if (i > 1)
		period = earlier(period, passes[i - 1].start - passes[i - 2].start);
	if (i + 2 < count)
		period = later(period, earlier(passes[i + 2].start - passes[i + 1].start,
					       FIRST_PATIENCE));
	return period;
}

static bool lacks_rows_of(const struct pass *pass, const struct pass *other)
{
	return pass->rows != other->rows && !(pass->rows & ~other->rows);
}

static struct picture *expose(const struct model *m, const struct pass *pass, u64 period)
{
	struct picture *picture = picture_new(&m->face);

	for (const struct pulse *pulse = pass->first; pulse < pass->stop; pulse++) {
		double share = (double)(pulse->end - pulse->start) * m->rows / period;
		const u8 *bits = (const u8 *)pulse->picture->cells;

		for (size_t byte = 0; byte < pulse->picture->size; byte++) {
			for (int rest = bits[byte]; rest; rest &= rest - 1) {
				int led = 8 * byte + __builtin_ctz(rest), dot = led / CHANNELS;

				picture_set_dot(picture, dot % m->face.width, dot / m->face.width);
				picture->shades[dot].of[led % CHANNELS] += share;
			}
		}
	}
	return picture;
}

static void add_dark(struct film *film, const struct model *m, u64 start, u64 end)
{
	if (start < end)
		film_add(film, (struct scene){ start, end, picture_new(&m->face), 0 });
}

void film_in_colour(struct film *film, const struct model *m, u64 start, u64 end)
{
	struct pass *passes = NULL;
	int count = find_passes(m, start, end, &passes), timed = 0;
	u64 running = 0;

	add_dark(film, m, start, count ? earlier(passes->start, end) : end);
	for (int i = 0; i < count && passes[i].start < end; i++) {
		const struct pass *pass = &passes[i];
		bool last = i == count - 1, stops;
		u64 next = last ? wire.now : pass[1].start, period;

		if (pass->end == STILL_LIT)
			break;
		period = usual_period(passes, count, i) ?:
			 later(FIRST_PATIENCE, 2 * (pass->end - pass->start));
		stops = next - pass->start > period + period / 2 && next - pass->end > period / 2;
		if (!stops)
			period = next - pass->start;

		if (pass->start < start || (last && !stops)) {
			/* The window cuts it. */
		} else if (i && lacks_rows_of(pass, pass - 1) &&
			   (stops || lacks_rows_of(pass, pass + 1))) {
			film->broken += !stops;
		} else {
			struct scene scene = {
				pass->start, pass->start + period, expose(m, pass, period), 1
			};

			film_add(film, scene);
			film->frames++;
			running += stops ? 0 : period;
			timed += !stops;
		}
		if (stops)
			add_dark(film, m, later(pass->end, start), earlier(next, end));
	}
	film->rate = running ? (double)timed * SECOND / running : 0;
	free(passes);
}
