// SPDX-License-Identifier: GPL-2.0-only
/* The kinds of model, and the ones that are wired up now. */
#include "model.h"

struct model *models[MODELS_MAX];
int model_count;

static struct model_type *types;
static int type_count;

void model_register(const struct model_type *type)
{
	types = grow(types, type_count, sizeof(*types));
	types[type_count++] = *type;
}

void model_list(FILE *out)
{
	for (int i = 0; i < type_count; i++)
		fprintf(out, "%s\n", types[i].name);
}

static const struct model_type *find_type(const char *name)
{
	for (int i = 0; i < type_count; i++)
		if (!strcmp(types[i].name, name))
			return &types[i];
	die("there is no model of a panel named '%s'; pinview --list names them", name);
}

static void add_defaults(struct model *m)
{
	char *copy = strdup(m->type->defaults ?: ""), *rest = copy, *word;

	while ((word = strsep(&rest, " ")))
		if (*word)
			opt_add(m, word);
	free(copy);
}

struct model *model_add(int argc, char **argv)
{
	struct model *m = zalloc(sizeof(*m));

	if (!argc || model_count == MODELS_MAX)
		die("give the name of a model, and at most %d models", MODELS_MAX);
	m->type = find_type(argv[0]);
	m->chip = zalloc(m->type->size);
	m->settle = 3 * MS;
	add_defaults(m);
	for (int i = 1; i < argc; i++)
		opt_add(m, argv[i]);

	m->type->init(m);
	light_init(m);
	for (int i = 0; i < m->option_count; i++)
		if (!m->options[i].used)
			die("the model %s has no option '%s'", argv[0], m->options[i].key);
	wire_pull_ups(m->pull_ups, true);
	if (m->type->power_on)
		m->type->power_on(m);
	models[model_count++] = m;
	return m;
}

/* A model's face outlives it, for the pictures that a test remembers. */
void models_remove(void)
{
	u64 pull_ups = 0;

	while (model_count) {
		pull_ups |= models[--model_count]->pull_ups;
		light_forget(models[model_count], UINT64_MAX);
	}
	wire_pull_ups(pull_ups, false);
}

void models_see_pins(void)
{
	for (int i = 0; i < model_count; i++) {
		struct model *m = models[i];

		if (!(m->gpios & wire.changed))
			continue;
		m->activity++;
		if (m->type->pins)
			m->type->pins(m);
	}
}

void models_see_i2c(int address, int index, u8 byte)
{
	for (int i = 0; i < model_count; i++) {
		struct model *m = models[i];

		if (!m->type->i2c)
			continue;
		m->activity++;
		m->type->i2c(m, address, index, byte);
	}
}
