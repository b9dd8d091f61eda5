// SPDX-License-Identifier: GPL-2.0-only
/* Puts a display's state into a restore file, around what its user wrote there. */
#include <string.h>

#include "keys.h"
#include "merge.h"

#define HEADING "# What 'ledmsgctl restore' gives the display. 'man ledmsgctl' has the syntax.\n"

static const char *value_for(const struct state *state, const char *key)
{
	for (size_t i = 0; i < state->count; i++)
		if (!strcmp(state->values[i].key, key))
			return state->values[i].value;
	return NULL;
}

/* The assignment that a new value takes the place of. An unclosed quote holds other lines too. */
static const struct assignment *place_for(const struct restore_file *old, const char *key)
{
	const struct assignment *found = restore_file_find(old, key);

	return found && !found->flaw ? found : NULL;
}

static void comment_out(const char *text, size_t length, FILE *to)
{
	fputs("# ", to);
	for (size_t i = 0; i < length; i++) {
		/* A backslash at the end of a comment might continue it. */
		if (i && text[i - 1] == '\\' && strchr("\r\n", text[i]))
			putc(' ', to);
		putc(text[i], to);
		if (strchr("\r\n", text[i]) && i + 1 < length)
			fputs("# ", to);
	}
}

/* Returns what became of it, or NULL if it stays. */
static const char *merge_assignment(const struct restore_file *old, const struct assignment *one,
				    const struct state *state, FILE *to)
{
	const char *text = old->text + one->start;
	const char *value = one->key ? value_for(state, one->key) : NULL;
	bool is_place = value && one == place_for(old, one->key);
	size_t length = one->end - one->start;

	if (!one->key || (!key_is_known(one->key) && !one->flaw) ||
	    (is_place && !strcmp(value, one->value))) {
		fwrite(text, 1, length, to);
		return NULL;
	}
	if (is_place) {
		assignment_put(one->key, value, to);
		return "has a new value";
	}
	if (key_is_known(one->key) && strstr(one->key, SAVED_PREFIX))
		return "is removed";
	comment_out(text, length, to);
	return "is now a comment";
}

void merge_state(const struct restore_file *old, const struct state *state, FILE *to,
		 FILE *report)
{
	size_t done = 0, length = strlen(old->text);
	/* The empty line also ends a value that a last backslash would continue. */
	const char *gap = length && old->text[length - 1] != '\n' ? "\n\n" : "\n";

	if (!length)
		fputs(HEADING, to);
	for (size_t i = 0; i < old->count; i++) {
		const struct assignment *one = &old->assignments[i];
		const char *fate;

		fwrite(old->text + done, 1, one->start - done, to);
		fate = merge_assignment(old, one, state, to);
		if (fate)
			fprintf(report, "  line %u: %s %s\n", one->line, one->key, fate);
		done = one->end;
	}
	fputs(old->text + done, to);

	for (size_t i = 0; i < state->count; i++) {
		if (place_for(old, state->values[i].key))
			continue;
		fputs(gap, to);
		assignment_put(state->values[i].key, state->values[i].value, to);
		putc('\n', to);
		gap = "";
	}
}
