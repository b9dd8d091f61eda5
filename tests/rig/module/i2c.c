// SPDX-License-Identifier: GPL-2.0-only
/* Pulls the plug of what is on I2C1: nothing acknowledges, and no byte reaches a chip model. */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>

#include "rig.h"

#define ADDRESS_US 100

static const struct i2c_algorithm *connected;
static bool i2c_unplugged;
static unsigned int i2c_missing;

/* The error that the controllers of every Pi give for an address that nobody answers to. */
static int no_answer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	if (!i2c_unplugged && messages->addr != i2c_missing)
		return connected->master_xfer(adapter, messages, count);
	fsleep(ADDRESS_US);
	return -EREMOTEIO;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return connected->functionality(adapter);
}

static const struct i2c_algorithm disconnected = {
	.master_xfer = no_answer,
	.functionality = functionality,
};

static int switch_adapter(struct device *dev, void *unused)
{
	struct i2c_adapter *adapter = i2c_verify_adapter(dev);

	if (!adapter || !of_device_is_compatible(dev->of_node, "brcm,bcm2835-i2c"))
		return 0;
	i2c_lock_bus(adapter, I2C_LOCK_ROOT_ADAPTER);
	connected = connected ?: adapter->algo;
	adapter->algo = i2c_unplugged || i2c_missing ? &disconnected : connected;
	i2c_unlock_bus(adapter, I2C_LOCK_ROOT_ADAPTER);
	return 1;
}

static int switch_bus(void)
{
	return i2c_for_each_dev(NULL, switch_adapter) ? 0 : -ENODEV;
}

static int set_unplugged(const char *value, const struct kernel_param *param)
{
	return param_set_bool(value, param) ?: switch_bus();
}

static int set_missing(const char *value, const struct kernel_param *param)
{
	return param_set_uint(value, param) ?: switch_bus();
}

static const struct kernel_param_ops unplugged_ops = {
	.set = set_unplugged,
	.get = param_get_bool,
};
module_param_cb(i2c_unplugged, &unplugged_ops, &i2c_unplugged, 0644);
MODULE_PARM_DESC(i2c_unplugged, "Nothing on I2C1 answers until this is cleared");

static const struct kernel_param_ops missing_ops = { .set = set_missing, .get = param_get_uint };
module_param_cb(i2c_missing, &missing_ops, &i2c_missing, 0644);
MODULE_PARM_DESC(i2c_missing, "This one address on I2C1 does not answer");
