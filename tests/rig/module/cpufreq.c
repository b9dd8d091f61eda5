// SPDX-License-Identifier: GPL-2.0-only
/* A processor that says it is running below its fastest clock. Its real speed stays. */
#include <linux/cpufreq.h>
#include <linux/module.h>

#define FASTEST_KHZ 1600000

static unsigned int clock_divider;

static int clock_init(struct cpufreq_policy *policy)
{
	policy->cpuinfo.min_freq = 1;
	policy->cpuinfo.max_freq = FASTEST_KHZ;
	policy->policy = CPUFREQ_POLICY_PERFORMANCE;
	policy->min = 1;
	policy->max = FASTEST_KHZ;
	return 0;
}

static int clock_verify(struct cpufreq_policy_data *policy)
{
	return 0;
}

static int clock_set(struct cpufreq_policy *policy)
{
	return 0;
}

static unsigned int clock_get(unsigned int cpu)
{
	return FASTEST_KHZ / (READ_ONCE(clock_divider) ?: 1);
}

static struct cpufreq_driver clock_driver = {
	.name = "rig",
	.flags = CPUFREQ_CONST_LOOPS,
	.init = clock_init,
	.verify = clock_verify,
	.setpolicy = clock_set,
	.get = clock_get,
};

static int set_divider(const char *value, const struct kernel_param *param)
{
	int err = param_set_uint(value, param) ?: cpufreq_register_driver(&clock_driver);

	return err == -EEXIST ? 0 : err;
}

static const struct kernel_param_ops divider_ops = { .set = set_divider, .get = param_get_uint };
module_param_cb(clock_divider, &divider_ops, &clock_divider, 0644);
MODULE_PARM_DESC(clock_divider, "cpufreq reports the fastest clock divided by this");
