/* SPDX-License-Identifier: GPL-2.0-only */
/* A group of output lines. A group of none is valid, and does nothing. */
#ifndef LEDMSG_BUS_PINS_H
#define LEDMSG_BUS_PINS_H

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>

#define LEDMSG_MAX_PINS 32U

/* Of the slowest clock that a Pi keeps time by: 19.2 MHz, or 1 MHz on the Pi 1 and Zero. */
#define LEDMSG_TICK_NS (IS_ENABLED(CONFIG_ARM_ARCH_TIMER) ? 53 : 1000)

/* What setting a line may do. Lines that are set together count as the worst of them. */
enum ledmsg_access {
	LEDMSG_ACCESS_PLAIN,
	LEDMSG_ACCESS_LOCKS,	/* takes a spinlock_t, as a chip behind a regmap does */
	LEDMSG_ACCESS_SLEEPS,
};

/* A spinlock_t sleeps on PREEMPT_RT, though gpiod_cansleep() does not say so. */
static inline bool ledmsg_needs_thread(enum ledmsg_access access)
{
	return access >= (IS_ENABLED(CONFIG_PREEMPT_RT) ? LEDMSG_ACCESS_LOCKS :
							  LEDMSG_ACCESS_SLEEPS);
}

/**
 * struct ledmsg_pins - output lines
 * @count: how many
 * @access: what setting them may do
 * @levels: as ledmsg_pins_write() left them, line 0 in bit 0
 * @descs: the lines
 */
struct ledmsg_pins {
	unsigned int count;
	enum ledmsg_access access;
	u32 levels;
	struct gpio_desc **descs;
};

/*
 * Takes the first @count lines of "@name-gpios", all at @level. An overlay
 * parameter can't shorten a list, so there may be more, which stay free.
 */
int devm_ledmsg_pins_get(struct device *dev, struct ledmsg_pins *pins, const char *name,
			 unsigned int count, bool level);
/* Takes one inactive line, if the property is there. */
int devm_ledmsg_pins_get_optional(struct device *dev, struct ledmsg_pins *pins, const char *name);
bool ledmsg_pins_present(struct device *dev, const char *name);

/* Waits at least @ns. ndelay() counts whole ticks, rounds down, and may start at the end of one. */
static inline void ledmsg_delay_ns(u32 ns)
{
	ndelay(ns + 2 * LEDMSG_TICK_NS);
}

/* Sets one line, whatever it was. Don't mix with ledmsg_pins_write() on one group. */
static inline void ledmsg_pins_put(const struct ledmsg_pins *pins, unsigned int line, bool level)
{
	if (line >= pins->count)
		return;
	if (pins->access == LEDMSG_ACCESS_SLEEPS)
		gpiod_set_value_cansleep(pins->descs[line], level);
	else
		gpiod_set_value(pins->descs[line], level);
}

/* Sets the lines that differ from @levels. */
void ledmsg_pins_write(struct ledmsg_pins *pins, u32 levels);
/* Waits until all that was written to the chip of that line is on its pins. */
void ledmsg_pins_flush(const struct ledmsg_pins *pins, unsigned int line);
/* Waits for that, and @ns more. */
void ledmsg_pins_settle(const struct ledmsg_pins *pins, unsigned int line, u32 ns);
/* Makes one line active for at least @ns. */
void ledmsg_pins_pulse(const struct ledmsg_pins *pins, unsigned int line, u32 ns);

#endif
