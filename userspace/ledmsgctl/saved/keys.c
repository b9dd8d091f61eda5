// SPDX-License-Identifier: GPL-2.0-only
/* The keys of a restore file, and where a display's own file is. */
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "base/suggest.h"
#include "display/attribute.h"
#include "display/display.h"
#include "display/zones.h"
#include "keys.h"

static const char *const keys[] = {
	"FONT", "FONT_SIZE", "SETTINGS", "MESSAGE", "LEDMSG_DEVICE",
	"SAVED_MESSAGE", "SAVED_CURSOR", "SAVED_GLYPHS", "SAVED_SEGMENTS",
};

char *key_for_zone(unsigned int number, const char *key)
{
	return format_string(ZONE_PREFIX "%u%s%s", number, key ? "_" : "", key ?: "");
}

/* Returns what follows ZONE1 to ZONE16, or NULL. */
static const char *after_zone(const char *key)
{
	const char *digits = key + strlen(ZONE_PREFIX);
	char *end;

	if (strncmp(key, ZONE_PREFIX, strlen(ZONE_PREFIX)) || *digits < '1' || *digits > '9')
		return NULL;
	return strtoul(digits, &end, 10) <= ZONES_MAX ? end : NULL;
}

bool key_is_known(const char *key)
{
	const char *rest = after_zone(key);

	if (rest && (!*rest || !strcmp(rest, "_OWNER")))
		return true;
	if (rest && *rest == '_' && strcmp(rest, "_LEDMSG_DEVICE"))
		key = rest + 1;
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
	if (!strncmp(key, ZONE_PREFIX, strlen(ZONE_PREFIX)))
		return "; zones have ZONE1 to ZONE16, and keys such as ZONE1_MESSAGE";
	for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
		suggestion_offer(&suggestion, keys[i]);
	return is_setting ? "; an attribute goes inside SETTINGS=\"NAME=VALUE ...\"" :
			    suggestion_text(&suggestion);
}

char *saved_path(void)
{
	return format_string(SAVED_DIRECTORY "/%s.conf", basename(display_sysfs()));
}
