// SPDX-License-Identifier: GPL-2.0-only
/* HP's two controllers that refresh 32 characters from a RAM: of segments, or of codes. */
#include <linux/map_to_14segment.h>

#include "../bus/parallel.h"
#include "../property.h"
#include "../refresh/hold.h"
#include "charsets.h"
#include "panels.h"
#include "segments.h"

#define COLUMNS		32
#define LOWER_DOT	BIT(14)
#define UPPER_DOT	BIT(15)

/* The variant is the number of words to a character. */
enum { CODED = 1, DECODED = 2 };

/*
 * HP's figures for the decoded-data controller, which add up to its 425 ns
 * cycle. Those for the coded-data one are said to be similar, but unconfirmed.
 */
static const struct ledmsg_parallel_timing timing = { .setup = 65, .pulse = 325, .hold = 35 };

static const struct ledmsg_parallel_lines lines[] = {
	[CODED]   = { .data = 6, .address = 5, .selects = 1, .strobes = 1 },
	[DECODED] = { .data = 8, .address = 6, .selects = 1, .strobes = 1 },
};

/*
 * Where HP's font is not the kernel's, in which [ is a C and ! all but a 1. HP's # and &
 * look misprinted, so those stay the kernel's.
 */
static const struct ledmsg_segment_shape hp_shapes[] = {
	{ '!', "i." },   { '"', "fi" },     { '%', "cfgGhjkm" }, { '*', "gGhijklm" },
	{ '1', "il" },   { '3', "abcdgG" }, { '7', "abc" },      { '9', "abcfgG" },
	{ ';', "k:" },   { '<', "Gj" },     { '>', "gh" },       { '?', "abGl" },
	{ 'J', "bcde" }, { 'j', "bcde" },   { '[', "Gjm" },      { ']', "ghk" },
	{ '.', "." },    { ':', ".:" },     { '|', "ef" },
	{ }
};

struct hdsp_ram {
	struct ledmsg_hold hold;
	struct ledmsg_parallel bus;
	struct ledmsg_segments font;
	unsigned int words;
	u8 sent[COLUMNS * DECODED];
};

/* The first word is the low byte. */
static u16 hdsp_words(const struct hdsp_ram *hdsp, u32 cell)
{
	const u16 k_and_m = BIT(BIT_SEG14_K) | BIT(BIT_SEG14_M);
	u16 pattern;

	if (hdsp->words == CODED)
		return cell & LEDMSG_ASCII64_MASK;

	/* HP's K is the lower right diagonal and its M the lower left: Linux has the reverse. */
	pattern = ledmsg_segments_pattern(&hdsp->font, cell);
	if (hweight16(pattern & k_and_m) == 1)
		pattern ^= k_and_m;
	/* What HP calls the colon is only its upper dot; the lower one is the point. */
	if (pattern == UPPER_DOT)
		pattern |= LOWER_DOT;
	return ~pattern;
}

/* The controller scans all of its RAM, so cells that the display lacks are blanked too. */
static int hdsp_show(struct ledmsg_hold *hold, const struct ledmsg_view *view, bool afresh)
{
	struct hdsp_ram *hdsp = container_of(hold, struct hdsp_ram, hold);
	unsigned int address;

	for (address = 0; address < COLUMNS * hdsp->words; address++) {
		unsigned int column = address / hdsp->words;
		u32 cell = column < view->frame.width ? view->frame.cells[column] : ' ';
		u8 word = hdsp_words(hdsp, cell) >> 8 * (address % hdsp->words);

		if (afresh || word != hdsp->sent[address])
			ledmsg_parallel_write(&hdsp->bus, 0, address, word);
		hdsp->sent[address] = word;
	}
	return 0;
}

static const struct ledmsg_hold_ops hdsp_ops = {
	.show = hdsp_show,
};

static int hdsp_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	struct ledmsg_panel panel = { .name = kind->name, .charset = &ledmsg_ascii64, .height = 1 };
	struct hdsp_ram *hdsp;
	int err;

	hdsp = devm_kzalloc(dev, sizeof(*hdsp), GFP_KERNEL);
	if (!hdsp)
		return -ENOMEM;

	/* The point and the colon are in the middle of a cell, so they can't share one. */
	hdsp->words = kind->variant;
	if (hdsp->words == DECODED) {
		err = devm_ledmsg_segments_init(dev, &hdsp->font, &panel, 14, 2, false);
		if (err)
			return err;
		ledmsg_segments_redraw(&hdsp->font, hp_shapes);
	}

	return ledmsg_require_u32(dev, "ledmsg,columns", 1, COLUMNS, &panel.width) ?:
	       devm_ledmsg_parallel_init(dev, &hdsp->bus, &lines[hdsp->words], &timing) ?:
	       devm_ledmsg_hold_register(dev, &hdsp->hold, &panel, &hdsp_ops);
}

const struct ledmsg_kind ledmsg_hdsp_coded = { "hdsp-coded", hdsp_probe, CODED };
const struct ledmsg_kind ledmsg_hdsp_decoded = { "hdsp-decoded", hdsp_probe, DECODED };
