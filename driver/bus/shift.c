// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shifting bits out over SPI or two GPIOs.
 *
 * On many machines setting a GPIO takes about as long as the chips' shortest
 * pulse, and even the shortest ndelay() after each edge would add half to the
 * cost of a scan. So a short pulse is made up by an empty loop, which is timed
 * at probe and in every word, and grows if the processor has become faster.
 */
#include <linux/ktime.h>

#include "../compat.h"
#include "shift.h"

#define MAX_SPUN_PULSE_NS	250
#define MAX_SPINS		4096U
/* The thread that shifts is a real-time one, and must not hold a core for long. */
#define MAX_WORD_NS		(20 * NSEC_PER_MSEC)
#define LEAST_WRITE_NS		100U
/* Over fewer writes, the clock's own resolution would dominate. */
#define TIMING_WRITES		64
#define TIMING_ROUNDS		3

/*
 * The raw calls are an eighth quicker, and these writes are most of a scan. They
 * ignore open drain, which is too slow for a clock anyway.
 */
static __always_inline void shift_set(const struct ledmsg_shift *shift, struct gpio_desc *line,
				      bool high, bool quick)
{
	unsigned int i;

	if (!quick && ledmsg_shift_access(shift) == LEDMSG_ACCESS_SLEEPS)
		gpiod_set_raw_value_cansleep(line, high);
	else
		gpiod_set_raw_value(line, high);

	if (!quick && shift->pulse_ns > MAX_SPUN_PULSE_NS)
		ledmsg_delay_ns(shift->pulse_ns);
	for (i = shift->spins; i; i--)
		barrier();
}

/* The common case, which gets a loop of its own. */
static bool shift_is_quick(const struct ledmsg_shift *shift)
{
	return ledmsg_shift_access(shift) != LEDMSG_ACCESS_SLEEPS &&
	       shift->pulse_ns <= MAX_SPUN_PULSE_NS;
}

/* Returns false, and spins more from now on, if the writes since @start were too quick. */
static bool shift_check_pace(struct ledmsg_shift *shift, ktime_t start, unsigned int writes)
{
	s64 elapsed = ktime_get() - start;
	u32 each, lack;

	if (writes < TIMING_WRITES || elapsed >= (s64)shift->pulse_ns * writes ||
	    shift->spins >= MAX_SPINS)
		return true;

	each = max((u32)elapsed / writes, 1U);
	lack = shift->pulse_ns - each;
	shift->spins = min(shift->spins + shift->spins * lack / each + lack / 4 + 1, MAX_SPINS);
	return false;
}

/* Returns the number of writes. */
static __always_inline unsigned int shift_loop(struct ledmsg_shift *shift, const u8 *bits,
					       unsigned int from, unsigned int to, bool quick)
{
	struct gpio_desc *data = shift->data.descs[0], *clock = shift->clock.descs[0];
	bool data_low = gpiod_is_active_low(data), clock_low = gpiod_is_active_low(clock);
	unsigned int i, writes = 2 * (to - from);
	u8 level = shift->data.levels;

	for (i = from; i < to; i++) {
		if (level != (bits[i / 8] >> (~i % 8) & 1)) {
			level ^= 1;
			shift_set(shift, data, level != data_low, quick);
			writes++;
		}
		shift_set(shift, clock, !clock_low, quick);
		shift_set(shift, clock, clock_low, quick);
	}

	shift->data.levels = level;
	return writes;
}

void ledmsg_shift_bits(struct ledmsg_shift *shift, const u8 *bits, unsigned int from,
		       unsigned int to)
{
	ktime_t start;

	if (!shift_is_quick(shift)) {
		shift_loop(shift, bits, from, to, false);
		return;
	}

	start = ktime_get();
	shift_check_pace(shift, start, shift_loop(shift, bits, from, to, true));
}

/* Writes the idle level over and over. An interrupt can make one round look slow enough. */
static void shift_calibrate(struct ledmsg_shift *shift)
{
	struct gpio_desc *clock = shift->clock.descs[0];
	bool idle = gpiod_is_active_low(clock);
	unsigned int i, good = 0;

	while (good < TIMING_ROUNDS) {
		ktime_t start = ktime_get();

		/* In pairs, so that the loop adds no more to a write than it does to a pulse. */
		for (i = 0; i < TIMING_WRITES / 2; i++) {
			shift_set(shift, clock, idle, true);
			shift_set(shift, clock, idle, true);
		}
		good = shift_check_pace(shift, start, TIMING_WRITES) ? good + 1 : 0;
	}
}

int ledmsg_shift_word(struct ledmsg_shift *shift, const u8 *word, unsigned int padding)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER) && shift->spi) {
		memcpy(shift->buffer, word, shift->size);
		return spi_sync(shift->spi, &shift->message);
	}

	ledmsg_shift_bits(shift, word, padding, shift->size * 8);
	return 0;
}

int devm_ledmsg_shift_init_gpio(struct device *dev, struct ledmsg_shift *shift, const char *data,
				const char *clock, u32 pulse_ns)
{
	int err;

	err = devm_ledmsg_pins_get(dev, &shift->clock, clock, 1, false);
	if (!err)
		err = devm_ledmsg_pins_get(dev, &shift->data, data, 1, false);
	if (err)
		return err;

	shift->pulse_ns = pulse_ns;
	if (shift_is_quick(shift))
		shift_calibrate(shift);
	return 0;
}

int devm_ledmsg_shift_init(struct device *dev, struct ledmsg_shift *shift, size_t size,
			   u32 pulse_ns)
{
	shift->size = size;
	if (!ledmsg_is_spi(dev)) {
		if ((u64)size * 16 * max(pulse_ns, LEAST_WRITE_NS) > MAX_WORD_NS)
			return dev_err_probe(dev, -EINVAL,
					     "ledmsg,width, ledmsg,height and ledmsg,pulse-ns make a row too slow for GPIOs\n");
		return devm_ledmsg_shift_init_gpio(dev, shift, "data", "clock", pulse_ns);
	}

	shift->spi = to_spi_device(dev);
	if (size > spi_max_transfer_size(shift->spi))
		return dev_err_probe(dev, -EINVAL,
				     "the chain takes %zu bytes, too many for the SPI controller\n",
				     size);

	shift->buffer = devm_kzalloc(dev, size, GFP_KERNEL);
	if (!shift->buffer)
		return -ENOMEM;

	shift->transfer.tx_buf = shift->buffer;
	shift->transfer.len = size;
	spi_message_init_with_transfers(&shift->message, &shift->transfer, 1);
	return devm_spi_optimize_message(dev, shift->spi, &shift->message);
}
