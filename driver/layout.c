// SPDX-License-Identifier: GPL-2.0-only
/* Making and deleting the zones that lie over a display's own. */
#include <linux/slab.h>
#include <linux/string.h>

#include "layout.h"
#include "node.h"
#include "sysfs.h"

#define NAME_CHARS	"abcdefghijklmnopqrstuvwxyz0123456789_-"
#define NOTHING		"(none)"
#define SPACES		" \t\r\n"
/* An open file keeps a deleted zone, and its memory. */
#define MAX_KEPT	(2 * LEDMSG_MAX_ZONES)

static void zone_release(struct device *dev)
{
	struct ledmsg_zone *zone = to_ledmsg_zone(dev);
	struct ledmsg_display *display = zone->display;

	ledmsg_zone_release(zone);
	kfree(zone);
	atomic_dec(&display->zones_kept);
	put_device(&display->own.dev);
}

static const struct attribute_group *zone_groups[] = {
	&ledmsg_zone_group,
	NULL
};

static const struct device_type zone_type = {
	.name = "zone",
	.groups = zone_groups,
	.release = zone_release,
};

/* Returns what follows the name and the white space around it, or NULL. */
static const char *parse_name(const char *text, char name[LEDMSG_ZONE_NAME_SIZE])
{
	size_t length;

	text = skip_spaces(text);
	length = strcspn(text, SPACES);
	if (!length || length >= LEDMSG_ZONE_NAME_SIZE || strspn(text, NAME_CHARS) != length)
		return NULL;

	strscpy(name, text, length + 1);
	return skip_spaces(text + length);
}

static int parse_rect(const char *text, struct ledmsg_rect *rect)
{
	char more;

	/* Nine digits, so that neither they nor their sums overflow. */
	if (sscanf(text, "%9ux%9u+%9u+%9u %c", &rect->width, &rect->height, &rect->x, &rect->y,
		   &more) != 4)
		return -EINVAL;
	return rect->width && rect->height ? 0 : -EINVAL;
}

static struct ledmsg_zone *layout_find(struct ledmsg_display *display, const char *name)
{
	struct ledmsg_zone *zone;

	list_for_each_entry(zone, &display->zones, node)
		if (!strcmp(zone->name, name))
			return zone;
	return NULL;
}

static bool zone_overlaps(const struct ledmsg_zone *zone, const struct ledmsg_rect *rect)
{
	return rect->x < zone->x + zone->frame.width && zone->x < rect->x + rect->width &&
	       rect->y < zone->y + zone->frame.height && zone->y < rect->y + rect->height;
}

static int layout_check(struct ledmsg_display *display, const char *name,
			const struct ledmsg_rect *rect)
{
	struct ledmsg_zone *zone = &display->own;
	unsigned int count = 0;
	bool overlaps = false;

	if (display->layout_closed)
		return -ENODEV;
	if (layout_find(display, name))
		return -EEXIST;
	if (rect->x + rect->width > zone->frame.width ||
	    rect->y + rect->height > zone->frame.height)
		return -ERANGE;

	list_for_each_entry_continue(zone, &display->zones, node) {
		overlaps |= zone_overlaps(zone, rect);
		count++;
	}
	if (count == LEDMSG_MAX_ZONES)
		return -ENOSPC;
	if (overlaps)
		return -EBUSY;
	return atomic_read(&display->zones_kept) < MAX_KEPT ? 0 : -EMFILE;
}

/* Takes @zone off the display, and drops the display's reference to it. */
static void layout_drop(struct ledmsg_zone *zone)
{
	struct ledmsg_display *display = zone->display;

	ledmsg_display_lock(display);
	list_del(&zone->node);
	display->uncovered += zone->frame.width * zone->frame.height;
	ledmsg_zone_commit(&display->own);
	put_device(&zone->dev);
}

static int layout_add(struct ledmsg_display *display, const char *name,
		      const struct ledmsg_rect *rect)
{
	struct ledmsg_zone *zone;
	int err;

	zone = kzalloc(sizeof(*zone), GFP_KERNEL_ACCOUNT);
	if (!zone)
		return -ENOMEM;

	err = ledmsg_zone_init(zone, display, rect->width, rect->height);
	if (err) {
		kfree(zone);
		return err;
	}

	strscpy(zone->name, name, sizeof(zone->name));
	zone->x = rect->x;
	zone->y = rect->y;
	atomic_inc(&display->zones_kept);
	ledmsg_node_prepare(zone, &zone_type, get_device(&display->own.dev));

	/* Before it can be opened, so that whatever is written to it is shown. */
	ledmsg_display_lock(display);
	list_add_tail(&zone->node, &display->zones);
	display->uncovered -= rect->width * rect->height;
	ledmsg_zone_commit(zone);

	err = ledmsg_node_add(zone, name);
	if (err)
		layout_drop(zone);
	return err;
}

static void layout_delete(struct ledmsg_zone *zone)
{
	ledmsg_node_remove(zone);
	layout_drop(zone);
}

void ledmsg_layout_close(struct ledmsg_display *display)
{
	mutex_lock(&display->layout_lock);
	display->layout_closed = true;
	while (!list_is_singular(&display->zones))
		layout_delete(list_last_entry(&display->zones, struct ledmsg_zone, node));
	mutex_unlock(&display->layout_lock);
}

/* Programs read every attribute, and write back those that they may. That does nothing here. */
static ssize_t nothing_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, NOTHING "\n");
}

static ssize_t new_zone_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct ledmsg_display *display = to_ledmsg_display(dev);
	char name[LEDMSG_ZONE_NAME_SIZE];
	const char *rest = parse_name(buf, name);
	struct ledmsg_rect rect;
	int err;

	if (sysfs_streq(buf, NOTHING))
		return count;
	if (!rest || parse_rect(rest, &rect) || strlen(buf) != count)
		return -EINVAL;

	mutex_lock(&display->layout_lock);
	err = layout_check(display, name, &rect) ?: layout_add(display, name, &rect);
	mutex_unlock(&display->layout_lock);
	return err ?: (ssize_t)count;
}

static ssize_t delete_zone_store(struct device *dev, struct device_attribute *attr, const char *buf,
				 size_t count)
{
	struct ledmsg_display *display = to_ledmsg_display(dev);
	char name[LEDMSG_ZONE_NAME_SIZE];
	struct ledmsg_zone *zone;

	if (sysfs_streq(buf, NOTHING))
		return count;
	if (parse_name(buf, name) != buf + count)
		return -EINVAL;

	mutex_lock(&display->layout_lock);
	zone = layout_find(display, name);
	if (zone)
		layout_delete(zone);
	mutex_unlock(&display->layout_lock);
	return zone ? (ssize_t)count : -ENOENT;
}

static ssize_t zones_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ledmsg_display *display = to_ledmsg_display(dev);
	struct ledmsg_zone *zone = &display->own;
	int length = 0;

	mutex_lock(&display->layout_lock);
	list_for_each_entry_continue(zone, &display->zones, node)
		length += sysfs_emit_at(buf, length, "%s %ux%u+%u+%u\n", zone->name,
					zone->frame.width, zone->frame.height, zone->x, zone->y);
	mutex_unlock(&display->layout_lock);
	return length;
}
static DEVICE_ATTR_RO(zones);

static struct device_attribute new_zone = __ATTR(new_zone, 0644, nothing_show, new_zone_store);
static struct device_attribute delete_zone =
	__ATTR(delete_zone, 0644, nothing_show, delete_zone_store);

static struct attribute *layout_attrs[] = {
	&new_zone.attr,
	&delete_zone.attr,
	&dev_attr_zones.attr,
	NULL
};

const struct attribute_group ledmsg_layout_group = {
	.attrs = layout_attrs,
};
