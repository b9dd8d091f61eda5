// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Ready line of an HDSP-87xx on its overlay's default pins, since a chip
 * model can only listen. QEMU's level register follows the set and clear
 * registers even on an input, but it raises no interrupts, so this does.
 */
#include <linux/hrtimer.h>
#include <linux/io.h>
#include <linux/irq.h>
#include <linux/irqdomain.h>
#include <linux/module.h>
#include <linux/of_address.h>

#include "rig.h"

#define GPFSEL2		0x08
#define GPSET0		0x1c
#define GPCLR0		0x28
#define GPLEV0		0x34

#define SELECT_PIN	6
#define READY_PIN	9
/* An output that repeats Ready, because the models ignore what is written to an input. */
#define ECHO_PIN	28
#define ECHO_IS_OUTPUT	BIT(3 * (ECHO_PIN % 10))
#define READY_PINS	(BIT(READY_PIN) | BIT(ECHO_PIN))

#define LOOK_US		200

static unsigned int ready_delay_us;
static unsigned int ready_pulse_us = 200;
module_param(ready_pulse_us, uint, 0644);
MODULE_PARM_DESC(ready_pulse_us, "How long Ready stays low");

static enum { LOOKING, READING, ANSWERING } state;
static void __iomem *gpio;
static struct hrtimer timer;

static bool selected(void)
{
	return !(readl(gpio + GPLEV0) & BIT(SELECT_PIN));
}

/* Returns the microseconds until the next step. */
static unsigned int step(void)
{
	if (state == LOOKING && selected()) {
		state = READING;
		return ready_delay_us;
	}
	if (state == READING) {
		state = ANSWERING;
		writel(READY_PINS, gpio + GPCLR0);
		generic_handle_domain_irq(rig_header->irq.domain, READY_PIN);
		return ready_pulse_us;
	}
	if (state == ANSWERING) {
		state = LOOKING;
		writel(READY_PINS, gpio + GPSET0);
		return 0;
	}
	return LOOK_US;
}

static enum hrtimer_restart fire(struct hrtimer *unused)
{
	hrtimer_set_expires(&timer, ktime_add_us(ktime_get(), step()));
	return HRTIMER_RESTART;
}

static int set_delay(const char *value, const struct kernel_param *param)
{
	int err;

	if (!gpio)
		return -ENODEV;
	hrtimer_cancel(&timer);
	err = param_set_uint(value, param);

	state = LOOKING;
	writel(READY_PINS, gpio + GPSET0);
	writel(readl(gpio + GPFSEL2) | ECHO_IS_OUTPUT, gpio + GPFSEL2);
	if (ready_delay_us)
		hrtimer_start(&timer, ktime_get(), HRTIMER_MODE_ABS_HARD);
	return err;
}

static const struct kernel_param_ops delay_ops = { .set = set_delay, .get = param_get_uint };
module_param_cb(ready_delay_us, &delay_ops, &ready_delay_us, 0644);
MODULE_PARM_DESC(ready_delay_us, "How long after seeing the select Ready falls; 0 is never");

int rig_ready_init(void)
{
#if HAVE_HRTIMER_SETUP
	hrtimer_setup(&timer, fire, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
#else
	hrtimer_init(&timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	timer.function = fire;
#endif
	gpio = of_iomap(rig_header->parent->of_node, 0);
	return gpio ? 0 : -ENOMEM;
}
