/* SPDX-License-Identifier: GPL-2.0-only */
/* Shifting bits out, the high bit of each byte first, over SPI or two GPIOs. */
#ifndef LEDMSG_BUS_SHIFT_H
#define LEDMSG_BUS_SHIFT_H

#include <linux/spi/spi.h>

#include "pins.h"

/* The most that a device tree may ask for: pulses are also made in the timer interrupt. */
#define LEDMSG_MAX_PULSE_NS 10000

/**
 * struct ledmsg_shift - a serial bus
 * @size: bytes in a word
 * @spi: the SPI device, or NULL
 * @message: its one message, prepared once
 * @transfer: the only part of that
 * @buffer: a word, where DMA can reach it
 * @data: the data line, without SPI
 * @clock: the clock line, likewise
 * @pulse_ns: the shortest high or low time of the clock
 * @period_ns: its shortest period, if the panel has set one. Not for words.
 * @rose_at: a time after its last rising edge
 * @slow_writes: each write to a line has lasted a pulse by itself, so far
 */
struct ledmsg_shift {
	size_t size;
	struct spi_device *spi;
	struct spi_message message;
	struct spi_transfer transfer;
	u8 *buffer;
	struct ledmsg_pins data;
	struct ledmsg_pins clock;
	u32 pulse_ns;
	u32 period_ns;
	ktime_t rose_at;
	bool slow_writes;
};

static inline bool ledmsg_is_spi(const struct device *dev)
{
	return IS_ENABLED(CONFIG_SPI_MASTER) && dev->bus == &spi_bus_type;
}

/* On SPI if @dev is an SPI device, else on data-gpios and clock-gpios. */
int devm_ledmsg_shift_init(struct device *dev, struct ledmsg_shift *shift, size_t size,
			   u32 pulse_ns);
int devm_ledmsg_shift_init_gpio(struct device *dev, struct ledmsg_shift *shift, const char *data,
				const char *clock, u32 pulse_ns);

/*
 * Sends a word, whose first @padding bits are left out if the bus can do that. The @last
 * one before a suspend or an unbind must be marked, to deselect the device. May sleep.
 */
int ledmsg_shift_word(struct ledmsg_shift *shift, const u8 *word, unsigned int padding, bool last);
/* Sends bits @from up to @to of @bits, on GPIOs. Sleeps only if they do. */
void ledmsg_shift_bits(struct ledmsg_shift *shift, const u8 *bits, unsigned int from,
		       unsigned int to);

/* Of its GPIOs. */
static inline enum ledmsg_access ledmsg_shift_access(const struct ledmsg_shift *shift)
{
	return max(shift->data.access, shift->clock.access);
}

#endif
