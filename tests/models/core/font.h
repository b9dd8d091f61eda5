/* SPDX-License-Identifier: GPL-2.0-only */
/* The 5x7 font, read as data from the drawings in the driver's source. */
#ifndef MODELS_FONT_H
#define MODELS_FONT_H

#include "util.h"

#define FONT_HEIGHT	7
#define FONT_PITCH	6

/* Returns one code for all letters that are printed alike, such as A and Alpha. */
u32 font_twin(u32 code);
/* Returns a mask of CELL_DOT()s, which is 0 if the font lacks @code. */
u64 font_shape(u32 code);

#endif
