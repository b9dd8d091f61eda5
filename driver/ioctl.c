// SPDX-License-Identifier: GPL-2.0-only
/* The ioctls: raw frames, fonts and emptying the queue. */
#include <linux/ktime.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "file.h"
#include "ioctl.h"

static_assert(sizeof(struct ledmsg_info) == 64);
static_assert(sizeof(struct ledmsg_buffer) == 32);

static int get_info(struct ledmsg_display *display, void __user *arg)
{
	const struct ledmsg_scene *scene = &display->scene;
	struct ledmsg_info info = {
		.format = scene->shape.format,
		.frame_size = ledmsg_frame_size(&scene->shape),
		.width = ledmsg_scene_width(scene),
		.height = ledmsg_scene_height(scene),
	};

	spin_lock(&display->lock);
	info.columns = scene->flow.columns;
	info.lines = scene->flow.lines;
	info.flags = scene->picture ? LEDMSG_INFO_FRAME_SET : 0;
	spin_unlock(&display->lock);

	return copy_to_user(arg, &info, sizeof(info)) ? -EFAULT : 0;
}

/* Draws its own copy, so that it shows a write that the panel has not caught up with. */
static int get_frame(struct ledmsg_display *display, void __user *data, size_t size)
{
	struct ledmsg_frame frame = display->scene.shape;
	int err = 0;

	if (size != ledmsg_frame_size(&frame))
		return -EINVAL;

	frame.data = kvmalloc(size, GFP_KERNEL_ACCOUNT);
	if (!frame.data)
		return -ENOMEM;

	spin_lock(&display->lock);
	if (display->gone)
		err = -ENODEV;
	else if (ledmsg_display_update(display, ktime_get(), false))
		ledmsg_scene_draw(&display->scene, &frame);
	else
		ledmsg_frame_clear(&frame);
	spin_unlock(&display->lock);

	if (!err && copy_to_user(data, frame.data, size))
		err = -EFAULT;
	kvfree(frame.data);
	return err;
}

static int set_frame(struct ledmsg_display *display, void __user *data, size_t size)
{
	struct ledmsg_frame frame = display->scene.shape;
	int err = 0;

	if (size) {
		if (size != ledmsg_frame_size(&frame))
			return -EINVAL;
		frame.data = kvmalloc(size, GFP_KERNEL_ACCOUNT);
		if (!frame.data)
			return -ENOMEM;
		err = copy_from_user(frame.data, data, size) ? -EFAULT :
							       ledmsg_frame_sanitize(&frame);
	}
	if (!err) {
		spin_lock(&display->lock);
		swap(display->scene.picture, frame.data);
		ledmsg_display_commit(display);
	}

	kvfree(frame.data);
	return err;
}

/* A table is the end of its font, from the header on. */
static void *font_table(struct ledmsg_font *font)
{
	return (void *)font + offsetof(struct ledmsg_font, header);
}

static int get_font(struct ledmsg_display *display, void __user *data, size_t size)
{
	struct ledmsg_font *font;
	int ret;

	spin_lock(&display->lock);
	font = ledmsg_font_get(display->scene.face.font);
	spin_unlock(&display->lock);
	if (!font)
		return 0;

	ret = font->size;
	if (size >= font->size && copy_to_user(data, font_table(font), font->size))
		ret = -EFAULT;
	ledmsg_font_put(font);
	return ret;
}

/* Leaves the font that is no longer wanted in @font. */
static int install_font(struct ledmsg_display *display, struct ledmsg_font **font)
{
	struct ledmsg_editor *editor;

	if (mutex_lock_interruptible(&display->edit_lock))
		return -ERESTARTSYS;

	editor = display->gone ? ERR_PTR(-ENODEV) :
				 ledmsg_scene_prepare_font(&display->scene, *font);
	if (!IS_ERR(editor)) {
		spin_lock(&display->lock);
		ledmsg_scene_swap_font(&display->scene, font, &editor);
		ledmsg_display_commit(display);
	}
	mutex_unlock(&display->edit_lock);

	if (IS_ERR(editor))
		return PTR_ERR(editor);
	kvfree(editor);
	return 0;
}

static int set_font(struct ledmsg_display *display, void __user *data, size_t size)
{
	struct ledmsg_font *font = NULL;
	int err = 0;

	if (size) {
		font = ledmsg_font_alloc(size);
		if (IS_ERR(font))
			return PTR_ERR(font);
		err = copy_from_user(font_table(font), data, size) ? -EFAULT : 0;
		err = err ?: ledmsg_font_check(font);
	}
	if (!err)
		err = install_font(display, &font);

	ledmsg_font_put(font);
	return err;
}

static int clear_queue(struct ledmsg_display *display)
{
	spin_lock(&display->lock);
	ledmsg_queue_clear(&display->scene.queue);
	ledmsg_display_commit(display);
	wake_up(&display->queue_wait);
	return 0;
}

static int with_buffer(struct ledmsg_display *display, const void __user *arg,
		       int (*handler)(struct ledmsg_display *display, void __user *data,
				      size_t size))
{
	struct ledmsg_buffer buffer;

	if (copy_from_user(&buffer, arg, sizeof(buffer)))
		return -EFAULT;
	if (memchr_inv(buffer.padding, 0, sizeof(buffer.padding)))
		return -EINVAL;
	return handler(display, u64_to_user_ptr(buffer.data), buffer.size);
}

long ledmsg_ioctl(struct file *filp, unsigned int cmd, unsigned long arg)
{
	struct ledmsg_file *file = filp->private_data;
	struct ledmsg_display *display = file->display;
	bool writable = filp->f_mode & FMODE_WRITE;
	void __user *argp = (void __user *)arg;

	if (ledmsg_file_gone(file))
		return -ENODEV;

	switch (cmd) {
	case LEDMSG_GET_INFO:
		return get_info(display, argp);
	case LEDMSG_GET_FRAME:
		return with_buffer(display, argp, get_frame);
	case LEDMSG_SET_FRAME:
		return writable ? with_buffer(display, argp, set_frame) : -EBADF;
	case LEDMSG_GET_FONT:
		return with_buffer(display, argp, get_font);
	case LEDMSG_SET_FONT:
		return writable ? with_buffer(display, argp, set_font) : -EBADF;
	case LEDMSG_CLEAR_QUEUE:
		return writable ? clear_queue(display) : -EBADF;
	default:
		return -ENOTTY;
	}
}
