// SPDX-License-Identifier: GPL-2.0-only
/*
 * The built-in font. The tests read this file as data, so keep its form, and
 * keep every glyph different from every other. A letter that is the twin of
 * another is not here, but in scripts/look-alikes.txt.
 */
#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "../text/unicode.h"
#include "font-sheet.h"

/* No twin lies beyond Cyrillic. */
#define TWINS_END 0x500

/* In rising order. */
static const struct ledmsg_drawing sheets[][SHEET_GLYPHS] = {
	/*    space    !      "      #      $      %      &      ' */
	SHEET(0x020, 0x021, 0x022, 0x023, 0x024, 0x025, 0x026, 0x027,
	      _____, __X__, _X_X_, _X_X_, __X__, XX___, _XX__, __X__,
	      _____, __X__, _X_X_, _X_X_, _XXXX, XX__X, X__X_, __X__,
	      _____, __X__, _X_X_, XXXXX, X_X__, ___X_, X_X__, __X__,
	      _____, __X__, _____, _X_X_, _XXX_, __X__, _X___, _____,
	      _____, __X__, _____, XXXXX, __X_X, _X___, X_X_X, _____,
	      _____, _____, _____, _X_X_, XXXX_, X__XX, X__X_, _____,
	      _____, __X__, _____, _X_X_, __X__, ___XX, _XX_X, _____),
	/*      (      )      *      +      ,      -      .      / */
	SHEET(0x028, 0x029, 0x02a, 0x02b, 0x02c, 0x02d, 0x02e, 0x02f,
	      ___X_, _X___, _____, _____, _____, _____, _____, ____X,
	      __X__, __X__, __X__, __X__, _____, _____, _____, ____X,
	      _X___, ___X_, X_X_X, __X__, _____, _____, _____, ___X_,
	      _X___, ___X_, _XXX_, XXXXX, _____, XXXXX, _____, __X__,
	      _X___, ___X_, X_X_X, __X__, _XX__, _____, _____, _X___,
	      __X__, __X__, __X__, __X__, __X__, _____, _XX__, X____,
	      ___X_, _X___, _____, _____, _X___, _____, _XX__, X____),
	/*      0      1      2      3      4      5      6      7 */
	SHEET(0x030, 0x031, 0x032, 0x033, 0x034, 0x035, 0x036, 0x037,
	      _XXX_, __X__, _XXX_, _XXX_, ___X_, XXXXX, __XX_, XXXXX,
	      X___X, _XX__, X___X, X___X, __XX_, X____, _X___, ____X,
	      X__XX, __X__, ____X, ____X, _X_X_, XXXX_, X____, ___X_,
	      X_X_X, __X__, __XX_, __XX_, X__X_, ____X, XXXX_, __X__,
	      XX__X, __X__, _X___, ____X, XXXXX, ____X, X___X, __X__,
	      X___X, __X__, X____, X___X, ___X_, X___X, X___X, __X__,
	      _XXX_, _XXX_, XXXXX, _XXX_, ___X_, _XXX_, _XXX_, __X__),
	/*      8      9      :      ;      <      =      >      ? */
	SHEET(0x038, 0x039, 0x03a, 0x03b, 0x03c, 0x03d, 0x03e, 0x03f,
	      _XXX_, _XXX_, _____, _____, ___X_, _____, _X___, _XXX_,
	      X___X, X___X, _XX__, _XX__, __X__, _____, __X__, X___X,
	      X___X, X___X, _XX__, _XX__, _X___, XXXXX, ___X_, ____X,
	      _XXX_, _XXXX, _____, _____, X____, _____, ____X, ___X_,
	      X___X, ____X, _XX__, _XX__, _X___, XXXXX, ___X_, __X__,
	      X___X, ___X_, _XX__, __X__, __X__, _____, __X__, _____,
	      _XXX_, _XX__, _____, _X___, ___X_, _____, _X___, __X__),
	/*      @      A      B      C      D      E      F      G */
	SHEET(0x040, 0x041, 0x042, 0x043, 0x044, 0x045, 0x046, 0x047,
	      _XXX_, _XXX_, XXXX_, _XXX_, XXXX_, XXXXX, XXXXX, _XXX_,
	      X___X, X___X, X___X, X___X, X___X, X____, X____, X___X,
	      X_XXX, X___X, X___X, X____, X___X, X____, X____, X____,
	      X_X_X, XXXXX, XXXX_, X____, X___X, XXXX_, XXXX_, X_XXX,
	      X_XXX, X___X, X___X, X____, X___X, X____, X____, X___X,
	      X____, X___X, X___X, X___X, X___X, X____, X____, X___X,
	      _XXX_, X___X, XXXX_, _XXX_, XXXX_, XXXXX, X____, _XXX_),
	/*      H      I      J      K      L      M      N      O */
	SHEET(0x048, 0x049, 0x04a, 0x04b, 0x04c, 0x04d, 0x04e, 0x04f,
	      X___X, _XXX_, ____X, X___X, X____, X___X, X___X, _XXX_,
	      X___X, __X__, ____X, X__X_, X____, XX_XX, X___X, X___X,
	      X___X, __X__, ____X, X_X__, X____, X_X_X, XX__X, X___X,
	      XXXXX, __X__, ____X, XX___, X____, X_X_X, X_X_X, X___X,
	      X___X, __X__, ____X, X_X__, X____, X___X, X__XX, X___X,
	      X___X, __X__, X___X, X__X_, X____, X___X, X___X, X___X,
	      X___X, _XXX_, _XXX_, X___X, XXXXX, X___X, X___X, _XXX_),
	/*      P      Q      R      S      T      U      V      W */
	SHEET(0x050, 0x051, 0x052, 0x053, 0x054, 0x055, 0x056, 0x057,
	      XXXX_, _XXX_, XXXX_, _XXX_, XXXXX, X___X, X___X, X___X,
	      X___X, X___X, X___X, X___X, __X__, X___X, X___X, X___X,
	      X___X, X___X, X___X, X____, __X__, X___X, X___X, X___X,
	      XXXX_, X___X, XXXX_, _XXX_, __X__, X___X, X___X, X_X_X,
	      X____, X_X_X, X_X__, ____X, __X__, X___X, _X_X_, X_X_X,
	      X____, X__X_, X__X_, X___X, __X__, X___X, _X_X_, XX_XX,
	      X____, _XX_X, X___X, _XXX_, __X__, _XXX_, __X__, X___X),
	/*      X      Y      Z      [      \      ]      ^      _ */
	SHEET(0x058, 0x059, 0x05a, 0x05b, 0x05c, 0x05d, 0x05e, 0x05f,
	      X___X, X___X, XXXXX, _XXX_, X____, _XXX_, __X__, _____,
	      X___X, X___X, ____X, _X___, X____, ___X_, _X_X_, _____,
	      _X_X_, _X_X_, ___X_, _X___, _X___, ___X_, X___X, _____,
	      __X__, __X__, __X__, _X___, __X__, ___X_, _____, _____,
	      _X_X_, __X__, _X___, _X___, ___X_, ___X_, _____, _____,
	      X___X, __X__, X____, _X___, ____X, ___X_, _____, _____,
	      X___X, __X__, XXXXX, _XXX_, ____X, _XXX_, _____, XXXXX),
	/*      `      a      b      c      d      e      f      g */
	SHEET(0x060, 0x061, 0x062, 0x063, 0x064, 0x065, 0x066, 0x067,
	      _X___, _____, X____, _____, ____X, _____, __XX_, _____,
	      __X__, _____, X____, _____, ____X, _____, _X__X, _____,
	      ___X_, _XXX_, XXXX_, _XXXX, _XXXX, _XXX_, _X___, _XXXX,
	      _____, ____X, X___X, X____, X___X, X___X, XXX__, X___X,
	      _____, _XXXX, X___X, X____, X___X, XXXXX, _X___, _XXXX,
	      _____, X___X, X___X, X____, X___X, X____, _X___, ____X,
	      _____, _XXXX, XXXX_, _XXXX, _XXXX, _XXX_, _X___, _XXX_),
	/*      h      i      j      k      l      m      n      o */
	SHEET(0x068, 0x069, 0x06a, 0x06b, 0x06c, 0x06d, 0x06e, 0x06f,
	      X____, __X__, ___X_, X____, _XX__, _____, _____, _____,
	      X____, _____, _____, X____, __X__, _____, _____, _____,
	      XXXX_, _XX__, __XX_, X__X_, __X__, XX_X_, XXXX_, _XXX_,
	      X___X, __X__, ___X_, X_X__, __X__, X_X_X, X___X, X___X,
	      X___X, __X__, ___X_, XXX__, __X__, X_X_X, X___X, X___X,
	      X___X, __X__, X__X_, X__X_, __X__, X_X_X, X___X, X___X,
	      X___X, _XXX_, _XX__, X___X, _XXX_, X_X_X, X___X, _XXX_),
	/*      p      q      r      s      t      u      v      w */
	SHEET(0x070, 0x071, 0x072, 0x073, 0x074, 0x075, 0x076, 0x077,
	      _____, _____, _____, _____, _X___, _____, _____, _____,
	      _____, _____, _____, _____, _X___, _____, _____, _____,
	      XXXX_, _XXXX, X_XX_, _XXXX, XXXX_, X___X, X___X, X___X,
	      X___X, X___X, XX__X, X____, _X___, X___X, X___X, X___X,
	      XXXX_, _XXXX, X____, _XXX_, _X___, X___X, X___X, X_X_X,
	      X____, ____X, X____, ____X, _X__X, X___X, _X_X_, X_X_X,
	      X____, ____X, X____, XXXX_, __XX_, _XXXX, __X__, _X_X_),
	/*      x      y      z      {      |      }      ~      ¡ */
	SHEET(0x078, 0x079, 0x07a, 0x07b, 0x07c, 0x07d, 0x07e, 0x0a1,
	      _____, _____, _____, ___XX, __X__, XX___, _____, __X__,
	      _____, _____, _____, __X__, __X__, __X__, _____, _____,
	      X___X, X___X, XXXXX, __X__, __X__, __X__, _X___, __X__,
	      _X_X_, X___X, ___X_, XX___, __X__, ___XX, X_X_X, __X__,
	      __X__, _XXXX, __X__, __X__, __X__, __X__, ___X_, __X__,
	      _X_X_, ____X, _X___, __X__, __X__, __X__, _____, __X__,
	      X___X, _XXX_, XXXXX, ___XX, __X__, XX___, _____, __X__),
	/*      ¢      £      ¤      ¥      ¦      §      ¨      © */
	SHEET(0x0a2, 0x0a3, 0x0a4, 0x0a5, 0x0a6, 0x0a7, 0x0a8, 0x0a9,
	      _____, __XX_, _____, X___X, __X__, _XXXX, _X_X_, _XXX_,
	      __X__, _X__X, X___X, _X_X_, __X__, X____, _____, X___X,
	      _XXXX, _X___, _XXX_, XXXXX, __X__, _XXX_, _____, X_XXX,
	      X_X__, XXXX_, _X_X_, __X__, _____, X___X, _____, XX__X,
	      X_X__, _X___, _XXX_, XXXXX, __X__, _XXX_, _____, X_XXX,
	      _XXXX, _X___, X___X, __X__, __X__, ____X, _____, X___X,
	      __X__, XXXXX, _____, __X__, __X__, XXXX_, _____, _XXX_),
	/*      ª      «      ¬      ®      ¯      °      ±      ² */
	SHEET(0x0aa, 0x0ab, 0x0ac, 0x0ae, 0x0af, 0x0b0, 0x0b1, 0x0b2,
	      _XXX_, _____, _____, _XXX_, XXXXX, _XX__, __X__, _XX__,
	      X__X_, __X_X, _____, X___X, _____, X__X_, __X__, ___X_,
	      X__X_, _X_X_, XXXXX, XXX_X, _____, X__X_, XXXXX, __X__,
	      _XXXX, X_X__, ____X, XX_XX, _____, _XX__, __X__, _X___,
	      _____, _X_X_, ____X, XXX_X, _____, _____, __X__, _XXX_,
	      XXXXX, __X_X, _____, XX_XX, _____, _____, _____, _____,
	      _____, _____, _____, _XXX_, _____, _____, XXXXX, _____),
	/*      ³      ´      µ      ¶      ·      ¸      ¹      º */
	SHEET(0x0b3, 0x0b4, 0x0b5, 0x0b6, 0x0b7, 0x0b8, 0x0b9, 0x0ba,
	      _XX__, ___X_, _____, _XXXX, _____, _____, __X__, _XXX_,
	      ___X_, __X__, _____, XXX_X, _____, _____, _XX__, X___X,
	      __X__, _X___, X__X_, XXX_X, _____, _____, __X__, X___X,
	      ___X_, _____, X__X_, _XX_X, _XX__, _____, __X__, _XXX_,
	      _XX__, _____, X__X_, __X_X, _XX__, __X__, _XXX_, _____,
	      _____, _____, XXX_X, __X_X, _____, ___X_, _____, XXXXX,
	      _____, _____, X____, __X_X, _____, _XX__, _____, _____),
	/*      »      ¼      ½      ¾      ¿      À      Á      Â */
	SHEET(0x0bb, 0x0bc, 0x0bd, 0x0be, 0x0bf, 0x0c0, 0x0c1, 0x0c2,
	      _____, X____, X____, XX___, __X__, _X___, ___X_, __X__,
	      X_X__, X____, X____, _X___, _____, __X__, __X__, _X_X_,
	      _X_X_, X____, X_XX_, XX___, __X__, _XXX_, _XXX_, _____,
	      __X_X, X_X_X, X___X, _X__X, _X___, X___X, X___X, _XXX_,
	      _X_X_, __X_X, ___X_, XX_XX, X____, XXXXX, XXXXX, X___X,
	      X_X__, __XXX, __X__, __XXX, X___X, X___X, X___X, XXXXX,
	      _____, ____X, __XXX, ____X, _XXX_, X___X, X___X, X___X),
	/*      Ã      Ä      Å      Æ      Ç      È      É      Ê */
	SHEET(0x0c3, 0x0c4, 0x0c5, 0x0c6, 0x0c7, 0x0c8, 0x0c9, 0x0ca,
	      _XX_X, X___X, __X__, _XXXX, _XXX_, _X___, ___X_, __X__,
	      X__X_, _____, _X_X_, X_X__, X___X, __X__, __X__, _X_X_,
	      _XXX_, _XXX_, _XXX_, X_X__, X____, XXXXX, XXXXX, XXXXX,
	      X___X, X___X, X___X, XXXXX, X___X, X____, X____, X____,
	      XXXXX, XXXXX, XXXXX, X_X__, _XXX_, XXXX_, XXXX_, XXXX_,
	      X___X, X___X, X___X, X_X__, __X__, X____, X____, X____,
	      X___X, X___X, X___X, X_XXX, _XX__, XXXXX, XXXXX, XXXXX),
	/*      Ë      Ì      Í      Î      Ï      Ð      Ñ      Ò */
	SHEET(0x0cb, 0x0cc, 0x0cd, 0x0ce, 0x0cf, 0x0d0, 0x0d1, 0x0d2,
	      _X_X_, _X___, ___X_, __X__, _X_X_, _XXX_, _XX_X, _X___,
	      _____, __X__, __X__, _X_X_, _____, _X__X, X__X_, __X__,
	      XXXXX, _XXX_, _XXX_, _____, _XXX_, _X__X, X___X, _XXX_,
	      X____, __X__, __X__, _XXX_, __X__, XXX_X, XX__X, X___X,
	      XXXX_, __X__, __X__, __X__, __X__, _X__X, X_X_X, X___X,
	      X____, __X__, __X__, __X__, __X__, _X__X, X__XX, X___X,
	      XXXXX, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, X___X, _XXX_),
	/*      Ó      Ô      Õ      Ö      ×      Ø      Ù      Ú */
	SHEET(0x0d3, 0x0d4, 0x0d5, 0x0d6, 0x0d7, 0x0d8, 0x0d9, 0x0da,
	      ___X_, __X__, _XX_X, X___X, _____, _XX_X, _X___, ___X_,
	      __X__, _X_X_, X__X_, _XXX_, X___X, X__X_, __X__, __X__,
	      _XXX_, _XXX_, _XXX_, X___X, _X_X_, X__XX, X___X, X___X,
	      X___X, X___X, X___X, X___X, __X__, X_X_X, X___X, X___X,
	      X___X, X___X, X___X, X___X, _X_X_, XX__X, X___X, X___X,
	      X___X, X___X, X___X, X___X, X___X, _X__X, X___X, X___X,
	      _XXX_, _XXX_, _XXX_, _XXX_, _____, X_XX_, _XXX_, _XXX_),
	/*      Û      Ü      Ý      Þ      ß      à      á      â */
	SHEET(0x0db, 0x0dc, 0x0dd, 0x0de, 0x0df, 0x0e0, 0x0e1, 0x0e2,
	      __X__, X___X, ___X_, X____, _XX__, _X___, ___X_, _XXX_,
	      _X_X_, _____, __X__, XXXX_, X__X_, __X__, __X__, X___X,
	      _____, X___X, X___X, X___X, X__X_, _XXX_, _XXX_, _XXX_,
	      X___X, X___X, _X_X_, X___X, X_X__, ____X, ____X, ____X,
	      X___X, X___X, __X__, X___X, X__X_, _XXXX, _XXXX, _XXXX,
	      X___X, X___X, __X__, XXXX_, X___X, X___X, X___X, X___X,
	      _XXX_, _XXX_, __X__, X____, X_XX_, _XXXX, _XXXX, _XXXX),
	/*      ã      ä      å      æ      ç      è      é      ê */
	SHEET(0x0e3, 0x0e4, 0x0e5, 0x0e6, 0x0e7, 0x0e8, 0x0e9, 0x0ea,
	      _XX_X, _X_X_, __X__, _____, _____, _X___, ___X_, __X__,
	      X__X_, _____, _X_X_, _____, _XXXX, __X__, __X__, _X_X_,
	      _XXX_, _XXX_, _XXX_, XX_X_, X____, _XXX_, _XXX_, _XXX_,
	      ____X, ____X, ____X, __X_X, X____, X___X, X___X, X___X,
	      _XXXX, _XXXX, _XXXX, _XXXX, _XXXX, XXXXX, XXXXX, XXXXX,
	      X___X, X___X, X___X, X_X__, __X__, X____, X____, X____,
	      _XXXX, _XXXX, _XXXX, _X_XX, _XX__, _XXX_, _XXX_, _XXX_),
	/*      ë      ì      í      î      ï      ð      ñ      ò */
	SHEET(0x0eb, 0x0ec, 0x0ed, 0x0ee, 0x0ef, 0x0f0, 0x0f1, 0x0f2,
	      _X_X_, _X___, ___X_, __X__, _X_X_, _X_X_, _XX_X, _X___,
	      _____, __X__, __X__, _X_X_, _____, __X__, X__X_, __X__,
	      _XXX_, _____, _____, _____, _XX__, _X_X_, _____, _____,
	      X___X, _XX__, _XX__, _XX__, __X__, ____X, XXXX_, _XXX_,
	      XXXXX, __X__, __X__, __X__, __X__, _XXXX, X___X, X___X,
	      X____, __X__, __X__, __X__, __X__, X___X, X___X, X___X,
	      _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, X___X, _XXX_),
	/*      ó      ô      õ      ö      ÷      ø      ù      ú */
	SHEET(0x0f3, 0x0f4, 0x0f5, 0x0f6, 0x0f7, 0x0f8, 0x0f9, 0x0fa,
	      ___X_, __X__, _XX_X, _X_X_, _____, _____, _X___, ___X_,
	      __X__, _X_X_, X__X_, _____, __X__, _____, __X__, __X__,
	      _____, _____, _____, _XXX_, _____, _XX_X, X___X, X___X,
	      _XXX_, _XXX_, _XXX_, X___X, XXXXX, X__X_, X___X, X___X,
	      X___X, X___X, X___X, X___X, _____, X_X_X, X___X, X___X,
	      X___X, X___X, X___X, X___X, __X__, _X__X, X___X, X___X,
	      _XXX_, _XXX_, _XXX_, _XXX_, _____, X_XX_, _XXXX, _XXXX),
	/*      û      ü      ý      þ      ÿ      Ā      ā      Ă */
	SHEET(0x0fb, 0x0fc, 0x0fd, 0x0fe, 0x0ff, 0x100, 0x101, 0x102,
	      __X__, _X_X_, ___X_, _____, _X_X_, _XXX_, _XXX_, X___X,
	      _X_X_, _____, __X__, X____, _____, _____, _____, _XXX_,
	      _____, X___X, X___X, XXXX_, X___X, _XXX_, _XXX_, _____,
	      X___X, X___X, X___X, X___X, X___X, X___X, ____X, _XXX_,
	      X___X, X___X, _XXXX, X___X, _XXXX, XXXXX, _XXXX, X___X,
	      X___X, X___X, ____X, XXXX_, ____X, X___X, X___X, XXXXX,
	      _XXXX, _XXXX, _XXX_, X____, _XXX_, X___X, _XXXX, X___X),
	/*      ă      Ą      ą      Ć      ć      Ĉ      ĉ      Ċ */
	SHEET(0x103, 0x104, 0x105, 0x106, 0x107, 0x108, 0x109, 0x10a,
	      X___X, _XXX_, _____, ___X_, ___X_, __X__, __X__, __X__,
	      _XXX_, X___X, _XXX_, __X__, __X__, _X_X_, _X_X_, _____,
	      _____, X___X, ____X, _XXX_, _____, _XXX_, _____, _XXX_,
	      _XXXX, XXXXX, _XXXX, X___X, _XXXX, X___X, _XXXX, X___X,
	      X___X, X___X, X___X, X____, X____, X____, X____, X____,
	      X__XX, X__X_, _XXX_, X___X, X____, X___X, X____, X___X,
	      _XX_X, ___XX, ___XX, _XXX_, _XXXX, _XXX_, _XXXX, _XXX_),
	/*      ċ      Č      č      Ď      ď      đ      Ē      ē */
	SHEET(0x10b, 0x10c, 0x10d, 0x10e, 0x10f, 0x111, 0x112, 0x113,
	      _____, _X_X_, _X_X_, _X_X_, __X_X, ___X_, _XXX_, _XXX_,
	      __X__, __X__, __X__, __X__, __X_X, __XXX, _____, _____,
	      _____, _XXX_, _____, XXXX_, _XX__, ___X_, XXXXX, _XXX_,
	      _XXXX, X___X, _XXXX, X___X, X_X__, _XXX_, X____, X___X,
	      X____, X____, X____, X___X, X_X__, X__X_, XXXX_, XXXXX,
	      X____, X___X, X____, X___X, X_X__, X__X_, X____, X____,
	      _XXXX, _XXX_, _XXXX, XXXX_, _XX__, _XXX_, XXXXX, _XXX_),
	/*      Ĕ      ĕ      Ė      ė      Ę      ę      Ě      ě */
	SHEET(0x114, 0x115, 0x116, 0x117, 0x118, 0x119, 0x11a, 0x11b,
	      X___X, X___X, __X__, __X__, XXXXX, _____, _X_X_, _X_X_,
	      _XXX_, _XXX_, _____, _____, X____, _XXX_, __X__, __X__,
	      XXXXX, _____, XXXXX, _XXX_, XXXX_, X___X, XXXXX, _XXX_,
	      X____, _XXX_, X____, X___X, X____, XXXXX, X____, X___X,
	      XXXX_, XXXXX, XXXX_, XXXXX, XXXXX, X____, XXXX_, XXXXX,
	      X____, X____, X____, X____, ___X_, _XXX_, X____, X____,
	      XXXXX, _XXX_, XXXXX, _XXX_, ___XX, ___XX, XXXXX, _XXX_),
	/*      Ĝ      ĝ      Ğ      ğ      Ġ      ġ      Ģ      ģ */
	SHEET(0x11c, 0x11d, 0x11e, 0x11f, 0x120, 0x121, 0x122, 0x123,
	      __X__, __X__, _X_X_, _X_X_, __X__, __X__, _XXXX, ___X_,
	      _X_X_, _X_X_, __X__, __X__, _____, _____, X____, __X__,
	      _XXXX, _XXXX, _XXXX, _XXXX, _XXXX, _XXXX, X__XX, _XXXX,
	      X____, X___X, X____, X___X, X____, X___X, X___X, X___X,
	      X__XX, _XXXX, X__XX, _XXXX, X__XX, _XXXX, _XXX_, _XXXX,
	      X___X, ____X, X___X, ____X, X___X, ____X, __X__, ____X,
	      _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _X___, _XXX_),
	/*      Ĥ      ĥ      Ħ      ħ      Ĩ      ĩ      Ī      ī */
	SHEET(0x124, 0x125, 0x126, 0x127, 0x128, 0x129, 0x12a, 0x12b,
	      __X__, ___X_, X___X, _X___, _XX_X, _XX_X, _XXX_, _XXX_,
	      _X_X_, X_X_X, XXXXX, XXXX_, X__X_, X__X_, _____, _____,
	      _____, X____, X___X, _X___, _XXX_, _____, _XXX_, _XX__,
	      X___X, XXXX_, XXXXX, _XXX_, __X__, _XX__, __X__, __X__,
	      XXXXX, X___X, X___X, _X__X, __X__, __X__, __X__, __X__,
	      X___X, X___X, X___X, _X__X, __X__, __X__, __X__, __X__,
	      X___X, X___X, X___X, _X__X, _XXX_, _XXX_, _XXX_, _XXX_),
	/*      Ĭ      ĭ      Į      į      İ      ı      Ĳ      ĳ */
	SHEET(0x12c, 0x12d, 0x12e, 0x12f, 0x130, 0x131, 0x132, 0x133,
	      X___X, X___X, _XXX_, __X__, __X__, _____, X__XX, X___X,
	      _XXX_, _XXX_, __X__, _____, _____, _____, X___X, _____,
	      _____, _____, __X__, _XX__, _XXX_, _XX__, X___X, X__XX,
	      _XXX_, _XX__, __X__, __X__, __X__, __X__, X___X, X___X,
	      __X__, __X__, _XXX_, __X__, __X__, __X__, X___X, X___X,
	      __X__, __X__, __X__, _XXX_, __X__, __X__, X___X, X___X,
	      _XXX_, _XXX_, __XX_, ___XX, _XXX_, _XXX_, X_XX_, __XX_),
	/*      Ĵ      ĵ      Ķ      ķ      ĸ      Ĺ      ĺ      Ļ */
	SHEET(0x134, 0x135, 0x136, 0x137, 0x138, 0x139, 0x13a, 0x13b,
	      ___X_, ___X_, X___X, X____, _____, ___X_, ____X, X____,
	      __X_X, __X_X, X__X_, X__X_, _____, X_X__, XX_X_, X____,
	      _____, _____, XXX__, X_X__, X___X, X____, _X___, X____,
	      ___X_, __XX_, X__X_, XXX__, X__X_, X____, _X___, X____,
	      ___X_, ___X_, X___X, X__X_, XXX__, X____, _X___, XXXXX,
	      X__X_, X__X_, __X__, __X__, X__X_, X____, _X___, __X__,
	      _XX__, _XX__, _X___, _X___, X___X, XXXXX, XXX__, _X___),
	/*      ļ      Ľ      ľ      Ŀ      ŀ      Ł      ł      Ń */
	SHEET(0x13c, 0x13d, 0x13e, 0x13f, 0x140, 0x141, 0x142, 0x143,
	      _XX__, X__X_, XX__X, X____, XX___, _X___, _XX__, ___X_,
	      __X__, X__X_, _X__X, X____, _X___, _X___, __X__, __X__,
	      __X__, X_X__, _X_X_, X____, _X___, _X_X_, __X_X, X___X,
	      __X__, X____, _X___, X__X_, _X_X_, _XX__, __XX_, XX__X,
	      _XXX_, X____, _X___, X____, _X___, XX___, _XX__, X_X_X,
	      ___X_, X____, _X___, X____, _X___, _X___, X_X__, X__XX,
	      __X__, XXXXX, XXX__, XXXXX, XXX__, _XXXX, _XXX_, X___X),
	/*      ń      Ņ      ņ      Ň      ň      ŉ      Ŋ      ŋ */
	SHEET(0x144, 0x145, 0x146, 0x147, 0x148, 0x149, 0x14a, 0x14b,
	      ___X_, X___X, _____, _X_X_, _X_X_, X____, X___X, _____,
	      __X__, XX__X, XXXX_, __X__, __X__, X____, XX__X, _____,
	      _____, X_X_X, X___X, X___X, _____, _____, X_X_X, XXXX_,
	      XXXX_, X__XX, X___X, XX__X, XXXX_, _XXX_, X__XX, X___X,
	      X___X, X___X, X___X, X_X_X, X___X, _X__X, X___X, X___X,
	      X___X, __X__, __X__, X__XX, X___X, _X__X, ____X, ____X,
	      X___X, _X___, _X___, X___X, X___X, _X__X, __XX_, __XX_),
	/*      Ō      ō      Ŏ      ŏ      Ő      ő      Œ      œ */
	SHEET(0x14c, 0x14d, 0x14e, 0x14f, 0x150, 0x151, 0x152, 0x153,
	      _XXX_, _____, X___X, X___X, _X__X, _X__X, _XXXX, _____,
	      _____, _XXX_, _XXX_, _XXX_, X__X_, X__X_, X_X__, _____,
	      _XXX_, _____, _XXX_, _____, _XXX_, _____, X_X__, _X_X_,
	      X___X, _XXX_, X___X, _XXX_, X___X, _XXX_, X_XXX, X_X_X,
	      X___X, X___X, X___X, X___X, X___X, X___X, X_X__, X_XXX,
	      X___X, X___X, X___X, X___X, X___X, X___X, X_X__, X_X__,
	      _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _XXXX, _X_XX),
	/*      Ŕ      ŕ      Ŗ      ŗ      Ř      ř      Ś      ś */
	SHEET(0x154, 0x155, 0x156, 0x157, 0x158, 0x159, 0x15a, 0x15b,
	      ___X_, ___X_, XXXX_, _____, _X_X_, _X_X_, ___X_, ___X_,
	      __X__, __X__, X___X, X_XX_, __X__, __X__, __X__, __X__,
	      XXXX_, X_XX_, XXXX_, XX__X, XXXX_, X_XX_, _XXXX, _XXX_,
	      X___X, XX__X, X__X_, X____, X___X, XX__X, X____, X____,
	      XXXX_, X____, X___X, X____, XXXX_, X____, _XXX_, _XX__,
	      X__X_, X____, __X__, __X__, X__X_, X____, ____X, ___X_,
	      X___X, X____, _X___, _X___, X___X, X____, XXXX_, XXX__),
	/*      Ŝ      ŝ      Ş      ş      Š      š      Ţ      ţ */
	SHEET(0x15c, 0x15d, 0x15e, 0x15f, 0x160, 0x161, 0x162, 0x163,
	      __X__, __X__, _XXXX, _____, _X_X_, _X_X_, XXXXX, _X___,
	      _X_X_, _X_X_, X____, _XXX_, __X__, __X__, __X__, XXXX_,
	      _XXXX, _XXX_, _XXX_, XX___, _XXXX, _XXX_, __X__, _X___,
	      X____, X____, ____X, __XX_, X____, X____, __X__, _X___,
	      _XXX_, _XX__, XXXX_, XXX__, _XXX_, _XX__, __X__, __XXX,
	      ____X, ___X_, __X__, __X__, ____X, ___X_, ___X_, ___X_,
	      XXXX_, XXX__, _XX__, _XX__, XXXX_, XXX__, _XX__, __XX_),
	/*      Ť      ť      Ŧ      ŧ      Ũ      ũ      Ū      ū */
	SHEET(0x164, 0x165, 0x166, 0x167, 0x168, 0x169, 0x16a, 0x16b,
	      _X_X_, _X__X, XXXXX, _X___, _XX_X, _XX_X, _XXX_, _XXX_,
	      __X__, _X__X, __X__, XXXX_, X__X_, X__X_, _____, _____,
	      XXXXX, XXX__, __X__, _X___, _____, _____, X___X, X___X,
	      __X__, _X___, _XXX_, XXXX_, X___X, X___X, X___X, X___X,
	      __X__, _X___, __X__, _X___, X___X, X___X, X___X, X___X,
	      __X__, _X__X, __X__, _X__X, X___X, X___X, X___X, X___X,
	      __X__, __XX_, __X__, __XX_, _XXX_, _XXXX, _XXX_, _XXXX),
	/*      Ŭ      ŭ      Ů      ů      Ű      ű      Ų      ų */
	SHEET(0x16c, 0x16d, 0x16e, 0x16f, 0x170, 0x171, 0x172, 0x173,
	      X___X, X___X, __X__, __X__, _X__X, _X__X, X___X, _____,
	      _XXX_, _XXX_, _X_X_, _X_X_, X__X_, X__X_, X___X, _____,
	      _____, _____, __X__, __X__, _____, _____, X___X, X___X,
	      X___X, X___X, X___X, X___X, X___X, X___X, X___X, X___X,
	      X___X, X___X, X___X, X___X, X___X, X___X, _XXX_, _XXXX,
	      X___X, X___X, X___X, X___X, X___X, X___X, __X__, ___X_,
	      _XXX_, _XXXX, _XXX_, _XXXX, _XXX_, _XXXX, __XX_, ___XX),
	/*      Ŵ      ŵ      Ŷ      ŷ      Ÿ      Ź      ź      Ż */
	SHEET(0x174, 0x175, 0x176, 0x177, 0x178, 0x179, 0x17a, 0x17b,
	      __X__, __X__, __X__, __X__, _X_X_, ___X_, ___X_, __X__,
	      _X_X_, _X_X_, _X_X_, _X_X_, _____, __X__, __X__, _____,
	      X___X, _____, _____, _____, X___X, XXXXX, _____, XXXXX,
	      X___X, X___X, X___X, X___X, _X_X_, ___X_, XXXX_, ___X_,
	      X_X_X, X_X_X, _X_X_, _XXXX, __X__, __X__, __X__, __X__,
	      XX_XX, X_X_X, __X__, ____X, __X__, _X___, _X___, _X___,
	      X___X, _X_X_, __X__, _XXX_, __X__, XXXXX, XXXX_, XXXXX),
	/*      ż      Ž      ž      ſ      Ș      ș      Ț      ț */
	SHEET(0x17c, 0x17d, 0x17e, 0x17f, 0x218, 0x219, 0x21a, 0x21b,
	      _____, _X_X_, _X_X_, __XX_, _XXXX, _____, XXXXX, _X___,
	      __X__, __X__, __X__, _X__X, X____, _XXX_, __X__, XXXX_,
	      _____, XXXXX, _____, _X___, _XXX_, XX___, __X__, _X___,
	      XXXX_, ___X_, XXXX_, _X___, ____X, __XX_, __X__, _X___,
	      __X__, __X__, __X__, _X___, XXXX_, XXX__, __X__, __XXX,
	      _X___, _X___, _X___, _X___, _____, _____, _____, _____,
	      XXXX_, XXXXX, XXXX_, _X___, __X__, _X___, _XX__, __X__),
	/*      ΄      ΅      Ά      Έ      Ή      Ί      Ό      Ύ */
	SHEET(0x384, 0x385, 0x386, 0x388, 0x389, 0x38a, 0x38c, 0x38e,
	      __X__, ___X_, X__X_, X_XXX, X_X_X, X_XXX, X__X_, X_X_X,
	      _X___, __X__, X_X_X, X_X__, X_X_X, X__X_, X_X_X, X_X_X,
	      _____, X___X, __X_X, __X__, __X_X, ___X_, __X_X, __X_X,
	      _____, _____, _X__X, __XXX, __XXX, ___X_, __X_X, ___X_,
	      _____, _____, _XXXX, __X__, __X_X, ___X_, __X_X, ___X_,
	      _____, _____, _X__X, __X__, __X_X, ___X_, __X_X, ___X_,
	      _____, _____, _X__X, __XXX, __X_X, __XXX, ___X_, ___X_),
	/*      Ώ      ΐ      Γ      Δ      Θ      Λ      Ξ      Π */
	SHEET(0x38f, 0x390, 0x393, 0x394, 0x398, 0x39b, 0x39e, 0x3a0,
	      ___X_, ___X_, XXXXX, __X__, _XXX_, __X__, XXXXX, XXXXX,
	      __X__, __X__, X____, __X__, X___X, __X__, _____, X___X,
	      _XXX_, X___X, X____, _X_X_, X___X, _X_X_, _____, X___X,
	      X___X, __X__, X____, _X_X_, XXXXX, _X_X_, _XXX_, X___X,
	      X___X, __X__, X____, X___X, X___X, X___X, _____, X___X,
	      _X_X_, __X__, X____, X___X, X___X, X___X, _____, X___X,
	      XX_XX, ___XX, X____, XXXXX, _XXX_, X___X, XXXXX, X___X),
	/*      Σ      Φ      Ψ      Ω      ά      έ      ή      ί */
	SHEET(0x3a3, 0x3a6, 0x3a8, 0x3a9, 0x3ac, 0x3ad, 0x3ae, 0x3af,
	      XXXXX, __X__, X_X_X, _XXX_, ___X_, ___X_, ___X_, __X__,
	      X____, _XXX_, X_X_X, X___X, __X__, __X__, __X__, _X___,
	      _X___, X_X_X, X_X_X, X___X, _XX_X, _XXXX, X_XX_, _____,
	      __X__, X_X_X, X_X_X, X___X, X__X_, X____, XX__X, _X___,
	      _X___, X_X_X, _XXX_, _X_X_, X__X_, _XXX_, X___X, _X___,
	      X____, _XXX_, __X__, _X_X_, X__X_, X____, X___X, _X___,
	      XXXXX, __X__, __X__, XX_XX, _XX_X, _XXXX, ____X, __XX_),
	/*      ΰ      α      β      γ      δ      ε      ζ      η */
	SHEET(0x3b0, 0x3b1, 0x3b2, 0x3b3, 0x3b4, 0x3b5, 0x3b6, 0x3b7,
	      ___X_, _____, _XX__, _____, _XXX_, _____, XXXXX, _____,
	      __X__, _____, X__X_, _____, _X___, _____, ___X_, _____,
	      X___X, _XX_X, XXX__, X___X, __X__, _XXXX, __X__, X_XX_,
	      _____, X__X_, X__X_, _X_X_, _XXX_, X____, _X___, XX__X,
	      X__X_, X__X_, X___X, __X__, X___X, _XXX_, _XXX_, X___X,
	      X___X, X__X_, XXXX_, _X_X_, X___X, X____, ____X, X___X,
	      _XXX_, _XX_X, X____, __X__, _XXX_, _XXXX, ___X_, ____X),
	/*      θ      ι      λ      ν      ξ      π      ρ      ς */
	SHEET(0x3b8, 0x3b9, 0x3bb, 0x3bd, 0x3be, 0x3c0, 0x3c1, 0x3c2,
	      _XX__, _____, XX___, _____, _XXXX, _____, _____, _____,
	      X__X_, _____, __X__, _____, X____, _____, _____, _____,
	      X__X_, _X___, __X__, XX__X, _XXX_, XXXXX, _XXX_, _XXXX,
	      XXXX_, _X___, _X_X_, _X__X, X____, _X_X_, X___X, X____,
	      X__X_, _X___, _X_X_, _X__X, _XXX_, _X_X_, X___X, _XXX_,
	      X__X_, _X___, X___X, _X_X_, ____X, _X_X_, XXXX_, ___X_,
	      _XX__, __XX_, X___X, __X__, __XX_, _X__X, X____, _XX__),
	/*      σ      τ      υ      φ      χ      ψ      ω      ϊ */
	SHEET(0x3c3, 0x3c4, 0x3c5, 0x3c6, 0x3c7, 0x3c8, 0x3c9, 0x3ca,
	      _____, _____, _____, _____, _____, _____, _____, X_X__,
	      _____, _____, _____, _____, _____, _____, _____, _____,
	      _XXXX, XXXXX, X__X_, X__X_, XX__X, X_X_X, _X_X_, _X___,
	      X__X_, __X__, X___X, X_X_X, __XX_, X_X_X, X___X, _X___,
	      X__X_, __X__, X___X, X_X_X, __X__, X_X_X, X_X_X, _X___,
	      X__X_, __X__, X___X, _XXX_, _XX__, _XXX_, X_X_X, _X___,
	      _XX__, ___XX, _XXX_, __X__, X__XX, __X__, _X_X_, __XX_),
	/*      ϋ      ύ      ώ      Ђ      Ѓ      Є      Љ      Њ */
	SHEET(0x3cb, 0x3cd, 0x3ce, 0x402, 0x403, 0x404, 0x409, 0x40a,
	      _X_X_, ___X_, ___X_, XXXX_, ___X_, _XXX_, _XX__, X_X__,
	      _____, __X__, __X__, _X___, __X__, X___X, X_X__, X_X__,
	      X__X_, _____, _____, _X___, XXXXX, X____, X_X__, X_X__,
	      X___X, X__X_, X___X, _XXX_, X____, XXXX_, X_XX_, XXXX_,
	      X___X, X___X, X_X_X, _X__X, X____, X____, X_X_X, X_X_X,
	      X___X, X___X, X_X_X, _X__X, X____, X___X, X_X_X, X_X_X,
	      _XXX_, _XXX_, _X_X_, _X_X_, X____, _XXX_, X_XX_, X_XX_),
	/*      Ћ      Ќ      Ѝ      Ў      Џ      Б      Д      Ж */
	SHEET(0x40b, 0x40c, 0x40d, 0x40e, 0x40f, 0x411, 0x414, 0x416,
	      XXXX_, ___X_, _X___, _X_X_, X___X, XXXXX, __XX_, X_X_X,
	      _X___, __X__, __X__, __X__, X___X, X____, _X_X_, X_X_X,
	      _X___, X___X, X___X, X___X, X___X, X____, _X_X_, X_X_X,
	      _XXX_, X__X_, X__XX, X___X, X___X, XXXX_, _X_X_, _XXX_,
	      _X__X, XXX__, X_X_X, _XXXX, X___X, X___X, _X_X_, X_X_X,
	      _X__X, X__X_, XX__X, ____X, XXXXX, X___X, XXXXX, X_X_X,
	      _X__X, X___X, X___X, XXXX_, __X__, XXXX_, X___X, X_X_X),
	/*      З      И      Й      Л      У      Ц      Ч      Ш */
	SHEET(0x417, 0x418, 0x419, 0x41b, 0x423, 0x426, 0x427, 0x428,
	      XXXX_, X___X, _X_X_, __XXX, X___X, X__X_, X___X, X_X_X,
	      ____X, X___X, __X__, _X__X, X___X, X__X_, X___X, X_X_X,
	      ____X, X__XX, X___X, _X__X, X___X, X__X_, X___X, X_X_X,
	      _XXX_, X_X_X, X__XX, _X__X, _XXXX, X__X_, _XXXX, X_X_X,
	      ____X, XX__X, X_X_X, _X__X, ____X, X__X_, ____X, X_X_X,
	      ____X, X___X, XX__X, _X__X, X___X, XXXXX, ____X, X_X_X,
	      XXXX_, X___X, X___X, X___X, _XXX_, ____X, ____X, XXXXX),
	/*      Щ      Ъ      Ы      Ь      Э      Ю      Я      б */
	SHEET(0x429, 0x42a, 0x42b, 0x42c, 0x42d, 0x42e, 0x42f, 0x431,
	      X_X_X, XX___, X___X, X____, _XXX_, X__X_, _XXXX, ____X,
	      X_X_X, _X___, X___X, X____, X___X, X_X_X, X___X, _XXX_,
	      X_X_X, _X___, X___X, X____, ____X, X_X_X, X___X, X____,
	      X_X_X, _XXX_, XX__X, XXXX_, _XXXX, XXX_X, _XXXX, XXXX_,
	      X_X_X, _X__X, X_X_X, X___X, ____X, X_X_X, __X_X, X___X,
	      XXXXX, _X__X, X_X_X, X___X, X___X, X_X_X, _X__X, X___X,
	      ____X, _XXX_, XX__X, XXXX_, _XXX_, X__X_, X___X, _XXX_),
	/*      в      г      д      ж      з      и      й      л */
	SHEET(0x432, 0x433, 0x434, 0x436, 0x437, 0x438, 0x439, 0x43b,
	      _____, _____, _____, _____, _____, _____, _XXX_, _____,
	      _____, _____, _____, _____, _____, _____, _____, _____,
	      XXXX_, XXXXX, __XX_, X_X_X, XXXX_, X___X, X___X, __XXX,
	      X___X, X____, _X_X_, X_X_X, ____X, X__XX, X__XX, _X__X,
	      XXXX_, X____, _X_X_, _XXX_, __XX_, X_X_X, X_X_X, _X__X,
	      X___X, X____, XXXXX, X_X_X, ____X, XX__X, XX__X, _X__X,
	      XXXX_, X____, X___X, X_X_X, XXXX_, X___X, X___X, X___X),
	/*      м      н      п      т      ф      ц      ч      ш */
	SHEET(0x43c, 0x43d, 0x43f, 0x442, 0x444, 0x446, 0x447, 0x448,
	      _____, _____, _____, _____, _____, _____, _____, _____,
	      _____, _____, _____, _____, _____, _____, _____, _____,
	      X___X, X___X, XXXXX, XXXXX, _XXX_, X__X_, X___X, X_X_X,
	      XX_XX, X___X, X___X, __X__, X_X_X, X__X_, X___X, X_X_X,
	      X_X_X, XXXXX, X___X, __X__, X_X_X, X__X_, _XXXX, X_X_X,
	      X___X, X___X, X___X, __X__, _XXX_, XXXXX, ____X, X_X_X,
	      X___X, X___X, X___X, __X__, __X__, ____X, ____X, XXXXX),
	/*      щ      ъ      ы      ь      э      ю      я      ђ */
	SHEET(0x449, 0x44a, 0x44b, 0x44c, 0x44d, 0x44e, 0x44f, 0x452,
	      _____, _____, _____, _____, _____, _____, _____, _X___,
	      _____, _____, _____, _____, _____, _____, _____, XXXX_,
	      X_X_X, XX___, X___X, X____, XXXX_, X__X_, _XXXX, _X___,
	      X_X_X, _X___, X___X, X____, ____X, X_X_X, X___X, _XXX_,
	      X_X_X, _XXX_, XX__X, XXXX_, _XXXX, XXX_X, _XXXX, _X__X,
	      XXXXX, _X__X, X_X_X, X___X, ____X, X_X_X, _X__X, _X__X,
	      ____X, _XXX_, XX__X, XXXX_, XXXX_, X__X_, X___X, ___X_),
	/*      ѓ      є      љ      њ      ќ      ѝ      ў      џ */
	SHEET(0x453, 0x454, 0x459, 0x45a, 0x45c, 0x45d, 0x45e, 0x45f,
	      ___X_, _____, _____, _____, ___X_, _X___, _X_X_, _____,
	      __X__, _____, _____, _____, __X__, __X__, __X__, _____,
	      _____, _XXXX, _XX__, X_X__, _____, _____, _____, X___X,
	      XXXX_, X____, X_X__, X_X__, X__X_, X__XX, X___X, X___X,
	      X____, XXXX_, X_XX_, XXXX_, XXX__, X_X_X, _XXXX, X___X,
	      X____, X____, X_X_X, X_X_X, X_X__, XX__X, ____X, XXXXX,
	      X____, _XXXX, X_XX_, X_XX_, X__X_, X___X, _XXX_, __X__),
	/* Hebrew goes by name, or editors would turn the line round; "." is a final form. */
	/*      Ґ      ґ    maqaf   alef   bet   gimel  dalet    he */
	SHEET(0x490, 0x491, 0x5be, 0x5d0, 0x5d1, 0x5d2, 0x5d3, 0x5d4,
	      ____X, _____, _____, _____, _____, _____, _____, _____,
	      XXXXX, ____X, XXXXX, X___X, XXX__, _XX__, XXXXX, XXXXX,
	      X____, XXXXX, _____, _X__X, ___X_, ___X_, ___X_, ____X,
	      X____, X____, _____, _XXX_, ___X_, ___X_, ___X_, ____X,
	      X____, X____, _____, X__X_, ___X_, __XX_, ___X_, X___X,
	      X____, X____, _____, X___X, XXXXX, XX__X, ___X_, X___X,
	      X____, X____, _____, _____, _____, _____, _____, _____),
	/*     vav   zayin   het    tet    yod    kaf.   kaf   lamed */
	SHEET(0x5d5, 0x5d6, 0x5d7, 0x5d8, 0x5d9, 0x5da, 0x5db, 0x5dc,
	      _____, _____, _____, _____, _____, _____, _____, X____,
	      _XX__, _XXX_, XXXX_, X__X_, _XX__, XXXX_, XXXX_, XXXXX,
	      __X__, __X__, X___X, X_X_X, __X__, ___X_, ____X, ____X,
	      __X__, __X__, X___X, X___X, __X__, ___X_, ____X, ____X,
	      __X__, __X__, X___X, X___X, _____, ___X_, ____X, ___X_,
	      __X__, __X__, X___X, _XXX_, _____, ___X_, XXXX_, _XX__,
	      _____, _____, _____, _____, _____, ___X_, _____, _____),
	/*     mem.   mem    nun.   nun   samekh  ayin   pe.     pe */
	SHEET(0x5dd, 0x5de, 0x5df, 0x5e0, 0x5e1, 0x5e2, 0x5e3, 0x5e4,
	      _____, _____, _____, _____, _____, _____, _____, _____,
	      XXXX_, X_XX_, _XX__, __XX_, XXXX_, X___X, XXXX_, XXXX_,
	      X___X, _X__X, __X__, ___X_, X___X, X___X, X___X, X___X,
	      X___X, X___X, __X__, ___X_, X___X, _X__X, XX__X, XX__X,
	      X___X, X___X, __X__, ___X_, X___X, __XX_, ____X, ____X,
	      XXXXX, X_XXX, __X__, _XXX_, _XXX_, XXX__, ____X, XXXX_,
	      _____, _____, __X__, _____, _____, _____, ____X, _____),
	/*    tsadi. tsadi   qof    resh   shin   tav     ₪      € */
	SHEET(0x5e5, 0x5e6, 0x5e7, 0x5e8, 0x5e9, 0x5ea, 0x20aa, 0x20ac,
	      _____, _____, _____, _____, _____, _____, _____, __XXX,
	      X___X, X___X, XXXXX, XXXX_, X_X_X, XXXX_, XXX_X, _X___,
	      _X_X_, _X_X_, ____X, ____X, X_X_X, _X__X, X_X_X, XXXX_,
	      _XX__, __X__, X___X, ____X, XXX_X, _X__X, X_X_X, _X___,
	      _X___, ___X_, X__X_, ____X, X___X, _X__X, X___X, XXXX_,
	      _X___, XXXXX, X____, ____X, XXXX_, XX__X, X_XXX, _X___,
	      _X___, _____, X____, _____, _____, _____, _____, __XXX),
	/*      ₴      ₺      ←      ↑      →      ↓      █     none */
	SHEET(0x20b4, 0x20ba, 0x2190, 0x2191, 0x2192, 0x2193, 0x2588, 0xfffd,
	      _XXX_, _X___, _____, __X__, _____, __X__, XXXXX, XXXXX,
	      ____X, _XXX_, __X__, _XXX_, __X__, __X__, XXXXX, X___X,
	      XXXXX, XX___, _X___, X_X_X, ___X_, __X__, XXXXX, X___X,
	      __X__, _XXX_, XXXXX, __X__, XXXXX, __X__, XXXXX, X___X,
	      XXXXX, XX___, _X___, __X__, ___X_, X_X_X, XXXXX, X___X,
	      X____, _X__X, __X__, __X__, __X__, _XXX_, XXXXX, X___X,
	      _XXX_, _XXX_, _____, __X__, _____, __X__, XXXXX, XXXXX),
};

#define DRAWINGS (ARRAY_SIZE(sheets) * SHEET_GLYPHS)

static const struct ledmsg_drawing *nth_drawing(unsigned int n)
{
	return &sheets[n / SHEET_GLYPHS][n % SHEET_GLYPHS];
}

static int compare_code(const void *key, const void *element)
{
	const struct ledmsg_drawing *drawing = element;
	const u32 *c = key;

	return (*c > drawing->code) - (*c < drawing->code);
}

static bool use_drawing(const struct ledmsg_drawing *drawing, struct ledmsg_glyph *glyph)
{
	glyph->rows = drawing->rows;
	glyph->width = LEDMSG_BUILTIN_WIDTH;
	glyph->height = LEDMSG_BUILTIN_HEIGHT;
	glyph->advance = LEDMSG_BUILTIN_PITCH;
	return true;
}

/* Out of line, so that ASCII does not pay for its stack frame. */
static noinline bool search(u32 c, struct ledmsg_glyph *glyph)
{
	const struct ledmsg_drawing *drawing;

	c = ledmsg_twin(c);
	drawing = bsearch(&c, sheets, DRAWINGS, sizeof(*drawing), compare_code);
	return drawing && use_drawing(drawing, glyph);
}

bool ledmsg_builtin_find(u32 c, struct ledmsg_glyph *glyph)
{
	if (c >= ' ' && c <= '~')
		return use_drawing(nth_drawing(c - ' '), glyph);
	return search(c, glyph);
}

u32 ledmsg_builtin_next(u32 c)
{
	struct ledmsg_glyph glyph;
	unsigned int i;

	while (++c < TWINS_END)
		if (ledmsg_builtin_find(c, &glyph))
			return c;
	for (i = 0; i < DRAWINGS; i++)
		if (nth_drawing(i)->code >= c)
			return nth_drawing(i)->code;
	return 0;
}
