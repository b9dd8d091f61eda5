// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's picture, from its zones. A scene is drawn once for each change, by
 * whoever first wants it. So a zone that stands costs no drawing, and a reader
 * does no work under the lock that the refresh thread would not have had to do.
 */
#include <linux/math64.h>

#include "compose.h"
#include "render/paste.h"
#include "render/stencil.h"

/* Whether a transition is taking the whole sign to or from what covers the zones. */
static bool own_plays_over_zones(const struct ledmsg_display *display)
{
	return ledmsg_scene_playing(&display->own.scene) && display->own.scene.transition->whole;
}

static bool own_covers_zones(const struct ledmsg_display *display)
{
	return ledmsg_source_covers(display->own.scene.source) || own_plays_over_zones(display);
}

static bool zone_is_seen(const struct ledmsg_zone *zone)
{
	const struct ledmsg_display *display = zone->display;

	if (zone != &display->own)
		return !own_covers_zones(display);
	return display->uncovered || own_covers_zones(display);
}

/* The ticks to a step that give the speed nearest to the one that is set. */
static u64 zone_period(const struct ledmsg_zone *zone, u32 rate)
{
	u32 rest, speed = max(zone->scene.settings.scroll_speed, 1U);
	u64 ticks = div_u64_rem((u64)rate * ledmsg_scene_dots_per_step(&zone->scene), speed, &rest);

	/* That is rest / ticks too fast, and one more is (speed - rest) / (ticks + 1) too slow. */
	return ticks && rest * (ticks + 1) <= (speed - rest) * ticks ? ticks : ticks + 1;
}

static void zone_pause(struct ledmsg_zone *zone)
{
	ledmsg_scene_pause(&zone->scene);
	zone->moving = false;
}

static void zone_update(struct ledmsg_zone *zone, ktime_t now, struct ledmsg_beat *beat)
{
	struct ledmsg_scene *scene = &zone->scene;
	u64 period = 0, retired = scene->queue.retired;
	bool step = false;

	if (beat && zone->moving && zone_is_seen(zone)) {
		period = zone_period(zone, beat->rate);
		step = ledmsg_step_is_due(&zone->waited, beat->passed, period);
	}

	ledmsg_scene_update(scene, ktime_to_ns(now), step);
	if (scene->queue.retired != retired)
		ledmsg_waiters_wake(&zone->waiters);

	if (ledmsg_scene_playing(scene) && beat && zone_is_seen(zone)) {
		u64 step_in = ledmsg_scene_play(scene, ktime_to_ns(now), beat->passed, beat->rate);

		beat->step_in = min_not_zero(beat->step_in, step_in);
	}

	/* What is covered waits, so that no queued line goes by unseen. */
	if (!zone_is_seen(zone)) {
		zone_pause(zone);
		return;
	}
	if (!beat)
		return;

	if (!zone->moving || zone->starts != scene->starts)
		zone->waited = 0;
	zone->starts = scene->starts;
	zone->moving = ledmsg_scene_moving(scene);
	if (zone->moving) {
		period = period ?: zone_period(zone, beat->rate);
		beat->step_in = min_not_zero(beat->step_in, period - zone->waited);
	}
	beat->deadline = min(beat->deadline, ns_to_ktime(ledmsg_scene_deadline(scene)));
}

void ledmsg_compose_pause(struct ledmsg_display *display)
{
	struct ledmsg_zone *zone;

	list_for_each_entry(zone, &display->zones, node) {
		zone_pause(zone);

		/* A transition starts from what is on show, which is nothing. */
		if (zone->scene.transition) {
			ledmsg_frame_clear(&zone->frame);
			zone->scene.serial++;
		}
	}
}

bool ledmsg_compose_update(struct ledmsg_display *display, ktime_t now, struct ledmsg_beat *beat)
{
	struct ledmsg_zone *zone;

	lockdep_assert_held(&display->lock);

	if (beat) {
		beat->step_in = 0;
		beat->deadline = KTIME_MAX;
	}
	if (display->output.blank ||
	    (!display->output.brightness && display->panel.dimming == LEDMSG_DIMMING_FULL)) {
		ledmsg_compose_pause(display);
		return false;
	}

	list_for_each_entry(zone, &display->zones, node)
		zone_update(zone, now, beat);
	return true;
}

static bool zone_draw(struct ledmsg_zone *zone)
{
	struct ledmsg_scene *scene = &zone->scene;

	if (zone->drawn == scene->serial)
		return false;

	ledmsg_scene_draw(scene, &zone->frame);
	if (ledmsg_scene_playing(scene) &&
	    !(zone == &zone->display->own && own_plays_over_zones(zone->display)))
		ledmsg_transition_mix(scene->transition, &zone->frame);
	zone->drawn = scene->serial;
	zone->pasted = false;
	return true;
}

/* A transition that plays under the zones must not drag a copy of them along. */
static void own_erase_zones(struct ledmsg_display *display)
{
	struct ledmsg_zone *zone = &display->own;

	list_for_each_entry_continue(zone, &display->zones, node) {
		struct ledmsg_rect rect = { zone->x, zone->y, zone->frame.width,
					    zone->frame.height };
		struct ledmsg_stencil place = { &display->own.frame, rect, 1 };

		ledmsg_stencil_fill(&place, &display->own.scene.face, ' ');
	}
}

static void own_paste_zones(struct ledmsg_display *display, bool wiped)
{
	struct ledmsg_zone *zone = &display->own;

	list_for_each_entry_continue(zone, &display->zones, node) {
		zone_draw(zone);
		if (zone->pasted && !wiped)
			continue;
		ledmsg_frame_paste(&display->own.frame, zone->x, zone->y, &zone->frame);
		zone->pasted = true;
		display->pictures++;
	}
}

static void own_draw(struct ledmsg_display *display)
{
	struct ledmsg_scene *scene = &display->own.scene;
	bool wiped, over = own_plays_over_zones(display);

	if (ledmsg_scene_playing(scene) && scene->transition->cued && !over)
		own_erase_zones(display);

	wiped = zone_draw(&display->own);
	if (over && !wiped)
		return;

	display->pictures += wiped;
	if (!ledmsg_source_covers(scene->source))
		own_paste_zones(display, wiped);
	if (over)
		ledmsg_transition_mix(scene->transition, &display->own.frame);
}

void ledmsg_compose_draw(struct ledmsg_zone *zone)
{
	if (zone == &zone->display->own)
		own_draw(zone->display);
	else
		zone_draw(zone);
}
