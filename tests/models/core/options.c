// SPDX-License-Identifier: GPL-2.0-only
/* A model's options: its size, wiring and faults. */
#include "model.h"

void opt_add(struct model *m, const char *setting)
{
	struct option_value *option = &m->options[m->option_count];
	char *value = strdup(setting);

	if (m->option_count++ == MODEL_OPTIONS_MAX)
		die("too many options");
	/* ?KEY is for the models that have it, and no error in the others. */
	option->used = *value == '?';
	value += option->used;
	option->key = strsep(&value, "=");
	option->value = value ?: "1";
}

const char *opt_text(struct model *m, const char *key, const char *fallback)
{
	for (int i = 0; i < m->option_count; i++) {
		if (!strcmp(m->options[i].key, key)) {
			m->options[i].used = true;
			fallback = m->options[i].value;
		}
	}
	return fallback;
}

long opt_int(struct model *m, const char *key, long fallback)
{
	const char *text = opt_text(m, key, NULL);

	return text ? parse_int(text) : fallback;
}

u64 opt_time(struct model *m, const char *key, const char *fallback)
{
	return parse_time(opt_text(m, key, fallback));
}

int opt_choice(struct model *m, const char *key, const char *words)
{
	const char *value = opt_text(m, key, NULL), *word = words;

	if (!value)
		return 0;
	for (int i = 0; *word; i++) {
		size_t length = strcspn(word, "|");

		if (length == strlen(value) && !strncmp(word, value, length))
			return i;
		word += length + !!word[length];
	}
	die("%s=%s is not one of %s", key, value, words);
}

static int parse_list(const char *key, const char *text, int *values, int max)
{
	char *copy = strndup(text, strcspn(text, ":")), *rest = copy, *word;
	int count = 0;

	while (*copy && strcmp(text, "none") && (word = strsep(&rest, ","))) {
		if (count == max)
			die("%s has more than %d values", key, max);
		values[count++] = strcmp(word, "none") ? parse_int(word) : -1;
	}
	free(copy);
	return count;
}

int opt_ints(struct model *m, const char *key, const char *fallback, int *values, int max)
{
	return parse_list(key, opt_text(m, key, fallback), values, max);
}

int opt_signals(struct model *m, const char *key, const char *fallback,
		struct signal *signals, int max)
{
	const char *text = opt_text(m, key, fallback);
	const char *polarity = strchr(text, ':') ?: strchr(fallback, ':') ?: ":high";
	int gpios[GPIO_COUNT];
	int count = parse_list(key, text, gpios, earlier(max, GPIO_COUNT));

	if (strcmp(polarity, ":high") && strcmp(polarity, ":low"))
		die("%s=%s: the polarity is :high or :low", key, text);
	for (int i = 0; i < count; i++) {
		if (gpios[i] >= GPIO_COUNT)
			die("%s=%s: there is no such GPIO", key, text);
		signals[i] = (struct signal){ key, gpios[i], !strcmp(polarity, ":low") };
		if (is_wired(&signals[i]))
			m->gpios |= BIT(gpios[i]);
	}
	return count;
}

struct signal opt_signal(struct model *m, const char *key, const char *fallback)
{
	struct signal signal = { .name = key, .gpio = -1 };

	opt_signals(m, key, fallback, &signal, 1);
	return signal;
}
