// SPDX-License-Identifier: GPL-2.0-only
/* Looks characters up in the tables of unicode-table.h, each of which is sorted. */
#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "unicode.h"

/* A class holds from this code up to the next entry's. */
#define CLASS_BITS		8
#define FROM(code, class)	((code) << CLASS_BITS | LEDMSG_CLASS_##class)

struct composition {
	u16 code;
	u16 base;
	u16 accent;
};

/* @count codes, @step apart, that map to as many codes the same distance apart. */
struct run {
	u32 from;
	u16 to;
	u8 count;
	u8 step;
};

struct spelling {
	u16 code;
	u16 parts[LEDMSG_FOLD_MAX];	/* padded with zeroes */
};

#include "unicode-table.h"

/* Without it, a sign such as "not an element of" would say the opposite. */
#define NEGATING_STROKE	0x0338

/* Bounds the stack, should the tables ever hold a circle. */
#define FOLD_STEPS_MAX	8

static int order(u32 a, u32 b)
{
	return (a > b) - (a < b);
}

enum ledmsg_class ledmsg_classify(u32 c)
{
	unsigned int low = 0, high = ARRAY_SIZE(classes);

	while (high - low > 1) {
		unsigned int middle = (low + high) / 2;

		if (classes[middle] >> CLASS_BITS <= c)
			low = middle;
		else
			high = middle;
	}
	return classes[low] & ((1 << CLASS_BITS) - 1);
}

static int compare_composition(const void *key, const void *element)
{
	const struct composition *composition = element;

	return order(*(const u32 *)key, composition->code);
}

static int compare_parts(const void *key, const void *element)
{
	const struct composition *composition = &compositions[*(const u16 *)element];
	const u32 *parts = key;

	return order(parts[0], composition->base) ?: order(parts[1], composition->accent);
}

static int compare_run(const void *key, const void *element)
{
	const struct run *run = element;
	u32 c = *(const u32 *)key;

	return c < run->from ? -1 : c - run->from > (run->count - 1) * run->step;
}

static int compare_spelling(const void *key, const void *element)
{
	const struct spelling *spelling = element;

	return order(*(const u32 *)key, spelling->code);
}

static const struct composition *decompose(u32 c)
{
	return bsearch(&c, compositions, ARRAY_SIZE(compositions), sizeof(compositions[0]),
		       compare_composition);
}

/* This and the next return 0 if there is no such character. */
static u32 follow_runs(const struct run *runs, size_t count, u32 c)
{
	const struct run *run = bsearch(&c, runs, count, sizeof(*runs), compare_run);

	if (!run || (c - run->from) % run->step)
		return 0;
	return run->to + c - run->from;
}

static u32 compose_pair(u32 base, u32 accent)
{
	const u32 parts[] = { base, accent };
	const u16 *index = bsearch(parts, compositions_by_parts, ARRAY_SIZE(compositions_by_parts),
				   sizeof(*index), compare_parts);

	return index ? compositions[*index].code : 0;
}

u32 ledmsg_compose(u32 base, u32 accent)
{
	const struct composition *inner;
	u32 c = compose_pair(base, accent);

	if (c)
		return c;

	/* Unicode lists two accents in one order, and Vietnamese is often typed in the other. */
	inner = decompose(base);
	if (inner)
		c = compose_pair(compose_pair(inner->base, accent), inner->accent);
	return c ?: base;
}

u32 ledmsg_decompose(u32 c, u32 *accent)
{
	const struct composition *composition = decompose(c);

	if (!composition)
		return 0;
	*accent = composition->accent;
	return composition->base;
}

u32 ledmsg_twin(u32 c)
{
	return follow_runs(twins, ARRAY_SIZE(twins), c) ?: c;
}

/* Takes one step towards plainer characters, and returns how many there are. */
static unsigned int simplify(u32 c, u16 parts[LEDMSG_FOLD_MAX])
{
	const struct composition *composition;
	const struct spelling *spelling;
	unsigned int count;

	parts[0] = follow_runs(look_alikes, ARRAY_SIZE(look_alikes), c);
	if (parts[0])
		return 1;

	spelling = bsearch(&c, spellings, ARRAY_SIZE(spellings), sizeof(*spelling),
			   compare_spelling);
	if (spelling) {
		for (count = 0; count < LEDMSG_FOLD_MAX && spelling->parts[count]; count++)
			parts[count] = spelling->parts[count];
		return count;
	}

	composition = decompose(c);
	if (!composition || composition->accent == NEGATING_STROKE)
		return 0;
	parts[0] = composition->base;
	return 1;
}

struct folding {
	bool (*has)(const void *context, u32 c);
	const void *context;
	u32 *out;
	unsigned int length;
};

static bool take(struct folding *folding, u32 c)
{
	if (folding->length == LEDMSG_FOLD_MAX || !folding->has(folding->context, c))
		return false;
	folding->out[folding->length++] = c;
	return true;
}

/* A small letter without a twin, which tells whether a panel has the alphabet of @c. */
static u32 telltale(u32 c)
{
	if ((c >= 0x0370 && c < 0x0400) || (c >= 0x1f00 && c < 0x2000))
		return 0x03bb;	/* lambda */
	return c >= 0x0400 && c < 0x0530 ? 0x0438 /* Cyrillic i */ : 'a';
}

/* Among Latin letters, the twin of a Cyrillic R would be read as a P. */
static bool take_twin(struct folding *folding, u32 c)
{
	u32 twin = ledmsg_twin(c), small = telltale(c);

	return twin != c &&
	       (folding->has(folding->context, small) ||
		folding->has(folding->context, small - ('a' - 'A'))) && take(folding, twin);
}

/* Appends a look-alike of @c, or else leaves the length as it was. */
static bool respell(struct folding *folding, u32 c, unsigned int steps)
{
	unsigned int start = folding->length;
	u32 capital = follow_runs(capitals, ARRAY_SIZE(capitals), c);
	u16 parts[LEDMSG_FOLD_MAX];
	unsigned int count, i;

	if (!steps)
		return false;
	/* No look-alike is plainer than ASCII, so there the capital is all that is left. */
	if (capital && c > 'z' && folding->has(folding->context, telltale(c)))
		capital = 0;
	if (capital && take(folding, capital))
		return true;
	if (take_twin(folding, capital ?: c))
		return true;

	count = simplify(c, parts);
	for (i = 0; i < count; i++) {
		if (!take(folding, parts[i]) && !respell(folding, parts[i], steps - 1))
			break;
	}
	if (count && i == count)
		return true;

	folding->length = start;
	return capital && respell(folding, capital, steps - 1);
}

unsigned int ledmsg_fold(u32 c, bool (*has)(const void *context, u32 c), const void *context,
			 u32 out[LEDMSG_FOLD_MAX])
{
	struct folding folding = { .has = has, .context = context, .out = out };

	respell(&folding, c, FOLD_STEPS_MAX);
	return folding.length;
}

/* The kernel's utf32_to_utf8() would make the module depend on CONFIG_NLS. */
unsigned int ledmsg_to_utf8(u32 c, char out[LEDMSG_UTF8_MAX])
{
	static const u8 lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	unsigned int last = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);
	unsigned int i;

	for (i = last; i; i--, c >>= 6)
		out[i] = 0x80 | (c & 0x3f);
	out[0] = lead[last] | c;
	return last + 1;
}
