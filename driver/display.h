/* SPDX-License-Identifier: GPL-2.0-only */
/* One display, as its users see it: a panel, its light, and the zones that are shown on it. */
#ifndef LEDMSG_DISPLAY_H
#define LEDMSG_DISPLAY_H

#include <linux/atomic.h>
#include <linux/jiffies.h>
#include <linux/rtmutex.h>
#include <linux/wait.h>

#include "zone.h"

#define LEDMSG_MAX_WIDTH	4096
#define LEDMSG_MAX_HEIGHT	256
/* A dot in colour takes 32 times the memory. */
#define LEDMSG_MAX_COLOR_DOTS	65536
#define LEDMSG_MAX_PHASES	64
#define LEDMSG_MAX_BRIGHTNESS	255

enum ledmsg_dimming {
	LEDMSG_DIMMING_NONE,
	LEDMSG_DIMMING_BACKLIGHT,	/* on or off, and the text shows either way */
	LEDMSG_DIMMING_FULL,
};

/**
 * struct ledmsg_panel - all that the core knows of a kind of display
 * @name: the value of the panel attribute
 * @charset: NULL if it shows dots
 * @color: its dots have colours
 * @width: across, in dots or in cells, as it is wired
 * @height: down, likewise
 * @phases: the rows or digits that are lit in turn; 0 if it holds its picture
 * @fixed_order: the phases can only be scanned from first to last
 * @dimming: what the brightness attribute can do
 * @groups: attributes of its own, or NULL
 */
struct ledmsg_panel {
	const char *name;
	const struct ledmsg_charset *charset;
	bool color;
	unsigned int width;
	unsigned int height;
	unsigned int phases;
	bool fixed_order;
	enum ledmsg_dimming dimming;
	const struct attribute_group **groups;
};

/* The attributes that act on the light rather than on the scene. */
struct ledmsg_output {
	unsigned int brightness;
	unsigned int blank;
	unsigned int refresh_hz;
	u8 scan_order[LEDMSG_MAX_PHASES];
};

/**
 * struct ledmsg_display - a display. Open files keep it after its panel is gone.
 * @own: its own text, which has the whole panel. That device is the display's.
 * @panel: what it is shown on. The charset is the panel driver's, and goes with it.
 * @layout_lock: serialises making and deleting zones. Taken before a zone's locks.
 * @layout_closed: none may be made any more
 * @zones_kept: those that were made and not yet freed
 * @lock: guards the zones, and the fields down to @changes. The thread takes it for
 *	every frame. It is no spinlock because a font can make drawing slow, and
 *	it lends the thread's priority to its holder, who must not allocate or
 *	touch user memory.
 * @zones: @own, and then those that lie over it. Changed under both locks.
 * @uncovered: the dots or cells that those leave to @own
 * @pictures: counts changes to the frame of @own
 * @output: how to light it
 * @changes: counts changes to the zones and to @output
 * @change_wait: the refresh thread, which is woken when @changes moves
 * @frame_rate: reported by the scan
 * @frame_rate_until: when that report lapses, in jiffies
 * @color_bits: reported by the scan
 * @missed_slots: reported by the scan
 * @bus_errors: reported by the refresh thread
 */
struct ledmsg_display {
	struct ledmsg_zone own;
	struct ledmsg_panel panel;

	struct mutex layout_lock;	/* see above */
	bool layout_closed;
	atomic_t zones_kept;

	struct rt_mutex lock;
	struct list_head zones;
	unsigned int uncovered;
	unsigned int pictures;
	struct ledmsg_output output;
	unsigned int changes;
	wait_queue_head_t change_wait;

	unsigned int frame_rate;
	unsigned long frame_rate_until;
	unsigned int color_bits;
	atomic_long_t missed_slots;
	atomic_long_t bus_errors;
};

#define to_ledmsg_display(d) container_of(d, struct ledmsg_display, own.dev)

/* @width and @height are the panel's, exchanged if it is turned on its side. */
struct ledmsg_display *devm_ledmsg_display_new(struct device *parent,
					       const struct ledmsg_panel *panel,
					       unsigned int width, unsigned int height);
int devm_ledmsg_display_add(struct ledmsg_display *display);

static inline void ledmsg_display_lock(struct ledmsg_display *display)
{
	rt_mutex_lock(&display->lock);
}

static inline void ledmsg_display_unlock(struct ledmsg_display *display)
{
	rt_mutex_unlock(&display->lock);
}

/* Drops the lock after a change, and lets the refresh thread know. */
static inline void ledmsg_display_unlock_changed(struct ledmsg_display *display)
{
	WRITE_ONCE(display->changes, display->changes + 1);
	ledmsg_display_unlock(display);
	wake_up(&display->change_wait);
}

/* The same, after a change that calls for the whole picture to be drawn again. */
static inline void ledmsg_display_commit(struct ledmsg_display *display)
{
	struct ledmsg_zone *zone;

	list_for_each_entry(zone, &display->zones, node)
		ledmsg_scene_touch(&zone->scene);
	ledmsg_display_unlock_changed(display);
}

/* For each frame. A scan that is stuck stops reporting, and its rate then reads 0. */
static inline void ledmsg_display_report_rate(struct ledmsg_display *display, unsigned int rate)
{
	WRITE_ONCE(display->frame_rate_until, jiffies + HZ / 10 + 2 * HZ / max(rate, 1U));
	WRITE_ONCE(display->frame_rate, rate);
}

static inline unsigned int ledmsg_display_frame_rate(const struct ledmsg_display *display)
{
	unsigned long until = READ_ONCE(display->frame_rate_until);

	return time_is_after_jiffies(until) ? READ_ONCE(display->frame_rate) : 0;
}

#endif
