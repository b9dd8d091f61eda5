// SPDX-License-Identifier: GPL-2.0-only
/* Asks the driver about each character of a text, as show would send it. */
#include <stdlib.h>
#include <wchar.h>

#include "base/exit.h"
#include "display/glyph-lookup.h"
#include "bidi.h"
#include "coverage.h"
#include "escapes.h"
#include "utf8.h"

/* Arabic is looked up in its joined forms, but is left in the order that it was written in. */
static __u32 *shaped_characters(const char *text, size_t *count)
{
	size_t length;
	__u32 *codes = utf8_decode_string(text, &length);
	__u32 *shaped = allocate(length, sizeof(*shaped));
	int *from = allocate(length, sizeof(*from));
	struct scanner scanner = { };
	bool needs_order = false;

	*count = 0;
	for (size_t i = 0; i < length; i++) {
		enum token token = scan_character(&scanner, codes[i]);

		needs_order |= bidi_matters(codes[i]);
		from[*count] = *count;
		if (token == TOKEN_TEXT || token == TOKEN_LF)
			codes[(*count)++] = token == TOKEN_LF ? ' ' : MAX(codes[i], ' ');
	}
	if (needs_order)
		bidi_order(codes, from, *count, BY_FIRST_LETTER);
	for (size_t i = 0; i < *count; i++)
		shaped[from[i]] = codes[i];
	free(codes);
	free(from);
	return shaped;
}

/* A letter and a mark that make one character get one answer. Returns how many there are. */
static size_t ask(int fd, const __u32 *codes, size_t count, struct ledmsg_lookup *answers)
{
	size_t used = 0;

	for (size_t i = 0; i < count; i++) {
		struct ledmsg_lookup lookup = { .code = codes[i] };

		lookup.letter = used ? answers[used - 1].code : 0;
		if (!look_up(fd, &lookup))
			die("the loaded module is older than ledmsgctl; reboot, or load it again");
		used -= lookup.code != codes[i];
		answers[used++] = lookup;
	}
	return used;
}

void print_lacking(int fd, const char *text)
{
	size_t count, printed = 0;
	__u32 *codes = shaped_characters(text, &count);
	struct ledmsg_lookup *answers = allocate(count, sizeof(*answers));

	count = ask(fd, codes, count, answers);
	for (const struct ledmsg_lookup *answer = answers; answer < answers + count; answer++) {
		if (answer->shown == LEDMSG_SHOWN_ITSELF ||
		    wmemchr((wchar_t *)codes, answer->code, printed))
			continue;
		codes[printed++] = answer->code;
		printf("lacks U+%04X ", answer->code);
		utf8_put(answer->code, stdout);
		puts(answer->shown == LEDMSG_SHOWN_ALIKE ? " (shows a look-alike)" : "");
	}
	if (!printed)
		puts("has every character of the text");
	free(answers);
	free(codes);
}
