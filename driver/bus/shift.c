// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shifting bits out over SPI or two GPIOs.
 *
 * On GPIOs each edge is followed by a wait. On the slower Pis, though, a write
 * alone outlasts the chips' shortest pulse, and waiting as well would treble the
 * cost of a scan. So a long word goes without the waits for as long as that is
 * seen to hold, reckoned at the processor's fastest clock. A short one can't be
 * timed, and always has them.
 */
#include <linux/cpufreq.h>
#include <linux/ktime.h>

#include "../compat.h"
#include "shift.h"

/* The thread that shifts is a real-time one, and must not hold a core for long. */
#define MAX_WORD_NS	(20 * NSEC_PER_MSEC)
#define LEAST_WRITE_NS	100U
/* Over fewer writes, the clock's own resolution would dominate. */
#define TIMED_WRITES	64
/* Whoever asks for longer pulses than this has a need for them. */
#define MAX_UNTIMED_NS	200
/* An interrupt can make one round look slow enough. */
#define PROBE_ROUNDS	3

/* Returns whether that took a write. */
static __always_inline bool shift_put_data(struct ledmsg_shift *shift, const u8 *bits,
					   unsigned int at)
{
	bool level = bits[at / 8] >> (~at % 8) & 1;

	if (level == shift->data.levels)
		return false;
	shift->data.levels = level;
	ledmsg_pins_put(&shift->data, 0, level);
	return true;
}

/* Waits for a pulse after the last edge, and until @least. Returns a time after that edge. */
static ktime_t shift_wait(const struct ledmsg_shift *shift, ktime_t least)
{
	ktime_t edge, until;

	ledmsg_pins_flush(&shift->clock, 0);
	edge = ktime_add_ns(ktime_get(), LEDMSG_TICK_NS);
	until = max(ktime_add_ns(edge, shift->pulse_ns), least);
	while (ktime_get() < until)
		cpu_relax();
	return edge;
}

void ledmsg_shift_bits(struct ledmsg_shift *shift, const u8 *bits, unsigned int from,
		       unsigned int to)
{
	for (; from < to; from++) {
		shift_put_data(shift, bits, from);
		shift_wait(shift, ktime_add_ns(shift->rose_at, shift->period_ns));
		ledmsg_pins_put(&shift->clock, 0, true);
		shift->rose_at = shift_wait(shift, 0);
		ledmsg_pins_put(&shift->clock, 0, false);
	}
	shift_wait(shift, 0);
}

/* The same without the waits. Returns the number of writes. */
static unsigned int shift_unpaced(struct ledmsg_shift *shift, const u8 *bits, unsigned int from,
				  unsigned int to)
{
	struct gpio_desc *clock = shift->clock.descs[0];
	unsigned int writes = 2 * (to - from);

	for (; from < to; from++) {
		writes += shift_put_data(shift, bits, from);
		gpiod_set_value(clock, true);
		gpiod_set_value(clock, false);
	}
	return writes;
}

/* Whether each of the @writes since @start would last a pulse at the fastest clock too. */
static bool shift_was_slow(const struct ledmsg_shift *shift, ktime_t start, unsigned int writes)
{
	s64 elapsed = ktime_get() - start - LEDMSG_TICK_NS;
	unsigned int cpu = raw_smp_processor_id();
	unsigned int khz = cpufreq_quick_get(cpu);
	s64 needed = (s64)shift->pulse_ns * writes;

	return khz ? elapsed * khz >= needed * cpufreq_get_hw_max_freq(cpu) : elapsed >= needed;
}

int ledmsg_shift_word(struct ledmsg_shift *shift, const u8 *word, unsigned int padding, bool last)
{
	unsigned int end = shift->size * 8;

	if (IS_ENABLED(CONFIG_SPI_MASTER) && shift->spi) {
		memcpy(shift->buffer, word, shift->size);
		return last ? spi_write(shift->spi, shift->buffer, shift->size) :
			      spi_sync(shift->spi, &shift->message);
	}

	if (shift->slow_writes) {
		ktime_t start = ktime_get();
		unsigned int writes = shift_unpaced(shift, word, padding, end);

		shift->slow_writes = shift_was_slow(shift, start, writes);
	}
	/* Also after a word that was too quick, which is replaced before it is latched. */
	if (!shift->slow_writes)
		ledmsg_shift_bits(shift, word, padding, end);
	return 0;
}

/* Writes the clock's idle level over and over. */
static bool shift_writes_are_slow(const struct ledmsg_shift *shift)
{
	unsigned int round, i;

	if (ledmsg_shift_access(shift) == LEDMSG_ACCESS_SLEEPS ||
	    shift->size * 16 < TIMED_WRITES || shift->pulse_ns > MAX_UNTIMED_NS)
		return false;

	for (round = 0; round < PROBE_ROUNDS; round++) {
		ktime_t start = ktime_get();

		for (i = 0; i < TIMED_WRITES; i++)
			gpiod_set_value(shift->clock.descs[0], false);
		if (!shift_was_slow(shift, start, TIMED_WRITES))
			return false;
	}
	return true;
}

int devm_ledmsg_shift_init_gpio(struct device *dev, struct ledmsg_shift *shift, const char *data,
				const char *clock, u32 pulse_ns)
{
	int err;

	err = devm_ledmsg_pins_get(dev, &shift->clock, clock, 1, false) ?:
	      devm_ledmsg_pins_get(dev, &shift->data, data, 1, false);
	if (err)
		return err;

	shift->pulse_ns = pulse_ns;
	shift->slow_writes = shift_writes_are_slow(shift);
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
	/* Some controllers shift only for a selected device. This hints that it may stay so. */
	shift->transfer.cs_change = true;
	spi_message_init_with_transfers(&shift->message, &shift->transfer, 1);
	return devm_spi_optimize_message(dev, shift->spi, &shift->message);
}
