/* SPDX-License-Identifier: GPL-2.0-only */
/* The chosen display's sysfs attributes. Every function exits, with the cause, on failure. */
#ifndef LEDMSGCTL_ATTRIBUTE_H
#define LEDMSGCTL_ATTRIBUTE_H

#include <stdbool.h>

/* How the names of the binary attributes start. */
#define SEGMENT_MAP "map_seg"

/* False for the files that every device has, for binary ones, and for those that make zones. */
bool attribute_exists(const char *name);
bool attribute_is_writable(const char *name);
/* Those that can be read, in order, and then NULL. The caller frees each, and the list. */
char **attribute_list(void);
/* Likewise, the paths of those in @directory that can be set. */
char **attribute_paths_writable(const char *directory);
/* What a setting takes, in words, until the next call. NULL if the manual lacks it. */
const char *attribute_values(const char *name);
/* Turns what a person typed, such as Scroll-Speed, into a name, in place. */
char *attribute_name(char *typed);

/* Returns the value without its newline. The caller frees it. */
char *attribute_get(const char *name);
bool attribute_is(const char *name, const char *value);
/* Gives @fallback if this panel lacks the attribute. */
unsigned long attribute_number(const char *name, unsigned long fallback);
void attribute_set(const char *name, const char *value);

/* Says so, and returns true, if a setting keeps the display dark. */
bool warn_if_dark(void);

#endif
