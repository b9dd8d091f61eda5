// SPDX-License-Identifier: GPL-2.0-only
/* A panel of dots with no hardware behind it, to be watched through LEDMSG_GET_FRAME. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/module.h>
#include <linux/platform_device.h>

#include "../refresh/hold.h"
#include "panels.h"

#define MAX_VIRTUAL 4

struct virtual_size {
	unsigned int width;
	unsigned int height;
	bool color;
};

static char *sizes[MAX_VIRTUAL];
static unsigned int count;
module_param_array_named(virtual, sizes, charp, &count, 0444);
MODULE_PARM_DESC(virtual, "Add displays without hardware, each WIDTHxHEIGHT dots, such as 60x7 or 64x32:color");

static struct platform_device *devices[MAX_VIRTUAL];

static int virtual_show(struct ledmsg_hold *hold, const struct ledmsg_view *view, bool afresh)
{
	return 0;
}

static const struct ledmsg_hold_ops virtual_ops = {
	.show = virtual_show,
};

static int virtual_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	const struct virtual_size *size = dev_get_platdata(dev);
	struct ledmsg_panel panel = { .name = kind->name, .dimming = LEDMSG_DIMMING_FULL };
	struct ledmsg_hold *hold;

	if (!size)
		return -ENODEV;
	hold = devm_kzalloc(dev, sizeof(*hold), GFP_KERNEL);
	if (!hold)
		return -ENOMEM;

	panel.width = size->width;
	panel.height = size->height;
	panel.color = size->color;
	return devm_ledmsg_hold_register(dev, hold, &panel, &virtual_ops);
}

const struct ledmsg_kind ledmsg_virtual = { "virtual", virtual_probe };

static int __init virtual_add(unsigned int i)
{
	struct platform_device *device;
	struct virtual_size size = {};
	int end = 0;

	if (sscanf(sizes[i], "%5ux%5u%n", &size.width, &size.height, &end) == 2)
		size.color = !strcmp(sizes[i] + end, ":color");
	if (!size.width || size.width > LEDMSG_MAX_WIDTH ||
	    !size.height || size.height > LEDMSG_MAX_HEIGHT ||
	    (size.color ? size.width * size.height > LEDMSG_MAX_COLOR_DOTS : sizes[i][end])) {
		pr_err("virtual=%s must be WIDTHxHEIGHT, up to %ux%u; with :color, of up to %u dots\n",
		       sizes[i], LEDMSG_MAX_WIDTH, LEDMSG_MAX_HEIGHT, LEDMSG_MAX_COLOR_DOTS);
		return -EINVAL;
	}

	device = platform_device_register_data(NULL, LEDMSG_VIRTUAL_NAME, i, &size, sizeof(size));
	if (IS_ERR(device))
		return PTR_ERR(device);

	devices[i] = device;
	return 0;
}

int __init ledmsg_virtual_init(void)
{
	unsigned int i;
	int err = 0;

	for (i = 0; i < count && !err; i++)
		err = virtual_add(i);
	if (err)
		ledmsg_virtual_exit();
	return err;
}

void ledmsg_virtual_exit(void)
{
	unsigned int i;

	for (i = 0; i < MAX_VIRTUAL; i++)
		platform_device_unregister(devices[i]);
}
