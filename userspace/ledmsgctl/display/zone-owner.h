/* SPDX-License-Identifier: GPL-2.0-only */
/* Who, besides the display's group, may write a zone. An owner is USER, :GROUP or USER:GROUP. */
#ifndef LEDMSGCTL_ZONE_OWNER_H
#define LEDMSGCTL_ZONE_OWNER_H

#include "zones.h"

/* Returns NULL if it has not been given away. The caller frees it. */
char *zone_owner(const struct zone *zone);
/* These exit, with the cause, on failure. Giving a zone to root takes it back. */
void zone_expect_owner(const char *owner);
void zone_give(const struct zone *zone, const char *owner);

#endif
