// SPDX-License-Identifier: GPL-2.0-only
/*
 * How fast to scan: as asked, or as fast as the bus and the processor allow.
 *
 * The scheduler's own limits don't serve. Real-time throttling leaves a twentieth
 * of a core, SCHED_DEADLINE stops a thread at a tick, in the middle of a frame,
 * and neither counts interrupts. Longer slots keep every row as bright as the next.
 */
#include <linux/math64.h>

#include "pace.h"

/* Overdriven LEDs are rated for short pulses; Zilog's own sign uses 4 ms. */
#define MAX_LIT_NS	(5 * NSEC_PER_MSEC)
/* The dimmest setting must still be seen. */
#define MIN_LIT_NS	500
#define MIN_SLOT_NS	(100 * NSEC_PER_USEC)
#define MAX_SLOT_NS	(4ULL * NSEC_PER_SEC)
/* Frames that take this much work are not averaged: that would hog the core for seconds. */
#define LONG_FRAME_NS	(20 * NSEC_PER_MSEC)

static atomic_t scans;

static void pace_leave(void *unused)
{
	atomic_dec(&scans);
}

int devm_ledmsg_pace_join(struct device *dev)
{
	atomic_inc(&scans);
	return devm_add_action_or_reset(dev, pace_leave, NULL);
}

u64 ledmsg_pace_spread(u64 work_ns)
{
	return work_ns * 2 * atomic_read(&scans);
}

void ledmsg_pace_plan(struct ledmsg_pace *pace, const struct ledmsg_view *view, u32 dead_ns,
		      bool half_dark)
{
	u32 least_rate = DIV_ROUND_UP(NSEC_PER_SEC / MAX_LIT_NS, pace->phases);
	u32 floor_ns = max3(pace->floor_ns, 4 * dead_ns, (u32)MIN_SLOT_NS);
	u32 speed = max(view->speed, 1U);
	u32 rate = roundup(max(view->output.refresh_hz, least_rate), speed);
	u32 lit_ns;

	/* A slower scan still takes whole frames to a step, at the cost of the exact speed. */
	pace->asked_ns = NSEC_PER_SEC / (rate * pace->phases);
	pace->slot_ns = max(pace->asked_ns, floor_ns);
	rate = DIV_ROUND_CLOSEST((u32)NSEC_PER_SEC / pace->slot_ns, pace->phases);
	pace->frame_rate = max(rate, 1U);

	lit_ns = min_t(u32, (half_dark ? pace->slot_ns / 2 : pace->slot_ns) - dead_ns, MAX_LIT_NS);
	pace->full_ns = lit_ns;
	pace->lit_ns = MIN_LIT_NS + ledmsg_luminance(view->output.brightness, lit_ns - MIN_LIT_NS);
}

bool ledmsg_pace_measure(struct ledmsg_pace *pace, u64 spent_ns, u64 bus_ns)
{
	u32 cpu_ns = (u32)min_t(u64, spent_ns - pace->spent_ns, U32_MAX) / pace->phases;
	u64 needed;

	pace->spent_ns = spent_ns;
	if (max(cpu_ns, pace->cpu_ns) * pace->phases > LONG_FRAME_NS)
		pace->cpu_ns = cpu_ns;
	else
		pace->cpu_ns += cpu_ns / 4 - pace->cpu_ns / 4;
	needed = min(max(ledmsg_pace_spread(pace->cpu_ns), bus_ns + bus_ns / 8), MAX_SLOT_NS);

	/* A band without change, or the rate would wander with every measurement. */
	if (needed <= pace->floor_ns && needed >= pace->floor_ns / 4 * 3)
		return false;
	pace->floor_ns = min(needed + needed / 16, MAX_SLOT_NS);
	return true;
}

u64 ledmsg_pace_owed(struct ledmsg_pace *pace, u64 spent_ns)
{
	u64 work_ns = spent_ns - pace->spent_ns;

	/* A small debt can wait: the sleep would cost more than it saves. */
	if (work_ns < MIN_SLOT_NS)
		return 0;
	pace->spent_ns = spent_ns;
	return ledmsg_pace_spread(work_ns) - work_ns;
}
