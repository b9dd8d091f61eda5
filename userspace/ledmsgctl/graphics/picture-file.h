/* SPDX-License-Identifier: GPL-2.0-only */
/* Picture files of any format, known by their content. */
#ifndef LEDMSGCTL_PICTURE_FILE_H
#define LEDMSGCTL_PICTURE_FILE_H

#include "picture.h"

/*
 * Gives the first frame of @path, or of standard input for "-". Exits on failure.
 * A PBM file has dots and no colours, so it is always read IN_GREY.
 */
struct picture picture_read(const char *path, enum rendering rendering);
/* Moves to the next frame. After the last it goes back to the first, and returns false. */
bool picture_next(struct picture *picture);
void picture_free(struct picture *picture);

#endif
