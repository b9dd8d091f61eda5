// SPDX-License-Identifier: GPL-2.0-only
/* The thread that takes frames from a display: its lifetime, and what it sees. */
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/math64.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "../property.h"
#include "refresh.h"

/* CIE 1976 lightness, turned back into luminance: linear up to 8%, then a cube. */
u32 ledmsg_luminance(unsigned int brightness, u32 full)
{
	u32 lightness = brightness * 1000 / LEDMSG_MAX_BRIGHTNESS;
	u32 base = lightness + 160;

	if (lightness <= 80)
		return mul_u64_u32_div(full, lightness, 9033);
	return mul_u64_u32_div(full, base * base * base, 1160 * 1160 * 1160);
}

bool ledmsg_refresh_pull(struct ledmsg_refresh *refresh, ktime_t now, u64 ticks, u32 rate)
{
	struct ledmsg_display *display = refresh->display;
	struct ledmsg_scene *scene = &display->own.scene;
	struct ledmsg_view *view = &refresh->view;
	bool visible, changed;

	view->beat.passed = ticks;
	view->beat.rate = rate;

	ledmsg_display_lock(display);
	visible = ledmsg_compose_update(display, now, &view->beat);
	if (visible)
		ledmsg_compose_draw(&display->own);
	changed = refresh->stale || visible != view->visible ||
		  display->pictures != refresh->pictures;
	if (changed && visible)
		ledmsg_frame_copy(&refresh->upright, &display->own.frame);
	if (refresh->stale || refresh->changes != display->changes)
		view->output = display->output;

	view->visible = visible;
	view->speed = scene->settings.scroll_speed;
	refresh->stale = false;
	refresh->changes = display->changes;
	refresh->pictures = display->pictures;
	ledmsg_display_unlock(display);

	if (changed && !visible)
		ledmsg_frame_clear(&view->frame);
	else if (changed && refresh->upright.data != view->frame.data)
		ledmsg_frame_orient(&view->frame, &refresh->upright, &refresh->orientation);
	return changed;
}

void ledmsg_refresh_forget(struct ledmsg_refresh *refresh)
{
	struct ledmsg_view *view = &refresh->view;

	view->visible = false;
	ledmsg_frame_clear(&view->frame);
	refresh->stale = true;
}

/* Hard expiry: on PREEMPT_RT the wake-up must not queue behind the soft interrupts. */
static bool refresh_schedule(ktime_t until)
{
	return !schedule_hrtimeout(until == KTIME_MAX ? NULL : &until, HRTIMER_MODE_ABS_HARD);
}

void ledmsg_refresh_sleep(ktime_t until)
{
	do {
		set_current_state(TASK_IDLE);
	} while (!kthread_should_stop() && !refresh_schedule(until));
	__set_current_state(TASK_RUNNING);
}

void ledmsg_refresh_wait(struct ledmsg_refresh *refresh, ktime_t until)
{
	struct ledmsg_display *display = refresh->display;
	DEFINE_WAIT(wait);

	until = min(until, refresh->view.beat.deadline);
	do {
		prepare_to_wait(&display->change_wait, &wait, TASK_IDLE);
	} while (!kthread_should_stop() && READ_ONCE(display->changes) == refresh->changes &&
		 !refresh_schedule(until));
	finish_wait(&display->change_wait, &wait);
}

void ledmsg_refresh_bus_result(struct ledmsg_refresh *refresh, int err)
{
	if (err)
		atomic_long_inc(&refresh->display->bus_errors);
	if (err && !refresh->failing)
		dev_err_ratelimited(refresh->dev, "transfer failed: %pe\n", ERR_PTR(err));
	else if (!err && refresh->failing)
		dev_notice_ratelimited(refresh->dev, "transfers work again\n");
	refresh->failing = err;
}

static int refresh_thread(void *data)
{
	struct ledmsg_refresh *refresh = data;

	refresh->ops->run(refresh);

	/* After a halt, kthread_stop() is on its way and needs a thread to stop. */
	ledmsg_refresh_sleep(KTIME_MAX);
	return 0;
}

static int refresh_start(struct ledmsg_refresh *refresh)
{
	struct task_struct *thread;

	thread = kthread_create(refresh_thread, refresh, "%s",
				dev_name(&refresh->display->own.dev));
	if (IS_ERR(thread))
		return PTR_ERR(thread);

	refresh->ops->prioritize(thread);
	refresh->thread = thread;
	refresh->stale = true;
	wake_up_process(thread);
	return 0;
}

static void refresh_stop(void *data)
{
	struct ledmsg_refresh *refresh = data;
	struct ledmsg_display *display = refresh->display;

	if (!refresh->thread)
		return;

	if (refresh->ops->halt)
		refresh->ops->halt(refresh);
	kthread_stop(refresh->thread);
	refresh->thread = NULL;

	ledmsg_refresh_forget(refresh);
	refresh->ops->finish(refresh);

	ledmsg_display_lock(display);
	ledmsg_compose_pause(display);
	ledmsg_display_unlock(display);
}

void ledmsg_refresh_shutdown(struct device *dev)
{
	refresh_stop(dev_get_drvdata(dev));
}

static int refresh_suspend(struct device *dev)
{
	refresh_stop(dev_get_drvdata(dev));
	return 0;
}

static int refresh_resume(struct device *dev)
{
	return refresh_start(dev_get_drvdata(dev));
}

DEFINE_SIMPLE_DEV_PM_OPS(ledmsg_pm_ops, refresh_suspend, refresh_resume);

static int refresh_read_orientation(struct ledmsg_refresh *refresh, bool dots)
{
	struct ledmsg_orientation *orientation = &refresh->orientation;
	struct device *dev = refresh->dev;
	int err;

	err = ledmsg_read_u32(dev, "ledmsg,rotation", 0, 270, &orientation->rotation);
	if (err)
		return err;
	if (orientation->rotation % 90)
		return dev_err_probe(dev, -EINVAL, "ledmsg,rotation must be 0, 90, 180 or 270\n");

	orientation->mirror = device_property_present(dev, "ledmsg,mirror");
	orientation->invert = device_property_present(dev, "ledmsg,invert");
	if (!dots && ledmsg_orientation_matters(orientation))
		return dev_err_probe(dev, -EINVAL,
				     "ledmsg,rotation, ledmsg,mirror and ledmsg,invert need a panel of dots\n");
	return 0;
}

static int refresh_alloc_frames(struct ledmsg_refresh *refresh, const struct ledmsg_panel *panel)
{
	struct ledmsg_frame *upright = &refresh->upright, *frame = &refresh->view.frame;

	*upright = refresh->display->own.scene.shape;
	ledmsg_frame_init(frame, upright->format, panel->width, panel->height);

	ledmsg_frame_attach(frame,
			    devm_kzalloc(refresh->dev, ledmsg_frame_room(frame), GFP_KERNEL));
	ledmsg_frame_attach(upright, frame->data);
	if (ledmsg_orientation_matters(&refresh->orientation))
		upright->data = devm_kzalloc(refresh->dev, ledmsg_frame_size(upright), GFP_KERNEL);
	return frame->data && upright->data ? 0 : -ENOMEM;
}

int devm_ledmsg_refresh_register(struct device *dev, struct ledmsg_refresh *refresh,
				 const struct ledmsg_panel *panel,
				 const struct ledmsg_refresh_ops *ops)
{
	unsigned int width = panel->width, height = panel->height;
	int err;

	refresh->dev = dev;
	refresh->ops = ops;
	dev_set_drvdata(dev, refresh);

	err = refresh_read_orientation(refresh, !panel->charset);
	if (err)
		return err;
	if (refresh->orientation.rotation % 180)
		swap(width, height);

	refresh->display = devm_ledmsg_display_new(dev, panel, width, height);
	if (IS_ERR(refresh->display))
		return PTR_ERR(refresh->display);

	err = refresh_alloc_frames(refresh, panel);
	if (err)
		return err;

	err = devm_ledmsg_display_add(refresh->display);
	if (err)
		return err;

	err = refresh_start(refresh);
	if (err)
		return err;
	return devm_add_action_or_reset(dev, refresh_stop, refresh);
}
