// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kinds of transition, as a table over four primitives: a shift, a mask, and
 * moves of single characters and of single columns. Each draws any place on its way
 * from the two pictures alone, in dots or in cells.
 */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/random.h>
#include <linux/string.h>

#include "effects.h"
#include "stencil.h"

#define SLATS		4	/* the width of one, in blinds */
#define SHADES		16	/* of a pattern of dots */
#define TILE		8	/* the rows after which such a pattern repeats */
#define SPREAD		4	/* between the columns of a slice in flight */
#define SPRITE		7	/* its width and height */

enum primitive { SHIFT, MASK, ROLL, SLICE };

/* The order in which a mask passes over the picture. Those from CHECKER on are patterns. */
enum order { RIGHTWARD, LEFTWARD, OUTWARD, INWARD, SLATTED, DOWNWARD, UPWARD, CHECKER, DITHER,
	     NOISE };

enum ink { INK_OLD, INK_NEW, INK_DARK, INK_LIT };

struct effect {
	const char *name;
	u8 primitive;
	bool dots_only;
	/* A shift's direction. In a @mesh, every other column goes the other way. */
	s8 dx, dy;
	bool mesh;
	/* A mask has an edge that is @band steps wide. @solo keeps all but the edge dark. */
	u8 order;
	u8 band;
	u8 edge;
	bool solo;
	bool sprite;
};

#define CURSOR		.band = 1, .edge = INK_LIT
#define BEAM		.band = 1, .edge = INK_NEW, .solo = true
#define SHADOW		.band = 1, .edge = INK_DARK
#define DOTS_ONLY	.dots_only = true

static const struct effect effects[] = {
	[LEDMSG_EFFECT_NONE] = { "none" },
	[LEDMSG_EFFECT_RANDOM] = { "random" },
	{ "push-up",		  SHIFT, .dy = -1 },
	{ "push-down",		  SHIFT, .dy = 1 },
	{ "push-left",		  SHIFT, .dx = -1 },
	{ "push-right",		  SHIFT, .dx = 1 },
	{ "push-up-left",	  SHIFT, .dx = -1, .dy = -1, DOTS_ONLY },
	{ "push-up-right",	  SHIFT, .dx = 1, .dy = -1, DOTS_ONLY },
	{ "push-down-left",	  SHIFT, .dx = -1, .dy = 1, DOTS_ONLY },
	{ "push-down-right",	  SHIFT, .dx = 1, .dy = 1, DOTS_ONLY },
	{ "mesh",		  SHIFT, .dy = -1, .mesh = true, DOTS_ONLY },
	{ "wipe",		  MASK, .order = RIGHTWARD },
	{ "wipe-cursor",	  MASK, .order = RIGHTWARD, CURSOR },
	{ "wipe-left",		  MASK, .order = LEFTWARD },
	{ "wipe-left-cursor",	  MASK, .order = LEFTWARD, CURSOR },
	{ "opening",		  MASK, .order = OUTWARD },
	{ "opening-cursor",	  MASK, .order = OUTWARD, CURSOR },
	{ "closing",		  MASK, .order = INWARD },
	{ "closing-cursor",	  MASK, .order = INWARD, CURSOR },
	{ "grow-up",		  MASK, .order = UPWARD },
	{ "grow-down",		  MASK, .order = DOWNWARD },
	{ "scan-horizontal",	  MASK, .order = RIGHTWARD, BEAM },
	{ "scan-horizontal-dark", MASK, .order = RIGHTWARD, SHADOW },
	{ "scan-vertical",	  MASK, .order = DOWNWARD, BEAM, DOTS_ONLY },
	{ "scan-vertical-dark",	  MASK, .order = DOWNWARD, SHADOW, DOTS_ONLY },
	{ "blinds",		  MASK, .order = SLATTED, .band = SLATS, .edge = INK_LIT },
	{ "checker",		  MASK, .order = CHECKER, .band = 2, .edge = INK_DARK },
	{ "dissolve",		  MASK, .order = NOISE },
	{ "fade",		  MASK, .order = DITHER, .band = SHADES, .edge = INK_DARK,
				  DOTS_ONLY },
	{ "sprite",		  MASK, .order = RIGHTWARD, .band = SPRITE, .edge = INK_DARK,
				  .sprite = true, DOTS_ONLY },
	{ "slice",		  SLICE, DOTS_ONLY },
	{ "roll",		  ROLL },
};

/* A mouth that eats the old text, open and shut. */
static const u8 sprite_rows[][SPRITE] = {
	{ 0x3c, 0x6e, 0xf8, 0xe0, 0xf8, 0x7e, 0x3c },
	{ 0x38, 0x6c, 0xfe, 0xe0, 0xfe, 0x7c, 0x38 },
};

/* A cell can't be half way, so one that rolls shows the edge of a rising flap. */
static const char flaps[] = { '_', '-' };

const char *ledmsg_effect_name(unsigned int kind)
{
	return kind < ARRAY_SIZE(effects) ? effects[kind].name : NULL;
}

static bool goes_by_rows(const struct effect *effect)
{
	return effect->dy || effect->order == DOWNWARD || effect->order == UPWARD;
}

bool ledmsg_effect_suits(unsigned int kind, const struct ledmsg_frame *shape)
{
	const struct effect *effect = &effects[kind];

	return shape->format != LEDMSG_FORMAT_CELLS ||
	       (!effect->dots_only && (shape->height > 1 || !goes_by_rows(effect)));
}

int ledmsg_effect_find(const char *name, const struct ledmsg_frame *shape)
{
	unsigned int kind;

	for (kind = 0; kind < ARRAY_SIZE(effects); kind++)
		if (!strcmp(name, effects[kind].name) && ledmsg_effect_suits(kind, shape))
			return kind;
	return -EINVAL;
}

unsigned int ledmsg_effect_pick(const struct ledmsg_frame *shape, unsigned int last)
{
	unsigned int kind;

	do {
		kind = get_random_u32() % ARRAY_SIZE(effects);
	} while (kind <= LEDMSG_EFFECT_RANDOM || kind == last || !ledmsg_effect_suits(kind, shape));
	return kind;
}

static void paint(const struct ledmsg_mix *mix, const struct ledmsg_stencil *stencil, enum ink ink)
{
	if (ink == INK_OLD)
		ledmsg_stencil_copy(stencil, &mix->from, 0, 0);
	else if (ink != INK_NEW)
		ledmsg_stencil_fill(stencil, mix->flow->style.face,
				    ink == INK_LIT ? LEDMSG_FULL_BLOCK : ' ');
}

static int line_pitch(const struct ledmsg_mix *mix)
{
	return mix->flow->style.face->height + mix->flow->style.face->leading;
}

/* Up or down, the old text and the new keep at least the spacing of two lines. */
static int shift_length(const struct effect *effect, const struct ledmsg_mix *mix)
{
	int height = mix->area.height;

	if (!effect->dy)
		return mix->area.width;
	return height + (height % line_pitch(mix) == mix->flow->style.face->height ?
			 mix->flow->style.face->leading : 0);
}

/* The new picture is @length behind the old one. */
static void shift(const struct ledmsg_mix *mix, const struct ledmsg_stencil *stencil, int dx,
		  int dy, int length)
{
	paint(mix, stencil, INK_DARK);
	ledmsg_stencil_copy(stencil, &mix->from, dx * mix->at, dy * mix->at);
	ledmsg_stencil_copy(stencil, &mix->to, dx * (mix->at - length), dy * (mix->at - length));
}

static void shift_draw(const struct effect *effect, const struct ledmsg_mix *mix,
		       struct ledmsg_stencil *stencil)
{
	struct ledmsg_rect *rect = &stencil->rect;
	int dy = effect->dy;

	if (effect->mesh)
		rect->width = 1;
	for (; rect->x < mix->area.width; rect->x += rect->width, dy = -dy)
		shift(mix, stencil, effect->dx, dy, shift_length(effect, mix));
}

static int mask_ranks(enum order order, const struct ledmsg_rect *area)
{
	switch (order) {
	case RIGHTWARD:
	case LEFTWARD:
		return area->width;
	case OUTWARD:
	case INWARD:
		return DIV_ROUND_UP(area->width, 2);
	case SLATTED:
		return SLATS;
	case DOWNWARD:
	case UPWARD:
		return area->height;
	case CHECKER:
		return 2;
	default:
		return SHADES;
	}
}

/* How many steps the mask takes to get to @x, @y of @area. */
static int mask_rank(enum order order, const struct ledmsg_rect *area, int x, int y)
{
	int back = area->width - 1 - x;
	u32 noise;

	switch (order) {
	case RIGHTWARD:
		return x;
	case LEFTWARD:
		return back;
	case OUTWARD:
		return abs(x - back) / 2;
	case INWARD:
		return min(x, back);
	case SLATTED:
		return x % SLATS;
	case DOWNWARD:
		return y;
	case UPWARD:
		return area->height - 1 - y;
	case CHECKER:
		return (x ^ y) & 1;
	case DITHER:
		/* Bayer's matrix: each next dot is as far as can be from those before it. */
		return ((x ^ y) & 1) << 3 | (y & 1) << 2 | ((x ^ y) & 2) | (y & 2) >> 1;
	default:
		noise = (x * TILE + y + 1) * 0x9e3779b1U;
		return (noise ^ noise >> 15) * 0x9e3779b1U / (U32_MAX / SHADES + 1);
	}
}

static enum ink mask_ink(const struct effect *effect, int passed)
{
	if (passed > 0 && passed <= effect->band)
		return effect->edge;
	if (effect->solo)
		return INK_DARK;
	return passed > 0 ? INK_NEW : INK_OLD;
}

static void mask_draw_sprites(const struct ledmsg_mix *mix, struct ledmsg_frame *frame)
{
	const struct ledmsg_rect *area = &mix->area;
	const struct ledmsg_glyph sprite = { sprite_rows[mix->at / SPRITE % 2], SPRITE, SPRITE };
	int i, count = max((area->height + 1) / (SPRITE + 1), 1);
	int top = area->y + max(area->height + 1 - count * (SPRITE + 1), 0) / 2;

	for (i = 0; i < count; i++)
		ledmsg_frame_blit(frame, area, mix->at - SPRITE, top + i * (SPRITE + 1), &sprite);
}

/* All that has one rank for certain is painted at once: a row, a column, or every TILE'th dot. */
static void mask_draw(const struct effect *effect, const struct ledmsg_mix *mix,
		      struct ledmsg_stencil *stencil)
{
	const struct ledmsg_rect *area = &mix->area;
	struct ledmsg_rect *rect = &stencil->rect;
	int y;

	if (goes_by_rows(effect)) {
		stencil->pitch = area->height;
	} else {
		stencil->pitch = effect->order >= CHECKER ? TILE : 1;
		rect->width = 1;
	}

	for (y = 0; y < min(stencil->pitch, area->height); y++, rect->y++, rect->height--) {
		for (rect->x = 0; rect->x < area->width; rect->x += rect->width) {
			int rank = mask_rank(effect->order, area, rect->x, y);

			paint(mix, stencil, mask_ink(effect, mix->at - rank));
		}
	}
	if (effect->sprite)
		mask_draw_sprites(mix, stencil->frame);
}

/* A column moves SPREAD - 1 dots a step, so the first needs this many to cross the area. */
static int slice_lead(const struct ledmsg_mix *mix)
{
	return DIV_ROUND_UP(mix->area.width, SPREAD - 1);
}

/* The old picture's columns fly off to the right, and the new one's come in from there. */
static void slice_draw(const struct ledmsg_mix *mix, struct ledmsg_stencil *stencil)
{
	int lead = slice_lead(mix), half = lead + mix->area.width;
	const struct ledmsg_frame *source = mix->at < half ? &mix->from : &mix->to;
	int x, landed = abs(mix->at - half) - lead;

	paint(mix, stencil, INK_DARK);
	for (x = 0; x < mix->area.width; x++) {
		int flight = max(x - landed, 0) * (SPREAD - 1);

		if (x + flight >= mix->area.width)
			break;
		stencil->rect.x = x;
		stencil->rect.width = flight + 1;
		ledmsg_stencil_copy(stencil, source, flight, 0);
	}
}

static u32 look_at(const struct ledmsg_frame *frame, int x, int y)
{
	if (frame->format != LEDMSG_FORMAT_CELLS)
		return ledmsg_frame_get(frame, x, y);
	return (frame->cells[y * frame->width + x] & LEDMSG_CELL_CHAR) ^ ' ';
}

/* Coming or going is no change for a character that @blinks. */
static bool roll_sees_change(const struct ledmsg_mix *mix, const struct ledmsg_rect *box,
			     bool blinks)
{
	u32 from = 0, to = 0, differ = 0;
	int x, y;

	for (y = box->y; y < box->y + box->height; y++) {
		for (x = box->x; x < box->x + box->width; x++) {
			u32 old = look_at(&mix->from, x, y), new = look_at(&mix->to, x, y);

			from |= old;
			to |= new;
			differ |= old ^ new;
		}
	}
	return differ && (!blinks || (from && to));
}

/* Rolls the part of a line from @start to @end, which count in the direction of reading. */
static void roll_part(const struct ledmsg_mix *mix, struct ledmsg_stencil *stencil, bool rtl,
		      int start, int end, bool blinks)
{
	const struct ledmsg_face *face = mix->flow->style.face;
	struct ledmsg_rect *box = &stencil->rect;
	int cell;

	start = max(start, 0);
	end = min(end, mix->area.width);
	box->x = rtl ? mix->area.width - end : start;
	box->width = end - start;
	if (!roll_sees_change(mix, box, blinks))
		return;

	if (!face->charset) {
		shift(mix, stencil, 0, -1, line_pitch(mix));
		return;
	}
	ledmsg_stencil_fill(stencil, face, flaps[mix->at - 1]);
	cell = box->y * mix->to.width + box->x + box->width - 1;
	stencil->frame->cells[cell] |= mix->to.cells[cell] &
				       (LEDMSG_CELL_POINT | LEDMSG_CELL_COLON);
}

static void roll_line(const struct ledmsg_mix *mix, struct ledmsg_stencil *stencil,
		      const struct ledmsg_span *span)
{
	const struct ledmsg_style *style = &mix->flow->style;
	bool empty = span->from == span->to, rtl = !empty && span->line->rtl;
	int x = empty ? 0 : ledmsg_text_indent(style, span);
	struct ledmsg_shape shape;
	unsigned int n;

	roll_part(mix, stencil, rtl, 0, x, false);
	for (n = span->from; n < span->to && x < style->width; n++, x += shape.advance) {
		u32 letter = span->line->chars[ledmsg_text_index(span->line, n)];

		ledmsg_text_shape(style, span->line, n, &shape);
		roll_part(mix, stencil, rtl, x, x + shape.advance, letter & LEDMSG_CHAR_BLINK);
	}

	/* What is left of a longer text goes cell by cell, so that blank cells stay blank. */
	for (; x < style->width; x += style->face->charset ? 1 : style->width)
		roll_part(mix, stencil, rtl, x, style->face->charset ? x + 1 : style->width, false);
}

static void roll_draw(const struct ledmsg_mix *mix, struct ledmsg_stencil *stencil)
{
	int bottom = mix->area.y + mix->area.height;
	struct ledmsg_place place = mix->flow->page;
	unsigned int i;

	for (i = 0; i < mix->flow->lines; i++) {
		struct ledmsg_span span = ledmsg_flow_row(mix->flow, i, &place);
		int y = ledmsg_flow_line(mix->flow, i).y;

		stencil->rect.y = y;
		stencil->rect.height = min(line_pitch(mix), bottom - y);
		if (y >= mix->area.y && y < bottom)
			roll_line(mix, stencil, &span);
	}
}

int ledmsg_effect_length(unsigned int kind, const struct ledmsg_mix *mix)
{
	const struct effect *effect = &effects[kind];

	switch (effect->primitive) {
	case SHIFT:
		return shift_length(effect, mix);
	case MASK:
		return mask_ranks(effect->order, &mix->area) + effect->band;
	case SLICE:
		return 2 * (slice_lead(mix) + mix->area.width);
	default:
		return mix->flow->style.face->charset ? ARRAY_SIZE(flaps) + 1 : line_pitch(mix);
	}
}

void ledmsg_effect_draw(unsigned int kind, const struct ledmsg_mix *mix, struct ledmsg_frame *frame)
{
	struct ledmsg_stencil stencil = { frame, mix->area, 1 };
	const struct effect *effect = &effects[kind];

	switch (effect->primitive) {
	case SHIFT:
		shift_draw(effect, mix, &stencil);
		break;
	case MASK:
		mask_draw(effect, mix, &stencil);
		break;
	case SLICE:
		slice_draw(mix, &stencil);
		break;
	default:
		roll_draw(mix, &stencil);
	}
}
