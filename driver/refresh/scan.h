/* SPDX-License-Identifier: GPL-2.0-only */
/* Panels that are lit a row, or a digit, at a time. Either is a phase. */
#ifndef LEDMSG_REFRESH_SCAN_H
#define LEDMSG_REFRESH_SCAN_H

#include <linux/hrtimer.h>
#include <linux/notifier.h>
#include <linux/smp.h>
#include <linux/spinlock.h>

#include "../bus/pins.h"
#include "refresh.h"
#include "shades.h"

struct ledmsg_scan;

/**
 * struct ledmsg_scan_ops - a scanned panel
 * @reset: optional. Empties the dark panel's registers, before a scan and after
 *	it, when the view's frame is empty. May sleep.
 * @heal: optional. Sets up the dark panel's chips again, every two seconds. May sleep.
 * @encode: turns a new frame into wire words. Returns whether anything is lit.
 *	The phase before is lit meanwhile, but none is waiting to be. May sleep.
 * @load: optional. Sends a phase ahead, while the one before is lit. May sleep.
 * @select: switches the dark panel over to the phase that was loaded. May run in
 *	the timer interrupt, unless its lines or those of @light need a thread.
 * @light: lights it. Runs in the timer interrupt, unless its lines need a thread.
 * @darken: the reverse. Also runs in a panic, in the middle of any other op.
 *
 * With shades, the phase that these take is phase * LEDMSG_MAX_PLANES + plane.
 */
struct ledmsg_scan_ops {
	int (*reset)(struct ledmsg_scan *scan);
	void (*heal)(struct ledmsg_scan *scan);
	bool (*encode)(struct ledmsg_scan *scan, const struct ledmsg_view *view);
	int (*load)(struct ledmsg_scan *scan, unsigned int phase);
	void (*select)(struct ledmsg_scan *scan, unsigned int phase);
	void (*light)(struct ledmsg_scan *scan, unsigned int phase);
	void (*darken)(struct ledmsg_scan *scan);
};

/*
 * One phase's turn. That of a plane is a @pulse, which is lit for precisely its time. The
 * next follows as soon as it is loaded, and after a frame's last not before @frame_end.
 */
struct ledmsg_slot {
	unsigned int phase;
	u32 length_ns;
	u32 lit_ns;
	bool pulse;
	ktime_t frame_end;
	bool selected;	/* that has been done ahead of its turn */
	bool brief;	/* the thread sleeps on until it is dark */
};

enum ledmsg_timer_state {
	LEDMSG_TIMER_IDLE,	/* dark, and not armed */
	LEDMSG_TIMER_WAITING,	/* dark, until the next slot */
	LEDMSG_TIMER_DEAD,	/* selected but dark, until the dead time is over */
	LEDMSG_TIMER_LIT,
};

/**
 * struct ledmsg_scan - the scan of one panel
 * @select_access: of the lines that select sets. The panel gives it before it registers.
 * @light_access: likewise, for light and darken
 * @dead_ns: the time from select to light. The panel may set a default.
 * @shades: the panel's, if it has colours
 * @refresh: the thread
 * @ops: the panel
 * @pace: the timing, which belongs to the thread
 * @lit: something in the frame is; also the thread's
 * @bus_ns: the least time that a phase of this frame has needed; also the thread's
 * @load_ns: the time that all of them have; also the thread's
 * @frame_end: that of the last frame of pulses; also the thread's
 * @heal_at: in jiffies; also the thread's
 * @retry_ms: the pause after the next bus error; also the thread's
 * @sleeps: how often the thread had slept when @spent_ns was last brought up to date
 * @timer_ns: the timer's @busy_ns then
 * @spent_ns: processor time that the scan has taken outside the thread
 * @panic: darkens the panel when the kernel stops
 * @darken_call: has another core darken it
 * @timer: see timer.c
 * @lock: orders the timer's stopping with the thread's starting it. The rest
 *	belongs to the timer while it is armed, and otherwise to the thread.
 * @cpu: where the timer runs
 * @latency_ns: how late an interrupt usually is
 * @busy_ns: processor time that the timer has taken. It wraps.
 * @state: what the timer is waiting for
 * @halted: nothing may be lit any more
 * @resting: the last slot was not meant to have a successor
 * @draining: the thread is waiting for the timer to stop
 * @pending: @next is loaded, and its turn has not begun
 * @next: the slot to come
 * @now: the slot under way
 * @slot_end: when it ends
 * @lag_ns: how far late interrupts have put that behind its time
 */
struct ledmsg_scan {
	enum ledmsg_access select_access;
	enum ledmsg_access light_access;
	u32 dead_ns;
	struct ledmsg_shades *shades;

	struct ledmsg_refresh refresh;
	const struct ledmsg_scan_ops *ops;
	struct ledmsg_pace pace;
	bool lit;
	u64 bus_ns;
	u64 load_ns;
	ktime_t frame_end;
	unsigned long heal_at;
	unsigned int retry_ms;
	unsigned long sleeps;
	u32 timer_ns;
	u64 spent_ns;
	struct notifier_block panic;
	call_single_data_t darken_call;

	struct hrtimer timer;
	raw_spinlock_t lock;	/* see above */
	unsigned int cpu;
	u32 latency_ns;
	u32 busy_ns;
	enum ledmsg_timer_state state;
	bool halted;
	bool resting;
	bool draining;
	bool pending;
	struct ledmsg_slot next;
	struct ledmsg_slot now;
	ktime_t slot_end;
	u32 lag_ns;
};

int devm_ledmsg_scan_register(struct device *dev, struct ledmsg_scan *scan,
			      const struct ledmsg_panel *panel, const struct ledmsg_scan_ops *ops);

#endif
