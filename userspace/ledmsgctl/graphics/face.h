/* SPDX-License-Identifier: GPL-2.0-only */
/* An open font file, which draws its characters at one size at a time. */
#ifndef LEDMSGCTL_FACE_H
#define LEDMSGCTL_FACE_H

#include "charmap.h"
#include "shape.h"
#include "whole-file.h"

struct face {
	const char *path;
	struct bytes file;
	FT_Library library;
	FT_Face ft;
	FT_Bitmap bitmap;	/* the glyph drawn last, a byte a dot */
	struct character *characters;
	size_t count;
};

/* Exits, with the cause, on failure. */
void face_open(struct face *face, const char *path);
void face_close(struct face *face);

/* Returns false if a bitmap font has no such size. */
bool face_select_size(struct face *face, unsigned int size);
/* For outlines that trace a bitmap font, the size of that; else 0. */
unsigned int face_native_size(struct face *face);
/* Draws one of face->characters. Returns false if it is broken, or is nothing at all. */
bool face_draw(struct face *face, size_t which, struct shape *shape);
size_t face_count_up_to(const struct face *face, unsigned int code);

#endif
