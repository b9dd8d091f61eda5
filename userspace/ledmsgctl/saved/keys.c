// SPDX-License-Identifier: GPL-2.0-only
/* The keys of a restore file, and where a display's own file is. */
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "base/suggest.h"
#include "display/attribute.h"
#include "display/display.h"
#include "keys.h"

static const char *const keys[] = {
	"FONT", "FONT_SIZE", "SETTINGS", "MESSAGE", "LEDMSG_DEVICE",
	"SAVED_MESSAGE", "SAVED_CURSOR", "SAVED_GLYPHS", "SAVED_SEGMENTS",
};

bool key_is_known(const char *key)
{
	for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
		if (!strcmp(key, keys[i]))
			return true;
	return false;
}

const char *key_advice(const char *key)
{
	struct suggestion suggestion = { .typed = key };
	char *name = attribute_name(format_string("%s", key));
	bool is_setting = attribute_exists(name);

	free(name);
	for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
		suggestion_offer(&suggestion, keys[i]);
	return is_setting ? "; an attribute goes inside SETTINGS=\"NAME=VALUE ...\"" :
			    suggestion_text(&suggestion);
}

char *saved_path(void)
{
	return format_string(SAVED_DIRECTORY "/%s.conf", basename(display_sysfs()));
}
