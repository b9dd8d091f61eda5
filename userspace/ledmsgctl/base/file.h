/* SPDX-License-Identifier: GPL-2.0-only */
/* Whole files: into memory, and replaced in one step. */
#ifndef LEDMSGCTL_FILE_H
#define LEDMSGCTL_FILE_H

#include <stddef.h>
#include <sys/stat.h>

/* What the name of a replaced file's copy ends in. */
#define BACKUP_SUFFIX ".ledmsg-backup"

/* "-" is standard input. Adds a NUL, which @size does not count. Exits on failure. */
char *file_read(const char *path, size_t *size);
/* The file appears whole or not at all, with the mode and owner of @like. Returns errno, or 0. */
int file_replace(const char *path, const char *bytes, size_t size, const struct stat *like);

#endif
