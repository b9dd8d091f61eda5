// SPDX-License-Identifier: GPL-2.0-only
/*
 * Asks systemd's own library what an EnvironmentFile means.
 *
 *   systemd-reads LIBRARY FILE   prints its variables as commands for a shell
 *   systemd-reads LIBRARY        compares ledmsgctl's reading of random files, in TAP
 */
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "saved/syntax.h"

#define FILES		20000
#define PIECES		24

static int (*load_env_file)(FILE *file, const char *name, char ***variables);
static const char *const keys[] = { "MESSAGE", "FONT", "SETTINGS" };

static int print_variables(const char *path)
{
	char **variables = NULL;

	if (load_env_file(NULL, path, &variables) < 0)
		die("systemd cannot read %s", path);
	for (; variables && *variables; variables++) {
		/* The service manager drops names that are not those of variables. */
		if (strcspn(*variables, " .-") < strcspn(*variables, "="))
			continue;
		fputs("export '", stdout);
		for (const char *c = *variables; *c; c++)
			printf(*c == '\'' ? "'\\''" : "%c", *c);
		puts("'");
	}
	return 0;
}

static const char *value_in(char **variables, const char *key)
{
	for (; variables && *variables; variables++)
		if (!strncmp(*variables, key, strlen(key)) && (*variables)[strlen(key)] == '=')
			return *variables + strlen(key) + 1;
	return NULL;
}

/* What systemd misread on purpose reads otherwise: CRLF, and a comment after a quote. */
static bool is_corrected(const char *text)
{
	for (const char *c = text; *c; c++)
		if (strchr("'\"", *c) && strspn(c + 1, " \t") && c[1 + strspn(c + 1, " \t")] == '#')
			return true;
	return strstr(text, "\r\n");
}

static void make_file(char *text, unsigned int *seed)
{
	static const char *const pieces[] = {
		"\nMESSAGE=", "\nFONT=", "\n SETTINGS\t= ", "\nOTHER=", "MESSAGE", "\n", "\n",
		"\r", " ", "\t", "\"", "\"", "'", "'", "\\", "\\", "\\\n", "#", ";", "=", "$", "`",
		"n", "Växjö",
	};

	do {
		char *end = stpcpy(text, "\n");

		for (int count = rand_r(seed) % PIECES; count; count--)
			end = stpcpy(end, pieces[rand_r(seed) % ARRAY_SIZE(pieces)]);
	} while (is_corrected(text));
}

static bool same(const char *a, const char *b)
{
	return a && b ? !strcmp(a, b) : a == b;
}

static char **ask_systemd(char *text)
{
	FILE *stream = fmemopen(text, strlen(text), "r");
	char **variables = NULL;

	if (load_env_file(stream, "random", &variables) < 0)
		die("systemd cannot read: %s", text);
	fclose(stream);
	return variables;
}

static bool agree(char *text)
{
	char **variables = ask_systemd(text);
	struct restore_file file;

	restore_file_parse(&file, "random", text, strlen(text));
	for (size_t i = 0; i < ARRAY_SIZE(keys); i++) {
		const struct assignment *ours = restore_file_find(&file, keys[i]);

		if (!same(ours ? ours->value : NULL, value_in(variables, keys[i])))
			return false;
	}
	return true;
}

static bool reads_back(char *value)
{
	char *text;
	size_t size;
	FILE *stream = open_memstream(&text, &size);

	assignment_put("MESSAGE", value, stream);
	fclose(stream);
	return same(value_in(ask_systemd(text), "MESSAGE"), value) && agree(text);
}

static void try_all(const char *name, bool (*holds)(char *text))
{
	char text[PIECES * 16];
	unsigned int seed = 1;
	bool good = true;

	for (int i = 0; good && i < FILES; i++) {
		make_file(text, &seed);
		good = holds(text);
	}
	printf("%s - %d random %s\n", good ? "ok" : "not ok", FILES, name);
	for (char *line = strtok(text, "\n"); !good && line; line = strtok(NULL, "\n"))
		printf("# %s\n", line);
}

int main(int argc, char **argv)
{
	void *library = argc > 1 ? dlopen(argv[1], RTLD_LAZY) : NULL;

	load_env_file = library ? dlsym(library, "load_env_file") : NULL;
	if (!load_env_file)
		die("found no load_env_file() in systemd's library");
	if (argc > 2)
		return print_variables(argv[2]);
	try_all("files mean what they mean to systemd", agree);
	try_all("values read back, also in systemd", reads_back);
	puts("1..2");
	return 0;
}
