/* SPDX-License-Identifier: GPL-2.0-only */
/* Prints paragraphs. */
#ifndef LEDMSGCTL_WRAP_H
#define LEDMSGCTL_WRAP_H

/* Breaks @text at spaces to fit 80 columns. Its lines start below the end of @lead. */
void print_wrapped(const char *lead, const char *text);

#endif
