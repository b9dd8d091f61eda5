/* SPDX-License-Identifier: GPL-2.0-only */
/* Changes to attributes: as people write them, and applied all or none. */
#ifndef LEDMSGCTL_SETTINGS_H
#define LEDMSGCTL_SETTINGS_H

struct setting {
	char *name;		/* the caller frees it */
	const char *value;	/* NULL if it is missing */
};

/*
 * Takes NAME VALUE or NAME=VALUE, with any spaces around the sign, from @words,
 * which end in NULL. Returns how many it used.
 */
int setting_parse(struct setting *setting, char *const *words);
/* If one is refused, puts the others back and exits. */
void settings_apply(const struct setting *settings, int count);

#endif
