/* SPDX-License-Identifier: GPL-2.0-only */
/* The doctor's look at each display in the device tree. */
#ifndef LEDMSGCTL_DOCTOR_PINS_H
#define LEDMSGCTL_DOCTOR_PINS_H

#include <stdbool.h>

/* Reads the running kernel's device tree, and returns whether it has a display. */
bool read_live_tree(void);
void examine_live_tree(bool module_loaded);

#endif
