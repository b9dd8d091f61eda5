// SPDX-License-Identifier: GPL-2.0-only
/* Failing, waiting, and putting things back however the process ends. */
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "exit.h"

static void (*pending_undo)(void);
static sigset_t held_signals;
static int signal_fd = -1;

static void run_undo(void)
{
	void (*undo)(void) = pending_undo;

	/* It may die() itself. */
	pending_undo = NULL;
	if (undo)
		undo();
}

void quit(int status)
{
	run_undo();
	exit(status);
}

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vwarnx(format, args);
	va_end(args);
	quit(EXIT_FAILURE);
}

void die_errno(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vwarn(format, args);
	va_end(args);
	quit(EXIT_FAILURE);
}

void warn_without(const char *library, const char *package)
{
	warnx("this ledmsgctl was built without %s; build it again after: %s %s", library,
	      "sudo apt install pkgconf", package);
}

void die_without(const char *library, const char *package)
{
	warn_without(library, package);
	quit(EXIT_FAILURE);
}

static void *must_have(void *memory)
{
	if (!memory)
		die("out of memory");
	return memory;
}

void *allocate(size_t count, size_t size)
{
	return must_have(calloc(MAX(count, 1), size));
}

void *resize(void *old, size_t count, size_t size)
{
	return must_have(reallocarray(old, MAX(count, 1), size));
}

char *format_string(const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	if (vasprintf(&text, format, args) < 0)
		text = NULL;
	va_end(args);
	return must_have(text);
}

FILE *open_input(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "rb") : fdopen(dup(STDIN_FILENO), "rb");

	if (!file)
		die_errno("cannot open %s", path);
	return file;
}

void flush_output(void)
{
	if (fflush(stdout) || ferror(stdout))
		die_errno("cannot write to standard output");
}

void undo_at_exit(void (*undo)(void))
{
	static const int fatal[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	struct sigaction action;

	sigemptyset(&held_signals);
	for (size_t i = 0; i < ARRAY_SIZE(fatal); i++) {
		/* What nohup ignores stays ignored. */
		if (!sigaction(fatal[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&held_signals, fatal[i]);
	}
	sigprocmask(SIG_BLOCK, &held_signals, NULL);
	signal_fd = signalfd(signal_fd, &held_signals, SFD_CLOEXEC);
	if (signal_fd < 0)
		die_errno("cannot catch signals");
	pending_undo = undo;
}

bool wait_for_input(int fd, int timeout_ms)
{
	struct pollfd fds[] = { { fd, POLLIN, 0 }, { signal_fd, POLLIN, 0 } };

	while (poll(fds, ARRAY_SIZE(fds), timeout_ms) < 0)
		if (errno != EINTR)
			die_errno("poll");
	if (fds[1].revents) {
		/* The signal is still pending: the shell sees that it ended us. */
		run_undo();
		sigprocmask(SIG_UNBLOCK, &held_signals, NULL);
		exit(EXIT_FAILURE);
	}
	return fds[0].revents;
}
