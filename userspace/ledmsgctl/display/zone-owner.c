// SPDX-License-Identifier: GPL-2.0-only
/* Who, besides the display's group, may write a zone. */
#include <endian.h>
#include <errno.h>
#include <grp.h>
#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>

#include "base/exit.h"
#include "attribute.h"
#include "display.h"
#include "zone-owner.h"

#define ACL_NAME "system.posix_acl_access"
#define ACL_ENTRY(tag, permissions, id) { htole16(tag), htole16(permissions), htole32(id) }

struct ids {
	uid_t user;
	gid_t group;
};

static struct ids ids_of(const char *path)
{
	struct stat status;

	if (stat(path, &status))
		display_fail(path);
	return (struct ids){ status.st_uid, status.st_gid };
}

char *zone_owner(const struct zone *zone)
{
	char *node = zone_node(zone), *user, *owner;
	struct ids ids = ids_of(node);
	const struct passwd *account = getpwuid(ids.user);
	const struct group *group = getgrgid(ids.group);

	free(node);
	user = account ? format_string("%s", ids.user ? account->pw_name : "") :
			 format_string("%.0u", ids.user);
	if (!ids.group || ids.group == ids_of(display_path()).group)
		owner = ids.user ? format_string("%s", user) : NULL;
	else if (group)
		owner = format_string("%s:%s", user, group->gr_name);
	else
		owner = format_string("%s:%u", user, ids.group);
	free(user);
	return owner;
}

static unsigned int parse_id(const char *kind, const char *text, const char *advice)
{
	if (strlen(text) > 9 || text[strspn(text, "0123456789")])
		die("there is no %s '%s'%s", kind, text, advice);
	return atoi(text);
}

/* What it leaves out is as the display has it. */
static struct ids parse_owner(const char *owner)
{
	char *group_name = strdupa(owner), *user_name = strsep(&group_name, ":");
	struct ids ids = { 0, ids_of(display_path()).group };
	const struct passwd *account = getpwnam(user_name);
	const struct group *group;

	if (!*user_name && (!group_name || !*group_name))
		die("an owner is USER, :GROUP or USER:GROUP, not '%s'", owner);
	if (*user_name)
		ids.user = account ? account->pw_uid :
			   parse_id("user", user_name,
				    getgrnam(user_name) ? "; put : before a group" : "");
	if (group_name && *group_name) {
		group = getgrnam(group_name);
		ids.group = group ? group->gr_gid : parse_id("group", group_name, "");
	}
	return ids;
}

void zone_expect_owner(const char *owner)
{
	parse_owner(owner);
	if (geteuid())
		die("only root can give a zone away; use sudo");
}

/* The MQTT unit and 'save' run in the display's group, which must not lose the node. */
static void keep_group(const char *node, gid_t group)
{
	const int both = ACL_READ | ACL_WRITE;
	const struct {
		struct posix_acl_xattr_header header;
		struct posix_acl_xattr_entry entries[5];
	} acl = { { htole32(POSIX_ACL_XATTR_VERSION) }, {
		ACL_ENTRY(ACL_USER_OBJ, both, ACL_UNDEFINED_ID),
		ACL_ENTRY(ACL_GROUP_OBJ, both, ACL_UNDEFINED_ID),
		ACL_ENTRY(ACL_GROUP, both, group),
		ACL_ENTRY(ACL_MASK, both, ACL_UNDEFINED_ID),
		ACL_ENTRY(ACL_OTHER, 0, ACL_UNDEFINED_ID),
	} };

	if (setxattr(node, ACL_NAME, &acl, sizeof(acl), 0))
		warn("the display's group can no longer use %s", node);
}

static void give_file(const char *path, struct ids ids, mode_t mode)
{
	if (chown(path, ids.user, ids.group) || chmod(path, mode))
		die_errno("%s", path);
}

void zone_give(const struct zone *zone, const char *owner)
{
	char *node = zone_node(zone), *directory = zone_sysfs(zone);
	char **paths = attribute_paths_writable(directory);
	gid_t usual = ids_of(display_path()).group;
	struct ids ids = parse_owner(owner);

	zone_expect_owner(owner);
	removexattr(node, ACL_NAME);
	give_file(node, ids, 0660);
	if (ids.group != usual && usual)
		keep_group(node, usual);
	for (char **path = paths; *path; free(*path++))
		give_file(*path, ids, 0664);
	free(paths);
	free(directory);
	free(node);
}
