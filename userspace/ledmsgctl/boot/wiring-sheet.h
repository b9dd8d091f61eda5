/* SPDX-License-Identifier: GPL-2.0-only */
/* Tells a person how to wire a display. */
#ifndef LEDMSGCTL_WIRING_SHEET_H
#define LEDMSGCTL_WIRING_SHEET_H

#include "wiring.h"

/* Prints every wire, draws the header, and ends with the panel's warnings. */
void wiring_print(const struct wiring *wiring);

#endif
