/* SPDX-License-Identifier: GPL-2.0-only */
/* The class, and the device nodes in it. */
#ifndef LEDMSG_NODE_H
#define LEDMSG_NODE_H

#include "zone.h"

int ledmsg_node_init(void);
void ledmsg_node_exit(void);

/* From here on, put_device() frees @zone. */
void ledmsg_node_prepare(struct ledmsg_zone *zone, const struct device_type *type,
			 struct device *parent);
/* Without a @name it is a display's own. A failure leaves the zone gone. */
int ledmsg_node_add(struct ledmsg_zone *zone, const char *name);
void ledmsg_node_remove(struct ledmsg_zone *zone);

#endif
