// SPDX-License-Identifier: GPL-2.0-only
/* Works out from a parameter's targets which values it takes, and checks one. */
#include <ctype.h>
#include <errno.h>
#include <inttypes.h>

#include "gpio-lines.h"
#include "overlay.h"

/* From the laxest to the strictest: a parameter has the strictest kind of its targets. */
enum kind { KIND_NONE, KIND_TEXT, KIND_NAME, KIND_NUMBER, KIND_SWITCH, KIND_PIN, KIND_CHOICE };

static enum kind kind_of(const struct target *target)
{
	if (target->constant)
		return KIND_NONE;
	if (*target->choices)
		return KIND_CHOICE;
	if (target->type == TARGET_STRING || target->type == TARGET_BYTES)
		return strcmp(target->property, "name") ? KIND_TEXT : KIND_NAME;
	if (target->type != TARGET_INTEGER)
		return KIND_SWITCH;
	if (!is_gpio_list(target->property))
		return KIND_NUMBER;
	return target->offset / sizeof(fdt32_t) % GPIO_CELLS == 1 ? KIND_PIN : KIND_SWITCH;
}

static enum kind strictest_target(struct reader reader, const char *value, struct target *chosen)
{
	struct target target;

	*chosen = (struct target) { .constant = true };
	while (read_target(&reader, value, &target))
		if (kind_of(&target) > kind_of(chosen))
			*chosen = target;
	return kind_of(chosen);
}

/* The firmware would read 010 as octal. */
static bool is_number_up_to(const char *text, uint64_t most)
{
	char *end;

	if (!isdigit((unsigned char)*text) || (*text == '0' && isdigit((unsigned char)text[1])))
		return false;
	errno = 0;
	return strtoull(text, &end, 0) <= most && !errno && !*end;
}

/* config.txt has no quoting, so a value cannot hold what parts lines or parameters. */
static bool is_plain_text(const char *text)
{
	for (const char *c = text; *c; c++)
		if (iscntrl((unsigned char)*c) || strchr(",:=#\"", *c))
			return false;
	return *text && *text != ' ' && text[strlen(text) - 1] != ' ';
}

static bool is_node_name(const char *text)
{
	for (const char *c = text; *c; c++)
		if (!isascii(*c) || !(isalnum(*c) || *c == '-' || *c == '_'))
			return false;
	return *text && strlen(text) < 32;
}

static bool is_valid(enum kind kind, const struct target *target, const char *value)
{
	bool word = !value || truth_of_word(value) >= 0;

	if (kind == KIND_NONE)
		return !value || truth_of_word(value) == 1 || !strcmp(value, "1");
	if (kind == KIND_SWITCH)
		return word || is_number_up_to(value, 1);
	if (!value || !is_plain_text(value))
		return false;
	if (kind == KIND_PIN)
		return is_number_up_to(value, HEADER_GPIOS - 1);
	if (kind == KIND_NUMBER)
		return is_number_up_to(value, UINT64_MAX >> (64 - 8 * target->size));
	if (kind == KIND_NAME)
		return is_node_name(value);
	return kind == KIND_TEXT || target->value;
}

static const char *describe(enum kind kind, const struct target *target, bool fully)
{
	static const char *const words[][2] = {
		[KIND_NONE] = { "no value", "no value" },
		[KIND_TEXT] = { "text",
				"text without , : = # \", control characters or outer spaces" },
		[KIND_NAME] = { "name", "a name of up to 31 letters, digits and hyphens" },
		[KIND_NUMBER] = { "number", "a whole number in range, without a leading zero" },
		[KIND_SWITCH] = { "on|off", "on or off" },
		[KIND_PIN] = { "GPIO", "a GPIO number from 0 to 27, not a header pin's" },
	};

	return kind == KIND_CHOICE ? target->choices : words[kind][fully];
}

char *overlay_objection(const void *overlay, const char *setting)
{
	char *name = format_string("%s", setting), *value = name, *objection = NULL;
	struct reader reader;
	struct target target;
	enum kind kind;

	strsep(&value, "=");
	if (open_parameter(overlay, name, &reader)) {
		kind = strictest_target(reader, value ?: "on", &target);
		if (!is_valid(kind, &target, value))
			objection = format_string("%s takes %s", name,
						  describe(kind, &target, true));
	} else {
		objection = format_string("there is no parameter '%s'", name);
	}
	free(name);
	return objection;
}

static void print_default(const void *overlay, enum kind kind, const struct target *target)
{
	int node = fdt_node_offset_by_phandle(overlay, target->phandle);
	uint32_t number;

	if (kind != KIND_PIN && kind != KIND_NUMBER)
		return;
	number = get_cell(overlay, node, target->property, target->offset / sizeof(fdt32_t),
			  UINT32_MAX);
	if (number != UINT32_MAX)
		printf(strcmp(target->property, "reg") ? ", %" PRIu32 : ", %#" PRIx32, number);
}

void overlay_list_parameters(const void *overlay)
{
	int overrides = fdt_path_offset(overlay, "/__overrides__"), property;

	fdt_for_each_property_offset(property, overlay, overrides) {
		struct reader reader;
		struct target target;
		const char *name;
		enum kind kind;

		fdt_getprop_by_offset(overlay, property, &name, NULL);
		open_parameter(overlay, name, &reader);
		kind = strictest_target(reader, "", &target);
		printf("%-17s %s", name, describe(kind, &target, false));
		print_default(overlay, kind, &target);
		putchar('\n');
	}
}
