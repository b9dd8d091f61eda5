/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of ledmsgctl doctor, and how they report. */
#ifndef LEDMSGCTL_DOCTOR_H
#define LEDMSGCTL_DOCTOR_H

#include "base/exit.h"

void report_ok(const char *format, ...) PRINTF_LIKE;
/* A note is worth mending, but is not why the display is dark. */
void report_note(const char *format, ...) PRINTF_LIKE;
void report_problem(const char *format, ...) PRINTF_LIKE;
/* These add to the last report. */
void report_detail(const char *format, ...) PRINTF_LIKE;
void report_cure(const char *format, ...) PRINTF_LIKE;
/* Quotes the driver's last errors from the kernel's log, and returns whether it had any. */
bool report_kernel_log(void);

bool exists(const char *format, ...) PRINTF_LIKE;

/* Returns whether the module is loaded. */
bool examine_module(bool has_display);
void examine_config(bool has_display);
/* Reads the running kernel's device tree, and returns whether it has a display. */
bool read_live_tree(void);
void examine_live_tree(bool module_loaded);

#endif
