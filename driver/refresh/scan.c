// SPDX-License-Identifier: GPL-2.0-only
/*
 * The scan's thread. It takes a frame, encodes it if it is new, and loads one
 * phase after another for the timer to light. A frame only changes between its
 * last phase and its first, and a step of the motion is a whole number of frames.
 */
#include <linux/delay.h>
#include <linux/kthread.h>
#include <linux/math64.h>

#include "../property.h"
#include "crash.h"
#include "scan.h"
#include "timer.h"

#define DEFAULT_DEAD_NS	1000
#define MAX_DEAD_NS	(100 * NSEC_PER_USEC)
/* A failing bus is tried less and less often, as its driver may log every attempt. */
#define MIN_RETRY_MS	4U
#define MAX_RETRY_MS	256U
#define HEAL_JIFFIES	(2 * HZ)
/* Waking the thread and the timer for a pulse takes about so many times the latency. */
#define WAKE_LATENCIES	8

#define to_scan(r) container_of(r, struct ledmsg_scan, refresh)

/* For a panel that the timer can't darken. Returns how long darkening took. */
static u64 scan_light_from_thread(struct ledmsg_scan *scan, const struct ledmsg_slot *slot)
{
	ktime_t start = ledmsg_timer_claim(scan, slot);

	ledmsg_refresh_sleep(start);
	if (READ_ONCE(scan->halted) || oops_in_progress)
		return 0;

	ledmsg_timer_note_wake(scan, ktime_get() - start);
	ndelay(scan->dead_ns);
	start = ktime_get();
	scan->ops->light(scan, slot->phase);
	ledmsg_refresh_sleep(ktime_add_ns(start, slot->lit_ns));

	start = ktime_get();
	scan->ops->darken(scan);
	return ktime_get() - start;
}

static bool scan_selects_from_thread(const struct ledmsg_scan *scan)
{
	return ledmsg_needs_thread(max(scan->select_access, scan->light_access));
}

/*
 * Notes the slot that this phase needed. The pace follows the least in a frame,
 * so that one stall or preemption does not slow the scan.
 */
static int scan_phase(struct ledmsg_scan *scan, struct ledmsg_slot *slot)
{
	bool from_thread = scan_selects_from_thread(scan);
	ktime_t start = ktime_get();
	u64 needed;
	int err;

	err = scan->ops->load ? scan->ops->load(scan, slot->phase) : 0;
	if (err)
		return err;
	needed = ktime_get() - start;

	if (from_thread)
		ledmsg_timer_drain(scan);
	slot->selected = from_thread || (slot->pulse && !ledmsg_timer_is_armed(scan));
	if (slot->selected) {
		start = ktime_get();
		scan->ops->select(scan, slot->phase);
		needed += ktime_get() - start;
	}
	/* All that is then done in the dark half of a slot, as all is if the light sleeps. */
	if (from_thread)
		needed *= 2;

	if (ledmsg_needs_thread(scan->light_access))
		needed += 2 * scan_light_from_thread(scan, slot);
	else
		ledmsg_timer_submit(scan, slot);

	scan->bus_ns = min(scan->bus_ns, needed);
	scan->load_ns += needed;
	return 0;
}

/*
 * All the processor time that the scan has taken. The scheduler charges the thread
 * neither for the timer, nor for the interrupt and the switch that each sleep costs.
 */
static u64 scan_spent_ns(struct ledmsg_scan *scan)
{
	u32 timer_ns = READ_ONCE(scan->busy_ns);
	unsigned long sleeps = current->nvcsw;

	scan->spent_ns += timer_ns - scan->timer_ns;
	scan->spent_ns += (u64)(sleeps - scan->sleeps) * 2 * READ_ONCE(scan->latency_ns);
	scan->timer_ns = timer_ns;
	scan->sleeps = sleeps;
	return scan->spent_ns + current->se.sum_exec_runtime;
}

/* The frame is encoded if it is @new, or has to have other planes now. */
static void scan_plan(struct ledmsg_scan *scan, bool new)
{
	const struct ledmsg_view *view = &scan->refresh.view;
	struct ledmsg_display *display = scan->refresh.display;
	bool half_dark = scan_selects_from_thread(scan);

	ledmsg_pace_plan(&scan->pace, view, scan->dead_ns, half_dark);
	if (scan->shades) {
		ledmsg_shades_plan(scan->shades, &scan->pace, view->output.brightness, !half_dark);
		new |= display->color_bits != scan->shades->bits;
		WRITE_ONCE(display->color_bits, scan->shades->bits);
	}
	if (new)
		scan->lit = scan->ops->encode(scan, view);
}

static int scan_phases(struct ledmsg_scan *scan)
{
	const struct ledmsg_pace *pace = &scan->pace;
	struct ledmsg_slot slot = { .length_ns = pace->slot_ns, .lit_ns = pace->lit_ns };
	unsigned int i;
	int err = 0;

	for (i = 0; i < pace->phases && !err && !READ_ONCE(scan->halted); i++) {
		slot.phase = scan->refresh.view.output.scan_order[i];
		err = scan_phase(scan, &slot);
	}
	return err;
}

/* What is dark takes no turn, and its time is left over at the end of the frame. */
static int scan_pulses(struct ledmsg_scan *scan)
{
	const struct ledmsg_pace *pace = &scan->pace;
	struct ledmsg_slot slot = { .length_ns = pace->slot_ns, .pulse = true };
	const struct ledmsg_shades *shades = scan->shades;
	unsigned int i, left = shades->pulses;
	int err = 0;

	scan->frame_end = max(scan->frame_end, ktime_get()) + (u64)pace->slot_ns * pace->phases;
	for (i = 0; left && !err && !READ_ONCE(scan->halted); i++) {
		unsigned int phase = scan->refresh.view.output.scan_order[i / LEDMSG_MAX_PLANES];
		unsigned int plane = i % LEDMSG_MAX_PLANES;

		if (!shades->weights[phase][plane])
			continue;
		slot.phase = phase * LEDMSG_MAX_PLANES + plane;
		slot.lit_ns = ledmsg_shades_pulse_ns(shades, shades->weights[phase][plane]);
		slot.frame_end = --left ? 0 : scan->frame_end;
		err = scan_phase(scan, &slot);
	}
	return err;
}

static bool scan_measure_pulses(struct ledmsg_scan *scan)
{
	u64 cost_ns = div_u64(scan->load_ns, scan->shades->pulses) + 2 * scan->dead_ns +
		      WAKE_LATENCIES * READ_ONCE(scan->latency_ns);

	return ledmsg_shades_measure(scan->shades, min_t(u64, cost_ns, NSEC_PER_SEC));
}

static int scan_frame(struct ledmsg_scan *scan)
{
	bool changed;
	int err;

	if (scan->ops->heal &&
	    !time_in_range(jiffies, scan->heal_at - HEAL_JIFFIES, scan->heal_at)) {
		ledmsg_timer_drain(scan);
		scan->ops->heal(scan);
		scan->heal_at = jiffies + HEAL_JIFFIES;
	}

	ledmsg_display_report_rate(scan->refresh.display, scan->pace.frame_rate);
	scan->bus_ns = U64_MAX;
	scan->load_ns = 0;
	err = scan->shades ? scan_pulses(scan) : scan_phases(scan);
	if (err || READ_ONCE(scan->halted))
		return err;

	changed = ledmsg_pace_measure(&scan->pace, scan_spent_ns(scan), scan->bus_ns);
	if ((scan->shades && scan_measure_pulses(scan)) || changed)
		scan_plan(scan, false);
	return 0;
}

static void scan_pause(struct ledmsg_scan *scan)
{
	ledmsg_timer_drain(scan);
	ledmsg_display_report_rate(scan->refresh.display, 0);
}

/*
 * Nothing is lit, so nothing is scanned. The @frames until the next step, if any,
 * are slept through at once. Returns how many of them have passed.
 */
static unsigned int scan_rest(struct ledmsg_scan *scan, unsigned int frames)
{
	u64 frame_ns = (u64)scan->pace.slot_ns * scan->pace.phases;
	u64 passed, owed_ns = ledmsg_pace_owed(&scan->pace, scan_spent_ns(scan));
	ktime_t start, now;

	scan_pause(scan);
	if (owed_ns)
		ledmsg_refresh_sleep(ktime_add_ns(ktime_get(), owed_ns));

	start = ledmsg_timer_rest(scan, 0);
	if (!frames) {
		ledmsg_refresh_wait(&scan->refresh, KTIME_MAX);
		return 0;
	}

	/* Time in which nothing moved is not owed to the motion. */
	now = ktime_get();
	if (now - start > (s64)frame_ns)
		start = ledmsg_timer_rest(scan, now - start);

	ledmsg_refresh_wait(&scan->refresh, ktime_add_ns(start, frames * frame_ns));
	now = ktime_get();
	passed = now > start ? div64_u64(now - start, frame_ns) : 0;
	ledmsg_timer_rest(scan, passed * frame_ns);
	return min_t(u64, passed, frames);
}

static int scan_reset(struct ledmsg_scan *scan)
{
	ledmsg_refresh_forget(&scan->refresh);
	return scan->ops->reset ? scan->ops->reset(scan) : 0;
}

/* Scans until the thread is stopped or the bus fails. Returns the error. */
static int scan_until_error(struct ledmsg_scan *scan)
{
	struct ledmsg_refresh *refresh = &scan->refresh;
	const struct ledmsg_view *view = &refresh->view;
	int err = scan_reset(scan);
	unsigned int frames = 0;

	if (!err)
		ledmsg_refresh_bus_result(refresh, 0);

	while (!err && !READ_ONCE(scan->halted)) {
		unsigned int changes = refresh->changes;
		bool stale = refresh->stale, new;

		new = ledmsg_refresh_pull(refresh, ktime_get(), frames, scan->pace.frame_rate);
		if (stale || changes != refresh->changes)
			scan_plan(scan, new);
		else if (new)
			scan->lit = scan->ops->encode(scan, view);

		if (scan->lit) {
			err = scan_frame(scan);
			frames = 1;
		} else if (view->beat.rate == scan->pace.frame_rate) {
			frames = scan_rest(scan, view->beat.step_in);
		} else {
			/* The next step has to be counted in frames of the new rate. */
			frames = 0;
		}
		if (!err)
			scan->retry_ms = MIN_RETRY_MS;
	}
	return err;
}

static void scan_run(struct ledmsg_refresh *refresh)
{
	struct ledmsg_scan *scan = to_scan(refresh);
	int err;

	scan->retry_ms = MIN_RETRY_MS;
	scan->sleeps = current->nvcsw;
	scan->pace.spent_ns = scan_spent_ns(scan);
	while ((err = scan_until_error(scan)) && !READ_ONCE(scan->halted)) {
		/* Dark first: a serial console prints with interrupts off. */
		scan_pause(scan);
		ledmsg_refresh_bus_result(refresh, err);
		ledmsg_refresh_sleep(ktime_add_ms(ktime_get(), scan->retry_ms));
		scan->retry_ms = min(2 * scan->retry_ms, MAX_RETRY_MS);
	}
}

static void scan_halt(struct ledmsg_refresh *refresh)
{
	ledmsg_timer_halt(to_scan(refresh));
}

static void scan_finish(struct ledmsg_refresh *refresh)
{
	struct ledmsg_scan *scan = to_scan(refresh);

	ledmsg_timer_reset(scan);
	ledmsg_display_report_rate(refresh->display, 0);
	scan_reset(scan);
}

static const struct ledmsg_refresh_ops scan_refresh_ops = {
	.run = scan_run,
	.halt = scan_halt,
	.finish = scan_finish,
	.prioritize = sched_set_fifo,
};

int devm_ledmsg_scan_register(struct device *dev, struct ledmsg_scan *scan,
			      const struct ledmsg_panel *panel, const struct ledmsg_scan_ops *ops)
{
	int err;

	scan->ops = ops;
	scan->pace.phases = panel->phases;
	scan->dead_ns = scan->dead_ns ?: DEFAULT_DEAD_NS;
	err = ledmsg_read_u32(dev, "ledmsg,dead-time-ns", 0, MAX_DEAD_NS, &scan->dead_ns);
	if (err)
		return err;

	if (ledmsg_needs_thread(scan->light_access))
		dev_warn(dev, "the line that darkens the panel is on a GPIO chip that sleeps on this kernel: a busy or crashed system can leave a row lit\n");

	ledmsg_timer_init(scan);
	err = devm_ledmsg_pace_join(dev) ?: devm_ledmsg_crash_guard(dev, scan);
	if (err)
		return err;

	return devm_ledmsg_refresh_register(dev, &scan->refresh, panel, &scan_refresh_ops);
}
