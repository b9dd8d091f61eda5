// SPDX-License-Identifier: GPL-2.0-only
/* The doctor's look at the chosen display: may one write to it, and is it set to be dark? */
#include <fcntl.h>
#include <grp.h>
#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display/attribute.h"
#include "display/display.h"
#include "display/zones.h"
#include "report.h"
#include "settings.h"

static bool is_listed(const struct group *group, const char *user)
{
	for (char **member = group->gr_mem; *member; member++)
		if (!strcmp(*member, user))
			return true;
	return false;
}

static bool group_may_write(const struct group *group, const char *path)
{
	struct stat status;

	return group && !stat(path, &status) && status.st_gid == group->gr_gid &&
	       status.st_mode & 0020;
}

/* Under sudo, what counts is whether the person could do without it. */
static void examine_permissions(const char *attribute)
{
	const struct passwd *account = getpwuid(getuid());
	const char *user = getuid() ? (account ? account->pw_name : "$USER") : getenv("SUDO_USER");
	bool denied = access(display_path(), R_OK | W_OK) || access(attribute, W_OK);
	void (*report)(const char *format, ...) = denied ? report_problem : report_note;
	const struct group *group = getgrnam("ledmsg");

	if (!denied && (getuid() || !user)) {
		report_ok("you may write %s and its attributes", display_path());
	} else if (!group_may_write(group, display_path()) || !group_may_write(group, attribute)) {
		report("udev has not opened %s and its attributes to the group", display_path());
		report_cure("sudo dpkg-reconfigure ledmsg, or from a clone: sudo make install");
	} else if (!is_listed(group, user)) {
		report("%s is not in the group ledmsg", user);
		report_cure("sudo adduser %s ledmsg, and log in again", user);
	} else if (denied) {
		report("%s joined the group ledmsg after this login", user);
		report_cure("log in again, or: newgrp ledmsg");
	} else {
		report_ok("%s is in the group ledmsg", user);
	}
}

static void examine_content(void)
{
	int fd = display_open(O_RDONLY);
	char *message = display_read();
	struct zone zones[ZONES_MAX];

	if (!message[strspn(message, "\n ")] && !attribute_number("queued", 0) &&
	    !(display_info(fd).flags & LEDMSG_INFO_FRAME_SET) && !zones_list(zones)) {
		report_problem("the display has nothing to show");
		report_cure("echo Hello > %s", display_path());
	}
	if (attribute_exists("color") && attribute_is("color", "#000000")) {
		report_problem("color is black, so plain text is dark");
		report_cure("ledmsgctl -d %s set color white", display_path());
	}
	free(message);
	close(fd);
}

void examine_display(void)
{
	char *attribute = format_string("%s/mode", display_sysfs());
	char *chosen = strdupa(display_path());
	unsigned long errors;

	examine_permissions(attribute);
	free(attribute);

	display_choose_whole();
	errors = attribute_number("bus_errors", 0);
	if (!attribute_number("brightness", 1)) {
		report_problem("brightness is 0");
		report_cure("ledmsgctl -d %s set brightness 255", display_path());
	}
	if (attribute_number("blank", 0)) {
		report_problem("blank is 1");
		report_cure("ledmsgctl -d %s set blank 0", display_path());
	}
	if (errors) {
		report_problem("%lu transfers to the panel have failed", errors);
		report_cure("check its supply and its wires, and on I2C its address");
	}

	display_choose(chosen);
	if (!access(display_path(), R_OK))
		examine_content();
}
