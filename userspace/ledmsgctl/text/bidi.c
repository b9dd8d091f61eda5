// SPDX-License-Identifier: GPL-2.0-only
/* Unicode's bidirectional algorithm and Arabic joining, through FriBidi. */
#include <stdlib.h>

#include "base/exit.h"
#include "bidi.h"
#include "utf8.h"

#define ZERO_WIDTH_JOINER 0x200d

bool bidi_matters(__u32 c)
{
	switch (c) {
	case 0x0590 ... 0x08ff:
	case 0xfb1d ... 0xfdff:
	case 0xfe70 ... 0xfefc:
	case 0x10800 ... 0x10fff:
	case 0x1e800 ... 0x1efff:
	/* The right-to-left mark, embedding, override and isolate. */
	case 0x200f:
	case 0x202b:
	case 0x202e:
	case 0x2067:
		return true;
	default:
		return false;
	}
}

#ifdef HAVE_FRIBIDI
#include <fribidi.h>

/* An emoji of several characters must stay in its order, as a letter and its marks do. */
static void bind_emoji(const __u32 *codes, FriBidiCharType *types, size_t count)
{
	for (size_t i = 1; i < count; i++) {
		bool skin_tone = codes[i] >= 0x1f3fb && codes[i] <= 0x1f3ff;

		if (skin_tone || (codes[i - 1] == ZERO_WIDTH_JOINER && types[i] == FRIBIDI_TYPE_ON))
			types[i] = FRIBIDI_TYPE_NSM;
	}
}

enum direction bidi_order(__u32 *codes, int *from, size_t count, enum direction direction)
{
	static const FriBidiParType bases[] = { FRIBIDI_PAR_ON, FRIBIDI_PAR_LTR, FRIBIDI_PAR_RTL };
	const FriBidiFlags flags = FRIBIDI_FLAGS_DEFAULT | FRIBIDI_FLAGS_ARABIC;
	FriBidiBracketType *brackets = allocate(count, sizeof(*brackets));
	FriBidiArabicProp *joins = allocate(count, sizeof(*joins));
	FriBidiCharType *types = allocate(count, sizeof(*types));
	FriBidiLevel *levels = allocate(count, sizeof(*levels));
	FriBidiParType base = bases[direction];

	for (size_t i = 0; i < count; i++)
		from[i] = i;
	fribidi_get_bidi_types(codes, count, types);
	bind_emoji(codes, types, count);
	fribidi_get_bracket_types(codes, count, types, brackets);
	if (!fribidi_get_par_embedding_levels_ex(types, brackets, count, &base, levels))
		die("out of memory");
	fribidi_get_joining_types(codes, count, joins);
	fribidi_join_arabic(types, count, levels, joins);
	fribidi_shape(flags, levels, count, joins, codes);
	if (!fribidi_reorder_line(flags, types, count, 0, base, levels, codes, from))
		die("out of memory");
	free(brackets);
	free(joins);
	free(types);
	free(levels);
	return FRIBIDI_IS_RTL(base) ? FROM_RIGHT : FROM_LEFT;
}

static bool is_letter(__u32 c)
{
	return FRIBIDI_IS_LETTER(fribidi_get_bidi_type(c));
}
#else
enum direction bidi_order(__u32 *codes, int *from, size_t count, enum direction direction)
{
	static bool warned;

	for (size_t i = 0; i < count; i++) {
		from[i] = i;
		if (!warned && bidi_matters(codes[i])) {
			warn_without("FriBidi, so this text is backwards", "libfribidi-dev");
			warned = true;
		}
	}
	return direction;
}

/* Nothing was put in order. */
static bool is_letter(__u32 c)
{
	(void)c;
	return false;
}
#endif

bool bidi_reads_from_right(const char *visual_line)
{
	size_t count;
	__u32 *codes = utf8_decode_string(visual_line, &count);
	bool from_right;

	while (count && !is_letter(codes[count - 1]))
		count--;
	from_right = count && bidi_matters(codes[count - 1]);
	free(codes);
	return from_right;
}
