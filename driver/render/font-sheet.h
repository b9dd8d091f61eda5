/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How built-in glyphs are written. A sheet is eight of them side by side: their
 * codes, then seven rows in which X is a lit dot.
 */
#ifndef LEDMSG_RENDER_FONT_SHEET_H
#define LEDMSG_RENDER_FONT_SHEET_H

#include "font.h"

enum {
	_____ = 0x00, ____X = 0x08, ___X_ = 0x10, ___XX = 0x18,
	__X__ = 0x20, __X_X = 0x28, __XX_ = 0x30, __XXX = 0x38,
	_X___ = 0x40, _X__X = 0x48, _X_X_ = 0x50, _X_XX = 0x58,
	_XX__ = 0x60, _XX_X = 0x68, _XXX_ = 0x70, _XXXX = 0x78,
	X____ = 0x80, X___X = 0x88, X__X_ = 0x90, X__XX = 0x98,
	X_X__ = 0xa0, X_X_X = 0xa8, X_XX_ = 0xb0, X_XXX = 0xb8,
	XX___ = 0xc0, XX__X = 0xc8, XX_X_ = 0xd0, XX_XX = 0xd8,
	XXX__ = 0xe0, XXX_X = 0xe8, XXXX_ = 0xf0, XXXXX = 0xf8,
};

struct ledmsg_drawing {
	u16 code;
	u8 rows[LEDMSG_BUILTIN_HEIGHT];
};

#define SHEET_GLYPHS 8

#define SHEET(a, b, c, d, e, f, g, h, \
	      a0, b0, c0, d0, e0, f0, g0, h0, \
	      a1, b1, c1, d1, e1, f1, g1, h1, \
	      a2, b2, c2, d2, e2, f2, g2, h2, \
	      a3, b3, c3, d3, e3, f3, g3, h3, \
	      a4, b4, c4, d4, e4, f4, g4, h4, \
	      a5, b5, c5, d5, e5, f5, g5, h5, \
	      a6, b6, c6, d6, e6, f6, g6, h6) { \
	{ a, { a0, a1, a2, a3, a4, a5, a6 } }, \
	{ b, { b0, b1, b2, b3, b4, b5, b6 } }, \
	{ c, { c0, c1, c2, c3, c4, c5, c6 } }, \
	{ d, { d0, d1, d2, d3, d4, d5, d6 } }, \
	{ e, { e0, e1, e2, e3, e4, e5, e6 } }, \
	{ f, { f0, f1, f2, f3, f4, f5, f6 } }, \
	{ g, { g0, g1, g2, g3, g4, g5, g6 } }, \
	{ h, { h0, h1, h2, h3, h4, h5, h6 } } \
}

#endif
