/* SPDX-License-Identifier: GPL-2.0-only */
/* Lists an overlay's parameters. */
#ifndef LEDMSGCTL_PARAMETER_LIST_H
#define LEDMSGCTL_PARAMETER_LIST_H

/* Prints each with its values, its default and what it does. */
void list_parameters(const char *name, const void *overlay);

#endif
