/* SPDX-License-Identifier: GPL-2.0-only */
/* Keys from standard input, as a terminal sends them. */
#ifndef LEDMSGCTL_KEYS_H
#define LEDMSGCTL_KEYS_H

enum key {
	KEY_NO_MORE = 0x100,
	KEY_UNKNOWN,
	KEY_ENTER,
	KEY_LEFT,
	KEY_RIGHT,
	KEY_HOME,
	KEY_END,
	KEY_BACKSPACE,
	KEY_DELETE,
};

/* Returns a value of enum key, or any other byte as it is. */
int read_key(void);

#endif
