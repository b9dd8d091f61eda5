/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of dtapply share. The parameters themselves are applied by ledmsgctl's code. */
#ifndef DTAPPLY_H
#define DTAPPLY_H

#include "boot/overrides.h"

#define EXIT_TROUBLE 2

void rename_later(void *overlay, int node, bool address_only, const char *text);
void merge_overlay(void *base, void *overlay);

#endif
