// SPDX-License-Identifier: GPL-2.0-only
/*
 * The GPIOs of a Pi 5, as its newest driver has them: no set_multiple, and each
 * access a trip over PCIe under regmap's spinlock_t. The Pi 3's chip is changed
 * in place, so that its interrupts, pin groups and line names stay.
 */
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/panic_notifier.h>
#include <linux/reboot.h>
#include <linux/spinlock.h>

#include "rig.h"

#define COMPATIBLE	"raspberrypi,rp1-gpio"
#define ACCESS_NS	2000
#define TIMING_SPINS	4000

enum { BY_ANOTHER_CORE = 1, BY_THE_WRITER };

static unsigned int gpio_held_at_panic;
module_param(gpio_held_at_panic, uint, 0644);
MODULE_PARM_DESC(gpio_held_at_panic, "1: a stopped core has the lock; 2: the next access panics");

static DEFINE_SPINLOCK(regmap_lock);
static unsigned int users, spins, panicking_core;
static struct gpio_chip original;
static bool held_for_good;

/* Not ndelay(): reading the clock is slow to emulate, while a NOP costs the host nothing. */
static noinline void spin(unsigned int count)
{
	while (count--)
		asm volatile(".rept 30; nop; .endr");
}

static unsigned int spins_for_an_access(void)
{
	unsigned long flags;
	u64 ns;

	local_irq_save(flags);
	ns = ktime_get_ns();
	spin(TIMING_SPINS);
	ns = ktime_get_ns() - ns;
	local_irq_restore(flags);
	return DIV64_U64_ROUND_UP((u64)ACCESS_NS * TIMING_SPINS, ns);
}

/*
 * With the real lock, this core would hang. If the panic is running on it, that fails
 * the test at once. The panic goes on without any other, whose write is only lost.
 */
static bool would_hang(void)
{
	/* A kernel for one core compiles its spinlocks away. */
	if (!IS_ENABLED(CONFIG_SMP) || !READ_ONCE(held_for_good))
		return false;
	if (raw_smp_processor_id() == panicking_core) {
		rig_record_text(TRACE_RIG_OUTPUT,
				"1..1\nnot ok - the panic waits for no GPIO lock\n");
		emergency_restart();
	}
	return true;
}

static void hold_for_good(void)
{
	panicking_core = raw_smp_processor_id();
	WRITE_ONCE(held_for_good, true);
}

static unsigned long begin_access(void)
	__acquires(regmap_lock)
{
	unsigned long flags;

	/* Debian's kernel does not check this, and a lock that is free never sleeps. */
	WARN_ONCE(IS_ENABLED(CONFIG_PREEMPT_RT) && !preemptible() && !oops_in_progress,
		  "rig: the GPIO chip's lock can sleep, but its caller must not\n");
	spin_lock_irqsave(&regmap_lock, flags);
	if (READ_ONCE(gpio_held_at_panic) == BY_THE_WRITER && !READ_ONCE(held_for_good)) {
		hold_for_good();
		panic("rig: a crash with the GPIO chip's lock held");
	}
	spin(spins);
	return flags;
}

static void end_access(unsigned long flags) __releases(regmap_lock)
{
	spin_unlock_irqrestore(&regmap_lock, flags);
}

static int slow_get(struct gpio_chip *gc, unsigned int line)
{
	unsigned long flags;
	int level;

	if (would_hang())
		return 0;
	flags = begin_access();
	level = original.get(gc, line);
	end_access(flags);
	return level;
}

static GPIO_SET_RESULT slow_set(struct gpio_chip *gc, unsigned int line, int value)
{
	unsigned long flags;

	if (would_hang())
		return (GPIO_SET_RESULT)0;
	flags = begin_access();
	original.set(gc, line, value);
	end_access(flags);
	return (GPIO_SET_RESULT)0;
}

/* On some kernels the originals of these two take a mutex. */
static int slow_input(struct gpio_chip *gc, unsigned int line)
{
	end_access(begin_access());
	return original.direction_input(gc, line);
}

static int slow_output(struct gpio_chip *gc, unsigned int line, int value)
{
	end_access(begin_access());
	return original.direction_output(gc, line, value);
}

static const struct gpio_chip slow = {
	.get = slow_get,
	.set = slow_set,
	.direction_input = slow_input,
	.direction_output = slow_output,
};

static void behave_as(const struct gpio_chip *model)
{
	WRITE_ONCE(rig_header->get, model->get);
	WRITE_ONCE(rig_header->set, model->set);
	WRITE_ONCE(rig_header->set_multiple, model->set_multiple);
	WRITE_ONCE(rig_header->direction_input, model->direction_input);
	WRITE_ONCE(rig_header->direction_output, model->direction_output);
}

/* A driver that asks which chip this is must not be told that it is the Pi 3's. */
static void swap_compatible(void)
{
	static struct property other = { .value = COMPATIBLE, .length = sizeof(COMPATIBLE) };
	struct device_node *node = rig_header->parent->of_node;
	struct property *compatible = of_find_property(node, "compatible", NULL);

	swap(compatible->value, other.value);
	swap(compatible->length, other.length);
}

void rig_rp1_get(void)
{
	spins = spins ?: spins_for_an_access();
	if (users++)
		return;
	behave_as(&slow);
	swap_compatible();
}

void rig_rp1_put(void)
{
	if (--users)
		return;
	behave_as(&original);
	swap_compatible();
}

/* The other cores have just been stopped. This is the first notifier, as the rig loads first. */
static int cores_stopped(struct notifier_block *notifier, unsigned long event, void *message)
{
	if (gpio_held_at_panic == BY_ANOTHER_CORE)
		hold_for_good();
	return NOTIFY_DONE;
}

static struct notifier_block on_panic = { .notifier_call = cores_stopped, .priority = INT_MAX };

int rig_rp1_init(struct device *dev)
{
	original = *rig_header;
	if (of_property_read_bool(dev->of_node, "rig,pi5"))
		rig_rp1_get();
	return atomic_notifier_chain_register(&panic_notifier_list, &on_panic);
}
