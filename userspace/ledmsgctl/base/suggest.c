// SPDX-License-Identifier: GPL-2.0-only
/* Finds the name that a misspelt one was meant to be. */
#include <ctype.h>
#include <limits.h>
#include <string.h>

#include "exit.h"
#include "suggest.h"

/* Being part of a name, as "speed" is of "scroll_speed", ranks between one slip and two. */
#define SLIP_COST	2
#define PART_COST	3
#define SHORTEST_PART	3

/* Drops what people never get quite right: letter case, hyphens and underscores. */
static size_t fold(char folded[SUGGESTION_MAX], const char *name)
{
	size_t length = 0;

	for (; *name && length < SUGGESTION_MAX - 1; name++)
		if (*name != '-' && *name != '_')
			folded[length++] = tolower((unsigned char)*name);
	folded[length] = '\0';
	return length;
}

/* Counts letters that are wrong, missing, extra or swapped with their neighbour. */
static unsigned int count_slips(const char *a, size_t rows, const char *b, size_t columns)
{
	unsigned char slips[SUGGESTION_MAX][SUGGESTION_MAX];

	for (size_t i = 0; i <= rows; i++) {
		for (size_t j = 0; j <= columns; j++) {
			int least = i + j;

			if (i && j)
				least = MIN(slips[i - 1][j - 1] + (a[i - 1] != b[j - 1]),
					    MIN(slips[i - 1][j], slips[i][j - 1]) + 1);
			if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
				least = MIN(least, slips[i - 2][j - 2] + 1);
			slips[i][j] = least;
		}
	}
	return slips[rows][columns];
}

void suggestion_offer(struct suggestion *suggestion, const char *name)
{
	char typed[SUGGESTION_MAX], offered[SUGGESTION_MAX];
	size_t length = fold(typed, suggestion->typed), other = fold(offered, name);
	unsigned int slips = count_slips(typed, length, offered, other);
	unsigned int cost = slips <= MAX(length, other) / 3 ? slips * SLIP_COST : UINT_MAX;

	if (MIN(length, other) >= SHORTEST_PART &&
	    (strstr(offered, typed) || !strncmp(typed, offered, other)))
		cost = MIN(cost, PART_COST);
	if (cost < (*suggestion->best ? suggestion->cost : UINT_MAX)) {
		snprintf(suggestion->best, sizeof(suggestion->best), "%s", name);
		suggestion->cost = cost;
	}
}

const char *suggestion_text(const struct suggestion *suggestion)
{
	static char text[2 * SUGGESTION_MAX];

	snprintf(text, sizeof(text), "; did you mean '%s'?", suggestion->best);
	return *suggestion->best ? text : "";
}

const char *did_you_mean(const char *typed, const char *names)
{
	struct suggestion suggestion = { .typed = typed };
	char name[SUGGESTION_MAX];
	int length;

	for (; *names; names += length + strspn(names + length, ", |")) {
		length = strcspn(names, ", |");
		snprintf(name, sizeof(name), "%.*s", length, names);
		suggestion_offer(&suggestion, name);
	}
	return suggestion_text(&suggestion);
}
