// SPDX-License-Identifier: GPL-2.0-only
/* Works out from a parameter's targets which values it takes, and checks the spelling of one. */
#include <ctype.h>
#include <errno.h>

#include "base/suggest.h"
#include "overlay.h"
#include "parameter.h"
#include "pin-header.h"

#define DIGITS		"0123456789"
#define FIRST_ADDRESS	0x08
#define LAST_ADDRESS	0x77

static enum parameter_kind kind_of(const struct target *target)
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
	return target->offset / sizeof(fdt32_t) % GPIO_CELLS == GPIO_PIN_CELL ? KIND_PIN :
										KIND_SWITCH;
}

bool parameter_find(const void *overlay, const char *name, struct parameter *parameter)
{
	struct reader reader;
	struct target target;

	*parameter = (struct parameter) { .kind = KIND_NONE };
	if (!open_parameter(overlay, name, &reader))
		return false;
	while (read_target(&reader, "", &target)) {
		if (kind_of(&target) >= parameter->kind) {
			parameter->kind = kind_of(&target);
			parameter->target = target;
		}
	}
	parameter->node = fdt_node_offset_by_phandle(overlay, parameter->target.phandle);
	parameter->panel = (struct panel) { overlay, overlay_owner(overlay, parameter->node) };
	parameter->range = range_of(&parameter->panel, parameter->target.property, false);
	if (parameter->kind == KIND_CHOICE)
		parameter->range = (struct range) { 0, UINT32_MAX, 1, parameter->target.choices };
	return true;
}

bool parameter_is_address(const struct parameter *parameter)
{
	return parameter->kind == KIND_NUMBER && !strcmp(parameter->target.property, "reg") &&
	       starts_with(overlay_bus(parameter->panel.fdt, parameter->node), "i2c");
}

static void lower(char *text)
{
	for (; *text; text++)
		*text = tolower((unsigned char)*text);
}

char *setting_respell(const void *overlay, const char *setting)
{
	char *name = strdupa(setting), *value = name;
	struct parameter parameter;
	const char *prefix = "";

	strsep(&value, "=");
	lower(name);
	for (char *hyphen; !overlay_knows(overlay, name) && (hyphen = strchr(name, '-'));)
		*hyphen = '_';
	if (!parameter_find(overlay, name, &parameter))
		return format_string("%s", setting);
	if (!value)
		return format_string("%s", name);

	if (*parameter.range.words || parameter.kind >= KIND_NUMBER)
		lower(value);
	if (parameter.kind == KIND_PIN && starts_with(value, "gpio"))
		value += strlen("gpio");
	if (parameter_is_address(&parameter) && !value[strspn(value, DIGITS "abcdef")] &&
	    value[strspn(value, DIGITS)])
		prefix = "0x";
	return format_string("%s=%s%s", name, prefix, value);
}

/* The firmware would read 010 as octal. */
static bool is_number_in(const char *text, uint64_t least, uint64_t most)
{
	uint64_t number;
	char *end;

	if (!isdigit((unsigned char)*text) || (*text == '0' && isdigit((unsigned char)text[1])))
		return false;
	errno = 0;
	number = strtoull(text, &end, 0);
	return number >= least && number <= most && !errno && !*end;
}

/*
 * config.txt has no quoting, so a value cannot hold what parts lines or parameters. A backslash
 * starts an escape for the firmware, which gives up on the overlay if it does not know that.
 */
static bool is_plain_text(const char *text)
{
	for (const char *c = text; *c; c++)
		if (iscntrl((unsigned char)*c) || strchr(",:=#\"\\", *c))
			return false;
	return *text && *text != ' ' && text[strlen(text) - 1] != ' ';
}

static bool is_node_name(const char *text)
{
	for (const char *c = text; *c; c++)
		if (!isascii(*c) || !(isalnum(*c) || *c == '-' || *c == '_'))
			return false;
	return *text != '_' && strlen(text) < 32;
}

static bool is_valid(const struct parameter *parameter, const char *value)
{
	if (parameter->kind == KIND_NONE)
		return !value || truth_of_word(value) == 1 || !strcmp(value, "1");
	if (parameter->kind == KIND_SWITCH)
		return !value || truth_of_word(value) >= 0 || is_number_in(value, 0, 1);
	if (!value || !is_plain_text(value))
		return false;
	if (parameter->kind == KIND_PIN)
		return is_number_in(value, 0, HEADER_GPIOS - 1);
	if (parameter_is_address(parameter))
		return is_number_in(value, FIRST_ADDRESS, LAST_ADDRESS);
	if (parameter->kind == KIND_NUMBER)
		return is_number_in(value, 0, UINT64_MAX >> (64 - 8 * parameter->target.size));
	if (parameter->kind == KIND_NAME)
		return is_node_name(value);
	return parameter->kind == KIND_TEXT || has_word(parameter->range.words, value) ||
	       has_word(parameter->range.words, "*");
}

static char *describe(const struct parameter *parameter)
{
	static const char *const words[] = {
		[KIND_NONE] = "no value",
		[KIND_TEXT] = "text without , : = # \" \\, control characters or outer spaces",
		[KIND_NAME] = "a name of up to 31 letters, digits and hyphens",
		[KIND_SWITCH] = "on or off",
		[KIND_PIN] = "a GPIO number from 0 to 27, not a header pin's",
	};

	if (parameter_is_address(parameter))
		return format_string("an I2C address from %#04x to %#x", FIRST_ADDRESS,
				     LAST_ADDRESS);
	if (parameter->kind == KIND_NUMBER || *parameter->range.words)
		return range_text(&parameter->range);
	return format_string("%s", words[parameter->kind]);
}

static char *refuse_name(const void *overlay, const char *name)
{
	struct suggestion suggestion = { .typed = name };
	int property;

	fdt_for_each_property_offset(property, overlay, overlay_parameters(overlay))
		suggestion_offer(&suggestion, property_name(overlay, property));
	return format_string("there is no parameter '%s'%s", name, suggestion_text(&suggestion));
}

char *setting_objection(const void *overlay, const char *setting)
{
	char *name = strdupa(setting), *value = name, *takes, *objection;
	struct parameter parameter;
	const char *hint = "";

	strsep(&value, "=");
	if (!parameter_find(overlay, name, &parameter))
		return refuse_name(overlay, name);
	if (is_valid(&parameter, value))
		return NULL;

	if (value && *parameter.range.words && parameter.kind != KIND_NUMBER)
		hint = did_you_mean(value, parameter.range.words);
	else if (value && parameter.kind >= KIND_NUMBER && *value == '0' && isdigit(value[1]))
		hint = ", without a leading zero";
	takes = describe(&parameter);
	objection = format_string("%s takes %s%s", name, takes, hint);
	free(takes);
	return objection;
}
