// SPDX-License-Identifier: GPL-2.0-only
/*
 * ASCII must fit. An outline font then gets the largest size at which most of
 * its other scripts fit too, and the driver can hold all of it; or, if it
 * traces a bitmap font, the largest such multiple of that font's size.
 */
#include "base/exit.h"

#ifdef HAVE_FREETYPE
#include "display/display.h"
#include "font-size.h"

#define LAST_ASCII	0x7e
#define LAST_LATIN_1	0xff
#define LEAST_SIZE	4
#define MOST_SIZE	(4 * LEDMSG_GLYPH_MAX)
#define SAMPLES		200

/* What some characters, spread over the font, say about all at one size. */
struct survey {
	struct box rows;	/* of the essential ones, and the letters that fit with them */
	bool letters_fit;
	bool table_fits;
};

size_t count_essential(const struct face *face)
{
	size_t count = face_count_up_to(face, LAST_ASCII);

	/* A font of another script may have no more than a space. */
	return count < 10 ? MIN(face->count, 128) : count;
}

/* Gives the rows that the first @count characters use, and the width of the widest. */
static struct box measure(struct face *face, size_t count)
{
	struct box all = EMPTY_BOX;
	struct shape shape;

	for (size_t i = 0; i < count; i++) {
		if (!face_draw(face, i, &shape) || !box_width(shape.ink))
			continue;
		shape.ink.right -= shape.ink.left;
		shape.ink.left = 0;
		all = box_union(all, shape.ink);
	}
	return all;
}

/* Not accented Latin and Greek, which can be squeezed, and not symbols. */
static bool is_of_other_script(unsigned int code)
{
	return (code >= 0x400 && code < 0x1d00) || (code >= 0x3040 && code < 0xd800) ||
	       (code >= 0xfb00 && code < 0x1d000) || code >= 0x20000;
}

static struct survey survey(struct face *face, struct box rows, struct room room)
{
	size_t samples = MIN(face->count, SAMPLES), letters = 0, too_tall = 0;
	struct survey survey = { .rows = rows };
	__u64 row = 0, bytes;
	struct shape shape;

	for (size_t i = 0; i < samples; i++) {
		size_t which = (__u64)i * face->count / samples;

		if (!face_draw(face, which, &shape) || !box_width(shape.ink))
			continue;
		row += row_bytes(MAX(shape.ink.right, box_width(shape.ink)));
		if (!is_of_other_script(face->characters[which].code))
			continue;
		letters++;
		if (box_height(box_union(survey.rows, shape.ink)) > (int)room.height)
			too_tall++;
		else
			survey.rows = box_union(survey.rows, shape.ink);
	}
	/* In a font for one script its marks must fit; in one for many, a few can give way. */
	survey.letters_fit = too_tall <= letters / 10 || too_tall <= samples / 20;
	/* Accents may add a quarter to the rows. */
	bytes = samples * sizeof(struct ledmsg_font_entry) +
		row * MIN(box_height(survey.rows) * 5 / 4, (int)room.height);
	survey.table_fits = bytes * face->count <= (__u64)samples * LEDMSG_FONT_MAX_SIZE * 19 / 20;
	return survey;
}

static bool fits(struct box box, struct room room)
{
	return box_height(box) <= (int)room.height && box_width(box) <= (int)room.width;
}

/* Selects the largest size in a range at which the essential characters fit. */
static unsigned int largest_size(struct face *face, unsigned int least, unsigned int most,
				 struct room room)
{
	struct box box = EMPTY_BOX;

	for (unsigned int size = most; size >= least; size--) {
		if (!face_select_size(face, size))
			continue;
		box = measure(face, count_essential(face));
		if (!box_height(box))
			die("%s has no glyph that can be drawn", face->path);
		if (fits(box, room))
			return size;
	}
	if (!box_height(box))
		die("%s is a bitmap font with no such size; leave out --size", face->path);
	die("%s needs %dx%d dots, but this display's glyphs have at most %ux%u; use a smaller %s",
	    face->path, box_width(box), box_height(box), room.width, room.height,
	    FT_IS_SCALABLE(face->ft) && least == most ? "--size" : "font");
}

/* Tries the multiples of @step from @most down. Returns 0 if none will do. */
static unsigned int keeping_size(struct face *face, unsigned int most, unsigned int step,
				 struct room room)
{
	for (unsigned int size = most - most % step; size >= LEAST_SIZE; size -= step) {
		struct survey result;
		struct box box;

		face_select_size(face, size);
		box = measure(face, count_essential(face));
		result = survey(face, box, room);
		if (fits(box, room) && result.letters_fit && result.table_fits)
			return size;
	}
	return 0;
}

static unsigned int best_outline_size(struct face *face, struct room room)
{
	unsigned int most = largest_size(face, LEAST_SIZE, MAX(3 * room.height, LEAST_SIZE), room);
	unsigned int native = face_native_size(face);
	unsigned int size = native ? keeping_size(face, most, native, room) : 0;

	size = size ?: keeping_size(face, most, 1, room) ?: most;
	if (size < native)
		warnx("%s was drawn at size %u, and is hard to read at %u", face->path, native,
		      size);
	return size;
}

/*
 * Adds rows for accents, then for tails, while there is room. An outline font
 * has symbols far taller than its letters, and those do not count.
 */
static struct box choose_rows(struct face *face, struct room room)
{
	struct box rows = measure(face, count_essential(face)), all;
	bool scalable = FT_IS_SCALABLE(face->ft);

	if (scalable)
		rows = survey(face, rows, room).rows;
	if (box_height(rows) == (int)room.height)
		return rows;
	all = measure(face, scalable ? face_count_up_to(face, LAST_LATIN_1) : face->count);
	rows.top = MAX(MIN(rows.top, all.top), rows.bottom - (int)room.height);
	rows.bottom = MIN(MAX(rows.bottom, all.bottom), rows.top + (int)room.height);
	return rows;
}

struct box fit_font(struct face *face, unsigned int *size, struct room room)
{
	if (*size)
		largest_size(face, *size, *size, room);
	else if (FT_IS_SCALABLE(face->ft))
		*size = best_outline_size(face, room);
	else
		*size = largest_size(face, 1, MOST_SIZE, room);
	face_select_size(face, *size);
	return choose_rows(face, room);
}
#endif
