// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780's characters: those in its ROM, and eight at a time drawn into its CGRAM. */
#include <linux/bitops.h>
#include <linux/string.h>

#include "../property.h"
#include "charsets.h"
#include "hd44780.h"

/* No cell is given this code: it is the second name of glyph 0. */
#define UNPLACED 8

/* A table rises, and ends with an empty range. Of twins it has only ledmsg_twin()'s. */
struct hd44780_rom_range {
	u32 first;
	u8 count;
	u8 code;	/* of the first */
};

/* Other kana reach the half-width ones as look-alikes. */
static const struct hd44780_rom_range rom_a00[] = {
	{ 0x0020, 60, 0x20 }, { 0x005d, 33, 0x5d }, { 0x00a2, 2, 0xec },   /* ASCII ¢-£ */
	{ 0x00a5, 1, 0x5c }, { 0x00b0, 1, 0xdf }, { 0x00b5, 1, 0xe4 },     /* ¥ ° µ */
	{ 0x00b7, 1, 0xa5 }, { 0x00df, 1, 0xe2 }, { 0x00e4, 1, 0xe1 },     /* · ß ä */
	{ 0x00f1, 1, 0xee }, { 0x00f6, 1, 0xef }, { 0x00f7, 1, 0xfd },     /* ñ ö ÷ */
	{ 0x00fc, 1, 0xf5 }, { 0x02e3, 1, 0xeb }, { 0x03a3, 1, 0xf6 },     /* ü ˣ Σ */
	{ 0x03a9, 1, 0xf4 }, { 0x03b1, 1, 0xe0 }, { 0x03b2, 1, 0xe2 },     /* Ω α β */
	{ 0x03b5, 1, 0xe3 }, { 0x03b8, 1, 0xf2 }, { 0x03c0, 1, 0xf7 },     /* ε θ π */
	{ 0x03c1, 1, 0xe6 }, { 0x03c3, 1, 0xe5 }, { 0x03f4, 1, 0xf2 },     /* ρ σ ϴ */
	{ 0x2190, 1, 0x7f }, { 0x2192, 1, 0x7e }, { 0x221a, 1, 0xe8 },     /* ← → √ */
	{ 0x221e, 1, 0xf3 }, { 0x2588, 1, 0xff }, { 0x3001, 1, 0xa4 },     /* ∞ █ 、 */
	{ 0x3002, 1, 0xa1 }, { 0x300c, 2, 0xa2 }, { 0x309b, 2, 0xde },     /* 。 「-」 ゛-゜ */
	{ 0x4e07, 1, 0xfb }, { 0x5186, 1, 0xfc }, { 0x5343, 1, 0xfa },     /* 万 円 千 */
	{ 0xff61, 63, 0xa1 },                                              /* ｡-ﾟ */
	{ }
};

static const struct hd44780_rom_range rom_a02[] = {
	{ 0x0020, 95, 0x20 }, { 0x00a1, 7, 0xa1 }, { 0x00a9, 3, 0xa9 },    /* ASCII ¡-§ ©-« */
	{ 0x00ae, 1, 0xae }, { 0x00b0, 4, 0xb0 }, { 0x00b4, 1, 0xaf },     /* ® °-³ ´ */
	{ 0x00b5, 3, 0xb5 }, { 0x00b9, 71, 0xb9 }, { 0x0192, 1, 0xa8 },    /* µ-· ¹-ÿ ƒ */
	{ 0x0393, 1, 0x92 }, { 0x0398, 1, 0x99 }, { 0x03a0, 1, 0x87 },     /* Γ Θ Π */
	{ 0x03a3, 1, 0x94 }, { 0x03a6, 1, 0xd8 }, { 0x03a9, 1, 0x9a },     /* Σ Φ Ω */
	{ 0x03b1, 1, 0x90 }, { 0x03b4, 1, 0x9b }, { 0x03b5, 1, 0x9e },     /* α δ ε */
	{ 0x03b8, 1, 0x99 }, { 0x03c0, 1, 0x93 }, { 0x03c3, 1, 0x95 },     /* θ π σ */
	{ 0x03c4, 1, 0x97 }, { 0x03c9, 1, 0xb8 }, { 0x0411, 1, 0x80 },     /* τ ω Б */
	{ 0x0414, 1, 0x81 }, { 0x0416, 4, 0x82 }, { 0x041b, 1, 0x86 },     /* Д Ж-Й Л */
	{ 0x0423, 1, 0x88 }, { 0x0426, 6, 0x89 }, { 0x042d, 1, 0x8f },     /* У Ц-Ы Э */
	{ 0x042e, 2, 0xac }, { 0x2016, 1, 0xa0 }, { 0x201c, 2, 0x12 },     /* Ю-Я ‖ “-” */
	{ 0x2190, 1, 0x1b }, { 0x2191, 1, 0x18 }, { 0x2192, 1, 0x1a },     /* ← ↑ → */
	{ 0x2193, 1, 0x19 }, { 0x21b2, 1, 0x17 }, { 0x221e, 1, 0x9c },     /* ↓ ↲ ∞ */
	{ 0x2229, 1, 0x9f }, { 0x2264, 2, 0x1c }, { 0x2302, 1, 0x7f },     /* ∩ ≤-≥ ⌂ */
	{ 0x23eb, 2, 0x14 }, { 0x25b2, 1, 0x1e }, { 0x25b6, 1, 0x10 },     /* ⏫-⏬ ▲ ▶ */
	{ 0x25bc, 1, 0x1f }, { 0x25c0, 1, 0x11 }, { 0x25cf, 1, 0x16 },     /* ▼ ◀ ● */
	{ 0x2661, 1, 0x9d }, { 0x2665, 1, 0x9d }, { 0x266a, 1, 0x91 },     /* ♡ ♥ ♪ */
	{ 0x266c, 1, 0x96 }, { 0x2764, 1, 0x9d }, { 0x1f514, 1, 0x98 },    /* ♬ ❤ bell */
	{ }
};

static const char *const rom_words[] = { "a00", "a02", NULL };

/* What reads as a letter among others of its alphabet, where one of its sound would not. */
static const struct {
	u16 c;
	char ascii;
} stand_ins[] = {
	{ 0x0138, 'k' }, { 0x03b3, 'y' }, { 0x03b7, 'n' }, { 0x03b9, 'i' },  /* ĸ γ η ι */
	{ 0x03bb, 'l' }, { 0x03bd, 'v' }, { 0x03c1, 'p' }, { 0x03c2, 's' },  /* λ ν ρ ς */
	{ 0x03c4, 't' }, { 0x03c5, 'u' }, { 0x03c7, 'x' }, { 0x03c9, 'w' },  /* τ υ χ ω */
	{ 0x0417, '3' }, { 0x0423, 'Y' }, { 0x0427, '4' }, { 0x0428, 'W' },  /* З У Ч Ш */
	{ 0x042c, 'b' }, { 0x0431, '6' }, { 0x0433, 'r' }, { 0x0437, '3' },  /* Ь б г з */
	{ 0x0438, 'u' }, { 0x043c, 'm' }, { 0x043f, 'n' }, { 0x0442, 't' },  /* и м п т */
	{ 0x0447, '4' }, { 0x0448, 'w' }, { 0x044c, 'b' }, { 0x0454, 'e' },  /* ч ш ь є */
	{ 0x05d5, '|' }, { 0x05d7, 'n' }, { 0x05d9, '\'' }, { 0x05dd, 'o' }, /* Hebrew */
	{ 0x05df, '|' }, { 0x05e1, 'o' }, { 0x05e2, 'y' }, { 0x05e9, 'w' },  /* Hebrew */
};

/* Returns 0 if the ROM lacks @c. */
static u8 rom_code(const struct hd44780_rom_range *rom, u32 c)
{
	if (c > 0xff)
		c = ledmsg_twin(c);
	for (; rom->count && rom->first <= c; rom++)
		if (c - rom->first < rom->count)
			return rom->code + c - rom->first;
	return 0;
}

static u8 stand_in(u32 c)
{
	unsigned int i;

	c = ledmsg_twin(c);
	for (i = 0; i < ARRAY_SIZE(stand_ins); i++)
		if (stand_ins[i].c == c)
			return stand_ins[i].ascii;
	return 0;
}

static bool hd44780_has(const struct ledmsg_charset *charset, const struct ledmsg_font *font, u32 c)
{
	return ledmsg_dot_cell_has(charset, font, c) ||
	       rom_code(container_of(charset, const struct hd44780_charset, charset)->rom, c);
}

/* What the cells of one controller can show at the moment. */
struct repertoire {
	const struct hd44780_rom_range *rom;
	const struct ledmsg_frame *frame;
	unsigned int count;
	struct hd44780_memory *memory;
};

static u32 char_at(const struct repertoire *repertoire, unsigned int cell)
{
	return repertoire->frame->cells[cell] & LEDMSG_CELL_CHAR;
}

/* Returns the count if no cell has @c. */
static unsigned int first_with(const struct repertoire *repertoire, u32 c)
{
	unsigned int i;

	for (i = 0; i < repertoire->count && char_at(repertoire, i) != c; i++)
		;
	return i;
}

/* Returns the first cell that looks like @cell. */
static unsigned int first_like(const struct ledmsg_frame *frame, unsigned int cell)
{
	u32 look = frame->cells[cell] & (LEDMSG_CELL_CHAR | LEDMSG_CELL_DRAWN);
	unsigned int i;

	for (i = 0; i < cell; i++)
		if ((frame->cells[i] & (LEDMSG_CELL_CHAR | LEDMSG_CELL_DRAWN)) == look &&
		    (!(look & LEDMSG_CELL_DRAWN) ||
		     !memcmp(frame->glyphs[i], frame->glyphs[cell], sizeof(frame->glyphs[i]))))
			break;
	return i;
}

/* Returns which of @slots holds the glyph of @cell, or UNPLACED. */
static u8 find_slot(const struct repertoire *repertoire, u8 slots, unsigned int cell)
{
	u8 slot, rows[LEDMSG_CELL_HEIGHT];

	ledmsg_dot_cell_rows(repertoire->frame, cell, rows);
	for (slot = 0; slot < HD44780_GLYPHS; slot++)
		if ((slots & BIT(slot)) &&
		    !memcmp(repertoire->memory->glyphs[slot], rows, sizeof(rows)))
			return slot;
	return UNPLACED;
}

static u8 best_code(const struct repertoire *repertoire, u32 c)
{
	unsigned int cell = first_with(repertoire, c);
	u8 code = rom_code(repertoire->rom, c) ?: UNPLACED;

	if (code == UNPLACED && cell < repertoire->count)
		code = find_slot(repertoire, repertoire->memory->used, cell);
	return code != UNPLACED ? code : stand_in(c) ?: UNPLACED;
}

static bool has_code(const void *repertoire, u32 c)
{
	return best_code(repertoire, c) != UNPLACED;
}

static u8 nearest_code(const struct repertoire *repertoire, u32 c)
{
	u32 spelling[LEDMSG_FOLD_MAX] = { c };

	if (!has_code(repertoire, c) && !ledmsg_fold(c, has_code, repertoire, spelling))
		return '?';
	return best_code(repertoire, spelling[0]);
}

/* What a character loses if it gets no slot, from the least to the most. */
enum loss { LOSS_STYLE, LOSS_ACCENT, LOSS_SHAPE, LOSS_ALL };

static enum loss loss_of(const struct repertoire *repertoire, u32 c)
{
	const struct hd44780_rom_range *rom = repertoire->rom;
	u32 accent, base;

	if (rom_code(rom, c))
		return LOSS_STYLE;
	/* A bare letter that is on show too makes the claim for both. */
	for (; (base = ledmsg_decompose(c, &accent)); c = base)
		if (rom_code(rom, base) || first_with(repertoire, base) < repertoire->count)
			return LOSS_ACCENT;
	return stand_in(c) ? LOSS_SHAPE : LOSS_ALL;
}

/*
 * Picks up to eight cells for the slots: those with the most to lose. Among
 * equals, one that is on show keeps its slot, so that nothing changes shape, and
 * then the most frequent and the first win.
 */
static unsigned int pick(const struct repertoire *repertoire, u8 picked[HD44780_GLYPHS])
{
	const struct hd44780_memory *memory = repertoire->memory;
	u16 claims[HD44780_CELLS] = {};
	unsigned int i, first, n, count = repertoire->count;

	for (i = 0; i < count; i++) {
		if (memory->codes[i] != UNPLACED)
			continue;
		first = first_like(repertoire->frame, i);
		if (first == i)
			claims[i] = loss_of(repertoire, char_at(repertoire, i)) << 9 |
				    (find_slot(repertoire, memory->used, i) != UNPLACED) << 8;
		claims[first]++;
	}

	for (n = 0; n < HD44780_GLYPHS; n++) {
		for (first = 0, i = 1; i < count; i++)
			if (claims[i] > claims[first])
				first = i;
		if (!claims[first])
			break;
		claims[first] = 0;
		picked[n] = first;
	}
	return n;
}

static void fill_slots(const struct repertoire *repertoire, const u8 *picked, unsigned int count)
{
	struct hd44780_memory *memory = repertoire->memory;
	u8 slot, on_show = memory->used;
	unsigned int i;

	memory->used = 0;
	for (i = 0; i < count; i++) {
		slot = find_slot(repertoire, U8_MAX, picked[i]);
		if (slot != UNPLACED)
			memory->used |= BIT(slot);
	}

	for (i = 0; i < count; i++) {
		if (find_slot(repertoire, memory->used, picked[i]) != UNPLACED)
			continue;
		/* Cells that still show a slot change with it, until they are rewritten. */
		slot = ffz(memory->used | on_show);
		if (slot == HD44780_GLYPHS)
			slot = ffz(memory->used);
		ledmsg_dot_cell_rows(repertoire->frame, picked[i], memory->glyphs[slot]);
		memory->used |= BIT(slot);
	}
}

void ledmsg_hd44780_encode(const struct hd44780_charset *charset, const struct ledmsg_frame *frame,
			   struct hd44780_memory *memory)
{
	const struct repertoire repertoire = { charset->rom, frame, frame->width * frame->height,
					       memory };
	u8 picked[HD44780_GLYPHS], *codes = memory->codes;
	unsigned int i;

	for (i = 0; i < repertoire.count; i++)
		codes[i] = frame->cells[i] & LEDMSG_CELL_DRAWN ? UNPLACED :
			   rom_code(charset->rom, char_at(&repertoire, i)) ?: UNPLACED;

	fill_slots(&repertoire, picked, pick(&repertoire, picked));
	for (i = 0; i < repertoire.count; i++) {
		if (codes[i] == UNPLACED)
			codes[i] = find_slot(&repertoire, memory->used, i);
		if (codes[i] == UNPLACED)
			codes[i] = nearest_code(&repertoire, char_at(&repertoire, i));
	}
}

int ledmsg_hd44780_charset_init(struct device *dev, struct hd44780_charset *charset)
{
	u32 rom = 0;
	int err;

	err = ledmsg_read_word(dev, "ledmsg,rom", rom_words, &rom);
	charset->rom = rom ? rom_a02 : rom_a00;

	charset->charset.has = hd44780_has;
	charset->charset.placeholder = LEDMSG_PLACEHOLDER;
	charset->charset.glyph_height = LEDMSG_CELL_HEIGHT;
	/* The chip's block cursor can only blink at its own pace, so that one is drawn. */
	charset->charset.marks = LEDMSG_CELL_UNDERLINE;
	return err;
}
