/* SPDX-License-Identifier: GPL-2.0-only */
/* How fast to scan: as asked, or as fast as the bus and the processor allow. */
#ifndef LEDMSG_REFRESH_PACE_H
#define LEDMSG_REFRESH_PACE_H

#include "refresh.h"

/**
 * struct ledmsg_pace - the timing of a scan. A slot is one phase's share of a frame.
 * @phases: slots in a frame
 * @asked_ns: the length of a slot at refresh_hz
 * @slot_ns: the length that it has
 * @full_ns: how much of it is lit at full brightness
 * @lit_ns: and at the one that is set
 * @frame_rate: frames a second, rounded
 * @floor_ns: the shortest slot that can be kept up
 * @cpu_ns: processor time that a slot takes, averaged
 * @spent_ns: all the processor time that the scan had taken when it was last accounted for
 */
struct ledmsg_pace {
	unsigned int phases;
	u32 asked_ns;
	u32 slot_ns;
	u32 full_ns;
	u32 lit_ns;
	unsigned int frame_rate;
	u32 floor_ns;
	u32 cpu_ns;
	u64 spent_ns;
};

/* Counts a scan among those that share the processor, for as long as @dev is bound. */
int devm_ledmsg_pace_join(struct device *dev);
/* How long @work_ns has to be spread over, for all scans to share half a core equally. */
u64 ledmsg_pace_spread(u64 work_ns);

/* With @half_dark, half of every slot is left for the thread to work in. */
void ledmsg_pace_plan(struct ledmsg_pace *pace, const struct ledmsg_view *view, u32 dead_ns,
		      bool half_dark);
/*
 * After each frame: the scan has taken @spent_ns so far, and a slot needed at least
 * @bus_ns on the bus. Returns true if the pace has to be planned again.
 */
bool ledmsg_pace_measure(struct ledmsg_pace *pace, u64 spent_ns, u64 bus_ns);
/* In a dark spell, how long the thread has to sleep to make up for its work. */
u64 ledmsg_pace_owed(struct ledmsg_pace *pace, u64 spent_ns);

#endif
