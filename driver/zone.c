// SPDX-License-Identifier: GPL-2.0-only
/* A zone's state, and the ways to change it. */
#include <linux/slab.h>

#include "display.h"
#include "text/draft.h"

#define MAX_CALLS 4

int ledmsg_zone_init(struct ledmsg_zone *zone, struct ledmsg_display *display, unsigned int width,
		     unsigned int height)
{
	const struct ledmsg_panel *panel = &display->panel;
	int err = ledmsg_scene_init(&zone->scene, panel->charset, panel->color, width, height);

	if (err)
		return err;

	zone->frame = zone->scene.shape;
	ledmsg_frame_attach(&zone->frame,
			    kvzalloc(ledmsg_frame_room(&zone->frame), GFP_KERNEL_ACCOUNT));
	if (!zone->frame.data) {
		ledmsg_scene_release(&zone->scene);
		return -ENOMEM;
	}

	ledmsg_frame_clear(&zone->frame);
	zone->display = display;
	sema_init(&zone->calls, MAX_CALLS);
	ledmsg_waiters_init(&zone->waiters);
	mutex_init(&zone->edit_lock);
	return 0;
}

void ledmsg_zone_release(struct ledmsg_zone *zone)
{
	ledmsg_waiters_release(&zone->waiters);
	ledmsg_scene_release(&zone->scene);
	kvfree(zone->frame.data);
	mutex_destroy(&zone->edit_lock);
}

void ledmsg_zone_disconnect(struct ledmsg_zone *zone)
{
	mutex_lock(&zone->edit_lock);
	ledmsg_zone_lock(zone);
	WRITE_ONCE(zone->gone, true);
	ledmsg_zone_unlock(zone);
	mutex_unlock(&zone->edit_lock);
	ledmsg_waiters_wake(&zone->waiters);
}

void ledmsg_zone_lock(struct ledmsg_zone *zone)
{
	ledmsg_display_lock(zone->display);
}

void ledmsg_zone_unlock(struct ledmsg_zone *zone)
{
	ledmsg_display_unlock(zone->display);
}

void ledmsg_zone_commit(struct ledmsg_zone *zone)
{
	ledmsg_scene_touch(&zone->scene);
	ledmsg_display_unlock_changed(zone->display);
}

unsigned int ledmsg_zone_lines(struct ledmsg_zone *zone)
{
	unsigned int lines;

	ledmsg_zone_lock(zone);
	lines = ledmsg_scene_lines_kept(&zone->scene);
	ledmsg_zone_unlock(zone);
	return lines;
}

int ledmsg_zone_publish(struct ledmsg_zone *zone, struct ledmsg_draft *draft)
{
	struct ledmsg_message message = {};
	void *picture = NULL;
	int err;

	err = ledmsg_draft_message(draft, &message, ledmsg_zone_lines(zone));
	if (!err) {
		ledmsg_zone_lock(zone);
		ledmsg_scene_set_message(&zone->scene, &message, draft->form_fed);
		swap(zone->scene.picture, picture);
		ledmsg_zone_commit(zone);
		draft->form_fed = false;
	}

	kvfree(picture);
	ledmsg_message_clear(&message);
	return err;
}

int ledmsg_zone_set_font(struct ledmsg_zone *zone, struct ledmsg_font **font)
{
	struct ledmsg_editor *editor;

	if (mutex_lock_interruptible(&zone->edit_lock))
		return -ERESTARTSYS;

	editor = zone->gone ? ERR_PTR(-ENODEV) :
				 ledmsg_scene_prepare_font(&zone->scene, *font);
	if (!IS_ERR(editor)) {
		ledmsg_zone_lock(zone);
		ledmsg_scene_swap_font(&zone->scene, font, &editor);
		ledmsg_zone_commit(zone);
	}
	mutex_unlock(&zone->edit_lock);

	if (IS_ERR(editor))
		return PTR_ERR(editor);
	kvfree(editor);
	return 0;
}
