/* SPDX-License-Identifier: GPL-2.0-only */
/* The doctor's look at config.txt. */
#ifndef LEDMSGCTL_DOCTOR_CONFIG_H
#define LEDMSGCTL_DOCTOR_CONFIG_H

#include <stdbool.h>

void examine_config(bool has_display);

#endif
