/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel and its parameters as a person typed them, made fit for config.txt. */
#ifndef LEDMSGCTL_REQUEST_H
#define LEDMSGCTL_REQUEST_H

#include "wiring.h"

struct request {
	char *name;		/* the overlay's; NULL if no panel was named */
	char **settings;
	size_t count;
};

/* Takes the words of a command line, and a line of config.txt with its commas. */
void request_parse(struct request *request, char *const *words, size_t count);
/* Returns the panel's overlay, or exits with the names that would do. */
void *request_load(const struct request *request);
/* Ends a message about a panel that is not installed. */
const char *request_suggestion(const struct request *request);
/* Respells the settings, and gives the wiring, or exits with what would leave the panel dark. */
void request_check(struct request *request, struct wiring *wiring);

#endif
