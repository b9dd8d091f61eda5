/* SPDX-License-Identifier: GPL-2.0-only */
/* Puts a display's state into a restore file, around what its user wrote there. */
#ifndef LEDMSGCTL_MERGE_H
#define LEDMSGCTL_MERGE_H

#include "state.h"
#include "syntax.h"

/*
 * Writes @old to @to with the values of @state, and says on @report what became
 * of each line that it changed. Comments and unknown lines stay where they are.
 */
void merge_state(const struct restore_file *old, const struct state *state, FILE *to,
		 FILE *report);

#endif
