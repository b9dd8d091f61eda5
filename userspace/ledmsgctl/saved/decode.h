/* SPDX-License-Identifier: GPL-2.0-only */
/* Makes a restore file clean text, whichever editor saved it. */
#ifndef LEDMSGCTL_DECODE_H
#define LEDMSGCTL_DECODE_H

#include <stddef.h>

/* Returns UTF-8 with LF, and with no byte-order mark or NUL. The caller frees it. */
char *decode_file(const char *name, const char *bytes, size_t size);

#endif
