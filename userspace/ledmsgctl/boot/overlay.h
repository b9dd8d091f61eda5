/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's installed overlay, which is all that the tool knows about the panel. */
#ifndef LEDMSGCTL_OVERLAY_H
#define LEDMSGCTL_OVERLAY_H

#include "overrides.h"

#define OVERLAY_PREFIX "ledmsg-"

/* Each @name is an overlay's, such as ledmsg-sign. The caller frees what is returned. */
char *overlay_path(const char *name);
/* NULL if it is not installed. */
void *overlay_load(const char *name);
void overlay_list_panels(FILE *out);
void overlay_list_parameters(const void *overlay);

/* Each @setting is "name" or "name=value". */
bool overlay_knows(const void *overlay, const char *setting);
/* Says what is wrong with it, or returns NULL. */
char *overlay_objection(const void *overlay, const char *setting);
void overlay_apply(void *overlay, const char *setting);
/* Whether all that it sets lies in fragments that are switched off. */
bool overlay_ignores(const void *overlay, const char *setting);

/* Ends the applying of settings, and returns the node of the display. */
int overlay_display(void *overlay);
/* The label of the bus that @node is on, such as spi0, or "". */
const char *overlay_bus(const void *overlay, int node);
/* The parameter that sets this cell of a property, or NULL. */
const char *overlay_parameter_for(const void *overlay, const char *property, int cell);

#endif
