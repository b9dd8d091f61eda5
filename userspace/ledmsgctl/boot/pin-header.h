/* SPDX-License-Identifier: GPL-2.0-only */
/* The Pi's 40-pin header. */
#ifndef LEDMSGCTL_PIN_HEADER_H
#define LEDMSGCTL_PIN_HEADER_H

#define HEADER_GPIOS	28
#define HEADER_PINS	40

/* These give 0 if there is no such pin. */
unsigned int header_pin(unsigned int gpio);
/* @role is "GND", "5V" or "3.3V". */
unsigned int header_next(const char *role, unsigned int after);

/* @labels says, by pin, what goes there. NULL is nothing, and "" a pin that must stay open. */
void header_draw(const char *const labels[HEADER_PINS + 1]);

#endif
