// SPDX-License-Identifier: GPL-2.0-only
/* Chains of MAX7219s, with 8x8 matrices or with up to eight 7-segment digits each. */
#include <linux/bitrev.h>

#include "../bus/shift.h"
#include "../property.h"
#include "../refresh/hold.h"
#include "panels.h"
#include "segments.h"

#define REG_NO_OP	0x0
#define REG_DIGIT0	0x1
#define REG_DECODE	0x9
#define REG_INTENSITY	0xa
#define REG_SCAN_LIMIT	0xb
#define REG_RUN		0xc
#define REG_TEST	0xf

#define DIGITS		8
#define MAX_INTENSITY	15
#define MAX_CLOCK_HZ	10000000
/* Instead of the 10 us that SPI pauses by default. Moving the line adds to it. */
#define LOAD_HIGH_NS	50
/* On GPIOs: half a period at 10 MHz, at the 4 MHz that SPI has by default, and at 125 kHz. */
#define MIN_PULSE_NS	50
#define PULSE_NS	125
#define MAX_PULSE_NS	4000
/* The thread is a real-time one, and shifts a whole update at a time. */
#define MAX_GPIO_CHIPS	128
/* The digits, the five other registers, and a shutdown before them. */
#define MAX_LOADS	(DIGITS + 6)

/* The bits of ledmsg,wiring. With none, a digit is a row from the top and bit 7 is leftmost. */
#define REVERSE_BITS		BIT(0)
#define REVERSE_DIGITS		BIT(1)
#define DIGITS_ARE_COLUMNS	BIT(2)

enum layout { ROWS, SNAKE_UPRIGHT, SNAKE };

static const char *const layout_words[] = {
	[ROWS] = "rows",
	[SNAKE_UPRIGHT] = "snake-upright",
	[SNAKE] = "snake",
	NULL
};

struct max7219 {
	struct ledmsg_hold hold;
	struct spi_device *spi;		/* or NULL, and then */
	struct ledmsg_shift shift;	/* its GPIOs */
	struct ledmsg_pins load;	/* none, if the chip select is LOAD */
	struct ledmsg_segments font;
	unsigned int across, down, chips;
	u32 wiring;
	u32 layout;
	bool cable_at_left;
	bool cable_at_bottom;

	bool started;			/* every register has been written once */
	u8 intensity;
	bool running;
	u8 (*sent)[DIGITS];		/* for each chip, the nearest first */
	u8 (*wanted)[DIGITS];

	/* An update is some loads, and a load is a word for each chip. */
	unsigned int count;
	struct spi_transfer loads[MAX_LOADS];
	__be16 *words[MAX_LOADS];
};

/* The words of the next load. */
static __be16 *max7219_load(const struct max7219 *max)
{
	return max->words[max->count];
}

static __be16 max7219_word(u8 reg, u8 value)
{
	return cpu_to_be16(reg << 8 | value);
}

static void max7219_set_all(struct max7219 *max, u8 reg, u8 value)
{
	__be16 *words = max7219_load(max);
	unsigned int i;

	for (i = 0; i < max->chips; i++)
		words[i] = max7219_word(reg, value);
	max->count++;
}

/* The chips take every bit on the bus, so no other device's may come before the pulse. */
static int max7219_send_and_pulse(struct max7219 *max, struct spi_transfer *load)
{
	struct spi_message message;
	int err;

	if (!IS_ENABLED(CONFIG_SPI_MASTER) || !max->spi) {
		ledmsg_shift_word(&max->shift, load->tx_buf, 0, false);
		ledmsg_pins_pulse(&max->load, 0, max->shift.pulse_ns);
		return 0;
	}

	spi_message_init_with_transfers(&message, load, 1);
	spi_bus_lock(max->spi->controller);
	err = spi_sync_locked(max->spi, &message);
	if (!err)
		ledmsg_pins_pulse(&max->load, 0, PULSE_NS);
	spi_bus_unlock(max->spi->controller);
	return err;
}

static int max7219_flush(struct max7219 *max)
{
	unsigned int i, count = max->count;
	int err = 0;

	max->count = 0;
	if (!IS_ENABLED(CONFIG_SPI_MASTER) || max->load.count || !count) {
		for (i = 0; i < count && !err; i++)
			err = max7219_send_and_pulse(max, &max->loads[i]);
		return err;
	}

	/* The end of chip select is the rising edge of LOAD, and comes after each transfer. */
	for (i = 0; i < count; i++)
		max->loads[i].cs_change = i + 1 < count;
	return spi_sync_transfer(max->spi, max->loads, count);
}

static u8 max7219_column(const struct ledmsg_frame *frame, unsigned int x, unsigned int top)
{
	unsigned int y;
	u8 bits = 0;

	for (y = 0; y < 8; y++)
		bits = bits << 1 | ledmsg_frame_dot(frame, x, top + y);
	return bits;
}

/* The @count digits of the module at dot or cell @x of row @y, before any reversal. */
static void max7219_digits(const struct max7219 *max, const struct ledmsg_frame *frame,
			   unsigned int x, unsigned int y, u8 *digits, unsigned int count)
{
	unsigned int i;

	if (frame->format == LEDMSG_FORMAT_CELLS) {
		const u32 *cells = frame->cells + y * frame->width + x;

		/* Digit 0 is the rightmost. The point is bit 7, and A to G are bits 6 to 0. */
		for (i = 0; i < count; i++) {
			u8 pattern = ledmsg_segments_pattern(&max->font, cells[count - 1 - i]);

			digits[i] = (pattern & BIT(7)) | bitrev8(pattern) >> 1;
		}
	} else if (max->wiring & DIGITS_ARE_COLUMNS) {
		for (i = 0; i < count; i++)
			digits[i] = max7219_column(frame, x + i, 8 * y);
	} else {
		for (i = 0; i < count; i++)
			digits[i] = ledmsg_frame_row(frame, 8 * y + i)[x / 8];
	}
}

static void max7219_encode_chip(struct max7219 *max, const struct ledmsg_frame *frame,
				unsigned int chip)
{
	unsigned int i, x = chip % max->across * DIGITS, y = chip / max->across;
	/* The last board of a line may be short. The digits that it lacks stay 0. */
	unsigned int count = min_t(unsigned int, frame->width - x, DIGITS);
	bool backwards = max->layout != ROWS && y % 2;
	u8 *digits = max->wanted[chip];
	u32 wiring = max->wiring;

	if (backwards && max->layout == SNAKE)
		wiring ^= REVERSE_BITS | REVERSE_DIGITS;
	if (max->cable_at_left == backwards)
		x = frame->width - count - x;
	if (max->cable_at_bottom)
		y = max->down - 1 - y;

	max7219_digits(max, frame, x, y, digits, count);
	for (i = 0; wiring & REVERSE_DIGITS && i < count / 2; i++)
		swap(digits[i], digits[count - 1 - i]);
	for (i = 0; wiring & REVERSE_BITS && i < DIGITS; i++)
		digits[i] = bitrev8(digits[i]);
}

/* The first word on the wire ends in the farthest chip. */
static void max7219_set_digit(struct max7219 *max, unsigned int i, bool afresh)
{
	u8 (*wanted)[DIGITS] = max->wanted, (*sent)[DIGITS] = max->sent;
	__be16 *word = max7219_load(max);
	unsigned int chip = max->chips;
	bool any = false;

	while (chip--) {
		bool changed = afresh || wanted[chip][i] != sent[chip][i];

		*word++ = changed ? max7219_word(REG_DIGIT0 + i, wanted[chip][i]) :
				    max7219_word(REG_NO_OP, 0);
		any |= changed;
	}
	max->count += any;
}

static int max7219_show(struct ledmsg_hold *hold, const struct ledmsg_view *view, bool afresh)
{
	u8 intensity = ledmsg_luminance(view->output.brightness, MAX_INTENSITY);
	struct max7219 *max = container_of(hold, struct max7219, hold);
	bool switching = afresh || view->visible != max->running;
	unsigned int i;
	int err;

	for (i = 0; i < max->chips; i++)
		max7219_encode_chip(max, &view->frame, i);

	/* Shutting down hides the junk in a new chip, but would make a sound one flicker. */
	if (!max->started || (switching && !view->visible))
		max7219_set_all(max, REG_RUN, false);
	if (afresh) {
		max7219_set_all(max, REG_TEST, false);
		max7219_set_all(max, REG_SCAN_LIMIT, DIGITS - 1);
		max7219_set_all(max, REG_DECODE, 0);
	}
	if (afresh || intensity != max->intensity)
		max7219_set_all(max, REG_INTENSITY, intensity);
	for (i = 0; i < DIGITS; i++)
		max7219_set_digit(max, i, afresh);
	if (switching && view->visible)
		max7219_set_all(max, REG_RUN, true);

	err = max7219_flush(max);
	swap(max->sent, max->wanted);
	max->started |= !err;
	max->intensity = intensity;
	max->running = view->visible;
	return err;
}

static const struct ledmsg_hold_ops max7219_ops = {
	.show = max7219_show,
	.heal_ms = 1500,
};

static int max7219_read_matrix(struct device *dev, struct max7219 *max, struct ledmsg_panel *panel)
{
	int err;

	err = ledmsg_require_multiple(dev, "ledmsg,width", 8, LEDMSG_MAX_WIDTH, &panel->width) ?:
	      ledmsg_require_multiple(dev, "ledmsg,height", 8, LEDMSG_MAX_HEIGHT, &panel->height) ?:
	      ledmsg_read_u32(dev, "ledmsg,wiring", 0, 7, &max->wiring);
	max->down = panel->height / 8;
	return err;
}

static int max7219_read_digits(struct device *dev, struct max7219 *max, struct ledmsg_panel *panel)
{
	int err;

	if (max->layout == SNAKE)
		return dev_err_probe(dev, -EINVAL,
				     "ledmsg,layout \"snake\" would turn digits upside down\n");
	if (device_property_present(dev, "ledmsg,reverse-digits"))
		max->wiring = REVERSE_DIGITS;

	panel->height = 1;
	err = ledmsg_require_u32(dev, "ledmsg,columns", 1, 512, &panel->width) ?:
	      ledmsg_read_u32(dev, "ledmsg,lines", 1, LEDMSG_MAX_LINES, &panel->height) ?:
	      devm_ledmsg_segments_init(dev, &max->font, panel, 7, 1, true);
	max->down = panel->height;
	return err;
}

static int max7219_alloc(struct device *dev, struct max7219 *max)
{
	unsigned int i, chips = max->chips;

	max->sent = devm_kcalloc(dev, chips, sizeof(*max->sent), GFP_KERNEL);
	max->wanted = devm_kcalloc(dev, chips, sizeof(*max->wanted), GFP_KERNEL);
	if (!max->sent || !max->wanted)
		return -ENOMEM;

	/* Each transfer is mapped for DMA by itself, so each gets an allocation's alignment. */
	for (i = 0; i < MAX_LOADS; i++) {
		max->words[i] = devm_kcalloc(dev, chips, sizeof(__be16), GFP_KERNEL);
		if (!max->words[i])
			return -ENOMEM;

		max->loads[i] = (struct spi_transfer){
			.tx_buf = max->words[i],
			.len = chips * sizeof(__be16),
			.cs_change_delay = { LOAD_HIGH_NS, SPI_DELAY_UNIT_NSECS },
		};
	}
	return 0;
}

static int max7219_wire(struct device *dev, struct max7219 *max)
{
	u32 pulse_ns = PULSE_NS;

	if (ledmsg_is_spi(dev)) {
		max->spi = to_spi_device(dev);
		if (max->spi->max_speed_hz > MAX_CLOCK_HZ)
			return dev_err_probe(dev, -EINVAL, "spi-max-frequency must be at most %u\n",
					     MAX_CLOCK_HZ);
		return devm_ledmsg_pins_get_optional(dev, &max->load, "load");
	}

	if (max->chips > MAX_GPIO_CHIPS)
		return dev_err_probe(dev, -EINVAL,
				     "%u chips are too many for GPIOs, which take %u\n",
				     max->chips, MAX_GPIO_CHIPS);
	return ledmsg_read_u32(dev, "ledmsg,pulse-ns", MIN_PULSE_NS, MAX_PULSE_NS, &pulse_ns) ?:
	       devm_ledmsg_pins_get(dev, &max->load, "load", 1, false) ?:
	       devm_ledmsg_shift_init(dev, &max->shift, max->chips * sizeof(__be16), pulse_ns);
}

static int max7219_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	struct ledmsg_panel panel = { .name = kind->name, .dimming = LEDMSG_DIMMING_FULL };
	struct max7219 *max;
	int err;

	max = devm_kzalloc(dev, sizeof(*max), GFP_KERNEL);
	if (!max)
		return -ENOMEM;

	max->cable_at_left = device_property_present(dev, "ledmsg,cable-at-left");
	max->cable_at_bottom = device_property_present(dev, "ledmsg,cable-at-bottom");
	err = ledmsg_read_word(dev, "ledmsg,layout", layout_words, &max->layout);
	if (!err)
		err = kind->variant == LEDMSG_FORMAT_DOTS ? max7219_read_matrix(dev, max, &panel) :
							    max7219_read_digits(dev, max, &panel);
	if (err)
		return err;

	max->across = DIV_ROUND_UP(panel.width, DIGITS);
	max->chips = max->across * max->down;
	return max7219_wire(dev, max) ?: max7219_alloc(dev, max) ?:
	       devm_ledmsg_hold_register(dev, &max->hold, &panel, &max7219_ops);
}

const struct ledmsg_kind ledmsg_max7219 = { "max7219", max7219_probe, LEDMSG_FORMAT_DOTS };
const struct ledmsg_kind ledmsg_max7219_7seg = {
	"max7219-7seg", max7219_probe, LEDMSG_FORMAT_CELLS
};
