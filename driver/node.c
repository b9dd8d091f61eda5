// SPDX-License-Identifier: GPL-2.0-only
/* The class, and the device nodes in it. The first minors are the displays' numbers. */
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>

#include "chardev.h"
#include "node.h"

#define MAX_DISPLAYS	64
#define MINORS		(MAX_DISPLAYS * (1 + LEDMSG_MAX_ZONES))

static dev_t ledmsg_devt;
static DEFINE_IDA(ledmsg_minors);

static struct class ledmsg_class = {
	.name = KBUILD_MODNAME,
};

void ledmsg_node_prepare(struct ledmsg_zone *zone, const struct device_type *type,
			 struct device *parent)
{
	device_initialize(&zone->dev);
	zone->dev.class = &ledmsg_class;
	zone->dev.type = type;
	zone->dev.parent = parent;
}

int ledmsg_node_add(struct ledmsg_zone *zone, const char *name)
{
	struct device *dev = &zone->dev;
	int minor, err;

	minor = name ? ida_alloc_range(&ledmsg_minors, MAX_DISPLAYS, MINORS - 1, GFP_KERNEL) :
		       ida_alloc_max(&ledmsg_minors, MAX_DISPLAYS - 1, GFP_KERNEL);
	if (minor < 0)
		return dev_err_probe(dev->parent, minor, "no device number is free\n");

	dev->devt = ledmsg_devt + minor;
	cdev_init(&zone->cdev, &ledmsg_fops);
	zone->cdev.owner = THIS_MODULE;

	err = name ? dev_set_name(dev, "%s.%s", dev_name(dev->parent), name) :
		     dev_set_name(dev, KBUILD_MODNAME "%d", minor);
	if (!err)
		err = cdev_device_add(&zone->cdev, dev);
	if (err) {
		/* The node could be opened for a moment, and such a file stays open. */
		ledmsg_zone_disconnect(zone);
		ida_free(&ledmsg_minors, minor);
	}
	return err;
}

/* The number is free again at once, so a rebound panel gets it whoever has the old one open. */
void ledmsg_node_remove(struct ledmsg_zone *zone)
{
	ledmsg_zone_disconnect(zone);
	cdev_device_del(&zone->cdev, &zone->dev);
	ida_free(&ledmsg_minors, MINOR(zone->dev.devt));
}

int __init ledmsg_node_init(void)
{
	int err;

	err = alloc_chrdev_region(&ledmsg_devt, 0, MINORS, KBUILD_MODNAME);
	if (err)
		return err;

	err = class_register(&ledmsg_class);
	if (err)
		unregister_chrdev_region(ledmsg_devt, MINORS);
	return err;
}

void ledmsg_node_exit(void)
{
	class_unregister(&ledmsg_class);
	unregister_chrdev_region(ledmsg_devt, MINORS);
}
