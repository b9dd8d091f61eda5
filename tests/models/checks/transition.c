// SPDX-License-Identifier: GPL-2.0-only
/* A check of what lies between two pictures that stand. */
#include "core/check.h"

static bool check_takes(struct window *w, int argc, char **argv)
{
	const struct scene *first = w->film.scenes, *last = first + w->film.count - 1;

	if (w->film.count < 3)
		return report(w, false, "nothing lies between the first scene and the last");
	return report(w, is_near(last->start - first[1].start, parse_time(argv[0]),
				 arg_or(argc, argv, 1, 12)),
		      "%d steps in %.3f ms", w->film.count - 2,
		      (double)(last->start - first[1].start) / MS);
}

CHECK("takes", 1, check_takes);
