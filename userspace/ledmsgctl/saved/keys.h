/* SPDX-License-Identifier: GPL-2.0-only */
/* The keys of a restore file, and where a display's own file is. */
#ifndef LEDMSGCTL_SAVED_KEYS_H
#define LEDMSGCTL_SAVED_KEYS_H

#include <stdbool.h>

#define SAVED_DIRECTORY "/etc/ledmsg"
/* How the keys start that only save writes. */
#define SAVED_PREFIX "SAVED_"
#define ZONE_PREFIX "ZONE"

/* Such as ZONE2_MESSAGE, or without @key ZONE2. The caller frees it. */
char *key_for_zone(unsigned int number, const char *key);
bool key_is_known(const char *key);
/* For a key that is not: ends the message with what to write instead, or is empty. */
const char *key_advice(const char *key);
/* The chosen display's file. The caller frees it. */
char *saved_path(void);

#endif
