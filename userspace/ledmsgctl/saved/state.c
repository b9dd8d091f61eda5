// SPDX-License-Identifier: GPL-2.0-only
/* A display's state as the values of a restore file, and back. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/exit.h"
#include "base/file.h"
#include "display/attribute.h"
#include "display/display.h"
#include "display/zone-owner.h"
#include "text/bidi.h"
#include "text/utf8.h"
#include "keys.h"
#include "state.h"
#include "syntax.h"

#define FROM_THE_RIGHT	"\033[2 k"
#define FROM_THE_LEFT	"\033[1 k"

static void add(struct state *state, const char *key, char *value)
{
	state->values = resize(state->values, state->count + 1, sizeof(*state->values));
	state->values[state->count++] = (struct saved_value){ key, value };
}

static void append(char **text, const char *a, const char *b, const char *c)
{
	char *longer = format_string("%s%s%s%s", *text ?: "", a, b, c);

	free(*text);
	*text = longer;
}

/* One a line, so that a setting which a later panel lacks costs no other. */
static char *read_settings(void)
{
	char **names = attribute_list(), *settings = format_string("\n");

	for (size_t i = 0; names[i]; i++) {
		char *value = attribute_get(names[i]);

		/* Spaces part the settings, and the driver takes commas too. */
		for (char *space = value; (space = strchr(space, ' '));)
			*space = ',';
		/* The cursor has to follow the text, and a loaded font is the glyph table. */
		if (attribute_is_writable(names[i]) && strcmp(names[i], "cursor") &&
		    strcmp(value, "loaded")) {
			append(&settings, "    ", names[i], "=");
			append(&settings, value, "\n", "");
		}
		free(value);
		free(names[i]);
	}
	free(names);
	return settings;
}

static bool show_would_reorder(const char *text)
{
	size_t count;
	__u32 *codes = utf8_decode_string(text, &count);

	while (count && !bidi_matters(codes[count - 1]))
		count--;
	free(codes);
	return count;
}

static void read_message(struct state *state)
{
	char *text = display_read();

	/* An empty value would leave the display as it is, and a space clears it. */
	if (*text)
		text[strlen(text) - 1] = '\0';
	add(state, show_would_reorder(text) ? "SAVED_MESSAGE" : "MESSAGE",
	    format_string("%s", *text ? text : " "));
	free(text);
	if (!attribute_is("entry", "line"))
		add(state, "SAVED_CURSOR", attribute_get("cursor"));
}

/* The panel's map of @size bytes, or for 0 the one of most segments. NULL if it has none. */
static char *segment_map_path(size_t size)
{
	char *pattern = format_string("%s/" SEGMENT_MAP "*", display_sysfs()), *path = NULL;
	glob_t found = { };

	glob(pattern, 0, NULL, &found);
	for (size_t i = found.gl_pathc, has = 0; i-- && !path;) {
		free(file_read(found.gl_pathv[i], &has));
		if (!size || size == has)
			path = format_string("%s", found.gl_pathv[i]);
	}
	globfree(&found);
	free(pattern);
	return path;
}

static void add_bytes(struct state *state, const char *key, void *bytes, size_t size)
{
	if (bytes)
		add(state, key, bytes_to_value(bytes, size));
	free(bytes);
}

static void read_display(struct state *state)
{
	char *map = segment_map_path(0);
	size_t size = 0;
	void *bytes;

	read_message(state);
	add(state, "SETTINGS", read_settings());
	bytes = map ? file_read(map, &size) : NULL;
	add_bytes(state, "SAVED_SEGMENTS", bytes, size);
	bytes = display_read_glyphs(&size);
	add_bytes(state, "SAVED_GLYPHS", bytes, size);
	free(map);
}

static void read_zone(struct state *state, const struct zone *zone, unsigned int number)
{
	char *whole = strdupa(display_path()), *node = zone_node(zone), *owner = zone_owner(zone);
	size_t first;

	add(state, key_for_zone(number, NULL), format_string("%s %s", zone->name, zone->rectangle));
	first = state->count;
	if (owner)
		add(state, "OWNER", owner);

	display_choose(node);
	read_display(state);
	display_choose(whole);
	for (size_t i = first; i < state->count; i++)
		state->values[i].key = key_for_zone(number, state->values[i].key);
	free(node);
}

void state_read(struct state *state)
{
	struct zone zones[ZONES_MAX];
	size_t count = zones_list(zones);

	read_display(state);
	for (size_t i = 0; i < count; i++)
		read_zone(state, &zones[i], i + 1);
}

static void *parse_bytes(const char *value, size_t *size)
{
	void *bytes = bytes_from_value(value, size);

	if (!bytes)
		die("the value is damaged: it should hold only pairs of hexadecimal digits");
	return bytes;
}

void state_put_glyphs(const char *value)
{
	size_t size;
	void *table = parse_bytes(value, &size);
	int fd = display_open(O_WRONLY);

	if (display_transfer(fd, LEDMSG_SET_FONT, table, size) < 0)
		die(errno == EINVAL ? "the saved font is damaged" :
				      "this display cannot show the saved font");
	close(fd);
	free(table);
}

void state_put_segments(const char *value)
{
	size_t size;
	void *map = parse_bytes(value, &size);
	char *path = segment_map_path(size);
	int fd = path ? open(path, O_WRONLY | O_CLOEXEC) : -1;

	if (path && fd < 0)
		display_fail(path);
	if (write(fd, map, size) < 0)
		die("this display does not have the segments of the saved map");
	close(fd);
	free(path);
	free(map);
}

/* The text is in the order of the display already. Only its direction was lost in reading it. */
void state_put_message(const char *value)
{
	char *copy = format_string("%s", value), *text = format_string("\f");
	bool lines = attribute_is("entry", "line");

	for (char *rest = copy; rest;) {
		const char *line = strsep(&rest, "\n");
		const char *start = bidi_reads_from_right(line) ? FROM_THE_RIGHT : FROM_THE_LEFT;

		append(&text, lines ? start : "", line, rest ? "\n" : "");
	}
	display_print(text);
	free(text);
	free(copy);
}

void state_put_cursor(const char *value)
{
	attribute_set("cursor", value);
}

struct zone state_zone(const char *value)
{
	char *rest, *name = strtok_r(strdupa(value), " \t\n", &rest) ?: "";

	return zone_parse(name, rest + strspn(rest, " \t\n"));
}

/* A zone that is there already keeps its writers. Only those that are in its way go. */
void state_put_zone(const char *value)
{
	struct zone zones[ZONES_MAX], wanted = state_zone(value);
	size_t count = zones_list(zones);

	for (const struct zone *zone = zones; zone < zones + count; zone++) {
		bool named = !strcmp(zone->name, wanted.name);

		if (named && !strcmp(zone->rectangle, wanted.rectangle))
			return;
		if (named || zones_overlap(zone, &wanted)) {
			warnx("the zone %s at %s makes way", zone->name, zone->rectangle);
			zone_remove(zone);
		}
	}
	zone_add(&wanted);
}
