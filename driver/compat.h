/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between the kernels from 6.1 on. The driver is written for the newest. */
#ifndef LEDMSG_COMPAT_H
#define LEDMSG_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/spi/spi.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 2, 0)
#define LEDMSG_DEVNODE_CONST
#else
#define LEDMSG_DEVNODE_CONST const
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define LEDMSG_I2C_PROBE probe_new
#else
#define LEDMSG_I2C_PROBE probe
#endif

/* Unlike SPI's, I2C's header hides these when the bus is not configured. */
#if !IS_ENABLED(CONFIG_I2C)
static inline int i2c_add_driver(struct i2c_driver *driver)
{
	return 0;
}

static inline void i2c_del_driver(struct i2c_driver *driver)
{
}
#endif

/* hex2bin() used to be in kernel.h. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#endif

/* Modules can use the console tracepoint, but have to look it up. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 4, 0)
#include <trace/events/printk.h>

static inline void ledmsg_match_console(struct tracepoint *tracepoint, void *found)
{
	if (!strcmp(tracepoint->name, "console"))
		*(struct tracepoint **)found = tracepoint;
}

static inline struct tracepoint *ledmsg_console_tracepoint(void)
{
	struct tracepoint *found = NULL;

	for_each_kernel_tracepoint(ledmsg_match_console, &found);
	return found;
}

#define register_trace_console(probe, data) \
	tracepoint_probe_register(ledmsg_console_tracepoint(), probe, data)
#define unregister_trace_console(probe, data) \
	tracepoint_probe_unregister(ledmsg_console_tracepoint(), probe, data)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 11, 0)
static inline int devm_spi_optimize_message(struct device *dev, struct spi_device *spi,
					    struct spi_message *message)
{
	return 0;
}
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void ledmsg_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *),
					clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup ledmsg_hrtimer_setup
#endif

#endif
