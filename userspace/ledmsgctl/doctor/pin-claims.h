/* SPDX-License-Identifier: GPL-2.0-only */
/* The running kernel's device tree, and the pins that its devices lay claim to. */
#ifndef LEDMSGCTL_PIN_CLAIMS_H
#define LEDMSGCTL_PIN_CLAIMS_H

#include "boot/device-tree.h"

struct claim {
	int device;		/* nodes of the tree */
	int controller;
	unsigned int pin;
};

/* NULL on a machine without a device tree. The caller frees it. */
void *live_tree_load(void);
bool is_enabled(const void *fdt, int node);
/* Returns how many there are. The caller frees @claims. */
size_t find_claims(const void *fdt, struct claim **claims);

#endif
