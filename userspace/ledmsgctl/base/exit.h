/* SPDX-License-Identifier: GPL-2.0-only */
/* Failing, waiting, and putting things back however the process ends. */
#ifndef LEDMSGCTL_EXIT_H
#define LEDMSGCTL_EXIT_H

#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <sys/param.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define PRINTF_LIKE		__attribute__((__format__(__printf__, 1, 2)))

_Noreturn void quit(int status);
_Noreturn void die(const char *format, ...) PRINTF_LIKE;
/* Adds the text of errno. */
_Noreturn void die_errno(const char *format, ...) PRINTF_LIKE;
/* For a library that the build did not find, and the Debian package that has it. */
void warn_without(const char *library, const char *package);
_Noreturn void die_without(const char *library, const char *package);

/* These three exit when memory runs out. */
void *allocate(size_t count, size_t size);
void *resize(void *old, size_t count, size_t size);
char *format_string(const char *format, ...) PRINTF_LIKE;

/* Opens a file to read, or standard input for "-". */
FILE *open_input(const char *path);
void flush_output(void);

/*
 * Runs @undo when the process ends by quit(), die() or a signal. From then on,
 * a signal takes effect only inside wait_for_input().
 */
void undo_at_exit(void (*undo)(void));
/* Returns whether @fd can be read. Either argument may be -1, for none. */
bool wait_for_input(int fd, int timeout_ms);

#endif
