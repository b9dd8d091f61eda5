// SPDX-License-Identifier: GPL-2.0-only
/* The lifetime of one display, and of the class that they share. */
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "chardev.h"
#include "compat.h"
#include "display.h"
#include "sysfs.h"
#include "text/draft.h"

#define MAX_DISPLAYS		64
#define DEFAULT_REFRESH_HZ	100

static dev_t ledmsg_devt;
static DEFINE_IDA(ledmsg_minors);

static struct class ledmsg_class = {
	.name = KBUILD_MODNAME,
};

static int display_show_power_up_message(struct ledmsg_display *display)
{
	static const char name[] = "ledmsg,message";
	unsigned int lines = ledmsg_zone_lines(&display->own);
	struct device *parent = display->own.dev.parent;
	struct ledmsg_draft *draft;
	const char *text;
	int err;

	if (!device_property_present(parent, name))
		return 0;
	err = device_property_read_string(parent, name, &text);
	if (err)
		return dev_err_probe(parent, -EINVAL, "%s must be a string\n", name);

	draft = kvzalloc(sizeof(*draft), GFP_KERNEL);
	if (!draft)
		return -ENOMEM;

	err = ledmsg_draft_feed(draft, text, strlen(text), lines);
	if (!err)
		err = ledmsg_draft_finish(draft, lines);
	if (err >= 0)
		err = ledmsg_zone_publish(&display->own, draft);

	ledmsg_draft_clear(draft);
	kvfree(draft);
	return err ? dev_err_probe(parent, err, "cannot show %s\n", name) : 0;
}

static char *display_devnode(LEDMSG_DEVNODE_CONST struct device *dev, umode_t *mode, kuid_t *uid,
			     kgid_t *gid)
{
	return MINOR(dev->devt) ? NULL : kstrdup(KBUILD_MODNAME, GFP_KERNEL);
}

static void display_release(struct device *dev)
{
	struct ledmsg_display *display = to_ledmsg_display(dev);

	ledmsg_zone_release(&display->own);
	kfree(display);
}

static const struct attribute_group *display_groups[] = {
	&ledmsg_zone_group,
	&ledmsg_output_group,
	NULL
};

static const struct device_type display_type = {
	.groups = display_groups,
	.devnode = display_devnode,
	.release = display_release,
};

static void display_put(void *dev)
{
	put_device(dev);
}

struct ledmsg_display *devm_ledmsg_display_new(struct device *parent,
					       const struct ledmsg_panel *panel,
					       unsigned int width, unsigned int height)
{
	struct ledmsg_display *display;
	unsigned int i;
	int err;

	display = kzalloc(sizeof(*display), GFP_KERNEL);
	if (!display)
		return ERR_PTR(-ENOMEM);

	display->panel = *panel;
	err = ledmsg_zone_init(&display->own, display, width, height);
	if (err) {
		kfree(display);
		return ERR_PTR(err);
	}

	rt_mutex_init(&display->lock);
	init_waitqueue_head(&display->change_wait);
	display->output.brightness = LEDMSG_MAX_BRIGHTNESS;
	display->output.refresh_hz = DEFAULT_REFRESH_HZ;
	for (i = 0; i < panel->phases; i++)
		display->output.scan_order[i] = i;

	device_initialize(&display->own.dev);
	display->own.dev.class = &ledmsg_class;
	display->own.dev.type = &display_type;
	display->own.dev.parent = parent;
	display->own.dev.groups = panel->groups;

	err = devm_add_action_or_reset(parent, display_put, &display->own.dev);
	if (!err)
		err = display_show_power_up_message(display);
	return err ? ERR_PTR(err) : display;
}

/* The number is free again at once, so a rebound panel gets it whoever has the old one open. */
static void display_remove(void *data)
{
	struct ledmsg_display *display = data;

	ledmsg_zone_disconnect(&display->own);
	cdev_device_del(&display->own.cdev, &display->own.dev);
	ida_free(&ledmsg_minors, MINOR(display->own.dev.devt));
}

int devm_ledmsg_display_add(struct ledmsg_display *display)
{
	struct device *parent = display->own.dev.parent;
	int minor, err;

	minor = ida_alloc_max(&ledmsg_minors, MAX_DISPLAYS - 1, GFP_KERNEL);
	if (minor < 0)
		return dev_err_probe(parent, minor, "no device number is free\n");

	display->own.dev.devt = ledmsg_devt + minor;
	cdev_init(&display->own.cdev, &ledmsg_fops);
	display->own.cdev.owner = THIS_MODULE;

	err = dev_set_name(&display->own.dev, KBUILD_MODNAME "%d", minor);
	if (!err)
		err = cdev_device_add(&display->own.cdev, &display->own.dev);
	if (err) {
		/* The node could be opened for a moment, and such a file stays open. */
		ledmsg_zone_disconnect(&display->own);
		ida_free(&ledmsg_minors, minor);
		return err;
	}
	return devm_add_action_or_reset(parent, display_remove, display);
}

int __init ledmsg_display_init(void)
{
	int err;

	err = alloc_chrdev_region(&ledmsg_devt, 0, MAX_DISPLAYS, KBUILD_MODNAME);
	if (err)
		return err;

	err = class_register(&ledmsg_class);
	if (err)
		unregister_chrdev_region(ledmsg_devt, MAX_DISPLAYS);
	return err;
}

void ledmsg_display_exit(void)
{
	class_unregister(&ledmsg_class);
	unregister_chrdev_region(ledmsg_devt, MAX_DISPLAYS);
}
