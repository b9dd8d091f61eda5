// SPDX-License-Identifier: GPL-2.0-only
/* The lifetime of one display, and of the class that they share. */
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/jiffies.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "compat.h"
#include "display.h"
#include "text/draft.h"

#define MAX_DISPLAYS		64
#define DEFAULT_REFRESH_HZ	100

static dev_t ledmsg_devt;
static DEFINE_IDA(ledmsg_minors);

static struct class ledmsg_class = {
	.name = KBUILD_MODNAME,
};

void ledmsg_display_commit(struct ledmsg_display *display)
	__releases(&display->lock)
{
	ledmsg_scene_touch(&display->scene);
	WRITE_ONCE(display->changes, display->changes + 1);
	spin_unlock(&display->lock);
	wake_up(&display->change_wait);
}

bool ledmsg_display_update(struct ledmsg_display *display, ktime_t now, bool step)
	__must_hold(&display->lock)
{
	struct ledmsg_scene *scene = &display->scene;
	u64 retired = scene->queue.retired;

	lockdep_assert_held(&display->lock);

	if (display->output.blank ||
	    (!display->output.brightness && display->panel.dimming == LEDMSG_DIMMING_FULL)) {
		ledmsg_scene_pause(scene);
		return false;
	}

	ledmsg_scene_update(scene, ktime_to_ns(now), step);
	if (scene->queue.retired != retired)
		wake_up(&display->queue_wait);
	return true;
}

void ledmsg_display_report_rate(struct ledmsg_display *display, unsigned int rate)
{
	WRITE_ONCE(display->frame_rate_until, jiffies + HZ / 10 + 2 * HZ / max(rate, 1U));
	WRITE_ONCE(display->frame_rate, rate);
}

unsigned int ledmsg_display_frame_rate(const struct ledmsg_display *display)
{
	unsigned long until = READ_ONCE(display->frame_rate_until);

	return time_is_after_jiffies(until) ? READ_ONCE(display->frame_rate) : 0;
}

unsigned int ledmsg_display_lines(struct ledmsg_display *display)
{
	unsigned int lines;

	spin_lock(&display->lock);
	lines = display->scene.flow.lines;
	spin_unlock(&display->lock);
	return lines;
}

int ledmsg_display_publish(struct ledmsg_display *display, struct ledmsg_draft *draft)
{
	struct ledmsg_message message = {};
	void *picture = NULL;
	int err;

	err = ledmsg_draft_message(draft, &message, ledmsg_display_lines(display));
	if (!err) {
		spin_lock(&display->lock);
		ledmsg_scene_set_message(&display->scene, &message, draft->form_fed);
		swap(display->scene.picture, picture);
		ledmsg_display_commit(display);
		draft->form_fed = false;
	}

	kvfree(picture);
	ledmsg_message_clear(&message);
	return err;
}

static int display_show_power_up_message(struct ledmsg_display *display)
{
	static const char name[] = "ledmsg,message";
	unsigned int lines = ledmsg_display_lines(display);
	struct device *parent = display->dev.parent;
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
		err = ledmsg_display_publish(display, draft);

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

	ledmsg_scene_release(&display->scene);
	mutex_destroy(&display->edit_lock);
	kfree(display);
}

static const struct device_type display_type = {
	.groups = ledmsg_groups,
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

	err = ledmsg_scene_init(&display->scene, panel->charset, width, height);
	if (err) {
		kfree(display);
		return ERR_PTR(err);
	}

	display->panel = *panel;
	mutex_init(&display->edit_lock);
	spin_lock_init(&display->lock);
	init_waitqueue_head(&display->change_wait);
	init_waitqueue_head(&display->queue_wait);
	display->output.brightness = LEDMSG_MAX_BRIGHTNESS;
	display->output.refresh_hz = DEFAULT_REFRESH_HZ;
	for (i = 0; i < panel->phases; i++)
		display->output.scan_order[i] = i;

	device_initialize(&display->dev);
	display->dev.class = &ledmsg_class;
	display->dev.type = &display_type;
	display->dev.parent = parent;
	display->dev.groups = panel->groups;

	err = devm_add_action_or_reset(parent, display_put, &display->dev);
	if (!err)
		err = display_show_power_up_message(display);
	return err ? ERR_PTR(err) : display;
}

/* From here on, nothing that the panel's driver allocated may be touched. */
static void display_disconnect(struct ledmsg_display *display)
{
	mutex_lock(&display->edit_lock);
	spin_lock(&display->lock);
	WRITE_ONCE(display->gone, true);
	spin_unlock(&display->lock);
	mutex_unlock(&display->edit_lock);
	wake_up_all(&display->queue_wait);
}

/* The number is free again at once, so a rebound panel gets it whoever has the old one open. */
static void display_remove(void *data)
{
	struct ledmsg_display *display = data;

	display_disconnect(display);
	cdev_device_del(&display->cdev, &display->dev);
	ida_free(&ledmsg_minors, MINOR(display->dev.devt));
}

int devm_ledmsg_display_add(struct ledmsg_display *display)
{
	struct device *parent = display->dev.parent;
	int minor, err;

	minor = ida_alloc_max(&ledmsg_minors, MAX_DISPLAYS - 1, GFP_KERNEL);
	if (minor < 0)
		return dev_err_probe(parent, minor, "no device number is free\n");

	display->dev.devt = ledmsg_devt + minor;
	cdev_init(&display->cdev, &ledmsg_fops);
	display->cdev.owner = THIS_MODULE;

	err = dev_set_name(&display->dev, KBUILD_MODNAME "%d", minor);
	if (!err)
		err = cdev_device_add(&display->cdev, &display->dev);
	if (err) {
		/* The node could be opened for a moment, and such a file stays open. */
		display_disconnect(display);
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
