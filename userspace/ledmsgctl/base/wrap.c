// SPDX-License-Identifier: GPL-2.0-only
/* Prints paragraphs. */
#include <stdio.h>
#include <string.h>

#include "wrap.h"

#define COLUMNS 79

void print_wrapped(const char *lead, const char *text)
{
	int indent = strlen(lead), column = printf("%s", lead);

	for (int length; *text; text += length + strspn(text + length, " ")) {
		length = strcspn(text, " ");
		if (column > indent && column + 1 + length > COLUMNS)
			column = printf("\n%*s", indent, "") - 1;
		column += printf("%s%.*s", column > indent ? " " : "", length, text);
	}
	putchar('\n');
}
