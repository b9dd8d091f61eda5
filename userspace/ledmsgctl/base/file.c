// SPDX-License-Identifier: GPL-2.0-only
/* Whole files: into memory, and replaced in one step. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "exit.h"
#include "file.h"

#define MOST_MIB	128
#define BLOCK		(1 << 20)

char *file_read(const char *path, size_t *size)
{
	FILE *file = open_input(path);
	char *bytes = NULL;

	for (*size = 0; !feof(file); *size += fread(bytes + *size, 1, BLOCK, file)) {
		if (ferror(file))
			die_errno("cannot read %s", path);
		if (*size >= MOST_MIB << 20)
			die("%s is too large: over %d MiB", path, MOST_MIB);
		bytes = resize(bytes, *size + BLOCK + 1, 1);
	}
	fclose(file);
	bytes[*size] = '\0';
	return bytes;
}

int file_replace(const char *path, const char *bytes, size_t size, const struct stat *like)
{
	char *draft = format_string("%s.XXXXXX", path);
	int fd = mkostemp(draft, O_CLOEXEC), error = 0;
	FILE *file = fd < 0 ? NULL : fdopen(fd, "w");

	if (!file) {
		error = errno;
		free(draft);
		return error;
	}
	/* FAT has neither modes nor owners, and may refuse both. */
	if (!fchmod(fd, like->st_mode & 0777))
		(void)!fchown(fd, like->st_uid, like->st_gid);
	if (fwrite(bytes, 1, size, file) < size || fflush(file) || fsync(fd) ||
	    rename(draft, path) || syncfs(fd)) {
		error = errno;
		unlink(draft);
	}
	fclose(file);
	free(draft);
	return error;
}
