/* SPDX-License-Identifier: GPL-2.0-only */
/* Debian's kernel has no FB_BACKLIGHT. Only the driver's frame buffer, which we skip, needs it. */
#include <linux/fb.h>

#define bl_dev par
#define fb_bl_default_curve(...)
