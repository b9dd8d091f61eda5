// SPDX-License-Identifier: GPL-2.0-only
/* The doctor's look at the module: is it loaded, was it built, and could it be? */
#include <elf.h>
#include <glob.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "module.h"
#include "report.h"

#define MODULES "/lib/modules/"

static struct utsname kernel;

static PRINTF_LIKE bool exists(const char *format, ...)
{
	char path[PATH_MAX];
	va_list args;

	va_start(args, format);
	vsnprintf(path, sizeof(path), format, args);
	va_end(args);
	return !access(path, F_OK);
}

/* Returns the first line that has @word, until the next call, or NULL. */
static const char *find_line(const char *directory, const char *name, const char *word)
{
	char *path = format_string("%s/%s", directory, name);
	FILE *file = fopen(path, "re");
	static char *line;
	static size_t size;
	bool found = false;

	free(path);
	if (!file)
		return NULL;
	while (!found && getline(&line, &size, file) > 0)
		found = strstr(line, word);
	fclose(file);
	if (found)
		line[strcspn(line, "\n")] = '\0';
	return found ? line : NULL;
}

static bool kernel_is_wider_than_system(void)
{
	unsigned char header[EI_NIDENT] = { };
	FILE *program = fopen("/usr/bin/env", "re");

	if (!program)
		return false;
	(void)!fread(header, 1, sizeof(header), program);
	fclose(program);
	return header[EI_CLASS] == ELFCLASS32 &&
	       (!strcmp(kernel.machine, "aarch64") || !strcmp(kernel.machine, "armv8l"));
}

static void report_other_headers(void)
{
	glob_t found;

	if (glob(MODULES "*/build/Makefile", 0, NULL, &found))
		return;
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *release = found.gl_pathv[i] + strlen(MODULES);

		report_detail("those of %.*s are installed, but do not match",
			      (int)strcspn(release, "/"), release);
	}
	globfree(&found);
}

/* scripts/need.sh gives the same advice to those who cannot build this tool yet. */
static void cure_missing_headers(void)
{
	const char *release = kernel.release, *flavour = strstr(release, "-rpi-");
	bool has_plus = release[strlen(release) - 1] == '+';

	if (kernel_is_wider_than_system()) {
		report_detail("the kernel is 64-bit and the system 32-bit, which has none for it");
		report_cure("add arm_64bit=0 to config.txt and reboot, or use the 64-bit system");
	} else if (!exists(MODULES "%s/kernel", release) && exists(MODULES)) {
		report_detail("that kernel is no longer installed");
		report_cure("sudo reboot");
	} else if (has_plus && strverscmp(release, "6.1.22") >= 0) {
		/* The last packaged kernel with a plus was 6.1.21, before Bookworm. */
		report_detail("that kernel comes from rpi-update, and no package has its headers");
		report_cure("sudo apt install --reinstall raspi-firmware, and reboot");
		report_detail("(before Bookworm: raspberrypi-bootloader raspberrypi-kernel);");
		report_detail("or fetch this kernel's source with rpi-source");
	} else if (has_plus) {
		report_cure("sudo apt install raspberrypi-kernel-headers");
	} else {
		report_cure("sudo apt install linux-headers-%s%s%s", release,
			    flavour ? " linux-headers" : "", flavour ?: "");
	}
}

static bool examine_headers(const char *directory, bool needed)
{
	void (*report)(const char *format, ...) = needed ? report_problem : report_note;
	const char *built = find_line(directory, "build/include/generated/utsrelease.h", "\"");
	size_t length = strlen(kernel.release);

	if (!exists("%s/build/Makefile", directory)) {
		report("the headers of kernel %s are missing", kernel.release);
		report_other_headers();
		cure_missing_headers();
		return false;
	}
	built = built ? strchr(built, '"') + 1 : NULL;
	if (built && (strncmp(built, kernel.release, length) || built[length] != '"')) {
		report("%s/build holds the headers of another kernel, %.*s", directory,
		       (int)strcspn(built, "\""), built);
		report_cure("sudo apt install --reinstall linux-headers-%s", kernel.release);
		return false;
	}
	report_ok("the headers of kernel %s are installed", kernel.release);
	return true;
}

static void explain_missing_module(const char *dkms, bool has_headers)
{
	const char *error;

	if (!dkms) {
		report_problem("the module is not installed");
		report_cure("sudo apt install ./ledmsg*.deb, or from a clone: sudo make install");
		return;
	}
	/* DKMS moves the log away when a build succeeds. */
	if (has_headers && exists("%s/build/make.log", dkms)) {
		report_problem("DKMS failed to build the module; see %s/build/make.log", dkms);
		error = find_line(dkms, "build/make.log", "error") ?:
			find_line(dkms, "build/make.log", "***");
		if (error)
			report_detail("log: %s", error);
		report_detail("a new kernel may need a newer ledmsg; if the cause is another:");
	} else {
		report_problem("DKMS has not built the module for kernel %s", kernel.release);
	}
	report_cure("sudo dkms install ledmsg/%s && sudo modprobe ledmsg", basename(dkms));
}

static void explain_idle_module(const char *dkms)
{
	report_problem("the module is installed, but not loaded");
	if (report_kernel_log() && dkms)
		report_cure("sudo dkms remove ledmsg/%s && sudo dkms install ledmsg/%s",
			    basename(dkms), basename(dkms));
	report_cure("sudo modprobe ledmsg");
}

bool examine_module(bool has_display)
{
	bool loaded = exists("/sys/module/ledmsg"), installed, has_headers;
	const char *dkms = NULL;
	char *directory;
	glob_t found;

	uname(&kernel);
	directory = format_string(MODULES "%s", kernel.release);
	installed = find_line(directory, "modules.dep", "/ledmsg.ko");
	has_headers = examine_headers(directory, !loaded && !installed);
	if (!glob("/var/lib/dkms/ledmsg/[0-9]*", 0, NULL, &found))
		dkms = found.gl_pathv[found.gl_pathc - 1];

	if (loaded)
		report_ok("the module is loaded");
	else if (!installed)
		explain_missing_module(dkms, has_headers);
	else if (has_display)
		explain_idle_module(dkms);
	else
		report_ok("the module is installed, and loads once there is a display");
	globfree(&found);
	free(directory);
	return loaded;
}
