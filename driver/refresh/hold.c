// SPDX-License-Identifier: GPL-2.0-only
/*
 * The updater for panels that hold what they were sent. Its thread wakes for a
 * change, for a step or a deadline of the scene, to heal the chip, and to try a
 * failed bus again. Writers never wait for it.
 */
#include <linux/kthread.h>
#include <linux/sched.h>

#include "hold.h"

#define RETRY_NS	(250 * NSEC_PER_MSEC)
#define LEAST_REST_NS	NSEC_PER_MSEC

#define to_hold(r) container_of(r, struct ledmsg_hold, refresh)

static void hold_show(struct ledmsg_hold *hold)
{
	int err = hold->ops->show(hold, &hold->refresh.view, !hold->in_sync);

	hold->in_sync = !err;
	ledmsg_refresh_bus_result(&hold->refresh, err);
}

/* The thread rests for as long as it worked, so that a fast writer can't take a whole core. */
static u64 hold_rest_ns(const struct ledmsg_hold *hold, u64 *runtime)
{
	u64 worked = current->se.sum_exec_runtime - *runtime;

	*runtime += worked;
	return hold->in_sync ? max_t(u64, worked, LEAST_REST_NS) : RETRY_NS;
}

static void hold_run(struct ledmsg_refresh *refresh)
{
	const struct ledmsg_beat *beat = &refresh->view.beat;
	ktime_t then = ktime_get(), heal_at = KTIME_MAX;
	struct ledmsg_hold *hold = to_hold(refresh);
	u64 runtime = 0;

	while (!kthread_should_stop()) {
		ktime_t rested, step_at, now = ktime_get();

		ledmsg_refresh_pull(refresh, now, now - then, NSEC_PER_SEC);
		step_at = beat->step_in ? ktime_add_ns(now, beat->step_in) : KTIME_MAX;
		then = now;

		if (now >= heal_at)
			hold->in_sync = false;
		if (!hold->in_sync && hold->ops->heal_ms)
			heal_at = ktime_add_ms(now, hold->ops->heal_ms);
		hold_show(hold);

		rested = ktime_add_ns(ktime_get(), hold_rest_ns(hold, &runtime));
		if (hold->in_sync)
			ledmsg_refresh_wait(refresh, min(step_at, heal_at));
		if (ktime_get() < rested)
			ledmsg_refresh_sleep(rested);
	}
}

static void hold_finish(struct ledmsg_refresh *refresh)
{
	struct ledmsg_hold *hold = to_hold(refresh);

	/* Afresh, since a chip that was scrambled must go dark too. */
	hold->in_sync = false;
	hold_show(hold);
	hold->in_sync = false;
}

static const struct ledmsg_refresh_ops hold_refresh_ops = {
	.run = hold_run,
	.finish = hold_finish,
	/* Enough to keep steps even under load. */
	.prioritize = sched_set_fifo_low,
};

int devm_ledmsg_hold_register(struct device *dev, struct ledmsg_hold *hold,
			      const struct ledmsg_panel *panel, const struct ledmsg_hold_ops *ops)
{
	hold->ops = ops;
	return devm_ledmsg_refresh_register(dev, &hold->refresh, panel, &hold_refresh_ops);
}
