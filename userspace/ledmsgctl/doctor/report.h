/* SPDX-License-Identifier: GPL-2.0-only */
/* How the doctor reports. */
#ifndef LEDMSGCTL_DOCTOR_REPORT_H
#define LEDMSGCTL_DOCTOR_REPORT_H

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
bool has_problems(void);

#endif
