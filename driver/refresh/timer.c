// SPDX-License-Identifier: GPL-2.0-only
/*
 * The scan's timer. It fires:
 *
 * - at the start of a slot, to darken one phase and select and light the next;
 * - after the dead time, if that is too long to spin for;
 * - within a slot, to darken a dimmed phase or to end a pulse.
 *
 * It never touches the bus, so its time does not grow with the panel, and it
 * darkens a phase on time whatever has become of the thread. If the next phase
 * is not loaded by then it stops, and the thread starts it again.
 */
#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/sched.h>

#include "../compat.h"
#include "timer.h"

/* The shortest wait that the timer can make. That of the Pi 1 and Zero needs 15 ticks. */
#define SPIN_NS		(IS_ENABLED(CONFIG_ARM_ARCH_TIMER) ? 2000 : 20 * LEDMSG_TICK_NS)
#define LAG_SHARES	8
#define BRIEF_SHARE	12
#define BRIEF_LATENCIES	12
#define PAUSE_LATENCIES	3
#define MAX_LATENCY_NS	(20 * NSEC_PER_USEC)
/* One late interrupt moves the usual latency by an eighth of this at most. */
#define MAX_SURPRISE_NS	1000

/*
 * Elsewhere every timer is a hard one, and lockdep would take the flag to mean
 * that a spinlock_t in the GPIO chip's driver is a bug.
 */
#define TIMER_MODE	(IS_ENABLED(CONFIG_PREEMPT_RT) ? HRTIMER_MODE_ABS_PINNED_HARD : \
							 HRTIMER_MODE_ABS_PINNED)

static bool timer_is_pending(const struct ledmsg_scan *scan)
{
	/* Pairs with ledmsg_timer_submit() and timer_ask_for_next(). */
	return smp_load_acquire(&scan->pending);
}

void ledmsg_timer_note_wake(struct ledmsg_scan *scan, s64 late_ns)
{
	s32 surprise = clamp_t(s64, late_ns, 0, MAX_LATENCY_NS) - scan->latency_ns;

	WRITE_ONCE(scan->latency_ns,
		   scan->latency_ns + clamp(surprise, -MAX_SURPRISE_NS, MAX_SURPRISE_NS) / 8);
}

static void timer_count_missed(struct ledmsg_scan *scan, ktime_t now)
{
	if (!scan->resting)
		atomic_long_add(1 + div_u64(now - scan->slot_end, scan->now.length_ns),
				&scan->refresh.display->missed_slots);
	scan->lag_ns = 0;
	scan->slot_end = now;
}

/* Pulses follow each other as they can. Only the frame has an end that can be missed. */
static void timer_plan_pulse(struct ledmsg_scan *scan, ktime_t start)
{
	scan->resting = !scan->now.frame_end;
	scan->slot_end = scan->now.frame_end;
	if (start > scan->slot_end)
		timer_count_missed(scan, start);
	scan->slot_end = max_t(ktime_t, start + scan->now.lit_ns, scan->slot_end);
}

/*
 * A slot that starts late is not cut short to end on time, which would double the
 * difference between its row and the one before. The slots that follow share the loss,
 * as far as that leaves each within a hundredth of the last.
 */
static void timer_plan_slot(struct ledmsg_scan *scan, ktime_t start)
{
	u32 share;

	if (start - scan->slot_end > scan->now.length_ns / 2)
		timer_count_missed(scan, start);
	scan->resting = false;
	if (scan->now.pulse) {
		timer_plan_pulse(scan, start);
		return;
	}

	scan->lag_ns += min_t(s64, start - scan->slot_end,
			      scan->lag_ns / LAG_SHARES + scan->now.length_ns / 16);
	share = min(scan->lag_ns / LAG_SHARES, scan->now.length_ns / 2);
	scan->lag_ns -= share;
	scan->slot_end = ktime_add_ns(start, scan->now.length_ns - share);
}

/*
 * Switching to the thread and back keeps interrupts off, which would stretch a brief light.
 * Pulses have no time to spare, so only the briefest of them wait for that.
 */
static bool timer_is_brief(const struct ledmsg_scan *scan, const struct ledmsg_slot *slot)
{
	return slot->lit_ns < (slot->pulse ? BRIEF_LATENCIES * READ_ONCE(scan->latency_ns) :
					     slot->length_ns / BRIEF_SHARE);
}

static void timer_ask_for_next(struct ledmsg_scan *scan)
{
	/* Pairs with timer_is_pending(): select is over before the next load begins. */
	smp_store_release(&scan->pending, false);
	wake_up_process(scan->refresh.thread);
}

/* The next three return when the timer is to fire again. */
static ktime_t timer_darken(struct ledmsg_scan *scan)
{
	scan->ops->darken(scan);
	WRITE_ONCE(scan->state, LEDMSG_TIMER_WAITING);
	if (scan->now.brief)
		timer_ask_for_next(scan);

	/* This interrupt selects the next pulse. Lighting it too would make it the longest. */
	if (scan->now.pulse)
		scan->slot_end = max_t(ktime_t, scan->slot_end,
				       ktime_get() + PAUSE_LATENCIES * scan->latency_ns);
	return scan->slot_end;
}

static ktime_t timer_light(struct ledmsg_scan *scan, ktime_t now)
{
	ktime_t dark_at = ktime_add_ns(now, scan->now.lit_ns);

	/* Counted back from here, so that a slow select or wake-up takes nothing off the row. */
	timer_plan_slot(scan, ktime_sub_ns(now, scan->dead_ns));
	WRITE_ONCE(scan->state, LEDMSG_TIMER_LIT);
	/* Interrupts are about to stop, for the report or for good. */
	if (unlikely(oops_in_progress))
		return scan->slot_end;

	scan->ops->light(scan, scan->now.phase);
	if (dark_at >= scan->slot_end && !scan->now.pulse)
		return scan->slot_end;
	/* Another interrupt only serves if there is time to leave this one and to enter that. */
	if (scan->now.lit_ns > SPIN_NS + 2 * scan->latency_ns)
		return ktime_sub_ns(dark_at, scan->latency_ns);

	while (ktime_get() < dark_at)
		cpu_relax();
	return timer_darken(scan);
}

static void timer_select_next(struct ledmsg_scan *scan)
{
	if (!scan->next.selected)
		scan->ops->select(scan, scan->next.phase);
	scan->next.selected = true;
}

static ktime_t timer_begin_slot(struct ledmsg_scan *scan)
{
	ktime_t now, light_at;

	timer_select_next(scan);
	scan->now = scan->next;
	light_at = ktime_add_ns(ktime_get(), scan->dead_ns);

	/* This takes about as long as the usual dead time. */
	if (!scan->now.brief)
		timer_ask_for_next(scan);

	if (scan->dead_ns > SPIN_NS) {
		WRITE_ONCE(scan->state, LEDMSG_TIMER_DEAD);
		return light_at;
	}
	now = ktime_get();
	if (now < light_at)
		ndelay(light_at - now);
	return timer_light(scan, max(now, light_at));
}

/* Stops the timer, unless a phase is pending after all. */
static bool timer_stop(struct ledmsg_scan *scan)
{
	unsigned long flags;
	bool stop;

	raw_spin_lock_irqsave(&scan->lock, flags);
	stop = scan->halted || !scan->pending;
	if (stop) {
		/* Pairs with ledmsg_timer_is_armed(): the slot is the thread's from here. */
		smp_store_release(&scan->state, LEDMSG_TIMER_IDLE);
		if (scan->draining)
			wake_up_process(scan->refresh.thread);
	}
	raw_spin_unlock_irqrestore(&scan->lock, flags);
	return stop;
}

static enum hrtimer_restart timer_fire(struct hrtimer *timer)
{
	struct ledmsg_scan *scan = container_of(timer, struct ledmsg_scan, timer);
	enum hrtimer_restart restart = HRTIMER_RESTART;
	ktime_t again, now = ktime_get();
	bool halted = READ_ONCE(scan->halted);

	again = scan->state == LEDMSG_TIMER_LIT ? timer_darken(scan) : scan->slot_end;
	ledmsg_timer_note_wake(scan, now - hrtimer_get_expires(timer));

	if (scan->state == LEDMSG_TIMER_DEAD && !halted)
		again = timer_light(scan, now);
	else if ((halted || !timer_is_pending(scan)) && timer_stop(scan))
		restart = HRTIMER_NORESTART;
	else if (now >= scan->slot_end)
		again = timer_begin_slot(scan);
	else if (scan->next.pulse)
		timer_select_next(scan);

	if (restart == HRTIMER_RESTART)
		hrtimer_set_expires(timer, again);
	/* Leaving an interrupt takes about as long as reaching its handler. */
	WRITE_ONCE(scan->busy_ns, scan->busy_ns + (u32)(ktime_get() - now) + 2 * scan->latency_ns);
	return restart;
}

/* Sleeps while @busy holds; the timer wakes the thread, or kthread_stop() after a halt. */
static void timer_wait(struct ledmsg_scan *scan, bool (*busy)(const struct ledmsg_scan *scan))
{
	for (;;) {
		set_current_state(TASK_IDLE);
		if (!busy(scan) || READ_ONCE(scan->halted))
			break;
		schedule();
	}
	__set_current_state(TASK_RUNNING);
}

bool ledmsg_timer_is_armed(const struct ledmsg_scan *scan)
{
	/* Pairs with timer_stop(). */
	return smp_load_acquire(&scan->state) != LEDMSG_TIMER_IDLE;
}

void ledmsg_timer_submit(struct ledmsg_scan *scan, const struct ledmsg_slot *slot)
{
	raw_spin_lock_irq(&scan->lock);
	scan->next = *slot;
	scan->next.brief = timer_is_brief(scan, slot);
	/* Pairs with timer_is_pending() in the timer. */
	smp_store_release(&scan->pending, true);
	if (scan->state == LEDMSG_TIMER_IDLE && !scan->halted) {
		ktime_t now = ktime_get();

		if (now > scan->slot_end) {
			timer_count_missed(scan, now);
			scan->resting = true;
		}
		/* On the thread's own processor, waking it needs no second interrupt. */
		WRITE_ONCE(scan->cpu, smp_processor_id());
		scan->state = LEDMSG_TIMER_WAITING;
		hrtimer_start(&scan->timer, scan->slot_end, TIMER_MODE);
	}
	raw_spin_unlock_irq(&scan->lock);

	timer_wait(scan, timer_is_pending);
}

void ledmsg_timer_drain(struct ledmsg_scan *scan)
{
	raw_spin_lock_irq(&scan->lock);
	scan->draining = true;
	raw_spin_unlock_irq(&scan->lock);

	timer_wait(scan, ledmsg_timer_is_armed);

	raw_spin_lock_irq(&scan->lock);
	scan->draining = false;
	raw_spin_unlock_irq(&scan->lock);
}

ktime_t ledmsg_timer_claim(struct ledmsg_scan *scan, const struct ledmsg_slot *slot)
{
	ktime_t start, now = ktime_get();

	scan->now = *slot;
	if (now > scan->slot_end)
		timer_count_missed(scan, now);
	start = scan->slot_end;
	scan->slot_end = ktime_add_ns(start, slot->length_ns);
	scan->resting = false;
	if (slot->pulse)
		timer_plan_pulse(scan, start);
	return start;
}

ktime_t ledmsg_timer_rest(struct ledmsg_scan *scan, u64 skip_ns)
{
	scan->resting = true;
	scan->slot_end = ktime_add_ns(scan->slot_end, skip_ns);
	return scan->slot_end;
}

void ledmsg_timer_halt(struct ledmsg_scan *scan)
{
	raw_spin_lock_irq(&scan->lock);
	WRITE_ONCE(scan->halted, true);
	raw_spin_unlock_irq(&scan->lock);

	/* Between these two, only this task is left to darken the row. */
	preempt_disable();
	hrtimer_cancel(&scan->timer);
	if (scan->state == LEDMSG_TIMER_LIT)
		timer_darken(scan);
	preempt_enable();
}

void ledmsg_timer_reset(struct ledmsg_scan *scan)
{
	scan->state = LEDMSG_TIMER_IDLE;
	scan->halted = false;
	scan->pending = false;
	scan->resting = true;
}

void ledmsg_timer_init(struct ledmsg_scan *scan)
{
	raw_spin_lock_init(&scan->lock);
	hrtimer_setup(&scan->timer, timer_fire, CLOCK_MONOTONIC, TIMER_MODE);
	ledmsg_timer_reset(scan);
}
