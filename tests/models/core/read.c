// SPDX-License-Identifier: GPL-2.0-only
/* Reads standing and moving text off pictures. */
#include <locale.h>
#include <wchar.h>

#include "font.h"
#include "read.h"

#define PUNCTUATION	(MARK_POINT | MARK_COLON)
#define LAST_GUESS	0xff

static __constructor void use_utf8(void)
{
	setlocale(LC_CTYPE, "C.UTF-8");
}

int face_pitch(const struct face *face)
{
	return face->kind == FACE_DOTS ? FONT_PITCH : 1;
}

int face_line_pitch(const struct face *face)
{
	return face->kind == FACE_DOTS ? FONT_HEIGHT + 1 : 1;
}

static int line_height(const struct face *face)
{
	return face->kind == FACE_DOTS ? FONT_HEIGHT : 1;
}

int face_line_places(const struct face *face)
{
	return face->height > line_height(face) ? face->height - line_height(face) + 1 : 1;
}

static void append(struct strip *strip, struct cell unit)
{
	strip->units = grow(strip->units, strip->count, sizeof(unit));
	strip->units[strip->count++] = unit;
}

static void append_character(const struct face *face, struct strip *strip, u32 code)
{
	u64 shape = face_shape(face, code);
	u32 mark = 0;

	if (face->kind == FACE_DOTS) {
		if (!shape && code != ' ')
			die("the font has no U+%04X", code);
		for (int x = 0; x < FONT_PITCH; x++)
			append(strip, (struct cell){ .shape = (u8)(shape >> 8 * x) });
		return;
	}
	if (code == '.' && face->points)
		mark = MARK_POINT;
	if (code == ':' && face->colons)
		mark = MARK_COLON;

	if (!mark)
		append(strip, (struct cell){ .shape = shape, .code = code == ' ' ? 0 : code });
	else if (strip->count && !(strip->units[strip->count - 1].marks & mark))
		strip->units[strip->count - 1].marks |= mark;
	else
		append(strip, (struct cell){ .marks = mark });
}

struct strip strip_of_text(const struct face *face, const char *text, size_t length)
{
	struct strip strip = {};

	while (length) {
		wchar_t code;
		int used = mbtowc(&code, text, length);

		if (used < 1)
			die("'%s' is not UTF-8", text);
		append_character(face, &strip, code);
		text += used;
		length -= used;
	}
	return strip;
}

struct strip strip_of_picture(const struct picture *picture, int y)
{
	const struct face *face = picture->face;
	struct strip strip = {};

	for (int x = 0; x < face->width; x++) {
		struct cell unit = {};

		if (face->kind != FACE_DOTS && y >= 0 && y < face->height)
			unit = picture->cells[y * face->width + x];
		for (int row = 0; face->kind == FACE_DOTS && row < FONT_HEIGHT; row++)
			unit.shape |= picture_dot(picture, x, y + row) << row;
		unit.marks &= PUNCTUATION;
		append(&strip, unit);
	}
	return strip;
}

void strip_free(struct strip *strip)
{
	free(strip->units);
	*strip = (struct strip){};
}

static struct cell unit_at(const struct strip *strip, int index)
{
	return index >= 0 && index < strip->count ? strip->units[index] : (struct cell){};
}

static bool is_blank(struct cell unit)
{
	return !unit.shape && !unit.code && !unit.marks;
}

/* A character from a ROM goes by its code, a drawn one by its shape. */
static bool unit_matches(struct cell seen, struct cell wanted)
{
	if (seen.marks != wanted.marks)
		return false;
	if (seen.code)
		return font_twin(seen.code) == font_twin(wanted.code);
	return seen.shape == wanted.shape && (seen.shape || !wanted.code);
}

static int first_lit(const struct strip *strip)
{
	int index = 0;

	while (index < strip->count && is_blank(strip->units[index]))
		index++;
	return index;
}

static bool matches_at(const struct strip *seen, const struct strip *wanted, int x,
		       int from, int to)
{
	for (int i = from; i < to; i++)
		if (!unit_matches(unit_at(seen, i), unit_at(wanted, i - x)))
			return false;
	return true;
}

static bool line_matches(const struct strip *seen, const struct strip *wanted, int x)
{
	if (x != ANYWHERE)
		return matches_at(seen, wanted, x, 0, seen->count);
	x = first_lit(seen) - first_lit(wanted);
	return matches_at(seen, wanted, x, 0, seen->count + wanted->count);
}

bool strip_contains(const struct face *face, const struct strip *seen, const struct strip *wanted)
{
	/* The last column of a character in dots is only the space before the next. */
	int length = wanted->count - (face->kind == FACE_DOTS);

	for (int x = 0; x + length <= seen->count; x++)
		if (matches_at(seen, wanted, x, x, x + length))
			return true;
	return false;
}

static bool row_is_dark(const struct picture *picture, int y)
{
	const struct face *face = picture->face;

	for (int x = 0; x < face->width; x++) {
		struct cell unit = {};

		if (face->kind == FACE_DOTS)
			unit.shape = picture_dot(picture, x, y);
		else
			unit = picture->cells[y * face->width + x];
		unit.marks &= PUNCTUATION;
		if (!is_blank(unit))
			return false;
	}
	return true;
}

static bool rows_are_dark(const struct picture *picture, int from, int to)
{
	for (int y = from < 0 ? 0 : from; y < to && y < picture->face->height; y++)
		if (!row_is_dark(picture, y))
			return false;
	return true;
}

static bool shows_lines(const struct picture *picture, const char *text, int x, int y)
{
	const struct face *face = picture->face;
	int covered = 0;

	for (; text; y += face_line_pitch(face)) {
		const char *end = strstr(text, "\\n");
		struct strip wanted = strip_of_text(face, text, end ? end - text : strlen(text));
		struct strip seen = strip_of_picture(picture, y);
		bool same = line_matches(&seen, &wanted, x);

		strip_free(&wanted);
		strip_free(&seen);
		if (!same || !rows_are_dark(picture, covered, y))
			return false;
		covered = y + line_height(face);
		text = end ? end + 2 : NULL;
	}
	return rows_are_dark(picture, covered, face->height);
}

bool shows_text(const struct picture *picture, const char *text, int x, int y)
{
	if (y != ANYWHERE)
		return shows_lines(picture, text, x, y);
	for (y = 0; y < face_line_places(picture->face); y++)
		if (shows_lines(picture, text, x, y))
			return true;
	return false;
}

static u32 read_shape(const struct face *face, u64 shape)
{
	if (!shape)
		return ' ';
	/* Digits and capitals first, since on segments many characters look alike. */
	for (u32 i = 0; i <= LAST_GUESS; i++) {
		u32 code = (i + '0') % (LAST_GUESS + 1);

		if (code > ' ' && face_shape(face, code) == shape)
			return code;
	}
	return 0;
}

/* Prints the characters that start at @x. Returns how many shapes were none. */
static int read_from(const struct face *face, const struct strip *strip, int x, FILE *out)
{
	int unknown = 0;

	for (; x < strip->count; x += face_pitch(face)) {
		struct cell unit = unit_at(strip, x);

		for (int i = 1; i < face_pitch(face); i++)
			unit.shape |= unit_at(strip, x + i).shape << 8 * i;
		unit.code = unit.code ?: read_shape(face, unit.shape);
		unknown += !unit.code;
		if (out)
			fprintf(out, "%lc%s%s", (wint_t)(unit.code ?: '?'),
				unit.marks & MARK_POINT ? "." : "",
				unit.marks & MARK_COLON ? ":" : "");
	}
	return unknown;
}

char *read_strip(const struct face *face, const struct strip *strip)
{
	int best = 0;
	size_t size;
	char *text;
	FILE *out;

	for (int x = -1; x > -face_pitch(face); x--)
		if (read_from(face, strip, x, NULL) < read_from(face, strip, best, NULL))
			best = x;
	out = open_memstream(&text, &size);
	read_from(face, strip, best, out);
	fclose(out);
	return text;
}

int strip_differences(const struct strip *before, const struct strip *after, int step)
{
	int count = 0;

	for (int i = 0; i < after->count; i++)
		if (i + step >= 0 && i + step < before->count)
			count += !!memcmp(&before->units[i + step], &after->units[i],
					  sizeof(struct cell));
	return count;
}

/* Lays @line on the tape at @x, which is at most one unit beyond either end. */
static int lay(struct strip *tape, const struct strip *line, int x)
{
	if (x < 0) {
		append(tape, (struct cell){});
		memmove(tape->units + 1, tape->units, (tape->count - 1) * sizeof(struct cell));
		x = 0;
	}
	while (tape->count < x + line->count)
		append(tape, (struct cell){});
	memcpy(tape->units + x, line->units, line->count * sizeof(struct cell));
	return x;
}

struct stitch stitch_film(const struct film *film, int y, int direction)
{
	struct strip before = strip_of_picture(film->scenes[0].picture, y);
	struct stitch stitch = {};
	int x = lay(&stitch.tape, &before, 0);

	for (int i = 1; i < film->count && !stitch.jump; i++) {
		struct strip after = strip_of_picture(film->scenes[i].picture, y);

		if (!strip_differences(&before, &after, 0)) {
			strip_free(&after);
			continue;
		}
		if (strip_differences(&before, &after, direction)) {
			direction = -direction;
			stitch.turns += stitch.lefts || stitch.rights;
		}
		if (strip_differences(&before, &after, direction)) {
			stitch.jump = i;
		} else {
			x = lay(&stitch.tape, &after, x + direction);
			stitch.lefts += direction > 0;
			stitch.rights += direction < 0;
		}
		strip_free(&before);
		before = after;
	}
	strip_free(&before);
	return stitch;
}
