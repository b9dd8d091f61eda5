// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 LCD controller: its instructions, their times, its memory and its ROMs. */
#include "checks/tally.h"
#include "core/font.h"
#include "hd44780.h"

#define LINE_2		0x40
#define LINE_LENGTH	40

/* At the nominal oscillator. */
#define NOMINAL_KHZ	270
#define SHORT_TIME	(37 * US)
#define STORE_TIME	(41 * US)
#define LONG_TIME	(1520 * US)

/* The wait after each pulse of the start-up sequence, the last first. */
static const u64 start_up_waits[] = { 100 * US, 100 * US, 4100 * US };

void hd44780_reset(struct hd44780 *chip)
{
	*chip = (struct hd44780){
		.rom = chip->rom, .khz = chip->khz, .eight_bit = true, .increment = true,
	};
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	for (int i = 0; i < sizeof(chip->cgram); i++)
		chip->cgram[i] = 37 * i + 11;
}

void hd44780_power_on(struct hd44780 *chip, u64 now)
{
	hd44780_reset(chip);
	memset(chip->ddram, '#', sizeof(chip->ddram));
	chip->increment = false;
	chip->shift = 3;
	chip->start_up = ARRAY_SIZE(start_up_waits);
	/* What a 3 V supply needs. */
	chip->busy_until = now + 40 * MS;
}

static int line_length(const struct hd44780 *chip)
{
	return chip->two_lines ? LINE_LENGTH : 2 * LINE_LENGTH;
}

/* The end of the first line runs into the second, and that of the last into the first. */
static void move_address(struct hd44780 *chip, int step)
{
	int index = chip->address;

	if (chip->in_cgram) {
		chip->address = (index + step) & (sizeof(chip->cgram) - 1);
		return;
	}
	if (chip->two_lines && index >= LINE_2)
		index += LINE_LENGTH - LINE_2;
	index = (index + step + 2 * LINE_LENGTH) % (2 * LINE_LENGTH);
	chip->address = index < line_length(chip) ? index : index - LINE_LENGTH + LINE_2;
}

static void shift_display(struct hd44780 *chip, int left)
{
	chip->shift = (chip->shift + left + 2 * LINE_LENGTH) % (2 * LINE_LENGTH);
}

static void store(struct model *m, struct hd44780 *chip, u8 byte)
{
	int step = chip->increment ? 1 : -1;
	int place = chip->two_lines ? chip->address % LINE_2 : chip->address;

	tally(m, chip->in_cgram ? "glyph-rows" : "characters");
	if (!chip->in_cgram && place >= line_length(chip) && !chip->upset)
		violation(m, "a character outside DDRAM, at 0x%02x", chip->address);
	(chip->in_cgram ? chip->cgram : chip->ddram)[chip->address] = byte;
	move_address(chip, step);
	if (chip->shifts && !chip->in_cgram)
		shift_display(chip, step);
}

static void set_function(struct hd44780 *chip, u8 code)
{
	/* Coming back to four lines, it is in step with the sender again. */
	if (chip->eight_bit && !(code & 0x10))
		chip->upset = false;
	chip->eight_bit = code & 0x10;
	chip->two_lines = code & 0x08;
	chip->tall = !chip->two_lines && (code & 0x04);
}

/* The highest bit that is set names the instruction. Returns how long it takes. */
static u64 instruct(struct hd44780 *chip, u8 code)
{
	if (code & 0xc0) {
		chip->in_cgram = !(code & 0x80);
		chip->address = code & (chip->in_cgram ? 0x3f : 0x7f);
	} else if (code & 0x20) {
		set_function(chip, code);
	} else if ((code & 0x18) == 0x18) {
		shift_display(chip, code & 0x04 ? -1 : 1);
	} else if (code & 0x10) {
		move_address(chip, code & 0x04 ? 1 : -1);
	} else if (code & 0x08) {
		chip->on = code & 0x04;
		chip->cursor = code & 0x02;
		chip->blink = code & 0x01;
	} else if (code & 0x04) {
		chip->increment = code & 0x02;
		chip->shifts = code & 0x01;
	} else if (code) {
		if (code == 0x01) {
			memset(chip->ddram, ' ', sizeof(chip->ddram));
			chip->increment = true;
		}
		chip->in_cgram = false;
		chip->address = 0;
		chip->shift = 0;
		return LONG_TIME;
	}
	return SHORT_TIME;
}

/* Returns true once @bus holds a whole byte. */
static bool gather(struct model *m, struct hd44780 *chip, bool rs, u8 *bus)
{
	if (chip->eight_bit)
		return true;
	chip->half_sent = !chip->half_sent;
	if (chip->half_sent) {
		chip->half = *bus & 0xf0;
		chip->half_rs = rs;
		return false;
	}
	if (rs != chip->half_rs && !chip->upset)
		violation(m, "RS changes between two nibbles");
	*bus = chip->half | *bus >> 4;
	return true;
}

void hd44780_write(struct model *m, struct hd44780 *chip, u64 now, bool rs, u8 bus)
{
	u64 time = STORE_TIME;

	if (now < chip->busy_until && !chip->upset)
		violation(m, "a write while it is busy, %d ns early",
			  (int)(chip->busy_until - now));
	if (chip->start_up && (rs || bus >> 4 != 0x3))
		violation(m, "no start-up sequence, but 0x%02x", bus);
	if (!gather(m, chip, rs, &bus))
		return;

	if (rs) {
		store(m, chip, bus);
	} else {
		tally(m, "instructions");
		time = instruct(chip, bus);
	}
	chip->busy_until = now + time * NOMINAL_KHZ / chip->khz;
	if (chip->start_up)
		chip->busy_until = now + start_up_waits[--chip->start_up];
}

/*
 * The ROMs, in rows of 16 as they are charted. A code that serves two characters has one name
 * here: A00's ß is also β, its ° the mark of パ, and A02's Ø also Φ. No test reads a space.
 */
static u32 rom_a00(u8 code)
{
	static const wchar_t *const rows[] = {
		[0xe] = L"αäßεµσρ √  ˣ¢£ñö",
		[0xf] = L"  θ∞ΩüΣπ  千万円÷ █",
	};
	static const u16 changed[0xe0] = {
		[0x5c] = u'¥', [0x7e] = u'→', [0x7f] = u'←', [0xa5] = u'·', [0xdf] = u'°',
	};

	if (code >= 0xe0)
		return rows[code / 16][code % 16] == ' ' ? 0 : rows[code / 16][code % 16];
	if (changed[code])
		return changed[code];
	/* JIS X 0201, whose order Unicode's half-width forms keep. */
	if (code > 0xa0)
		return u'｡' + code - 0xa1;
	return code >= 0x20 && code < 0x80 ? code : 0;
}

static u32 rom_a02(u8 code)
{
	static const wchar_t *const rows[16] = {
		[0x1] = L"▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
		[0x8] = L"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		[0x9] = L"α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
		[0xa] = L"‖¡¢£¤¥¦§ƒ©ª«ЮЯ®´",
		[0xb] = L"°±²³₧µ¶·ω¹º»¼½¾¿",
	};

	if (rows[code / 16])
		return rows[code / 16][code % 16];
	return code == 0x7f ? u'⌂' : code;
}

static struct cell character(const struct hd44780 *chip, u8 code)
{
	const u64 chequers = 0x552a552a55;
	struct cell cell = {};

	if (code >= 0x10) {
		cell.code = chip->rom == ROM_A00 ? rom_a00(code) : rom_a02(code);
		if (cell.code == u'█')
			cell.shape = 0xffffffffff;
		else if (code != ' ' && !font_shape(cell.code))
			cell.shape = chequers;
		return cell;
	}
	for (int y = 0; y < 8; y++)
		for (int x = 0; x < CELL_WIDTH; x++)
			if (chip->cgram[code % 8 * 8 + y] & (0x10 >> x))
				cell.shape |= CELL_DOT(x, y);
	return cell;
}

struct cell hd44780_cell(const struct hd44780 *chip, int row, int place)
{
	int address = row * LINE_2 + (place + chip->shift) % line_length(chip);
	struct cell cell;

	if (!chip->on || (row && !chip->two_lines))
		return (struct cell){};
	cell = character(chip, chip->ddram[address]);
	if (address == chip->address)
		cell.marks = (chip->cursor ? MARK_UNDERLINE : 0) |
			     (chip->blink ? MARK_BLOCK | MARK_BLINK : 0);
	return cell;
}
