// SPDX-License-Identifier: GPL-2.0-only
/* Looks facts up in the table that the build makes of dts-overlays, and works out their values. */
#include "binding.h"

#define MOST_ENTRIES 256

bool has_word(const char *list, const char *word)
{
	size_t length = strlen(word);

	for (const char *at = list; length && (at = strstr(at, word)); at++)
		if ((at == list || at[-1] == '|') && (!at[length] || at[length] == '|'))
			return true;
	return false;
}

/* What the bindings' formulas can call. */

static bool has(const struct panel *panel, const char *property)
{
	return has_property(panel->fdt, panel->node, property);
}

static bool is(const struct panel *panel, const char *property, const char *words)
{
	return has_word(words, panel_word(panel, property));
}

static int64_t count(const struct panel *panel, const char *list)
{
	return entries_given(panel, list);
}

static int64_t highest(const struct panel *panel, const char *list, int64_t entries)
{
	uint32_t most = 0;

	for (int i = 0; i < MIN(entries, MOST_ENTRIES); i++)
		most = MAX(most, get_cell(panel->fdt, panel->node, list, i, i));
	return most;
}

static int64_t pin(const struct panel *panel, const char *list)
{
	return get_cell(panel->fdt, panel->node, list, GPIO_PIN_CELL, 0);
}

static bool low(const struct panel *panel, const char *list)
{
	return get_cell(panel->fdt, panel->node, list, GPIO_FLAGS_CELL, 0) & GPIO_ACTIVE_LOW;
}

static int64_t bits(int64_t number)
{
	return number > 0 ? 64 - __builtin_clzll(number) : 0;
}

static int64_t max(int64_t a, int64_t b)
{
	return MAX(a, b);
}

#include "panel-facts.inc"

const struct fact *next_fact(const struct panel *panel, enum fact_kind kind, const char *subject,
			     const struct fact *fact)
{
	const char *compatible = get_string(panel->fdt, panel->node, "compatible", "");

	for (fact = fact ? fact + 1 : facts; fact < facts + ARRAY_SIZE(facts); fact++)
		if ((kind == FACT_ANY || fact->kind == kind) &&
		    (!subject || !strcmp(fact->subject, subject)) &&
		    has_word(fact->owners, compatible) && (!fact->when || fact->when(panel)))
			return fact;
	return NULL;
}

const char *fact_text(const struct panel *panel, enum fact_kind kind, const char *subject)
{
	const struct fact *fact = next_fact(panel, kind, subject, NULL);

	return fact ? fact->text : "";
}

const char *overlay_comment(const char *overlay, const char *parameter)
{
	for (const struct fact *fact = facts; fact < facts + ARRAY_SIZE(facts); fact++)
		if (!strcmp(fact->owners, overlay) && !strcmp(fact->subject, parameter))
			return fact->text;
	return *overlay ? overlay_comment("", parameter) : "";
}

int64_t panel_value(const struct panel *panel, const char *name)
{
	const struct fact *fact;

	if (has(panel, name))
		return get_cell(panel->fdt, panel->node, name, 0, 1);
	fact = next_fact(panel, FACT_DEFAULT, name, NULL);
	return fact && fact->value ? fact->value(panel) : 0;
}

const char *panel_word(const struct panel *panel, const char *name)
{
	return get_string(panel->fdt, panel->node, name, NULL) ?:
	       fact_text(panel, FACT_DEFAULT, name);
}

unsigned int entries_given(const struct panel *panel, const char *property)
{
	int length;

	if (!fdt_getprop(panel->fdt, panel->node, property, &length))
		return 0;
	return length / sizeof(fdt32_t) / (is_gpio_list(property) ? GPIO_CELLS : 1);
}

unsigned int entries_taken(const struct panel *panel, const char *property)
{
	const struct fact *fact = next_fact(panel, FACT_TAKES, property, NULL);
	int64_t given = entries_given(panel, property);

	return fact ? MIN(given, fact->value(panel)) : given;
}
