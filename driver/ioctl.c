// SPDX-License-Identifier: GPL-2.0-only
/* The ioctls: raw frames, fonts and emptying the queue. */
#include <linux/ktime.h>
#include <linux/sched.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "compose.h"
#include "file.h"
#include "ioctl.h"
#include "render/lookup.h"

static_assert(sizeof(struct ledmsg_info) == 64);
static_assert(sizeof(struct ledmsg_buffer) == 32);
static_assert(sizeof(struct ledmsg_lookup) == 32);

/* Copies in parts, since a kernel without preemption would run nothing else meanwhile. */
static int copy_buffer(void *ours, void __user *theirs, size_t size, bool out)
{
	size_t done, part;

	for (done = 0; done < size; done += part) {
		part = min_t(size_t, size - done, SZ_16K);
		if (out ? copy_to_user(theirs + done, ours + done, part) :
			  copy_from_user(ours + done, theirs + done, part))
			return -EFAULT;
		cond_resched();
	}
	return 0;
}

/* The shape of the caller's frames. Only one that asks for @color gets it. */
static struct ledmsg_frame user_frame(const struct ledmsg_scene *scene, bool color)
{
	struct ledmsg_frame frame = scene->shape;

	if (!color && ledmsg_scene_has_color(scene))
		ledmsg_frame_init(&frame, LEDMSG_FORMAT_DOTS, frame.width, frame.height);
	return frame;
}

static int get_info(struct ledmsg_zone *zone, void __user *arg)
{
	const struct ledmsg_scene *scene = &zone->scene;
	struct ledmsg_frame frame = user_frame(scene, false);
	struct ledmsg_info info = {
		.format = frame.format,
		.frame_size = ledmsg_frame_size(&frame),
		.flags = ledmsg_scene_has_color(scene) ? LEDMSG_INFO_COLOR : 0,
		.width = ledmsg_scene_width(scene),
		.height = ledmsg_scene_height(scene),
	};

	ledmsg_zone_lock(zone);
	info.columns = scene->flow.columns;
	info.lines = scene->flow.lines;
	if (scene->picture)
		info.flags |= LEDMSG_INFO_FRAME_SET;
	if (scene->picture && scene->picture_format == LEDMSG_FORMAT_COLOR)
		info.flags |= LEDMSG_INFO_COLOR_SET;
	ledmsg_zone_unlock(zone);

	return copy_to_user(arg, &info, sizeof(info)) ? -EFAULT : 0;
}

/* Brings the picture up to date, so that it shows a write that the panel has not caught up with. */
static int get_frame(struct ledmsg_zone *zone, void __user *data, size_t size, bool color)
{
	struct ledmsg_frame frame = user_frame(&zone->scene, color);
	int err = 0;

	if (size != ledmsg_frame_size(&frame))
		return -EINVAL;

	frame.data = kvmalloc(size, GFP_KERNEL_ACCOUNT);
	if (!frame.data)
		return -ENOMEM;

	ledmsg_zone_lock(zone);
	if (zone->gone) {
		err = -ENODEV;
	} else if (ledmsg_compose_update(zone->display, ktime_get(), NULL)) {
		ledmsg_compose_draw(zone);
		ledmsg_frame_copy(&frame, &zone->frame);
	} else {
		ledmsg_frame_clear(&frame);
	}
	ledmsg_zone_unlock(zone);

	err = err ?: copy_buffer(frame.data, data, size, true);
	kvfree(frame.data);
	return err;
}

static int set_frame(struct ledmsg_zone *zone, void __user *data, size_t size, bool color)
{
	struct ledmsg_frame frame = user_frame(&zone->scene, color);
	int err = 0;

	if (size) {
		if (size != ledmsg_frame_size(&frame))
			return -EINVAL;
		frame.data = kvmalloc(size, GFP_KERNEL_ACCOUNT);
		if (!frame.data)
			return -ENOMEM;
		err = copy_buffer(frame.data, data, size, false) ?: ledmsg_frame_sanitize(&frame);
	}
	if (!err) {
		ledmsg_zone_lock(zone);
		swap(zone->scene.picture, frame.data);
		zone->scene.picture_format = frame.format;
		ledmsg_zone_commit(zone);
	}

	kvfree(frame.data);
	return err;
}

/* A table is the end of its font, from the header on. */
static void *font_table(struct ledmsg_font *font)
{
	return (void *)font + offsetof(struct ledmsg_font, header);
}

static int get_font(struct ledmsg_zone *zone, void __user *data, size_t size)
{
	struct ledmsg_font *font;
	int ret;

	ledmsg_zone_lock(zone);
	font = ledmsg_font_get(zone->scene.face.font);
	ledmsg_zone_unlock(zone);

	ret = ledmsg_font_name(font) == LEDMSG_FONT_LOADED ? font->size : 0;
	if (ret && size >= ret && copy_buffer(font_table(font), data, ret, true))
		ret = -EFAULT;
	ledmsg_font_put(font);
	return ret;
}

static int set_font(struct ledmsg_zone *zone, void __user *data, size_t size)
{
	struct ledmsg_font *font = NULL;
	int err = 0;

	if (size) {
		font = ledmsg_font_alloc(size);
		if (IS_ERR(font))
			return PTR_ERR(font);
		err = copy_buffer(font_table(font), data, size, false) ?: ledmsg_font_check(font);
	}
	if (!err)
		err = ledmsg_zone_set_font(zone, &font);

	ledmsg_font_put(font);
	return err;
}

static int look_up(struct ledmsg_zone *zone, void __user *arg)
{
	struct ledmsg_lookup lookup;
	int err = -ENODEV;

	if (copy_from_user(&lookup, arg, sizeof(lookup)))
		return -EFAULT;
	if (memchr_inv(lookup.padding, 0, sizeof(lookup.padding)))
		return -EINVAL;

	ledmsg_zone_lock(zone);
	if (!zone->gone)
		err = ledmsg_look_up(&zone->scene.face, &lookup);
	ledmsg_zone_unlock(zone);

	return err ?: copy_to_user(arg, &lookup, sizeof(lookup)) ? -EFAULT : 0;
}

static int clear_queue(struct ledmsg_zone *zone)
{
	struct ledmsg_queue dropped;

	ledmsg_zone_lock(zone);
	ledmsg_queue_move(&dropped, &zone->scene.queue);
	ledmsg_zone_commit(zone);
	ledmsg_waiters_wake(&zone->waiters);
	ledmsg_queue_clear(&dropped);
	return 0;
}

static int with_buffer(struct ledmsg_zone *zone, unsigned int cmd, const void __user *arg)
{
	bool color = cmd == LEDMSG_GET_COLOR_FRAME || cmd == LEDMSG_SET_COLOR_FRAME;
	struct ledmsg_buffer buffer;
	void __user *data;
	int ret;

	if (color && !ledmsg_scene_has_color(&zone->scene))
		return -EOPNOTSUPP;
	if (copy_from_user(&buffer, arg, sizeof(buffer)))
		return -EFAULT;
	if (memchr_inv(buffer.padding, 0, sizeof(buffer.padding)))
		return -EINVAL;

	if (down_killable(&zone->calls))
		return -EINTR;
	data = u64_to_user_ptr(buffer.data);
	if (cmd == LEDMSG_GET_FONT)
		ret = get_font(zone, data, buffer.size);
	else if (cmd == LEDMSG_SET_FONT)
		ret = set_font(zone, data, buffer.size);
	else if (cmd == LEDMSG_GET_FRAME || cmd == LEDMSG_GET_COLOR_FRAME)
		ret = get_frame(zone, data, buffer.size, color);
	else
		ret = set_frame(zone, data, buffer.size, color);
	up(&zone->calls);
	return ret;
}

long ledmsg_ioctl(struct file *filp, unsigned int cmd, unsigned long arg)
{
	struct ledmsg_file *file = filp->private_data;
	struct ledmsg_zone *zone = file->zone;
	bool writable = filp->f_mode & FMODE_WRITE;
	void __user *argp = (void __user *)arg;

	if (ledmsg_file_gone(file))
		return -ENODEV;

	switch (cmd) {
	case LEDMSG_GET_INFO:
		return get_info(zone, argp);
	case LEDMSG_GET_FRAME:
	case LEDMSG_GET_COLOR_FRAME:
	case LEDMSG_GET_FONT:
		return with_buffer(zone, cmd, argp);
	case LEDMSG_SET_FRAME:
	case LEDMSG_SET_COLOR_FRAME:
	case LEDMSG_SET_FONT:
		return writable ? with_buffer(zone, cmd, argp) : -EBADF;
	case LEDMSG_CLEAR_QUEUE:
		return writable ? clear_queue(zone) : -EBADF;
	case LEDMSG_LOOK_UP:
		return look_up(zone, argp);
	default:
		return -ENOTTY;
	}
}
