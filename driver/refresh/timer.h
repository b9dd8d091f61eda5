/* SPDX-License-Identifier: GPL-2.0-only */
/* The scan's timer, as its thread uses it. */
#ifndef LEDMSG_REFRESH_TIMER_H
#define LEDMSG_REFRESH_TIMER_H

#include "scan.h"

void ledmsg_timer_init(struct ledmsg_scan *scan);
/* The timer, or the thread that stands in for it, has woken this long after its time. */
void ledmsg_timer_note_wake(struct ledmsg_scan *scan, s64 late_ns);

/* Hands over a loaded phase, and sleeps until its turn has begun. */
void ledmsg_timer_submit(struct ledmsg_scan *scan, const struct ledmsg_slot *slot);
/* If it is not, the panel is dark until the next is handed over. */
bool ledmsg_timer_is_armed(const struct ledmsg_scan *scan);
/* Sleeps until the panel is dark and the timer idle, as the next two need it. */
void ledmsg_timer_drain(struct ledmsg_scan *scan);
/* Takes the next slot for the thread to light by itself. Returns its start. */
ktime_t ledmsg_timer_claim(struct ledmsg_scan *scan, const struct ledmsg_slot *slot);
/* Puts off the next slot by @skip_ns, and does not miss it if it is late. Returns its start. */
ktime_t ledmsg_timer_rest(struct ledmsg_scan *scan, u64 skip_ns);

/* Darkens the panel now, and keeps it dark until the reset, which needs the thread ended. */
void ledmsg_timer_halt(struct ledmsg_scan *scan);
void ledmsg_timer_reset(struct ledmsg_scan *scan);

#endif
