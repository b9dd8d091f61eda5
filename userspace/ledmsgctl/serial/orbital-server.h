/* SPDX-License-Identifier: GPL-2.0-only */
/* Makes the chosen display a Matrix Orbital module on the open port. */
#ifndef LEDMSGCTL_ORBITAL_SERVER_H
#define LEDMSGCTL_ORBITAL_SERVER_H

#include "lcd-view.h"

_Noreturn void orbital_serve(const struct lcd_view *view);

#endif
