// SPDX-License-Identifier: GPL-2.0-only
/* Reads a file or a pipe to its end, up to a limit. */
#include "base/exit.h"
#include "whole-file.h"

#define BLOCK (1 << 20)

struct bytes read_whole_file(FILE *file, const char *name)
{
	struct bytes bytes = { };

	do {
		if (bytes.size >= WHOLE_FILE_MAX)
			die("%s is too large: over %d MiB", name, WHOLE_FILE_MAX >> 20);
		bytes.data = resize(bytes.data, bytes.size + BLOCK + 1, 1);
		bytes.size += fread(bytes.data + bytes.size, 1, BLOCK, file);
		if (ferror(file))
			die_errno("cannot read %s", name);
	} while (!feof(file));
	bytes.data[bytes.size] = '\0';
	return bytes;
}
