// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's picture. A scene is drawn once for each change, by whoever first
 * wants it. So a reader never does work under the lock that the refresh thread
 * would not have had to do.
 */
#include <linux/string.h>

#include "compose.h"

bool ledmsg_compose_update(struct ledmsg_display *display, ktime_t now, bool step)
{
	struct ledmsg_scene *scene = &display->own.scene;
	u64 retired = scene->queue.retired;

	lockdep_assert_held(&display->lock);

	if (display->output.blank ||
	    (!display->output.brightness && display->panel.dimming == LEDMSG_DIMMING_FULL)) {
		ledmsg_scene_pause(scene);
		return false;
	}

	ledmsg_scene_update(scene, ktime_to_ns(now), step);
	if (scene->queue.retired != retired)
		ledmsg_waiters_wake(&display->own.waiters);
	return true;
}

void ledmsg_compose_draw(struct ledmsg_zone *zone, struct ledmsg_frame *frame)
{
	if (zone->drawn != zone->scene.serial)
		ledmsg_scene_draw(&zone->scene, &zone->frame);
	zone->drawn = zone->scene.serial;
	memcpy(frame->data, zone->frame.data, ledmsg_frame_size(frame));
}
