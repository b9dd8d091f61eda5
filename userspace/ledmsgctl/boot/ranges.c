// SPDX-License-Identifier: GPL-2.0-only
/* Holds a display to its binding, as the probe will. */
#include <inttypes.h>

#include "base/suggest.h"
#include "overlay.h"
#include "ranges.h"

struct range range_of(const struct panel *panel, const char *property, bool derived)
{
	struct range range = { 0, UINT32_MAX, 1, fact_text(panel, FACT_ENUM, property) };
	const struct fact *fact = NULL;

	while ((fact = next_fact(panel, FACT_ANY, property, fact))) {
		if (fact->derived && !derived)
			continue;
		if (fact->kind == FACT_MINIMUM)
			range.least = MAX(range.least, fact->value(panel));
		if (fact->kind == FACT_MAXIMUM)
			range.most = MIN(range.most, fact->value(panel));
		if (fact->kind == FACT_MULTIPLE)
			range.step = MAX(range.step, fact->value(panel));
	}
	range.least = roundup(range.least, range.step);
	range.most -= range.most % range.step;
	return range;
}

char *range_text(const struct range *range)
{
	if (range->least == range->most)
		return format_string("only %" PRId64, range->least);
	if (*range->words)
		return format_string("%s", range->words);
	if (range->step > 1)
		return format_string("a multiple of %" PRId64 " from %" PRId64 " to %" PRId64,
				     range->step, range->least, range->most);
	if (range->most == UINT32_MAX)
		return format_string("a whole number from %" PRId64 " up", range->least);
	return format_string("a whole number from %" PRId64 " to %" PRId64, range->least,
			     range->most);
}

static const char *name_of(const struct panel *panel, const char *property, int entry)
{
	int cell = is_gpio_list(property) ? entry * GPIO_CELLS + GPIO_PIN_CELL : entry;

	return overlay_parameter_for(panel->fdt, panel->node, property, cell) ?: property;
}

static char *refuse_value(const struct panel *panel, const struct fact *fact, int entry,
			  int64_t number, const char *value)
{
	struct range range = range_of(panel, fact->subject, fact->derived);
	const char *why = fact->kind == FACT_ENUM ? "" : fact->text;
	char *takes = range_text(&range), *objection, hint[MAX_TEXT] = "";
	int64_t below = number - number % range.step;

	if (*range.words && number < 0)
		snprintf(hint, sizeof(hint), "%s", did_you_mean(value, range.words));
	else if (below != number && below >= range.least && below < range.most)
		snprintf(hint, sizeof(hint), "; try %" PRId64 " or %" PRId64, below,
			 below + range.step);
	objection = format_string("%s takes %s, not %s%s%s%s", name_of(panel, fact->subject, entry),
				  takes, value, *why ? ": " : "", why, hint);
	free(takes);
	return objection;
}

static bool allows(const struct panel *panel, const struct fact *fact, int64_t number,
		   const char *text)
{
	if (fact->kind == FACT_ENUM)
		return has_word(fact->text, text);
	if (fact->kind == FACT_MINIMUM)
		return number >= fact->value(panel);
	if (fact->kind == FACT_MAXIMUM)
		return number <= fact->value(panel);
	return !(number % fact->value(panel));
}

static char *check_values(const struct panel *panel, const struct fact *fact)
{
	const char *word = get_string(panel->fdt, panel->node, fact->subject, NULL);

	if (fact->kind == FACT_ENUM && fact->text[strspn(fact->text, "0123456789|")])
		return !word || allows(panel, fact, -1, word) ? NULL :
		       refuse_value(panel, fact, 0, -1, word);

	for (unsigned int i = 0; i < entries_taken(panel, fact->subject); i++) {
		uint32_t number = get_cell(panel->fdt, panel->node, fact->subject, i, 0);
		char text[sizeof("4294967295")];

		snprintf(text, sizeof(text), "%" PRIu32, number);
		if (!allows(panel, fact, number, text))
			return refuse_value(panel, fact, i, number, text);
	}
	return NULL;
}

static char *check_length(const struct panel *panel, const struct fact *fact)
{
	unsigned int given = entries_given(panel, fact->subject), needed = fact->value(panel);
	const char *next = name_of(panel, fact->subject, given);

	if (!given || given >= needed)
		return NULL;
	if (name_of(panel, fact->subject, needed - 1) != fact->subject)
		return format_string("%s is missing: give all %u, from %s on, or none", next,
				     needed, name_of(panel, fact->subject, 0));
	return format_string("this needs %u of %s, more than the overlay has parameters for",
			     needed, fact->subject);
}

static char *check_distinct(const struct panel *panel, const char *list)
{
	for (unsigned int i = 1; i < entries_taken(panel, list); i++) {
		uint32_t number = get_cell(panel->fdt, panel->node, list, i, 0);

		for (unsigned int j = 0; j < i; j++)
			if (get_cell(panel->fdt, panel->node, list, j, 0) == number)
				return format_string("%s and %s are both %u; no two may be alike",
						     name_of(panel, list, j),
						     name_of(panel, list, i), number);
	}
	return NULL;
}

static char *check_fact(const struct panel *panel, const struct fact *fact)
{
	switch (fact->kind) {
	case FACT_REQUIRED:
		if (has_property(panel->fdt, panel->node, fact->subject))
			return NULL;
		return format_string("%s has no default, and must be given. %s",
				     name_of(panel, fact->subject, 0),
				     fact_text(panel, FACT_DESCRIPTION, fact->subject));
	case FACT_ENUM:
	case FACT_MINIMUM:
	case FACT_MAXIMUM:
	case FACT_MULTIPLE:
		return check_values(panel, fact);
	case FACT_TAKES:
		return check_length(panel, fact);
	case FACT_DISTINCT:
		return check_distinct(panel, fact->subject);
	default:
		return NULL;
	}
}

char *panel_objection(const struct panel *panel)
{
	const struct fact *fact = NULL;
	char *objection = NULL;
	int part;

	for (int derived = false; derived <= true; derived++)
		while (!objection && (fact = next_fact(panel, FACT_ANY, NULL, fact)))
			if (fact->derived == derived)
				objection = check_fact(panel, fact);
	fdt_for_each_subnode(part, panel->fdt, panel->node)
		objection = objection ?: panel_objection(&(struct panel) { panel->fdt, part });
	return objection;
}
