// SPDX-License-Identifier: GPL-2.0-only
/* Judges a rectangle of a panel as if it were the whole. */
#include "core/check.h"

static struct picture *crop(const struct picture *whole, const struct face *face, int left, int top)
{
	struct picture *part = picture_new(face);

	for (int y = 0; y < face->height; y++) {
		for (int x = 0; x < face->width; x++) {
			if (face->kind != FACE_DOTS)
				part->cells[y * face->width + x] =
					whole->cells[(top + y) * whole->face->width + left + x];
			else if (picture_dot(whole, left + x, top + y))
				picture_set_dot(part, x, y);
			if (face->colour)
				*picture_shade(part, x, y) =
					*picture_shade(whole, left + x, top + y);
		}
	}
	return part;
}

static bool check_within(struct window *w, int argc, char **argv)
{
	struct model model = *w->m;
	struct face *face = &model.face;
	struct window part = *w;
	unsigned int x, y;
	bool holds;

	if (sscanf(argv[0], "%dx%d+%u+%u", &face->width, &face->height, &x, &y) != 4 ||
	    x + face->width > w->m->face.width || y + face->height > w->m->face.height)
		return report(w, false, "%s is no rectangle on the panel", argv[0]);

	part.m = &model;
	part.film.scenes = NULL;
	part.film.count = 0;
	for_each_scene(w) {
		struct scene cropped = *scene;

		cropped.picture = crop(scene->picture, face, x, y);
		film_add(&part.film, cropped);
	}

	holds = check_run(&part, argc - 1, argv + 1);
	film_free(&part.film);
	return holds;
}

CHECK("within", 2, check_within);
