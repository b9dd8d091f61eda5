/* SPDX-License-Identifier: GPL-2.0-only */
/* Which characters of a text the display lacks. */
#ifndef LEDMSGCTL_COVERAGE_H
#define LEDMSGCTL_COVERAGE_H

/* Prints each of them once, with what is shown in its place. */
void print_lacking(int fd, const char *text);

#endif
