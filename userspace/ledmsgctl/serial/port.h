/* SPDX-License-Identifier: GPL-2.0-only */
/* The one serial line: a real port, or a pseudo-terminal. Failures exit, with the cause. */
#ifndef LEDMSGCTL_PORT_H
#define LEDMSGCTL_PORT_H

#include <stdbool.h>
#include <stddef.h>

bool port_has_rate(unsigned int baud);
/* Sets it to 8N1. Only with @answers does it need to be writable. */
void port_open(const char *path, unsigned int baud, bool answers);
/* Makes a pseudo-terminal for whoever may write the chosen display, with a link at @path. */
void port_make(const char *path, unsigned int baud);
/* Puts the port back as it was, or removes the link. It never exits. */
void port_close(void);

/* Returns 0 if nothing came in that time, which may be -1 for no limit. */
size_t port_read(void *bytes, size_t size, int timeout_ms);
/* Never waits: what the other end leaves no room for is lost. */
void port_answer(const void *bytes, size_t size);
/* Ends a claim to have the pseudo-terminal alone, which would outlive the program that made it. */
void port_share(void);

#endif
