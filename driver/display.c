// SPDX-License-Identifier: GPL-2.0-only
/* The lifetime of one display. */
#include <linux/property.h>
#include <linux/slab.h>

#include "compat.h"
#include "layout.h"
#include "node.h"
#include "sysfs.h"
#include "text/draft.h"

#define DEFAULT_REFRESH_HZ	100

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

	draft->colored = display->panel.color;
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
	mutex_destroy(&display->layout_lock);
	kfree(display);
}

static const struct attribute_group *display_groups[] = {
	&ledmsg_zone_group,
	&ledmsg_output_group,
	&ledmsg_layout_group,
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

	mutex_init(&display->layout_lock);
	rt_mutex_init(&display->lock);
	INIT_LIST_HEAD(&display->zones);
	list_add(&display->own.node, &display->zones);
	display->uncovered = width * height;
	init_waitqueue_head(&display->change_wait);
	display->output.brightness = LEDMSG_MAX_BRIGHTNESS;
	display->output.refresh_hz = DEFAULT_REFRESH_HZ;
	for (i = 0; i < panel->phases; i++)
		display->output.scan_order[i] = i;

	ledmsg_node_prepare(&display->own, &display_type, parent);
	display->own.dev.groups = panel->groups;

	err = devm_add_action_or_reset(parent, display_put, &display->own.dev);
	if (!err)
		err = display_show_power_up_message(display);
	return err ? ERR_PTR(err) : display;
}

static void display_remove(void *data)
{
	struct ledmsg_display *display = data;

	ledmsg_layout_close(display);
	ledmsg_node_remove(&display->own);
}

int devm_ledmsg_display_add(struct ledmsg_display *display)
{
	int err = ledmsg_node_add(&display->own, NULL);

	if (err) {
		/* Its attributes may have been there for a moment. */
		ledmsg_layout_close(display);
		return err;
	}
	return devm_add_action_or_reset(display->own.dev.parent, display_remove, display);
}
