// SPDX-License-Identifier: GPL-2.0-only
/*
 * Overlay parameters as the Raspberry Pi firmware applies them. Each property
 * of __overrides__ lists pairs of a target's phandle and a declaration.
 */
#include <inttypes.h>

#include "overrides.h"

static uint32_t read_cell(struct reader *reader)
{
	const char *cell = reader->next;

	reader->next += sizeof(fdt32_t);
	if (reader->next > reader->end)
		die("an override ends where a cell should be");
	return fdt32_ld((const fdt32_t *)cell);
}

static const char *read_string(struct reader *reader)
{
	const char *string = reader->next;
	const char *nul = memchr(string, '\0', reader->end - string);

	if (!nul)
		die("an override ends where a string should be");
	reader->next = nul + 1;
	return string;
}

/*
 * Reads one key or value of a map into @out, without its quotes, and returns
 * the text that follows it.
 */
static const char *read_map_word(const char *text, char *out)
{
	bool quoted = false;
	int length = 0;

	for (; *text && (quoted || !strchr(",=}", *text)); text++) {
		if (*text == '\'')
			quoted = !quoted;
		else if (length < MAX_TEXT - 1)
			out[length++] = *text;
	}
	out[length] = '\0';
	return text;
}

static void add_choice(struct target *target, const char *key)
{
	size_t length = strlen(target->choices);

	if (length + strlen(key) + 2 <= sizeof(target->choices))
		stpcpy(stpcpy(target->choices + length, length ? "|" : ""), *key ? key : "*");
}

/*
 * Looks @input up in "a=1,b,=2}". A lone key maps to itself, "=value" is the
 * default, and an empty entry lets any input through. Where a string ends in
 * "=", the value is the cell after it, and the map goes on in the next string.
 */
static void look_up(struct reader *reader, const char *map, const char *input,
		    struct target *target)
{
	char key[MAX_TEXT], value[MAX_TEXT];
	bool exact = false;

	target->value = NULL;
	for (;;) {
		bool from_cell = false;

		map = read_map_word(map, key);
		add_choice(target, key);
		snprintf(value, sizeof(value), "%s", input);
		if (*map == '=' && !map[1]) {
			snprintf(value, sizeof(value), "%" PRIu32, read_cell(reader));
			map = read_string(reader);
			from_cell = true;
		} else if (*map == '=') {
			map = read_map_word(map + 1, value);
		}
		if (!exact && (!*key || !strcmp(key, input))) {
			target->value = memcpy(target->buffer, value, sizeof(value));
			exact = *key;
		}
		if (*map == ',')
			map++;
		else if (*map == '}')
			break;
		else if (*map && !from_cell)
			die("an override's map is malformed at '%s'", map);
		if (!*map)
			map = read_string(reader);
	}
}

static void read_type(const char *suffix, struct target *target)
{
	static const char sizes[] = ".;:#";

	if (*suffix == '?' || *suffix == '!') {
		target->type = *suffix == '?' ? TARGET_FLAG : TARGET_INVERTED_FLAG;
	} else if (*suffix == '[') {
		target->type = TARGET_BYTES;
	} else if (*suffix && strchr(sizes, *suffix)) {
		target->type = TARGET_INTEGER;
		target->size = 1 << (strchr(sizes, *suffix) - sizes);
		target->offset = atoi(suffix + 1);
	} else {
		target->type = TARGET_STRING;
	}
}

/* A declaration is a property's name, a suffix for its type, then "=value" or a map. */
bool read_target(struct reader *reader, const char *input, struct target *target)
{
	const char *declaration, *suffix, *source;

	if (reader->next >= reader->end)
		return false;
	*target = (struct target) { .phandle = read_cell(reader), .value = input };
	declaration = read_string(reader);
	if (!*declaration)
		die("an override has an empty declaration");
	if (!target->phandle) {
		target->type = TARGET_FRAGMENTS;
		snprintf(target->property, sizeof(target->property), "%s", declaration);
		target->constant = !strpbrk(declaration, "=!");
		return true;
	}

	suffix = declaration + strcspn(declaration + 1, ".;:#?![={") + 1;
	source = suffix + strcspn(suffix, "={");
	snprintf(target->property, sizeof(target->property), "%.*s", (int)(suffix - declaration),
		 declaration);
	read_type(suffix, target);
	target->constant = *source == '=';
	if (*source == '{') {
		look_up(reader, source + 1, input, target);
	} else if (*source == '=' && !source[1] && target->type == TARGET_INTEGER) {
		snprintf(target->buffer, sizeof(target->buffer), "%" PRIu32, read_cell(reader));
		target->value = target->buffer;
	} else if (*source == '=') {
		target->value = source + 1;
	}
	return true;
}

bool open_parameter(const void *overlay, const char *name, struct reader *reader)
{
	int node = fdt_path_offset(overlay, "/__overrides__"), length;

	reader->next = node < 0 ? NULL : fdt_getprop(overlay, node, name, &length);
	reader->end = reader->next ? reader->next + length : NULL;
	return reader->next;
}

static void rename_child(void *fdt, const char *parent, const char *from, const char *to)
{
	int node = fdt_path_offset(fdt, parent);

	if (node >= 0)
		node = fdt_subnode_offset(fdt, node, from);
	if (node >= 0)
		must(fdt_set_name(fdt, node, to), parent);
}

void switch_fragment(void *overlay, unsigned long number, bool on)
{
	const char *from = on ? "__dormant__" : "__overlay__";
	const char *to = on ? "__overlay__" : "__dormant__";
	char path[MAX_TEXT], *found;
	int length;

	snprintf(path, sizeof(path), "/fragment@%lu", number);
	must(fdt_path_offset(overlay, path), path);
	rename_child(overlay, path, from, to);
	snprintf(path, sizeof(path), "/__local_fixups__/fragment@%lu", number);
	rename_child(overlay, path, from, to);
	/* The two names are equally long, so paths can be mended in place. */
	length = snprintf(path, sizeof(path), "/fragment@%lu/%s", number, from);
	while ((found = memmem(overlay, fdt_totalsize(overlay), path, length)))
		memcpy(found + length - strlen(to), to, strlen(to));
}

static void switch_fragments(void *overlay, const char *list, const char *value)
{
	while (*list) {
		char *end;
		unsigned long number = strtoul(list + 1, &end, 10);

		if (!strchr("+-=!", *list) || end == list + 1)
			die("'%s' does not switch a fragment", list);
		if (*list == '+' || *list == '-')
			switch_fragment(overlay, number, *list == '+');
		else
			switch_fragment(overlay, number, value_truth(value) == (*list == '='));
		list = end;
	}
}

static void set_string(void *overlay, int node, const struct target *target, rename_fn *on_rename)
{
	const char *name = target->property, *value = target->value;

	if (!strcmp(name, "status"))
		value = value_truth(value) ? "okay" : "disabled";
	if (!strcmp(name, "name"))
		on_rename(overlay, node, false, value);
	else
		must(fdt_setprop_string(overlay, node, name, value), name);
}

static void set_sized(void *overlay, int node, const struct target *target, rename_fn *on_rename)
{
	uint64_t number = value_number(target->value);
	char address[MAX_TEXT];

	if (!strcmp(target->property, "reg") && !target->offset) {
		snprintf(address, sizeof(address), "%" PRIx64, number);
		on_rename(overlay, node, true, address);
		if (!has_property(overlay, node, "reg"))
			return;
	}
	set_integer(overlay, node, target->property, target->offset, target->size, number);
}

static void set_target(void *overlay, int node, const struct target *target, rename_fn *on_rename)
{
	if (target->type == TARGET_STRING)
		set_string(overlay, node, target, on_rename);
	else if (target->type == TARGET_INTEGER)
		set_sized(overlay, node, target, on_rename);
	else if (target->type == TARGET_BYTES)
		set_bytes(overlay, node, target->property, target->value);
	else
		set_flag(overlay, node, target->property,
			 value_truth(target->value) == (target->type == TARGET_FLAG));
}

void apply_parameter(void *overlay, const char *name, const char *value, rename_fn *on_rename)
{
	static char copy[MAX_VALUE];
	struct reader reader;
	struct target target;
	size_t length;

	if (!open_parameter(overlay, name, &reader) || reader.end - reader.next > MAX_VALUE)
		die("the overlay has no parameter '%s'", name);
	/* Each edit moves what comes after it in the blob. */
	length = reader.end - reader.next;
	reader.next = memcpy(copy, reader.next, length);
	reader.end = copy + length;
	while (read_target(&reader, value, &target)) {
		int node = fdt_node_offset_by_phandle(overlay, target.phandle);

		if (!target.value)
			die("'%s' is not one of the parameter's values", value);
		if (target.type == TARGET_FRAGMENTS)
			switch_fragments(overlay, target.property, value);
		else if (node < 0)
			die("the target of '%s' is not in the overlay", name);
		else
			set_target(overlay, node, &target, on_rename);
	}
}
