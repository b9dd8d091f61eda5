/* SPDX-License-Identifier: GPL-2.0-only */
/* What scanned and holding panels share: a thread that takes frames from a display. */
#ifndef LEDMSG_REFRESH_REFRESH_H
#define LEDMSG_REFRESH_REFRESH_H

#include <linux/ktime.h>
#include <linux/pm.h>

#include "../compose.h"

struct ledmsg_refresh;

/**
 * struct ledmsg_refresh_ops - one way of keeping a panel up to date. All may sleep.
 * @run: the thread, until kthread_should_stop() or @halt
 * @halt: optional. Darkens the panel without waiting for the thread, which may
 *	be stuck on the bus.
 * @finish: leaves the panel dark and ready for another @run, once the thread
 *	has ended. The thread may never have run at all.
 * @prioritize: gives the thread its real-time priority
 */
struct ledmsg_refresh_ops {
	void (*run)(struct ledmsg_refresh *refresh);
	void (*halt)(struct ledmsg_refresh *refresh);
	void (*finish)(struct ledmsg_refresh *refresh);
	void (*prioritize)(struct task_struct *thread);
};

/**
 * struct ledmsg_view - a display as it was at the last pull
 * @frame: the picture, as the panel is wired; empty if not @visible
 * @output: the attributes
 * @visible: false while it is blanked
 * @speed: the display's own scroll_speed
 * @beat: when to pull again
 */
struct ledmsg_view {
	struct ledmsg_frame frame;
	struct ledmsg_output output;
	bool visible;
	unsigned int speed;
	struct ledmsg_beat beat;
};

/* From @view on, the fields belong to the thread while there is one. */
struct ledmsg_refresh {
	struct device *dev;
	struct ledmsg_display *display;
	const struct ledmsg_refresh_ops *ops;
	struct task_struct *thread;
	struct ledmsg_orientation orientation;

	struct ledmsg_view view;
	struct ledmsg_frame upright;	/* has the view's data, unless it is to be oriented */
	bool failing;
	bool stale;
	unsigned int changes;
	unsigned int pictures;
};

extern const struct dev_pm_ops ledmsg_pm_ops;

/* Creates the display and starts the thread. It is the last thing that a probe does. */
int devm_ledmsg_refresh_register(struct device *dev, struct ledmsg_refresh *refresh,
				 const struct ledmsg_panel *panel,
				 const struct ledmsg_refresh_ops *ops);
/* Darkens the panel of @dev for good. */
void ledmsg_refresh_shutdown(struct device *dev);

/* Updates the view, @ticks at @rate a second after the last. Returns true if the frame is new. */
bool ledmsg_refresh_pull(struct ledmsg_refresh *refresh, ktime_t now, u64 ticks, u32 rate);
/* Makes the view dark, until the next pull. */
void ledmsg_refresh_forget(struct ledmsg_refresh *refresh);
/* Sleeps until @until, the view's deadline, a change to the display, or the thread's end. */
void ledmsg_refresh_wait(struct ledmsg_refresh *refresh, ktime_t until);
/* Sleeps until @until, or the thread's end. */
void ledmsg_refresh_sleep(ktime_t until);
/* Counts each error, but logs only that the bus has failed and that it is back. */
void ledmsg_refresh_bus_result(struct ledmsg_refresh *refresh, int err);

/* The share of @full that looks like @brightness. */
u32 ledmsg_luminance(unsigned int brightness, u32 full);

#endif
