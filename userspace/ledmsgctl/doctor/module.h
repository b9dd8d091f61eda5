/* SPDX-License-Identifier: GPL-2.0-only */
/* The doctor's look at the module. */
#ifndef LEDMSGCTL_DOCTOR_MODULE_H
#define LEDMSGCTL_DOCTOR_MODULE_H

#include <stdbool.h>

/* Returns whether the module is loaded. */
bool examine_module(bool has_display);

#endif
