/* SPDX-License-Identifier: GPL-2.0-only */
/* Which of a display's GPIO lines the driver takes, and where a GPIO is on the header. */
#ifndef LEDMSGCTL_GPIO_LINES_H
#define LEDMSGCTL_GPIO_LINES_H

#include <stdbool.h>

/* A line is a controller, a pin and its flags. */
#define GPIO_CELLS	3
#define HEADER_GPIOS	28

bool is_gpio_list(const char *property);
unsigned int lines_taken(const void *fdt, int node, const char *list);
/* 0 if the GPIO is not on the header. */
unsigned int header_pin(unsigned int gpio);

#endif
