/* SPDX-License-Identifier: GPL-2.0-only */
/* The messages of an MQTT broker, through mosquitto_sub. */
#ifndef LEDMSGCTL_MQTT_H
#define LEDMSGCTL_MQTT_H

#include <stddef.h>

/* For each message: @start, then @add any number of times, but not if it is empty, then @end. */
struct receiver {
	void (*start)(void);
	void (*add)(const char *text, size_t length);
	void (*end)(void);
};

/* Runs mosquitto_sub with these options, after its file's. Returns its exit status. */
int mqtt_receive(char *const *options, int count, const struct receiver *receiver);

#endif
