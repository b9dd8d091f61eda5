/* SPDX-License-Identifier: GPL-2.0-only */
/* A zone: a scene behind a device node. A display's own text is one. */
#ifndef LEDMSG_ZONE_H
#define LEDMSG_ZONE_H

#include <linux/atomic.h>
#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/semaphore.h>

#include "render/scene.h"
#include "waiters.h"

/* Besides the display's own. */
#define LEDMSG_MAX_ZONES	16
#define LEDMSG_ZONE_NAME_SIZE	16

struct ledmsg_display;
struct ledmsg_draft;

/**
 * struct ledmsg_zone - a zone. Open files keep it after it is gone.
 * @dev: the class device, whose reference count is the zone's
 * @cdev: its node
 * @display: what it is shown on, whose lock guards the fields from @gone on
 * @name: empty for the display's own
 * @x: where it lies on the display, in dots or cells
 * @y: likewise
 * @calls: limits the calls that have a copy of the caller's data at one time
 * @held: the bytes that its open files are charged for
 * @waiters: woken when the queue has moved, or the entry mode or @gone has changed
 * @edit_lock: serialises those who replace the scene's editor or font, and so
 *	lets them read both while they allocate. Taken before the display's lock.
 * @gone: the panel's charset may have been freed, so the scene may no longer be
 *	updated, drawn or given a font. Set under both locks.
 * @node: in the display's list
 * @scene: what to show
 * @frame: the scene as it was last drawn
 * @drawn: the scene's serial at that time
 * @pasted: @frame has been copied onto the display's
 * @moving: it wanted steps when the refresh thread last looked
 * @starts: the scene's count at that time
 * @waited: that thread's ticks since the last step
 */
struct ledmsg_zone {
	struct device dev;
	struct cdev cdev;
	struct ledmsg_display *display;
	char name[LEDMSG_ZONE_NAME_SIZE];
	unsigned int x, y;
	struct semaphore calls;
	atomic_long_t held;
	struct ledmsg_waiters waiters;
	struct mutex edit_lock;	/* see above */

	bool gone;
	struct list_head node;
	struct ledmsg_scene scene;
	struct ledmsg_frame frame;
	unsigned int drawn;
	bool pasted;
	bool moving;
	unsigned int starts;
	u64 waited;
};

#define to_ledmsg_zone(d) container_of(d, struct ledmsg_zone, dev)

/* Sets up all but the device. The size is in the panel's unit, dots or cells. */
int ledmsg_zone_init(struct ledmsg_zone *zone, struct ledmsg_display *display, unsigned int width,
		     unsigned int height);
void ledmsg_zone_release(struct ledmsg_zone *zone);
/* From here on, its files get ENODEV. */
void ledmsg_zone_disconnect(struct ledmsg_zone *zone);

/* These take and drop the display's lock. */
void ledmsg_zone_lock(struct ledmsg_zone *zone);
void ledmsg_zone_unlock(struct ledmsg_zone *zone);
/* Drops it after a change to the scene. */
void ledmsg_zone_commit(struct ledmsg_zone *zone);

/* How many lines of a message are worth keeping. */
unsigned int ledmsg_zone_lines(struct ledmsg_zone *zone);
/* Makes the draft's text the standing message. */
int ledmsg_zone_publish(struct ledmsg_zone *zone, struct ledmsg_draft *draft);
/* Leaves the font that is no longer wanted in @font, for the caller to put. */
int ledmsg_zone_set_font(struct ledmsg_zone *zone, struct ledmsg_font **font);

#endif
