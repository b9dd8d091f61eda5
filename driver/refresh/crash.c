// SPDX-License-Identifier: GPL-2.0-only
/*
 * Darkening a scanned panel before the kernel prints bad news.
 *
 * A serial console prints with interrupts off, so no timer can end the row: for
 * three slots when the SPI core reports a failed transfer, and for a hundred in a
 * crash. A panic notifier runs only after that report, and with kdump not at all.
 * The console tracepoint is the one hook that sees a message before a console does.
 */
#include <linux/panic_notifier.h>
#include <linux/printk.h>
#include <trace/events/printk.h>

#include "../compat.h"
#include "crash.h"

static void crash_darken(void *data)
{
	struct ledmsg_scan *scan = data;

	scan->ops->darken(scan);
}

/*
 * The timer's core does the work, as it can't be half way through a slot then. But a core
 * that has crashed may hold the GPIO chip's lock, and must not wait for it, so it leaves
 * that risk to another. An oops may be survived, so the scan itself goes on.
 */
static void crash_report(void *data, const char *text, size_t length)
{
	struct ledmsg_scan *scan = data;
	unsigned int cpu = READ_ONCE(scan->cpu);

	if (!oops_in_progress &&
	    (current != scan->refresh.thread || READ_ONCE(scan->state) != LEDMSG_TIMER_LIT))
		return;

	if (IS_ENABLED(CONFIG_SMP) && cpu == raw_smp_processor_id() &&
	    scan->light_access != LEDMSG_ACCESS_PLAIN)
		cpu = cpumask_any_but(cpu_online_mask, cpu);
	if (cpu < nr_cpu_ids)
		smp_call_function_single_async(cpu, &scan->darken_call);
}

/* The other cores are stopped. A chip that locks is only risked if nothing else has tried. */
static int crash_panic(struct notifier_block *notifier, unsigned long event, void *message)
{
	struct ledmsg_scan *scan = container_of(notifier, struct ledmsg_scan, panic);

	WRITE_ONCE(scan->halted, true);
	if (scan->light_access == LEDMSG_ACCESS_PLAIN || !IS_ENABLED(CONFIG_TRACEPOINTS))
		crash_darken(scan);
	return NOTIFY_DONE;
}

static void crash_unwatch_panics(void *notifier)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, notifier);
}

static void crash_unwatch_reports(void *scan)
{
	unregister_trace_console(crash_report, scan);
	tracepoint_synchronize_unregister();
	/* Calls run in order, so ours is over when this one is. */
	kick_all_cpus_sync();
}

int devm_ledmsg_crash_guard(struct device *dev, struct ledmsg_scan *scan)
{
	int err;

	if (scan->light_access == LEDMSG_ACCESS_SLEEPS)
		return 0;

	INIT_CSD(&scan->darken_call, crash_darken, scan);
	scan->panic.notifier_call = crash_panic;
	scan->panic.priority = INT_MAX;
	atomic_notifier_chain_register(&panic_notifier_list, &scan->panic);
	err = devm_add_action_or_reset(dev, crash_unwatch_panics, &scan->panic);
	if (err || !IS_ENABLED(CONFIG_TRACEPOINTS))
		return err;

	return register_trace_console(crash_report, scan) ?:
	       devm_add_action_or_reset(dev, crash_unwatch_reports, scan);
}
