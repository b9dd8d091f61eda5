// SPDX-License-Identifier: GPL-2.0-only
/* How the doctor reports. */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <syslog.h>

#include "report.h"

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

bool has_problems(void)
{
	return problems;
}
