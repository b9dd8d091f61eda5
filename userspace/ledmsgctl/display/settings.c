// SPDX-License-Identifier: GPL-2.0-only
/* Changes to attributes: as people write them, and applied all or none. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "attribute.h"
#include "display.h"
#include "settings.h"

static const struct setting *changes;
static char **old_values;
static int applied;
/* Naming a font unloads the glyph table, and writing the old name would not bring it back. */
static void *old_glyphs;
static size_t old_glyphs_size;

int setting_parse(struct setting *setting, char *const *words)
{
	const char *sign = strchr(words[0], '=');
	int used = 1;

	setting->name = attribute_name(format_string("%.*s", (int)strcspn(words[0], "= \t"),
						     words[0]));
	if (!sign && words[1] && *words[1] == '=')
		sign = words[used++];
	if (sign)
		setting->value = sign + 1 + strspn(sign + 1, " \t");
	else
		setting->value = strpbrk(words[0], " \t");
	if (!setting->value || (!*setting->value && words[used] && !strchr(words[used], '=')))
		setting->value = words[used] ? words[used++] : NULL;
	return used;
}

static void roll_back(void)
{
	while (applied--) {
		if (strcmp(old_values[applied], "loaded"))
			attribute_set(changes[applied].name, old_values[applied]);
		else
			display_transfer(display_open(O_WRONLY), LEDMSG_SET_FONT, old_glyphs,
					 old_glyphs_size);
	}
}

void settings_apply(const struct setting *settings, int count)
{
	changes = settings;
	old_values = allocate(count, sizeof(*old_values));
	undo_at_exit(roll_back);
	for (; applied < count; applied++) {
		old_values[applied] = attribute_get(settings[applied].name);
		if (!old_glyphs && !strcmp(old_values[applied], "loaded"))
			old_glyphs = display_read_glyphs(&old_glyphs_size);
		attribute_set(settings[applied].name, settings[applied].value);
	}
	applied = 0;
}
