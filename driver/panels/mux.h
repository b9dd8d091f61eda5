/* SPDX-License-Identifier: GPL-2.0-only */
/* Scanning a multiplexed panel. */
#ifndef LEDMSG_PANELS_MUX_H
#define LEDMSG_PANELS_MUX_H

#include "mux-wiring.h"

/* Takes the panel's lines, and starts the scan. */
int devm_ledmsg_mux_register(struct device *dev, struct ledmsg_mux *mux,
			     const struct ledmsg_panel *panel);

#endif
