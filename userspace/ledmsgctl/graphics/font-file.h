/* SPDX-License-Identifier: GPL-2.0-only */
/* The bytes of a font file. */
#ifndef LEDMSGCTL_FONT_FILE_H
#define LEDMSGCTL_FONT_FILE_H

#include <stddef.h>

/* Returns the whole file, unzipped if need be, or exits. The caller frees it. */
unsigned char *read_font_file(const char *path, size_t *size);

#endif
