// SPDX-License-Identifier: GPL-2.0-only
/*
 * mosquitto_sub ends a message with a newline, which a payload may hold too. So
 * it is given a format that puts a random boundary, which no publisher knows,
 * around the payload's length and around what it would have printed.
 */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/random.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/exit.h"
#include "mqtt.h"

#define PROGRAM "mosquitto_sub"

enum field { BETWEEN, LENGTH, BODY, FIELDS };

struct printing {
	char *format;
	bool verbose;
};

struct splitter {
	const struct receiver *receiver;
	char *boundary;		/* its first byte is not in it again */
	size_t matched;
	enum field field;
	bool has_payload;
};

static void note_option(struct printing *printing, const char *option, const char *value)
{
	printing->verbose |= !strcmp(option, "-v") || !strcmp(option, "--verbose");
	if (!strcmp(option, "-F") && value) {
		free(printing->format);
		printing->format = format_string("%s", value);
	}
}

static void note_option_file(struct printing *printing)
{
	const char *folder = getenv("XDG_CONFIG_HOME");
	char *path = folder ? format_string("%s/" PROGRAM, folder) :
			      format_string("%s/.config/" PROGRAM, getenv("HOME") ?: "");
	FILE *file = fopen(path, "re");
	char *line = NULL;
	size_t size = 0;

	free(path);
	if (!file)
		return;
	while (getline(&line, &size, file) > 0) {
		const char *option = strtok(line, " \r\n");

		if (option)
			note_option(printing, option, strtok(NULL, "\r\n"));
	}
	free(line);
	fclose(file);
}

/* Ours replaces the user's -F and -v, so it has to hold them. */
static char *make_format(const char *boundary, char *const *options, int count)
{
	struct printing printing = { };
	char *format;

	note_option_file(&printing);
	for (int i = 0; i < count; i++)
		note_option(&printing, options[i], i + 1 < count ? options[i + 1] : NULL);
	format = format_string("%s%%l%s%s%s", boundary, boundary,
			       printing.format ?: printing.verbose ? "%t %p" : "%p", boundary);
	free(printing.format);
	return format;
}

static char *make_boundary(void)
{
	unsigned long long bits[2];

	if (getrandom(bits, sizeof(bits), 0) != sizeof(bits))
		die_errno("cannot get random numbers");
	return format_string("<%016llx%016llx", bits[0], bits[1]);
}

static _Noreturn void run_program(int out, const char *boundary, char *const *options, int count)
{
	char **argv = allocate(count + 4, sizeof(*argv));

	argv[0] = PROGRAM;
	memcpy(argv + 1, options, count * sizeof(*argv));
	argv[count + 1] = "-F";
	argv[count + 2] = make_format(boundary, options, count);
	prctl(PR_SET_PDEATHSIG, SIGTERM);
	dup2(out, STDOUT_FILENO);
	execvp(PROGRAM, argv);
	if (errno == ENOENT)
		die(PROGRAM " is missing: sudo apt install mosquitto-clients");
	die_errno("cannot run " PROGRAM);
}

static void take_bytes(struct splitter *splitter, const char *bytes, size_t count)
{
	if (splitter->field == LENGTH && count)
		splitter->has_payload |= *bytes != '0';
	if (splitter->field == BODY && splitter->has_payload)
		splitter->receiver->add(bytes, count);
}

static void next_field(struct splitter *splitter)
{
	splitter->matched = 0;
	splitter->field = (splitter->field + 1) % FIELDS;
	if (splitter->field == BODY)
		splitter->receiver->start();
	if (splitter->field == BETWEEN) {
		splitter->receiver->end();
		splitter->has_payload = false;
	}
}

static void split(struct splitter *splitter, char byte)
{
	if (splitter->matched && byte != splitter->boundary[splitter->matched]) {
		take_bytes(splitter, splitter->boundary, splitter->matched);
		splitter->matched = 0;
	}
	if (byte != splitter->boundary[splitter->matched])
		take_bytes(splitter, &byte, 1);
	else if (!splitter->boundary[++splitter->matched])
		next_field(splitter);
}

int mqtt_receive(char *const *options, int count, const struct receiver *receiver)
{
	struct splitter splitter = { .receiver = receiver, .boundary = make_boundary() };
	int ends[2], status;
	char bytes[4096];
	ssize_t length;
	pid_t child;

	child = pipe2(ends, O_CLOEXEC) ? -1 : fork();
	if (child < 0)
		die_errno("cannot run " PROGRAM);
	if (!child)
		run_program(ends[1], splitter.boundary, options, count);
	close(ends[1]);
	while ((length = read(ends[0], bytes, sizeof(bytes))) > 0)
		for (ssize_t i = 0; i < length; i++)
			split(&splitter, bytes[i]);
	close(ends[0]);
	free(splitter.boundary);
	if (waitpid(child, &status, 0) < 0)
		die_errno("cannot wait for " PROGRAM);
	return WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_FAILURE;
}
