// SPDX-License-Identifier: GPL-2.0-only
/* Loads a device tree, reads its properties, and sets them from values written as text. */
#include <ctype.h>
#include <errno.h>
#include <strings.h>

#include "device-tree.h"

int must(int result, const char *what)
{
	if (result < 0)
		die("%s: %s", what, fdt_strerror(result));
	return result;
}

void tree_load(const char *path, void *fdt)
{
	FILE *file = fopen(path, "re");
	size_t size;

	if (!file)
		die("%s: %s", path, strerror(errno));
	size = fread(fdt, 1, MAX_TREE, file);
	fclose(file);
	if (size < sizeof(struct fdt_header) || fdt_check_full(fdt, size))
		die("%s is damaged, or is no device tree", path);
	must(fdt_open_into(fdt, fdt, MAX_TREE), path);
}

uint32_t get_cell(const void *fdt, int node, const char *name, int index, uint32_t otherwise)
{
	int length;
	const fdt32_t *cells = fdt_getprop(fdt, node, name, &length);

	return cells && index < length / (int)sizeof(*cells) ? fdt32_ld(cells + index) : otherwise;
}

const char *get_string(const void *fdt, int node, const char *name, const char *otherwise)
{
	return fdt_stringlist_get(fdt, node, name, 0, NULL) ?: otherwise;
}

bool has_property(const void *fdt, int node, const char *name)
{
	return fdt_getprop(fdt, node, name, NULL);
}

const char *property_name(const void *fdt, int property)
{
	const char *name = "";

	fdt_getprop_by_offset(fdt, property, &name, NULL);
	return name;
}

bool is_gpio_list(const char *property)
{
	const char *last = strrchr(property, '-');

	last = last ? last + 1 : property;
	return !strcmp(last, "gpios") || !strcmp(last, "gpio");
}

bool is_display(const void *fdt, int node)
{
	return starts_with(get_string(fdt, node, "compatible", ""), "ledmsg,");
}

bool is_part(const void *fdt, int node)
{
	return is_display(fdt, node) && is_display(fdt, fdt_parent_offset(fdt, node));
}

int next_display(const void *fdt, int node)
{
	do
		node = fdt_next_node(fdt, node, NULL);
	while (node >= 0 && !is_display(fdt, node));
	return node;
}

int truth_of_word(const char *text)
{
	static const char *const words[] = { "off", "on", "no", "yes", "false", "true",
					     "n", "y", "disabled", "okay" };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(words); i++)
		if (!strcasecmp(text, words[i]))
			return i % 2;
	return -1;
}

uint64_t value_number(const char *text)
{
	int truth = truth_of_word(text);
	uint64_t value;
	char *end;

	if (truth >= 0)
		return truth;
	errno = 0;
	value = strtoull(text, &end, 0);
	if (errno || end == text || *end)
		die("'%s' is neither a number nor on or off", text);
	return value;
}

bool value_truth(const char *text)
{
	return value_number(text);
}

/* Creates the property, or extends it with zeroes, to reach @offset. */
void set_integer(void *fdt, int node, const char *name, int offset, int size, uint64_t value)
{
	uint8_t bytes[MAX_VALUE] = {};
	int length, i;
	const void *old = fdt_getprop(fdt, node, name, &length);

	if (offset < 0 || offset > MAX_VALUE - size || length > MAX_VALUE)
		die("%s: offset %d is out of range", name, offset);
	if (old)
		memcpy(bytes, old, length);
	if (length < offset + size)
		length = offset + size;
	for (i = size - 1; i >= 0; i--, value >>= 8)
		bytes[offset + i] = value;
	must(fdt_setprop(fdt, node, name, bytes, length), name);
}

void set_bytes(void *fdt, int node, const char *name, const char *hex)
{
	uint8_t bytes[MAX_VALUE];
	int length = 0;

	for (; *(hex += strspn(hex, ": ")); hex += 2) {
		char digits[3] = { hex[0], hex[1] };

		if (!isxdigit(hex[0]) || !isxdigit(hex[1]) || length == MAX_VALUE)
			die("%s: '%s' is not pairs of hex digits", name, hex);
		bytes[length++] = strtoul(digits, NULL, 16);
	}
	must(fdt_setprop(fdt, node, name, bytes, length), name);
}

void set_flag(void *fdt, int node, const char *name, bool present)
{
	if (present)
		must(fdt_setprop_empty(fdt, node, name), name);
	else if (fdt_getprop(fdt, node, name, NULL))
		must(fdt_delprop(fdt, node, name), name);
}
