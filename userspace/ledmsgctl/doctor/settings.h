/* SPDX-License-Identifier: GPL-2.0-only */
/* The doctor's look at the chosen display. */
#ifndef LEDMSGCTL_DOCTOR_SETTINGS_H
#define LEDMSGCTL_DOCTOR_SETTINGS_H

void examine_display(void);

#endif
