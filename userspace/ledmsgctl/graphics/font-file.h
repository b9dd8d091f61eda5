/* SPDX-License-Identifier: GPL-2.0-only */
/* The bytes of a font file, in a form that FreeType opens. Every function exits on failure. */
#ifndef LEDMSGCTL_FONT_FILE_H
#define LEDMSGCTL_FONT_FILE_H

#include <stdbool.h>

#include "whole-file.h"

struct bytes read_font_file(const char *path);

/* If @file is of its kind, each of these writes a correct BDF file and returns true. */
bool mend_bdf(struct bytes file, const char *path, FILE *to);
bool convert_psf(struct bytes file, const char *path, FILE *to);

#endif
