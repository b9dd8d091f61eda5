/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of the rig's kernel module share. */
#ifndef RIG_H
#define RIG_H

#include <linux/gpio/driver.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "compat.h"
#include "trace.h"

extern const struct dev_pm_ops rig_pm_ops;
extern struct platform_driver rig_spi_driver;
/* The chip of the pins on the Pi's header. */
extern struct gpio_chip *rig_header;

/* Puts a record in the trace. @reg is TRACE_MARK or one of TRACE_RIG_*. */
void rig_record(u32 reg, u32 value);
void rig_record_text(u32 reg, const char *text);

int rig_files_register(void);
int rig_gpio_register(struct device *dev);
int rig_ready_init(void);
int rig_rp1_init(struct device *dev);

/* The GPIOs are a Pi 5's while anyone wants them so. The caller serialises these. */
void rig_rp1_get(void);
void rig_rp1_put(void);

int rig_plug(const void *blob, size_t size);
int rig_unplug(const char *name);
ssize_t rig_last_plugged(char *buf, size_t size);

struct device *rig_bus_get(struct device_node *node);
void rig_bus_put(struct device *controller);

#endif
