// SPDX-License-Identifier: GPL-2.0-only
/*
 * The rig's kernel module, for tests only: it marks the trace, plugs displays
 * in without a reboot, and offers faulty hardware. It is never unloaded.
 */
#include <linux/delay.h>
#include <linux/io.h>
#include <linux/irqdomain.h>
#include <linux/kthread.h>
#include <linux/module.h>

#include "rig.h"

#define HEARTBEAT_US 10000

static bool heartbeat;
module_param(heartbeat, bool, 0444);
MODULE_PARM_DESC(heartbeat, "Write an empty mark every 10 ms, to pace a live trace");

static void __iomem *registers;
struct gpio_chip *rig_header;

void rig_record(u32 reg, u32 value)
{
	writel_relaxed(value, registers + reg - TRACE_RIG);
}

void rig_record_text(u32 reg, const char *text)
{
	while (*text)
		rig_record(reg, *text++);
}

static int beat(void *unused)
{
	while (!kthread_should_stop()) {
		rig_record(TRACE_MARK, 0);
		usleep_range_state(HEARTBEAT_US, HEARTBEAT_US, TASK_IDLE);
	}
	return 0;
}

/* Every kernel that we run leads from a node to its chip this way. */
static int find_header(struct device *dev)
{
	struct device_node *node = of_parse_phandle(dev->of_node, "rig,header", 0);
	struct irq_domain *irqs = irq_find_host(node);

	of_node_put(node);
	rig_header = irqs ? irqs->host_data : NULL;
	return rig_header ? 0 : -EPROBE_DEFER;
}

static int rig_probe(struct platform_device *pdev)
{
	int err;

	registers = devm_platform_ioremap_resource(pdev, 0);
	if (IS_ERR(registers))
		return PTR_ERR(registers);
	err = find_header(&pdev->dev) ?: rig_ready_init() ?: rig_rp1_init(&pdev->dev) ?:
	      rig_gpio_register(&pdev->dev) ?: rig_files_register();
	if (err || !heartbeat)
		return err;
	return PTR_ERR_OR_ZERO(kthread_run(beat, NULL, "rig-heartbeat"));
}

static const struct of_device_id rig_match[] = {
	{ .compatible = "rig,core" },
	{ }
};

static struct platform_driver rig_driver = {
	.driver = {
		.name = "rig",
		.of_match_table = rig_match,
		.pm = &rig_pm_ops,
		.suppress_bind_attrs = true,
	},
	.probe = rig_probe,
};

static int __init rig_init(void)
{
	static struct platform_driver *const drivers[] = { &rig_driver, &rig_spi_driver };

	return platform_register_drivers(drivers, ARRAY_SIZE(drivers));
}
module_init(rig_init);

MODULE_DESCRIPTION("Test rig for ledmsg on an emulated Raspberry Pi");
MODULE_LICENSE("GPL");
