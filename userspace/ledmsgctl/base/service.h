/* SPDX-License-Identifier: GPL-2.0-only */
/* Running as a service of systemd. */
#ifndef LEDMSGCTL_SERVICE_H
#define LEDMSGCTL_SERVICE_H

/* Lets the units start that wait for this one. Does nothing outside a unit of Type=notify. */
void service_is_ready(void);

#endif
