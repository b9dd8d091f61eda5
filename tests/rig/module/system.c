// SPDX-License-Identifier: GPL-2.0-only
/* What QEMU's Pi lacks: cores that run side by side, a slow console, and time asleep. */
#include <linux/console.h>
#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/pm.h>

#include "rig.h"

#define BITS_PER_CHARACTER 10

static unsigned int turn_ns, console_baud, suspend_ms;

static bool console_always;
module_param(console_always, bool, 0644);
MODULE_PARM_DESC(console_always, "console_baud holds for every message, not only in a crash");

static int set_turn(const char *value, const struct kernel_param *param)
{
	int err = param_set_uint(value, param);

	if (!err)
		rig_record(TRACE_RIG_TURN_NS, turn_ns);
	return err;
}

static const struct kernel_param_ops turn_ops = { .set = set_turn, .get = param_get_uint };
module_param_cb(turn_ns, &turn_ops, &turn_ns, 0644);
MODULE_PARM_DESC(turn_ns, "The most time in which all busy cores have a turn; 0 is no limit");

static void print_slowly(struct console *console, const char *text, unsigned int length)
{
	unsigned int baud = READ_ONCE(console_baud);
	u64 end = ktime_get_mono_fast_ns();
	int i;

	if (!baud || !(oops_in_progress || console_always))
		return;

	/* Not udelay(): reading the clock and cpu_relax() are slow to emulate. */
	end += div_u64(BITS_PER_CHARACTER * (u64)NSEC_PER_SEC * length, baud);
	while (ktime_get_mono_fast_ns() < end)
		for (i = 0; i < 1000; i++)
			barrier();
}

static struct console slow_console = { .name = "rig", .write = print_slowly, .flags = CON_ENABLED };

static int set_baud(const char *value, const struct kernel_param *param)
{
	static bool registered;

	if (!registered)
		register_console(&slow_console);
	registered = true;
	return param_set_uint(value, param);
}

static const struct kernel_param_ops baud_ops = { .set = set_baud, .get = param_get_uint };
module_param_cb(console_baud, &baud_ops, &console_baud, 0644);
MODULE_PARM_DESC(console_baud, "Take the time of such a serial console to report a crash");

module_param(suspend_ms, uint, 0644);
MODULE_PARM_DESC(suspend_ms, "Wait so long with all devices suspended, then mark \"end\"");

static int stay_suspended(struct device *dev)
{
	if (!suspend_ms)
		return 0;
	msleep(suspend_ms);
	rig_record_text(TRACE_MARK, "end\n");
	return 0;
}

const struct dev_pm_ops rig_pm_ops = { .suspend_late = stay_suspended };
