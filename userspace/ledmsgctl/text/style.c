// SPDX-License-Identifier: GPL-2.0-only
/* Keeps track of ECMA-48's "select graphic rendition". */
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "style.h"

#define UNDERLINE	4
#define RGB		2
#define INDEXED		5
#define LAST_EFFECT	9
#define EFFECT(n)	(1 << (n))

static const char *skip_parameter(const char *at)
{
	return at + strcspn(at, ";m");
}

/* 38, 48 and 58 go on with 5;N or 2;R;G;B, unless colons made one parameter of it all. */
static const char *skip_color(const char *at)
{
	const char *end = skip_parameter(at);
	long form;

	if (*end == 'm' || memchr(at, ':', end - at))
		return end;
	form = strtol(end + 1, NULL, 10);
	for (int more = form == RGB ? 4 : form == INDEXED ? 2 : 1; more && *end != 'm'; more--)
		end = skip_parameter(end + 1);
	return end;
}

/* The driver passes over one that is not. Sent with others, it would take their numbers. */
static bool is_color(const char *at, const char *end)
{
	long numbers[5] = { };
	int count = 0;

	for (; at <= end && count < 5; at += strcspn(at, ":;m") + 1)
		numbers[count++] = strtol(at, NULL, 10);
	return numbers[0] % 10 != 8 || (numbers[1] == RGB && count == 5) ||
	       (numbers[1] == INDEXED && count > 2 && numbers[2] <= 255);
}

static void set_color(struct style *style, int which, const char *at, size_t length)
{
	memset(style->colors[which], 0, sizeof(style->colors[which]));
	if (length < sizeof(style->colors[which]))
		memcpy(style->colors[which], at, length);
}

/* Returns the end of the parameter. */
static const char *apply_parameter(struct style *style, const char *at)
{
	long number = strtol(at, NULL, 10);
	const char *end = number == 38 || number == 48 || number == 58 ? skip_color(at) :
									 skip_parameter(at);

	switch (strncmp(at, "4:0", 3) ? number : 20 + UNDERLINE) {
	case 0:
		*style = (struct style){ };
		break;
	case 1 ... LAST_EFFECT:
		style->effects |= EFFECT(number);
		break;
	case 21:
		style->effects |= EFFECT(UNDERLINE);
		break;
	case 22:
		style->effects &= ~(EFFECT(1) | EFFECT(2));
		break;
	case 24:
		style->effects &= ~EFFECT(UNDERLINE);
		break;
	case 25:
		style->effects &= ~(EFFECT(5) | EFFECT(6));
		break;
	case 23:
	case 27 ... 29:
		style->effects &= ~EFFECT(number - 20);
		break;
	case 30 ... 49:
	case 90 ... 97:
	case 100 ... 107:
		if (is_color(at, end))
			set_color(style, number / 10 == 4 || number >= 100, at,
				  number % 10 == 9 ? 0 : end - at);
		break;
	}
	return end;
}

void style_apply(struct style *style, const char *sequence)
{
	for (const char *at = strchr(sequence, '['); *at != 'm';)
		at = apply_parameter(style, at + 1);
}

void style_put(const struct style *style, FILE *to)
{
	fputs("\033[0", to);
	for (int effect = 1; effect <= LAST_EFFECT; effect++)
		if (style->effects & EFFECT(effect))
			fprintf(to, ";%d", effect);
	for (int i = 0; i < 2; i++)
		if (*style->colors[i])
			fprintf(to, ";%s", style->colors[i]);
	putc('m', to);
}
