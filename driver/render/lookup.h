/* SPDX-License-Identifier: GPL-2.0-only */
/* Which characters a display has. */
#ifndef LEDMSG_RENDER_LOOKUP_H
#define LEDMSG_RENDER_LOOKUP_H

#include "face.h"

/* Fills in the answer. Returns -EINVAL if the question is not about a character. */
int ledmsg_look_up(const struct ledmsg_face *face, struct ledmsg_lookup *lookup);

#endif
