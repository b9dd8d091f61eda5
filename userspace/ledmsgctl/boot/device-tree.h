/* SPDX-License-Identifier: GPL-2.0-only */
/* Device trees and overlays in memory. Every function exits, with the cause, on failure. */
#ifndef LEDMSGCTL_DEVICE_TREE_H
#define LEDMSGCTL_DEVICE_TREE_H

#include <libfdt.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"

#define MAX_TREE	(256 * 1024)
#define MAX_VALUE	(32 * 1024)
#define MAX_TEXT	256

#define LIVE_TREE	"/sys/firmware/devicetree/base"

/* A line is a controller, a pin and its flags. */
#define GPIO_CELLS	3
#define GPIO_PIN_CELL	1
#define GPIO_FLAGS_CELL	2
#define GPIO_ACTIVE_LOW	1

static inline bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

/* Passes a result of libfdt's through, unless it is an error. */
int must(int result, const char *what);
/* @fdt has room for MAX_TREE bytes. */
void tree_load(const char *path, void *fdt);

uint32_t get_cell(const void *fdt, int node, const char *name, int index, uint32_t otherwise);
const char *get_string(const void *fdt, int node, const char *name, const char *otherwise);
bool has_property(const void *fdt, int node, const char *name);
const char *property_name(const void *fdt, int property);
bool is_gpio_list(const char *property);
bool is_display(const void *fdt, int node);
/* Whether it is on a bus that counts as one display with its parts, as a 74139 does. */
bool is_part(const void *fdt, int node);
/* The first display after @node, which may be -1, or a negative number. */
int next_display(const void *fdt, int node);

/* 1 for a word such as "on", 0 for one such as "off", else -1. */
int truth_of_word(const char *text);
/* Both take a number or one of those words. */
uint64_t value_number(const char *text);
bool value_truth(const char *text);

void set_integer(void *fdt, int node, const char *name, int offset, int size, uint64_t value);
void set_bytes(void *fdt, int node, const char *name, const char *hex);
void set_flag(void *fdt, int node, const char *name, bool present);

#endif
