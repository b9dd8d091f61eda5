// SPDX-License-Identifier: GPL-2.0-only
/* The display half of an Intel 8279, whose outputs go to an AC5947 or to 7-segment digits. */
#include "checks/sent.h"
#include "chips/ascii64.h"
#include "chips/write-bus.h"

#define RAM_SIZE	16
#define LEFT_ENTRY_16	0x08
/* Of the internal clock: 160 us at 100 kHz. Unconfirmed, like the bus timing. */
#define CLEAR_CYCLES	16

static const struct write_timing timing = {
	.address_setup = 50, .data_setup = 300, .pulse = 400, .hold = 40, .cycle = 1000
};

struct i8279 {
	struct write_bus bus;
	struct signal select, write, reset;
	long clock_hz;
	int segments;		/* lines to a digit, or 0 */
	bool segments_low;
	u8 ram[RAM_SIZE];
	u8 mode, divider;
	int address;		/* -1 until a write command names one */
	bool increments;
	u8 inhibited, blanked;	/* masks of nibbles */
	u8 blank_code;
	u64 cleared;
};

static void i8279_light(struct model *m)
{
	struct i8279 *kdc = m->chip;

	for (int x = 0; x < m->face.width; x++) {
		u8 out = (kdc->ram[x] & ~kdc->blanked) | (kdc->blank_code & kdc->blanked);
		u8 lit = kdc->segments_low ? ~out : out;

		if (kdc->segments)
			*draw_cell(m, x, 0) = (struct cell){
				.shape = segments_from_7(lit),
				.marks = m->face.points && (lit & 0x80) ? MARK_POINT : 0,
			};
		else
			ac5947_draw(m, x, out);
	}
	light_hold(m);
}

static void reset(struct i8279 *kdc)
{
	kdc->mode = LEFT_ENTRY_16;
	kdc->divider = 31;
	kdc->address = -1;
	kdc->inhibited = 0;
	kdc->blanked = 0;
	kdc->blank_code = 0;
}

static void i8279_init(struct model *m)
{
	struct i8279 *kdc = m->chip;

	write_bus_init(m, &kdc->bus, &timing, 8, 1);
	kdc->write = opt_signal(m, "write", "5:low");
	kdc->select = opt_signal(m, "select", "6:low");
	kdc->reset = opt_signal(m, "reset", "25");
	kdc->clock_hz = opt_int(m, "clock_hz", 2000000);
	kdc->segments = opt_int(m, "segments", 0);
	kdc->segments_low = opt_int(m, "segments_low", 0);
	hp_face_init(m, RAM_SIZE, RAM_SIZE);
	if (kdc->segments) {
		m->face.segments = 7;
		m->face.points = kdc->segments > 7;
		m->face.colons = false;
	}

	/* Before a reset, nothing is known. */
	memset(kdc->ram, junk_at(0), sizeof(kdc->ram));
	reset(kdc);
	kdc->mode = 0x11;
	kdc->inhibited = 0xf0;
}

static u8 nibbles(u8 two_bits)
{
	return (two_bits & 2 ? 0xf0 : 0) | (two_bits & 1 ? 0x0f : 0);
}

static void clear(struct i8279 *kdc, u8 command)
{
	static const u8 codes[] = { 0x00, 0x00, 0x20, 0xff };

	kdc->blank_code = codes[command >> 2 & 3];
	if (command & 0x11) {
		memset(kdc->ram, kdc->blank_code, sizeof(kdc->ram));
		kdc->cleared = wire.now;
	}
}

static void take_command(struct model *m, struct i8279 *kdc, u8 command)
{
	switch (command >> 5) {
	case 0:
		kdc->mode = command;
		break;
	case 1:
		kdc->divider = later(command & 0x1f, 2);
		break;
	case 4:
		kdc->increments = command & 0x10;
		kdc->address = command & 0x0f;
		break;
	case 5:
		kdc->inhibited = nibbles(command >> 2);
		kdc->blanked = nibbles(command);
		break;
	case 6:
		clear(kdc, command);
		break;
	default:
		violation(m, "a command that is not for the display, 0x%02X", command);
	}
}

static void take_data(struct model *m, struct i8279 *kdc, u8 code)
{
	long internal_hz = kdc->clock_hz / kdc->divider;

	if (!kdc->segments)
		need_ascii64(m, code);
	if (internal_hz < 80000 || internal_hz > 125000)
		violation(m, "the internal clock is far from 100 kHz, %ld Hz", internal_hz);
	if ((kdc->mode & 0x19) != LEFT_ENTRY_16)
		violation(m, "the mode is not an encoded scan of 16 from the left, 0x%02X",
			  kdc->mode);
	if (kdc->address < 0) {
		violation(m, "data comes before any write command");
		return;
	}

	kdc->ram[kdc->address] &= kdc->inhibited;
	kdc->ram[kdc->address] |= code & ~kdc->inhibited;
	kdc->address = (kdc->address + kdc->increments) % RAM_SIZE;
}

static void i8279_pins(struct model *m)
{
	struct i8279 *kdc = m->chip;
	bool command = write_bus_address(&kdc->bus);
	u8 word = write_bus_data(&kdc->bus);

	if (went_on(&kdc->reset)) {
		note_sent(m, "reset");
		reset(kdc);
	}
	if (!write_bus_step(m, &kdc->bus, &kdc->select, &kdc->write))
		return;
	if (is_on(&kdc->reset))
		violation(m, "a write during the reset");
	/* The chip is only known to lose data meanwhile; this asks the same for commands. */
	need_time(m, "the wait for a clear", kdc->cleared,
		  CLEAR_CYCLES * SECOND * kdc->divider / kdc->clock_hz);

	note_sent(m, "%s%02X", command ? "command=" : "", word);
	if (command)
		take_command(m, kdc, word);
	else
		take_data(m, kdc, word);
	i8279_light(m);
}

/* "dip": it starts again, with junk in its RAM. */
static bool i8279_tell(struct model *m, int argc, char **argv)
{
	struct i8279 *kdc = m->chip;

	if (strcmp(argv[0], "dip"))
		return false;
	reset(kdc);
	memset(kdc->ram, junk_at(1), sizeof(kdc->ram));
	i8279_light(m);
	return true;
}

#define HOOKS .init = i8279_init, .power_on = i8279_light, .pins = i8279_pins, .tell = i8279_tell

MODEL(i8279, .name = "i8279", .size = sizeof(struct i8279), HOOKS);
