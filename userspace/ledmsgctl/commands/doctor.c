// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl doctor: goes from the module to the lit display, and reports what is in the way. */
#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <pwd.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/stat.h>
#include <syslog.h>
#include <unistd.h>

#include "display/attribute.h"
#include "display/display.h"
#include "doctor/doctor.h"
#include "command.h"

#define SYSLOG_ACTION_READ_ALL	3
#define LOG_SIZE		(1 << 20)
#define LOG_LINES		4

static unsigned int problems;

#define DEFINE_REPORT(name, label, weight)	\
void name(const char *format, ...)		\
{						\
	va_list args;				\
						\
	problems += (weight);			\
	printf("%-9s", label);			\
	va_start(args, format);			\
	vprintf(format, args);			\
	va_end(args);				\
	putchar('\n');				\
}

DEFINE_REPORT(report_ok, "ok", 0)
DEFINE_REPORT(report_note, "note", 0)
DEFINE_REPORT(report_problem, "PROBLEM", 1)
DEFINE_REPORT(report_detail, "", 0)
DEFINE_REPORT(report_cure, "  fix:", 0)

bool report_kernel_log(void)
{
	char *log = allocate(LOG_SIZE + 1, 1), *rest = log, *line;
	const char *last[LOG_LINES];
	size_t count = 0;

	if (klogctl(SYSLOG_ACTION_READ_ALL, log, LOG_SIZE) < 0)
		report_detail("'sudo ledmsgctl doctor' can also read the kernel's log.");
	/* A line is "<priority>[time] text", and the priority's low bits are its level. */
	while ((line = strsep(&rest, "\n"))) {
		const char *text = strstr(line, "ledmsg");

		if (text && LOG_PRI(atoi(line + 1)) <= LOG_WARNING && !strstr(text, "taint"))
			last[count++ % LOG_LINES] = text;
	}
	for (size_t i = count - MIN(count, LOG_LINES); i < count; i++)
		report_detail("log: %s", last[i % LOG_LINES]);
	free(log);
	return count;
}

bool exists(const char *format, ...)
{
	char path[PATH_MAX];
	va_list args;

	va_start(args, format);
	vsnprintf(path, sizeof(path), format, args);
	va_end(args);
	return !access(path, F_OK);
}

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

	if (!message[strspn(message, "\n ")] && !attribute_number("queued", 0) &&
	    !(display_info(fd).flags & LEDMSG_INFO_FRAME_SET)) {
		report_problem("the display has nothing to show");
		report_cure("echo Hello > %s", display_path());
	}
	free(message);
	close(fd);
}

static void examine_display(void)
{
	char *attribute = format_string("%s/mode", display_sysfs());
	unsigned long errors = attribute_number("bus_errors", 0);

	examine_permissions(attribute);
	free(attribute);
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
	if (!access(display_path(), R_OK))
		examine_content();
}

static void doctor(int argc, char **argv)
{
	bool described, present;
	glob_t found;

	no_options(argc, argv);
	expect_arguments(argc, 0, 0);
	/* Keeps the order, should a part fail with an error of its own. */
	setlinebuf(stdout);

	present = !glob("/sys/class/ledmsg/ledmsg*", 0, NULL, &found);
	globfree(&found);
	described = read_live_tree();
	examine_live_tree(examine_module(described));
	examine_config(described || present);
	if (present)
		examine_display();
	if (problems)
		quit(EXIT_FAILURE);
	puts("\nThe software is in order. If the display is dark, check its supply and wiring;\n"
	     "'ledmsgctl test' reveals a wrong polarity.");
}

const struct command doctor_command = {
	.name = "doctor",
	.arguments = "",
	.summary = "say why the display is dark, and what mends it",
	.help = "Checks the kernel headers, the DKMS build, the module, config.txt, who else\n"
		"holds the pins, your permissions and the settings. It changes nothing. The\n"
		"status is 1 if it found a problem.\n",
	.run = doctor,
};
