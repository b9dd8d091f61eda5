// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes the assignments of a restore file. */
#include <ctype.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "decode.h"
#include "syntax.h"

#define BLANKS		" \t"
#define LINE_ENDS	"\r\n"
/* Between double quotes, a backslash is dropped only before these. */
#define SPECIAL		"\"\\`$"
#define BYTES_A_LINE	48

/* Before systemd 254, a backslash also continued a comment. Files were written to either rule. */
static bool comments_continue(void)
{
	glob_t found = { };
	bool newer = !glob("/usr/lib/*/systemd/libsystemd-shared-*", 0, NULL, &found) &&
		     atoi(basename(found.gl_pathv[0]) + strlen("libsystemd-shared-")) >= 254;

	globfree(&found);
	return !newer;
}

static const char *read_comment(const char *at, struct assignment *assignment)
{
	for (; !strchr(LINE_ENDS, *at); at++) {
		if (*at != '\\' || !at[1])
			continue;
		if (strchr(LINE_ENDS, at[1]) && !comments_continue())
			continue;
		if (*++at == '\n' && isalpha((unsigned char)at[1]))
			assignment->flaw = "the backslash makes the next line a comment too";
	}
	return at;
}

/* Starts after the opening quote, and stops at the closing one. */
static const char *read_quoted(const char *at, char quote, char **value)
{
	for (; *at && *at != quote; at++) {
		if (quote == '"' && *at == '\\' && (at[1] == '\n' || strchr(SPECIAL, at[1]))) {
			if (!*++at)
				break;
			if (*at == '\n')
				continue;
		}
		*(*value)++ = *at;
	}
	return at;
}

/* Runs to the end of the line: quotes and # are text here. */
static const char *read_unquoted(const char *at, char **value)
{
	char *next = *value;

	for (; !strchr(LINE_ENDS, *at); at++) {
		bool escaped = *at == '\\';

		at += escaped;
		if (!strchr(LINE_ENDS, *at))
			*next++ = *at;
		if (escaped || !strchr(BLANKS, *at))
			*value = next;
		if (!*at)
			break;
	}
	return at;
}

static const char *read_value(const char *at, struct assignment *assignment)
{
	char *buffer = allocate(strlen(at) + 1, 1), *value = buffer;

	for (bool quoted = false;; quoted = true) {
		const char *next = at + strspn(at, BLANKS);

		if (quoted && next > at && *next == '#')
			break;
		if (*next != '"' && *next != '\'') {
			at = read_unquoted(next, &value);
			break;
		}
		at = read_quoted(next + 1, *next, &value);
		if (!*at) {
			assignment->flaw = "the quote is never closed, so the rest is its value";
			break;
		}
		at++;
	}
	assignment->value = format_string("%.*s", (int)(value - buffer), buffer);
	free(buffer);
	return at;
}

static void read_key(const char *at, const char *end, struct assignment *assignment)
{
	size_t word = strcspn(at, BLANKS "=");
	const char *start = at;

	while (end > at && strchr(BLANKS, end[-1]))
		end--;
	if (word == strlen("export") && !strncmp(at, "export", word) && at + word < end)
		start += word + strspn(at + word, BLANKS);
	assignment->key = format_string("%.*s", (int)(end - start), start);
	for (char *c = assignment->key; *c; c++)
		*c = *c >= 'a' && *c <= 'z' ? *c - 'a' + 'A' : *c;
	assignment->exact = start == at && !strncmp(at, assignment->key, end - at);
}

/* Returns where it ends. */
static const char *read_assignment(const char *at, struct assignment *assignment)
{
	const char *sign;

	if (strchr("#;", *at))
		return read_comment(at, assignment);
	sign = at + 1 + strcspn(at + 1, "=" LINE_ENDS);
	if (*sign != '=') {
		assignment->flaw = "this is neither KEY=VALUE nor a # comment";
		return sign;
	}
	read_key(at, sign, assignment);
	return read_value(sign + 1, assignment);
}

void restore_file_parse(struct restore_file *file, const char *name, const char *bytes,
			size_t size)
{
	const char *at, *counted;
	unsigned int line = 1;

	*file = (struct restore_file){ .name = name, .text = decode_file(name, bytes, size) };
	counted = file->text;
	for (at = counted; at += strspn(at, BLANKS LINE_ENDS), *at; at += strcspn(at, LINE_ENDS)) {
		struct assignment assignment = { .start = at - file->text };

		for (; counted < at; counted++)
			line += *counted == '\n';
		assignment.line = line;
		at = read_assignment(at, &assignment);
		assignment.end = at - file->text;
		if (!assignment.key && !assignment.flaw)
			continue;
		file->assignments = resize(file->assignments, file->count + 1, sizeof(assignment));
		file->assignments[file->count++] = assignment;
	}
}

/* The last counts; but one that systemd did not see overrides none that it did. */
const struct assignment *restore_file_find(const struct restore_file *file, const char *key)
{
	const struct assignment *found = NULL;

	for (size_t i = 0; i < file->count; i++) {
		const struct assignment *one = &file->assignments[i];

		if (one->key && !strcasecmp(one->key, key) &&
		    (!found || one->exact >= found->exact))
			found = one;
	}
	return found;
}

void assignment_put(const char *key, const char *value, FILE *to)
{
	fprintf(to, "%s=\"", key);
	for (; *value; value++) {
		if (strchr(SPECIAL, *value))
			putc('\\', to);
		putc(*value, to);
	}
	putc('"', to);
}

char *bytes_to_value(const void *bytes, size_t size)
{
	char *value = allocate(3 * size + 2, 1), *end = value;

	for (size_t i = 0; i < size; i++)
		end += sprintf(end, "%s%02x", i % BYTES_A_LINE ? "" : "\n",
			       ((const unsigned char *)bytes)[i]);
	*end = '\n';
	return value;
}

void *bytes_from_value(const char *value, size_t *size)
{
	unsigned char *bytes = allocate(strlen(value) / 2, 1);

	for (*size = 0; value += strspn(value, BLANKS LINE_ENDS), *value; value += 2) {
		char digits[] = { value[0], value[1], '\0' };

		if (!isxdigit((unsigned char)digits[0]) || !isxdigit((unsigned char)digits[1])) {
			free(bytes);
			return NULL;
		}
		bytes[(*size)++] = strtoul(digits, NULL, 16);
	}
	return bytes;
}
