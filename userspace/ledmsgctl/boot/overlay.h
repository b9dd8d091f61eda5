/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's installed overlay, which is all that the tool knows about the panel. */
#ifndef LEDMSGCTL_OVERLAY_H
#define LEDMSGCTL_OVERLAY_H

#include "overrides.h"

#define OVERLAY_PREFIX "ledmsg-"

/* Where the firmware looks for overlays. */
const char *overlay_directory(void);
/* @name is an overlay's, such as ledmsg-sign. NULL if it is not installed; else free it. */
void *overlay_load(const char *name);
/* The names of the installed panels, and then NULL. Exits if there are none. */
char **installed_panels(void);

static inline const char *panel_of(const char *name)
{
	return name + strlen(OVERLAY_PREFIX);
}

/* The node that has a property for each parameter. */
int overlay_parameters(const void *overlay);

/* Each @setting is "name" or "name=value". */
bool overlay_knows(const void *overlay, const char *setting);
void overlay_apply(void *overlay, const char *setting);
/* Whether all that it sets lies in fragments that are switched off. */
bool overlay_ignores(const void *overlay, const char *setting);

/* Whether @node lies in a fragment that is switched on. */
bool overlay_is_active(const void *overlay, int node);
unsigned int overlay_count_displays(const void *overlay);
/* The display that @node is, or that it adds an optional line to. */
int overlay_owner(const void *overlay, int node);
/* Ends the applying of settings, and returns the node of the display. */
int overlay_display(void *overlay);
/* The label or path of what @node is added to, such as spi0, or "". */
const char *overlay_bus(const void *overlay, int node);
/* The parameter that sets this cell of a property of the display @node, or NULL. */
const char *overlay_parameter_for(const void *overlay, int node, const char *property, int cell);

#endif
