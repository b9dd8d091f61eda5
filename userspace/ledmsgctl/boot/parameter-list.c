// SPDX-License-Identifier: GPL-2.0-only
/* Lists an overlay's parameters. Completion and dts-overlays/README are made of this list. */
#include <inttypes.h>

#include "base/wrap.h"
#include "overlay.h"
#include "parameter-list.h"
#include "parameter.h"
#include "wiring.h"

static void print_values(const struct parameter *parameter)
{
	static const char *const kinds[] = {
		[KIND_NONE] = "no value", [KIND_TEXT] = "text",	    [KIND_NAME] = "name",
		[KIND_NUMBER] = "number", [KIND_SWITCH] = "on|off", [KIND_PIN] = "GPIO",
	};
	const struct range *range = &parameter->range;

	if (*range->words)
		fputs(range->words, stdout);
	else if (parameter->kind != KIND_NUMBER || range->most == UINT32_MAX)
		fputs(kinds[parameter->kind], stdout);
	else
		printf("%" PRId64 " to %" PRId64, range->least, range->most);
	if (range->step > 1)
		printf(" in steps of %" PRId64, range->step);
}

/* The first word of a map that stands for @value. */
static void print_choice(const char *name, const struct parameter *parameter, const char *value)
{
	char *rest = strdupa(parameter->range.words), *word;
	struct reader reader;
	struct target target;

	while ((word = strsep(&rest, "|"))) {
		open_parameter(parameter->panel.fdt, name, &reader);
		while (read_target(&reader, word, &target)) {
			if (*target.choices && target.value && !strcmp(target.value, value)) {
				printf(", default %s", word);
				return;
			}
		}
	}
}

/* Returns NULL if there is none. */
static const char *default_of(const struct parameter *parameter)
{
	const struct target *target = &parameter->target;
	const struct panel *panel = &parameter->panel;
	bool given = has_property(panel->fdt, parameter->node, target->property);
	static char text[MAX_TEXT];
	uint32_t number;

	if (target->type == TARGET_FRAGMENTS)
		return parameter->kind == KIND_SWITCH ? "off" : NULL;
	if (target->type == TARGET_FLAG || target->type == TARGET_INVERTED_FLAG)
		return given == (target->type == TARGET_FLAG) ? "on" : "off";
	if (target->type != TARGET_INTEGER)
		return *panel_word(panel, target->property) ? panel_word(panel, target->property) :
							      NULL;
	if (!given && !next_fact(panel, FACT_DEFAULT, target->property, NULL))
		return NULL;

	number = get_cell(panel->fdt, parameter->node, target->property,
			  target->offset / sizeof(fdt32_t), panel_value(panel, target->property));
	if (parameter->kind == KIND_SWITCH)
		return number ? "on" : "off";
	snprintf(text, sizeof(text), parameter_is_address(parameter) ? "%#x" : "%u", number);
	return text;
}

/* A parameter for a pin or a polarity is described by the lines that it is for. */
static char *describe_lines(const char *name, const struct parameter *parameter, const char *more)
{
	const struct target *last = &parameter->target;
	char first_label[MOST_LABEL], last_label[MOST_LABEL];
	struct reader reader;
	struct target first;

	open_parameter(parameter->panel.fdt, name, &reader);
	do
		read_target(&reader, "", &first);
	while (strcmp(first.property, last->property));
	line_label(first_label, &parameter->panel, first.property,
		   first.offset / sizeof(fdt32_t) / GPIO_CELLS, name);
	line_label(last_label, &parameter->panel, last->property,
		   last->offset / sizeof(fdt32_t) / GPIO_CELLS, name);

	if (parameter->kind == KIND_PIN)
		return format_string("The GPIO of %s. %s", last_label, more);
	if (first.offset == last->offset)
		return format_string("%s is active low.", last_label);
	return format_string("%s to %s are active low.", first_label, last_label);
}

static char *describe(const char *name, const struct parameter *parameter, const char *comment)
{
	const char *property = parameter->target.property;

	if (parameter->kind == KIND_PIN || (is_gpio_list(property) && !*comment))
		return describe_lines(name, parameter, comment);
	if (parameter->kind == KIND_NAME)
		comment = "The name of the display's node, which a second of the same kind needs.";
	return format_string("%s", *comment ? comment :
					      fact_text(&parameter->panel, FACT_DESCRIPTION,
							property));
}

void list_parameters(const char *name, const void *overlay)
{
	const char *first_alike = NULL;
	char *before = NULL;
	int property;

	print_wrapped(" ", overlay_comment(name, ""));
	putchar('\n');
	fdt_for_each_property_offset(property, overlay, overlay_parameters(overlay)) {
		const char *own = property_name(overlay, property), *usual;
		struct parameter parameter;
		char *description;

		parameter_find(overlay, own, &parameter);
		printf("%-17s ", own);
		print_values(&parameter);
		usual = default_of(&parameter);
		if (usual && parameter.kind == KIND_CHOICE)
			print_choice(own, &parameter, usual);
		else if (usual)
			printf(parameter.kind == KIND_PIN ? ", %s" : ", default %s", usual);
		putchar('\n');

		description = describe(own, &parameter, overlay_comment(name, own));
		if (*description && before && !strcmp(description, before)) {
			printf("    Like %s.\n", first_alike);
		} else if (*description) {
			print_wrapped("    ", description);
			first_alike = own;
		}
		free(before);
		before = description;
	}
	free(before);
}
